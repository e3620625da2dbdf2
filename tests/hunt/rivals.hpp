// Second opinions from Debian's eprover, cvc5 and coqc.
#pragma once

#include <cstdint>
#include <string>

namespace pride::hunt {

enum class Opinion : std::uint8_t { kNone, kProved, kDisproved };

// For monomorphic first-order problems. Both give up after a fixed amount of work.
Opinion ask_eprover(const std::string& problem);
// For monomorphic problems.
Opinion ask_cvc5(const std::string& problem);

// Empty if it accepts the file.
std::string complaint_of_coq(const std::string& file);

}  // namespace pride::hunt
