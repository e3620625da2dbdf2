#pragma once

#include <string>
#include <string_view>

namespace pride {

// A number of TPTP as a term of SMT-LIB, where a rational is a real.
std::string smtlib_number(std::string_view name);

}  // namespace pride
