// Second opinions from Debian's eprover and cvc5.
#pragma once

#include <cstdint>
#include <string>

namespace pride::hunt {

enum class Opinion : std::uint8_t { kNone, kProved, kDisproved };

// For monomorphic first-order problems. Both give up after a fixed amount of work.
Opinion ask_eprover(const std::string& problem);
// For monomorphic problems.
Opinion ask_cvc5(const std::string& problem);

}  // namespace pride::hunt
