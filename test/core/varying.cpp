// Smooth weights that vary, on surfaces and in volumes. A metric that is pulled back by a map has
// the distances of the map's image, which gives exact answers.

#include "checks.h"

namespace varying {

/// A stretch of space, followed by the projection onto the unit sphere.
struct Squashed_sphere {
  OUM::Matrix<3> stretch = (OUM::Matrix<3>() << 1.5, 0.3, 0, 0, 1, -0.2, 0.1, 0, 0.7).finished();

  OUM::Matrix<3> operator()(const Vector_3& p) const {
    const Vector_3 image = stretch * p.normalized();
    const OUM::Matrix<3> jacobian =
        (OUM::Matrix<3>::Identity() - image * image.transpose() / image.squaredNorm()) * stretch /
        image.norm();
    return jacobian.transpose() * jacobian;
  }
  double distance(const Vector_3& p, const Vector_3& q) const {
    return std::atan2((stretch * p).cross(stretch * q).norm(), (stretch * p).dot(stretch * q));
  }
};

/// An ellipsoid of velocities, after each coordinate is bent by the one before it.
template <int N>
struct Bent_space {
  Ellipse<N> norm{2};

  OUM::Matrix<N> operator()(const Vector<N>& p) const {
    OUM::Matrix<N> jacobian = OUM::Matrix<N>::Identity();
    for (int i = 1; i < N; ++i)
      jacobian(i, i - 1) = 0.4 * std::cos(2 * p[i - 1]);
    return jacobian.transpose() * norm.metric() * jacobian;
  }
  double distance_from_origin(const Vector<N>& p) const {
    Vector<N> image = p;
    for (int i = 1; i < N; ++i)
      image[i] += 0.2 * std::sin(2 * p[i - 1]);
    return norm(image);
  }
};

/// How the values change when the mesh, the metric and a swirling drift are all moved by `motion`.
template <int K, int N, class Metric>
Errors asymmetry(const OUM::Indexed_mesh<K, N>& mesh, const Metric& metric,
                 const OUM::Matrix<N>& motion) {
  const auto solve = [&](const OUM::Matrix<N>& q) {
    const OUM::Metric_weight<N> still([=](const Vector<N>& p) -> OUM::Matrix<N> {
      return q * metric(q.transpose() * p) * q.transpose();
    });
    const OUM::Drift_weight weight(still, [=](const Vector<N>& p) -> Vector<N> {
      return 0.1 * q * (q.transpose() * p).reverse().array().sin().matrix();
    });
    const auto moved = mapped<N>(mesh, [&](const Vector<N>& p) -> Vector<N> { return q * p; });
    return OUM::solve(OUM::make_domain(moved), weight, OUM::to(mesh.points.size() / 2));
  };
  const auto unmoved = solve(OUM::Matrix<N>::Identity());
  return errors(mesh, solve(motion),
                [&](const Vector<N>&, std::size_t v) { return unmoved.value(v); });
}

template <int N>
OUM::Matrix<N> mirror(const Vector<N>& normal) {
  return OUM::Matrix<N>::Identity() - 2 * normal * normal.transpose() / normal.squaredNorm();
}

/// A mirror in an axis, a slanted mirror, and the rotation that both make.
template <int N>
std::vector<OUM::Matrix<N>> motions() {
  const OUM::Matrix<N> first = mirror<N>(Vector<N>::UnitX()),
                       second = mirror<N>(Vector<N>::LinSpaced(0.7, -1.9));
  return {first, second, first * second};
}

TEST_CASE("With a varying metric on a curved surface the error falls at second order") {
  const Squashed_sphere metric;
  const auto run = [&](std::size_t n) {
    const auto mesh = sphere(n, 0.2);
    const auto solution =
        OUM::solve(OUM::make_domain(mesh), OUM::Metric_weight_3(metric), OUM::to(0));
    return errors(mesh, solution,
                  [&](const Vector_3& p) { return metric.distance(p, mesh.points[0]); });
  };
  const Errors coarse = run(25), fine = run(49);
  CHECK(std::log2(coarse.mean / fine.mean) > 1.75);
  CHECK(fine.mean < 4e-4);
  CHECK(fine.worst < 6e-3);
}

TEST_CASE("With a varying metric in a volume the error falls at second order") {
  const Bent_space<3> metric;
  const auto run = [&](std::size_t n) {
    const auto mesh = box<3>(n, 0.15);
    const auto solution = OUM::solve(OUM::make_domain(mesh), OUM::Metric_weight_3(metric),
                                     OUM::to(Vector_3(0, 0, 0)));
    // Nearer to the boundary, a ray may have to follow it.
    return errors(mesh, solution, [&](const Vector_3& p) {
      return p.tail<2>().cwiseAbs().maxCoeff() < 0.75 ? metric.distance_from_origin(p)
                                                      : std::nan("");
    });
  };
  const Errors coarse = run(15), fine = run(29);
  CHECK(std::log2(coarse.mean / fine.mean) > 1.9);
  CHECK(fine.mean < 1.6e-4);
  CHECK(fine.worst < 1e-3);
}

// The numbering of the vertices changes, and with it the order in which steps are tried. So values
// differ by more than rounding, but on average by far less than their error.
TEST_CASE("A mirror image or a rotation of a smooth problem has the same values") {
  const std::size_t i = GENERATE(0U, 1U, 2U);
  CAPTURE(i);
  const Errors plane = asymmetry(box<2>(41, 0.24), Bent_space<2>(), motions<2>()[i]);
  CHECK(plane.mean < 2e-7);
  CHECK(plane.worst < 2e-5);
  const Errors surface = asymmetry(sphere(17, 0.2), Squashed_sphere(), motions<3>()[i]);
  CHECK(surface.mean < 3e-5);
  CHECK(surface.worst < 1e-2);
  const Errors volume = asymmetry(box<3>(11, 0.15), Bent_space<3>(), motions<3>()[i]);
  CHECK(volume.mean < 1e-6);
  CHECK(volume.worst < 2e-5);
}

} // namespace varying
