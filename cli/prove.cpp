#include "cli/prove.hpp"

#include <cstdlib>
#include <sstream>

#include "agents/team.hpp"
#include "cli/check.hpp"
#include "cli/configuration_file.hpp"
#include "cli/convert.hpp"
#include "cli/external_options.hpp"
#include "cli/progress.hpp"
#include "cli/result.hpp"
#include "core/base/checkpoint.hpp"
#include "core/logics/embedding.hpp"
#include "core/logics/logic.hpp"
#include "core/text/input_error.hpp"
#include "core/tptp/loader.hpp"
#include "core/typing/problem_checker.hpp"

namespace pride {
namespace {

[[noreturn]] void work_on(Run& run, Reporter& reporter) {
  const Request& request = run.request;
  Verdict& verdict = run.verdict;
  Scheduler& scheduler = run.scheduler;
  Portfolio portfolio = portfolio_for(request);
  choose_provers(run, portfolio);
  follow_slices(run);

  enter_phase(run, "reading");
  Signature signature;
  Meter meter(verdict.stop_flag());
  TermBank bank(signature, meter);
  const char* library = std::getenv("TPTP");
  SyntaxTree syntax = parse_problem(request.problem, library == nullptr ? "" : library, meter);
  if (request.only_parses) reporter.finish(Status::kSuccess);
  if (request.ignores_goal) std::erase_if(syntax.statements(), is_goal);
  const WorldNames worlds = embed_logic(syntax, request.logic, meter);
  enter_phase(run, request.solution ? "checking the solution" : "checking types");
  if (request.solution) check_solution(request, syntax, verdict, reporter);
  const Problem problem = check_problem(syntax, bank);
  if (request.only_checks_types) reporter.finish(Status::kSuccess);
  enter_phase(run, request.target ? "converting" : "searching");
  if (request.target) convert(request, problem, signature, verdict, reporter);
  if (!request.verify) syntax = SyntaxTree();

  Blackboard blackboard(signature, problem, verdict);
  enlist(portfolio, request.seed, blackboard, scheduler, &run.provers);
  const auto printed = [&](ProofFormat format, const Outcome& outcome) {
    return proof_text(format, outcome.refutation, problem, signature, scheduler.reports());
  };
  if (request.verify) {
    verdict.examine_refutations([&](const Outcome& claim) {
      return verify(syntax, printed(ProofFormat::kTstp, claim),
                    scheduler.reports()[claim.winner.value()].name, verdict, run.console);
    });
  }
  if (request.proof != ProofFormat::kNone) verdict.prefer_models();
  scheduler.run();

  enter_phase(run, "printing");
  const Outcome outcome = verdict.outcome().value();
  std::ostringstream details;
  const auto print_solution = [&](const char* form, const std::string& text) {
    details << "% SZS output start " << form << " for " << reporter.name() << '\n' << text;
    details << "% SZS output end " << form << " for " << reporter.name() << '\n';
  };
  if (request.proof != ProofFormat::kNone && outcome.refutation != nullptr)
    print_solution("Refutation", printed(request.proof, outcome));
  if (request.proof != ProofFormat::kNone && outcome.model != nullptr)
    print_solution("FiniteModel",
                   model_text(request.proof, *outcome.model, problem, worlds, signature));
  if (request.statistics && !request.json)
    print_features(details, features_of(blackboard.statements));
  reporter.finish(status_of(outcome, problem), details.str());
}

}  // namespace

void prove(Run& run, Reporter& reporter) {
  // On a busy machine, the watchdog may wake too late.
  const Checkpoint checkpoint([&] {
    if (run.gauge.resident_bytes() > run.request.limits.bytes) throw std::bad_alloc();
  });
  try {
    work_on(run, reporter);
  } catch (const InputError& error) {
    reporter.finish(error.status(), {}, error.what());
  } catch (const PortfolioError& error) {
    reporter.finish(Status::kUsageError, {}, error.what());
  } catch (const UsageError& error) {
    reporter.finish(Status::kUsageError, {}, error.what());
  } catch (const Cancelled&) {
    const bool is_full = run.verdict.outcome().value().kind == Outcome::Kind::kOutOfMemory;
    reporter.finish(is_full ? Status::kMemoryOut : Status::kTimeout);
  } catch (const Overrun& error) {
    reporter.finish(Status::kResourceOut, {}, error.what());
  } catch (const std::bad_alloc&) {
    reporter.finish(Status::kMemoryOut);
  }
}

}  // namespace pride
