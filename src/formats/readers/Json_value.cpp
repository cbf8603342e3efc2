#include "formats/readers/Json_value.h"

#include "formats/Read_options.h"

#include <nlohmann/json.hpp>

namespace oum::internal {
namespace {

/// The parser does not tell where it is, so its input does.
struct Tracking_iterator {
  using iterator_category = std::input_iterator_tag;
  using value_type = char;
  using difference_type = std::ptrdiff_t;
  using pointer = const char*;
  using reference = const char&;

  Scanner* in;
  std::size_t at;

  reference operator*() const {
    in->seek(at);
    return in->text()[at];
  }
  Tracking_iterator& operator++() {
    ++at;
    return *this;
  }
  bool operator==(const Tracking_iterator& other) const { return at == other.at; }
  bool operator!=(const Tracking_iterator& other) const { return at != other.at; }
};

class Tree_builder : public nlohmann::json::json_sax_t {
public:
  Tree_builder(const Scanner& in, Json_value& holder) : in_(in), open_{&holder} {}

  bool null() override { return add(Json_value::null, 0); }
  bool boolean(bool value) override { return add(Json_value::boolean, value); }
  bool number_integer(number_integer_t value) override {
    return add(Json_value::number, static_cast<double>(value));
  }
  bool number_unsigned(number_unsigned_t value) override {
    return add(Json_value::number, static_cast<double>(value));
  }
  bool number_float(double value, const string_t&) override {
    return add(Json_value::number, value);
  }
  bool string(string_t& text) override { return add(Json_value::string, 0, text); }
  bool binary(binary_t&) override { return false; }
  bool key(string_t& text) override {
    key_ = text;
    return true;
  }
  bool start_object(std::size_t) override { return open(Json_value::object); }
  bool start_array(std::size_t) override { return open(Json_value::array); }
  bool end_object() override { return end_array(); }
  bool end_array() override {
    open_.pop_back();
    return true;
  }
  bool parse_error(std::size_t, const std::string& token,
                   const nlohmann::json::exception&) override {
    const std::size_t shown = std::min<std::size_t>(token.size(), 20);
    in_.fail("the JSON is malformed or truncated after " +
             in_quotes(token.substr(token.size() - shown)));
  }

private:
  bool add(Json_value::Kind kind, double value, const std::string& text = {}) {
    open_.back()->items.push_back({kind, in_.position(), value, std::move(key_), text, {}});
    key_.clear();
    return true;
  }

  bool open(Json_value::Kind kind) {
    if (open_.size() > nesting_limit)
      in_.fail("brackets nest deeper than the limit of " + std::to_string(nesting_limit));
    add(kind, 0);
    open_.push_back(&open_.back()->items.back());
    return true;
  }

  const Scanner& in_;
  std::vector<Json_value*> open_;
  std::string key_;
};

} // namespace

Json_value parse_json(Scanner& in) {
  Json_value holder;
  Tree_builder builder(in, holder);
  const std::string_view content = trim(in.text());
  const auto start = static_cast<std::size_t>(content.data() - in.text().data());
  nlohmann::json::sax_parse(Tracking_iterator{&in, start},
                            Tracking_iterator{&in, start + content.size()}, &builder,
                            nlohmann::json::input_format_t::json, true, true);
  return std::move(holder.items.at(0));
}

} // namespace oum::internal
