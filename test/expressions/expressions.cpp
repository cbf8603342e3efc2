#include "base/Input_error.h"
#include "catch.h"
#include "expressions/Expression.h"
#include "expressions/Per_thread.h"

#include <future>
#include <thread>

namespace oum::test {
namespace {

std::shared_ptr<const Mesh_data> triangle_with_fields() {
  Mesh_data mesh;
  mesh.points = {{0, 0, 0}, {6, 0, 0}, {0, 9, 0}};
  mesh.cells = {0, 1, 2};
  mesh.point_fields = {{"wave", 1, {1, 2, 6}},
                       {"wave speed", 1, {10, 10, 10}},
                       {"x", 1, {7, 7, 7}},
                       {"ref", 1, {4, 4, 4}},
                       {"tenth", 1, {0.1, 0.1, 0.1}}};
  mesh.cell_fields = {{"célérité", 1, {5}}, {"v", 3, {1, 2, 3}},  {"w", 2, {1, 2}},
                      {"gmsh:tag", 1, {8}}, {"2nd (m)", 1, {11}}, {"ref", 1, {6}},
                      {"max", 1, {12}}};
  return std::make_shared<const Mesh_data>(mesh);
}

/// At the centre (2, 3) of the triangle.
std::vector<double> evaluated(const std::string& text) {
  const auto mesh = triangle_with_fields();
  const Expression expression(text, mesh);
  const double* numbers = expression(probe_at_centre(*mesh, 0));
  return {numbers, numbers + expression.size()};
}

std::string complaint_about(const std::string& text) {
  try {
    evaluated(text);
  } catch (const Input_error& error) {
    return error.what();
  }
  return "none";
}

} // namespace

TEST_CASE("expressions follow the rules of arithmetic") {
  const std::vector<std::pair<std::string, double>> cases = {
      {"1+2*3", 7},           {"-2^2", -4},
      {"-x^2", -4},           {"2^3^2", 512},
      {"x^-1", 0.5},          {"2*x^y", 16},
      {"x^-1*4", 2},          {"(x+y)^4", 625},
      {"(8*x)^0.25", 2},      {"y-x-1", 0},
      {"12/x/y", 2},          {"x*-y", -6},
      {"1e-1*.5", 0.05},      {"log(exp(2))", 2},
      {"cos(pi)", -1},        {"min(y,x,5)+max(x,y)", 5},
      {"x<y ? 1 : 2", 1},     {"x>y ? 1 : y>5 ? 2 : 3", 3},
      {"0.5 && 0.5", 1},      {"1 || 0 && 0", 1},
      {"x>1 && y>5", 0},      {"hypot(y,4)+floor(-0.5)+ceil(0.5)", 5},
      {"abs(-x)+sqrt(9)", 5}, {"atan2(x,x)*4/pi", 1}};
  for (const auto& [text, value] : cases) {
    CAPTURE(text);
    CHECK(evaluated(text).at(0) == Approx(value).margin(1e-14));
  }
}

TEST_CASE("choices nest in every position") {
  const std::vector<std::pair<std::string, double>> cases = {
      {"1 ? 0 ? 5 : 6 : 7", 6},         {"0 ? 1 ? 5 : 6 : 7", 7},  {"(0 ? 1 : 0) ? 2 : 3", 3},
      {"1+(x>y ? 2 : 3)*2", 7},         {"1-1 ? 2 : 3+4", 7},      {"x<-1 ? -2 : -3", -3},
      {"max(0 ? 9 : 1, 1 ? 4 : 8)", 4}, {"x<=2==1 ? x>=3 : 5", 0}, {"x!=2 || y==3 ? 1 : 0/0", 1}};
  for (const auto& [text, value] : cases) {
    CAPTURE(text);
    CHECK(evaluated(text).at(0) == value);
  }
}

TEST_CASE("what depends on a NaN is NaN") {
  const auto with_nan = [](std::string text, const std::string& nan) {
    for (std::size_t at = 0; (at = text.find('N')) != std::string::npos;)
      text.replace(at, 1, nan);
    return evaluated(text).at(0);
  };
  for (const char* nan : {"(0/0)", "sqrt(-x)"}) {
    for (const char* text :
         {"N<1", "1<N", "N<=1", "N>1", "N>=1", "N==N", "N!=1", "min(N,1)", "min(1,N)", "max(N,1)",
          "max(1,N,2)", "N<1 ? 2 : 3", "N && 1", "0 || N"}) {
      CAPTURE(nan, text);
      CHECK(std::isnan(with_nan(text, nan)));
    }
    for (const char* text : {"isnan(N)", "1-isnan(inf)", "isnan(N) || N<1", "N<1 || 1",
                             "1-(N && 0)", "isnan(N) ? 1 : N"}) {
      CAPTURE(nan, text);
      CHECK(with_nan(text, nan) == 1);
    }
  }
}

TEST_CASE("there are names for infinity, two speeds and the slope, unless a field has them") {
  CHECK(evaluated("inf,x*inf,(x-1)*inf,1/inf,x<inf") ==
        std::vector<double>{vectors::infinity, vectors::infinity, vectors::infinity, 0, 1});
  CHECK(evaluated("3600*knot").at(0) == Approx(1852));
  CHECK(evaluated("1/kmh").at(0) == Approx(3.6));
  CHECK(complaint_about("slope").find("unknown name") != std::string::npos);
  Mesh_data ramp;
  ramp.points = {{0, 0, 0}, {0, 1, 4}, {1, 0, 3}};
  ramp.cells = {0, 1, 2};
  const auto on_ramp = [&](const char* text) {
    return *Expression(text, std::make_shared<const Mesh_data>(ramp))(probe_at_centre(ramp, 0));
  };
  CHECK(on_ramp("slope") == Approx(5));
  ramp.cell_fields = {{"slope", 1, {7}}, {"knot", 1, {10}}};
  ramp.point_fields = {{"inf", 1, {100, 100, 100}}, {"far", 1, {vectors::infinity, 1, 2}}};
  CHECK(on_ramp("slope+knot+inf") == 117);
  CHECK(on_ramp("far>5") == 1);
}

TEST_CASE("fields are named as they are written") {
  const std::vector<std::pair<std::string, double>> cases = {
      {"wave", 3},        {"wave speed*2", 20}, {"célérité+1", 6},         {"gmsh:tag==8?1:2", 1},
      {"'2nd (m)'", 11},  {"\"x\"-x", 5},       {"cell.ref-point.ref", 2}, {"v[2]", 3},
      {"max(max,1)", 12}, {"tenth==0.1", 1}};
  for (const auto& [text, value] : cases) {
    CAPTURE(text);
    CHECK(evaluated(text).at(0) == Approx(value));
  }
}

TEST_CASE("a vector field stands for a list") {
  CHECK(evaluated("v") == std::vector<double>{1, 2, 3});
  CHECK(evaluated("7,-2*w,max(v[0],9)") == std::vector<double>{7, -2, -4, 9});
  CHECK(evaluated("v[1],v[0],v[1]") == std::vector<double>{2, 1, 2});
  CHECK(evaluated("x>0?1:2,x<0?3:4") == std::vector<double>{1, 4});
}

TEST_CASE("a faulty expression is refused with its cause") {
  const std::vector<std::pair<std::string, std::string>> cases = {
      {"depth", "known names are x, y, z, wave, wave speed"},
      {"ux", "unknown name 'ux'"},
      {"_pi", "unknown name"},
      {"rnd()", "unknown name"},
      {"waves", "unknown name 'waves'"},
      {"", "missing at character 1"},
      {"1,", "missing at character 3"},
      {"x=1", "=="},
      {"2x", "operator is missing at character 2"},
      {"1 2", "operator is missing"},
      {"(1", "not closed"},
      {"1)", "unexpected ')'"},
      {"(1,2)", "comma"},
      {"sin(1,2)", "number of arguments"},
      {"1?2", "choice"},
      {"1:2", "choice"},
      {"(1?2):3", "choice"},
      {"max(1?2,3)", "choice"},
      {"1e999", "out of range"},
      {"v[3]", "[0] to [2]"},
      {"v+w", "components"},
      {"ref", "point.ref or cell.ref"},
      {"'wave", "quote"},
      {std::string(101, '(') + '1' + std::string(101, ')'), "deeper than 100"}};
  for (const auto& [text, cause] : cases) {
    const std::string message = complaint_about(text);
    CAPTURE(text, message);
    CHECK(message.find(cause) != std::string::npos);
  }
}

TEST_CASE("an expression knows how it varies") {
  const auto mesh = triangle_with_fields();
  const Expression by_cell("sin(2)*v+ux", mesh, true);
  CHECK((by_cell.uses(Variable::cell_field) && by_cell.uses(Variable::direction)));
  CHECK_FALSE((by_cell.uses(Variable::position) || by_cell.uses(Variable::point_field)));
  CHECK(Expression("wave", mesh).uses(Variable::point_field));
  CHECK_FALSE(Expression("abs(x)+gmsh:tag", mesh).has_jumps());
  CHECK(Expression("x>0", mesh).has_jumps());
  CHECK(Expression("floor(x)", mesh).has_jumps());
  const Expression last = Expression("x>0,2*v", mesh).item(3);
  CHECK_FALSE((last.has_jumps() || last.uses(Variable::position)));
  CHECK(*last(probe_at_centre(*mesh, 0)) == 6);
}

TEST_CASE("threads share an expression") {
  const auto mesh = triangle_with_fields();
  const Expression expression("(x+1)*(y+2)", mesh);
  std::array<int, 4> errors{};
  std::vector<std::thread> threads;
  for (std::size_t t = 0; t < errors.size(); ++t)
    threads.emplace_back([&, t] {
      Probe probe;
      for (int i = 0; i < 50'000; ++i) {
        probe.point = {static_cast<double>(i), static_cast<double>(t), 0};
        errors[t] += *expression(probe) != (i + 1) * (probe.point[1] + 2) ? 1 : 0;
      }
    });
  for (std::thread& thread : threads)
    thread.join();
  CHECK(errors == std::array<int, 4>{});
}

TEST_CASE("an expression keeps its mesh alive, and no longer than itself") {
  auto mesh = triangle_with_fields();
  const std::weak_ptr<const Mesh_data> watch = mesh;
  const Probe centre = probe_at_centre(*mesh, 0);
  {
    const Expression expression = Expression("1,2*wave", std::move(mesh)).item(1);
    CHECK(*expression(centre) == Approx(6));
  }
  CHECK(watch.expired());
}

TEST_CASE("each thread has its own object, and all go with their owner") {
  const auto token = std::make_shared<int>();
  const auto make = [&] { return std::make_unique<std::shared_ptr<int>>(token); };
  {
    Per_thread<std::shared_ptr<int>> objects;
    const auto* mine = &objects.get(make);
    CHECK(&objects.get(make) == mine);
    CHECK(std::async(std::launch::async, [&] { return &objects.get(make); }).get() != mine);
    CHECK(token.use_count() == 3);
  }
  CHECK(token.use_count() == 1);
}

TEST_CASE("a group's name is its number, and a declared tensor comes in the order of a metric") {
  Mesh_data mesh = *triangle_with_fields();
  mesh.groups = {{"rim", 4, 1, {0, 1}},
                 {"inner wall", -7, 2, {0, 1, 2}},
                 {"rim", 9, 2, {0, 1, 2}},
                 {"wave", 5, 0, {0}},
                 {"2b", 6, 0, {1}}};
  mesh.cell_fields.push_back({"t", 6, {11, 22, 33, 12, 23, 13}, false, {0, 3, 5, 1, 4, 2}});
  const auto numbers = [&](const char* text) {
    const Expression expression(text, std::make_shared<const Mesh_data>(mesh));
    const double* first = expression(probe_at_vertex(mesh, 0));
    return std::vector<double>(first, first + expression.size());
  };
  CHECK(numbers("inner wall^2,rim,wave,'2b'") == std::vector<double>{49, 9, 1, 6});
  CHECK(numbers("t+100") == std::vector<double>{111, 112, 113, 122, 123, 133});
  CHECK(numbers("t[1]") == std::vector<double>{22});
}

} // namespace oum::test
