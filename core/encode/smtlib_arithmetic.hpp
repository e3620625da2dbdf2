// TPTP's operations on numbers in SMT-LIB, where `$rat` and `$real` are both `Real`.
#pragma once

#include <set>
#include <string>
#include <string_view>

#include "core/term/type.hpp"

namespace pride {

class SmtLibOperations {
 public:
  // The name of the function, or nothing for the identity. It may have to be defined first.
  std::string name_for(std::string_view operation, Type operands, bool has_safe_divisor);
  const std::string& definitions() const { return definitions_; }

 private:
  std::string define(std::string_view operation, bool on_integers);

  std::set<std::string> defined_;
  std::string definitions_;
};

}  // namespace pride
