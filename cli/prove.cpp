#include "cli/prove.hpp"

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "agents/team.hpp"
#include "cli/result.hpp"
#include "core/tptp/input_error.hpp"
#include "core/tptp/proof_printer.hpp"
#include "core/tptp/reader.hpp"

namespace pride {
namespace {

Portfolio read_portfolio(const std::string& source) {
  if (source.empty() || source == "default") return default_portfolio();
  const std::ifstream file(source);
  std::ostringstream text;
  if (!(text << file.rdbuf()))
    throw PortfolioError(source + ": cannot read a portfolio from this file");
  try {
    return parse_portfolio(text.str());
  } catch (const PortfolioError& error) {
    throw PortfolioError(source + ": " + error.what());
  }
}

Portfolio portfolio_for(const Request& request) {
  Portfolio portfolio = read_portfolio(request.portfolio);
  if (!request.strategy.empty()) {
    Member member = find_member(portfolio, request.strategy);
    member.required = member.excluded = {};
    portfolio.members = {member};
  }
  for (Member& member : portfolio.members) {
    for (const std::string& assignment : request.assignments)
      set_option(member.strategy, assignment);
  }
  return portfolio;
}

[[noreturn]] void run(const Request& request, Verdict& verdict, Reporter& reporter) {
  const Portfolio portfolio = portfolio_for(request);
  Signature signature;
  Meter meter(verdict.stop_flag());
  TermBank bank(signature, meter);
  const char* library = std::getenv("TPTP");
  const Problem problem = read_problem(request.problem, library == nullptr ? "" : library, bank);

  Blackboard blackboard(signature, problem, verdict);
  Scheduler scheduler(verdict, request.limits,
                      [&] { return bank.bytes() + blackboard.store.bytes(); });
  enlist(portfolio, request.seed, blackboard, scheduler);
  scheduler.run();

  const Outcome outcome = verdict.outcome().value();
  std::ostringstream details;
  if (request.proof && outcome.refutation != nullptr) {
    Meter unhurried;
    TermBank scratch(signature, unhurried);
    details << "% SZS output start Refutation for " << reporter.name() << '\n';
    print_proof(details, outcome.refutation, problem, scratch);
    details << "% SZS output end Refutation for " << reporter.name() << '\n';
  }
  if (request.statistics) print_statistics(details, scheduler.reports(), outcome);
  reporter.finish(status_of(outcome, problem), details.str());
}

}  // namespace

void prove(const Request& request, Verdict& verdict, Reporter& reporter) {
  try {
    run(request, verdict, reporter);
  } catch (const InputError& error) {
    reporter.finish(error.status(), {}, error.what());
  } catch (const PortfolioError& error) {
    reporter.finish(Status::kUsageError, {}, error.what());
  } catch (const Cancelled&) {
    reporter.finish(Status::kTimeout);
  } catch (const Overrun& error) {
    reporter.finish(Status::kResourceOut, {}, error.what());
  } catch (const std::bad_alloc&) {
    reporter.finish(Status::kMemoryOut);
  }
}

}  // namespace pride
