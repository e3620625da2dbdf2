#pragma once

#include <fstream>
#include <sstream>
#include <string>

#include "strategies/portfolio.hpp"

namespace pride {

// What `parse` makes of the text of a file. Its complaints come to name the file.
template <class Parse>
auto read_configuration(const std::string& path, const std::string& what, const Parse& parse) {
  const std::ifstream file(path);
  std::ostringstream text;
  if (!(text << file.rdbuf()))
    throw PortfolioError(path + ": cannot read " + what + " from this file");
  try {
    return parse(text.str());
  } catch (const PortfolioError& error) {
    throw PortfolioError(path + ": " + error.what());
  }
}

}  // namespace pride
