#include "cli/configuration_file.hpp"

#include <filesystem>

#include "core/text/open_file.hpp"
#include "guidance/guide.hpp"
#include "strategies/built_in_portfolios.hpp"
#include "strategies/compiled/compiled_portfolio.hpp"

namespace pride {
namespace {

constexpr std::size_t kMostConfigurationBytes = std::size_t{64} << 20;

std::string built_in_names() {
  std::string names;
  for (const BuiltInPortfolio& portfolio : built_in_portfolios())
    names.append(names.empty() ? "" : ", ").append(portfolio.name);
  return names;
}

std::shared_ptr<const Guide> read_model(const std::string& path) {
  try {
    return Guide::read(read_configuration_text(path, "a model"));
  } catch (const ModelError& error) {
    throw PortfolioError(harmless(path) + ": " + error.what());
  }
}

}  // namespace

std::string read_configuration_text(const std::string& path, const std::string& what) {
  try {
    Meter meter;
    std::string text = OpenFile(path).read_all(kMostConfigurationBytes, 0, meter);
    if (text.empty()) throw UnreadableFile("it is empty");
    return text;
  } catch (const UnreadableFile& error) {
    throw PortfolioError(harmless(path) + ": cannot read " + what +
                         " from this file: " + error.what());
  }
}

Portfolio read_portfolio(const std::string& source) {
  namespace fs = std::filesystem;
  if (source.empty() || source == "default") return compiled_portfolio();
  std::error_code ignored;
  const fs::file_type type = fs::status(source, ignored).type();
  const BuiltInPortfolio* built_in = find_built_in_portfolio(source);
  if (built_in != nullptr && type != fs::file_type::regular) return parse_portfolio(built_in->json);
  if (type == fs::file_type::not_found) {
    throw PortfolioError(harmless(source) + ": cannot read a portfolio: there is no such file, " +
                         "and the built-in portfolios are " + built_in_names());
  }
  Portfolio portfolio = read_configuration(source, "a portfolio", parse_portfolio);
  if (portfolio.model.empty()) return portfolio;
  const auto guide = read_model(fs::path(source).parent_path() / portfolio.model);
  for (Member& member : portfolio.members) member.strategy.guide = guide;
  return portfolio;
}

Portfolio portfolio_for(const Request& request) {
  Portfolio portfolio = read_portfolio(request.portfolio);
  if (!request.strategy.empty()) {
    const bool is_default = request.portfolio.empty() || request.portfolio == "default";
    Member member = is_default ? find_default_member(request.strategy)
                               : find_member(portfolio, request.strategy);
    member.required = member.excluded = {};
    portfolio.members = {member};
  }
  for (Member& member : portfolio.members) {
    for (const std::string& assignment : request.assignments)
      set_option(member.strategy, assignment);
  }
  return portfolio;
}

}  // namespace pride
