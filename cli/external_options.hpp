// From `--atp` and its companions to the provers of a run.
#pragma once

#include "cli/run.hpp"
#include "strategies/portfolio.hpp"

namespace pride {

// Sets up `run.provers`. One that cannot be found costs a warning, and leaves the portfolio. Throws
// UsageError or PortfolioError.
void choose_provers(Run& run, Portfolio& portfolio);

}  // namespace pride
