#include "core/numbers/smtlib_number.hpp"

#include <cstdlib>

namespace pride {

std::string smtlib_number(std::string_view name) {
  if (name.starts_with('-')) return "(- " + smtlib_number(name.substr(1)) + ')';
  const std::size_t mark = name.find_first_of("/E");
  std::string first(name.substr(0, mark));
  if (mark == std::string_view::npos) return first;
  const std::string second(name.substr(mark + 1));
  if (name[mark] == '/')
    return second == "1" ? first + ".0" : "(/ " + first + ".0 " + second + ".0)";
  const int exponent = std::stoi(second);
  return (exponent < 0 ? "(/ " : "(* ") + first + " 1" + std::string(std::abs(exponent), '0') +
         ".0)";
}

}  // namespace pride
