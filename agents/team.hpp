// Seats the members of a portfolio at a blackboard.
#pragma once

#include <cstdint>

#include "blackboard/blackboard.hpp"
#include "blackboard/scheduler.hpp"
#include "strategies/portfolio.hpp"

namespace pride {

// Adds an agent for each member that suits the problem. Their ids count from 0 in that order. The
// portfolio must outlive the run.
void enlist(const Portfolio& portfolio, std::uint64_t seed, Blackboard& blackboard,
            Scheduler& scheduler);

}  // namespace pride
