// From `--atp` and its companions to the provers of a run.
#pragma once

#include "cli/request.hpp"
#include "strategies/portfolio.hpp"

namespace pride {

// Sets up `provers`. One that cannot be found costs a warning, and leaves the portfolio. Throws
// UsageError or PortfolioError.
void choose_provers(const Request& request, ExternalProvers& provers, Portfolio& portfolio,
                    Listener& listener);

}  // namespace pride
