// Reads the JSON that users write. Each function is told the path of its value, and throws a
// PortfolioError that names it.
#pragma once

#include <nlohmann/json.hpp>
#include <span>
#include <string>
#include <string_view>

namespace pride::json_reading {

using Json = nlohmann::json;
using Names = std::span<const std::string_view>;

// Safe to print, whatever the user wrote.
std::string excerpt(const Json& value);
[[noreturn]] void refuse(const std::string& path, const std::string& cause);
void expect(bool holds, const std::string& path, const Json& value, const std::string& wanted);
std::size_t position_of(std::string_view word, Names names, const std::string& path,
                        const std::string& what);

// An object of this "version" with no other keys than `keys`. Takes UTF-8 or UTF-16.
Json read_document(std::string_view text, int version, Names keys);

// Calls `read(position among the keys, value, path)` for each entry.
template <class Read>
void read_object(const Json& object, Names keys, const std::string& path, const Read& read) {
  expect(object.is_object(), path, object, "an object");
  for (const auto& [key, value] : object.items()) {
    const std::size_t position = position_of(key, keys, path, "key");
    read(position, value, std::string(path).append(".").append(key));
  }
}

bool read_switch(const Json& value, const std::string& path);
double read_number(const Json& value, bool whole, double least, double most,
                   const std::string& path);
std::size_t read_choice(const Json& value, Names choices, const std::string& path);
std::string read_name(const Json& value, const std::string& path);

}  // namespace pride::json_reading
