// How many elements of an unknown type a formula can tell apart, when it can only compare them.
#pragma once

#include <cstdint>
#include <vector>

#include "core/term/term_bank.hpp"

namespace pride::check {

// Whether the size of the type depends on a type variable. That of `list(A)` does not.
bool is_open(const Signature& signature, Type type);
// Whether all that is open in it is type variables and tuples, and no function.
bool is_flat(const Signature& signature, Type type);

struct Cutoff {
  std::uint32_t least;
  std::uint32_t most;
};

// By type variable, the sizes at which the formula must hold so that it holds at all sizes, the
// infinite ones too. Only logical constants and tuples may take or give values of open types.
// Throws Rejection for a formula that might count further.
std::vector<Cutoff> cutoffs_of(TermBank& bank, Term formula);

}  // namespace pride::check
