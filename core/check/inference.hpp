// Whether one step follows. The name of its rule only says which valid facts to reason with.
#pragma once

#include <span>

#include "core/check/definitions.hpp"
#include "core/check/instances.hpp"

namespace pride::check {

struct Context {
  TermBank& bank;
  TypeChecker& reader;
  NewSymbols& symbols;
  std::size_t conjectures;  // in the problem
};

// For any step but a formula of the problem. Throws Rejection and InputError.
void check_inference(const Context& context, const Line& line, const Justification& source,
                     std::span<const Line* const> parents);

}  // namespace pride::check
