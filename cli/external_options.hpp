// From `--atp` and its companions to the provers of a run.
#pragma once

#include <memory>

#include "agents/external/provers.hpp"
#include "cli/command_line.hpp"
#include "strategies/portfolio.hpp"

namespace pride {

// Null if neither the request nor the portfolio mentions a prover. One that cannot be found costs a
// warning, and leaves the portfolio. Throws PortfolioError.
std::unique_ptr<ExternalProvers> provers_for(const Request& request, Portfolio& portfolio);

}  // namespace pride
