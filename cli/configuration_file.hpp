// Portfolios and prover descriptions, from where the command line says they are.
#pragma once

#include <string>

#include "cli/request.hpp"
#include "core/text/source.hpp"
#include "strategies/portfolio.hpp"

namespace pride {

// `what` is what the file should hold. Throws PortfolioError, as do the others.
std::string read_configuration_text(const std::string& path, const std::string& what);

// What `parse` makes of the text of a file. Its complaints come to name the file.
template <class Parse>
auto read_configuration(const std::string& path, const std::string& what, const Parse& parse) {
  const std::string text = read_configuration_text(path, what);
  try {
    return parse(text);
  } catch (const PortfolioError& error) {
    throw PortfolioError(harmless(path) + ": " + error.what());
  }
}

// Takes a path, the name of a built-in portfolio, or nothing for the default. A file hides any
// built-in portfolio of its name but the default.
Portfolio read_portfolio(const std::string& source);
// The portfolio as `--strategy` and `--set` leave it.
Portfolio portfolio_for(const Request& request);

}  // namespace pride
