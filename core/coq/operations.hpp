// TPTP's numbers and operations in Coq: `$int` is Z, `$rat` is Qc and `$real` is R.
#pragma once

#include <string>
#include <vector>

#include "core/numbers/operation.hpp"
#include "core/term/type.hpp"

namespace pride::coq {

// An operation on its operands, which have this type. Each text stands as an argument would.
struct Calculation {
  Operation operation;
  Type type;
  std::vector<std::string> operands;

  std::string text() const;
  // These are for a rounding, or a division other than `$quotient`. The first is the result, or the
  // quotient of a remainder, in Z. The second proves what defines that.
  std::string whole_part() const;
  std::string definition() const;
};

bool has_whole_part(Operation operation, Type type);

std::string numeral(const Rational& value, Type type);
std::string as_real(const std::string& number, Type type);

}  // namespace pride::coq
