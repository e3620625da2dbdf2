// A process that holds a loaded theory, and forks another for each goal. That one has the theory
// for the price of its page tables, and whatever happens to it stays there.
#pragma once

#include <functional>

#include "core/base/descriptor.hpp"
#include "engine/loaded_theory.hpp"
#include "engine/workers/wire.hpp"

namespace pride {

using Deliver = std::function<void(std::string_view reply, int exit_code)>;

// What the processes do with an instruction. Each delivers one reply.
struct Crew {
  // Returns, with no other thread left, if the exit code was 0. Otherwise it ends the process.
  std::function<void(LoadedTheory&, const Instruction&, const Deliver&)> load;
  // Ends the process.
  std::function<void(LoadedTheory&, const Instruction&, const Deliver&)> prove;
};

// Forks a process that dies with this one. Gives 0 in the child, or -1 if there can be none.
int fork_dependent();

// Follows instructions until it is told to quit and its goals have ended.
[[noreturn]] void keep_theory(const Crew& crew, Descriptor instructions, int replies);

}  // namespace pride
