#include "strategies/json_reading.hpp"

#include <sstream>

#include "core/text/spelling.hpp"
#include "strategies/json_parsing.hpp"
#include "strategies/portfolio.hpp"

namespace pride::json_reading {

std::string excerpt(const Json& value) {
  constexpr std::size_t kLongest = 60;
  std::string text = value.dump(-1, ' ', true, Json::error_handler_t::replace);
  if (text.size() > kLongest) text.replace(kLongest, text.size(), 3, '.');
  return text;
}

void refuse(const std::string& path, const std::string& cause) {
  throw PortfolioError(path + ": " + cause);
}

void expect(bool holds, const std::string& path, const Json& value, const std::string& wanted) {
  if (!holds) refuse(path, "expected " + wanted + ", but found " + excerpt(value));
}

std::size_t position_of(std::string_view word, Names names, const std::string& path,
                        const std::string& what) {
  const auto found = std::ranges::find(names, word);
  if (found != names.end()) return found - names.begin();
  refuse(path, "unknown " + what + " " + excerpt(word) + "; the nearest is " +
                   excerpt(nearest_name(word, names)));
}

Json read_document(std::string_view text, int version, Names keys) {
  Json root = parse_strictly(text);
  expect(root.is_object(), "$", root, "an object");
  const Json given = root.value("version", Json());
  expect(given == version, "$.version", given, "version " + std::to_string(version));
  read_object(root, keys, "$", [](auto&&...) {});
  return root;
}

bool read_switch(const Json& value, const std::string& path) {
  expect(value.is_boolean(), path, value, "true or false");
  return value.get<bool>();
}

double read_number(const Json& value, bool whole, double least, double most,
                   const std::string& path) {
  const double number = value.is_number() ? value.get<double>() : least - 1;
  if (number >= least && number <= most && (!whole || number == std::floor(number))) return number;
  std::ostringstream wanted;
  wanted.precision(10);
  wanted << (whole ? "a whole number" : "a number") << " from " << least << " to " << most;
  expect(false, path, value, wanted.str());
  return number;
}

std::size_t read_choice(const Json& value, Names choices, const std::string& path) {
  expect(value.is_string(), path, value, "a string such as " + excerpt(choices[0]));
  return position_of(value.get_ref<const std::string&>(), choices, path, "value");
}

std::string read_name(const Json& value, const std::string& path) {
  const auto is_plain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '-' || letter == '_' || letter == '.';
  };
  std::string name = value.is_string() ? value.get<std::string>() : "";
  expect(!name.empty() && std::ranges::all_of(name, is_plain), path, value,
         "a name of letters, digits and - _ .");
  return name;
}

}  // namespace pride::json_reading
