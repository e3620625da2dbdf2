// Seats the members of a portfolio at a blackboard.
#pragma once

#include <cstdint>

#include "blackboard/blackboard.hpp"
#include "blackboard/scheduler.hpp"
#include "strategies/portfolio.hpp"

namespace pride {

struct ExternalProvers;

// Adds an agent for each member that suits the problem, and then several for each external prover.
// Their ids count from 0 in that order. The portfolio and the provers must outlive the run. The
// scanner may have seen the statements already.
void enlist(const Portfolio& portfolio, std::uint64_t seed, Blackboard& blackboard,
            Scheduler& scheduler, ExternalProvers* provers = nullptr, FeatureScanner scanner = {});

}  // namespace pride
