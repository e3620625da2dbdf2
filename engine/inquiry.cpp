#include "engine/inquiry.hpp"

#include "engine/answering.hpp"
#include "engine/follow_up.hpp"

namespace pride {
namespace {

std::vector<std::string> names_used_by(const Contest& contest, const Problem& problem) {
  FormulaSet used;
  used.add(contest.used());
  return used.names_in(problem);
}

}  // namespace

Result Inquiry::pursue() {
  const Settings& settings = engine_.settings;
  TypedProblem& typed = goal_.typed();
  engine_.listener.enter_phase("searching");
  if (goal_.admits_all()) {
    contest_.emplace(engine_, typed);
  } else {
    const auto admits = [&](const InputFormula& formula) { return goal_.admits(formula); };
    contest_.emplace(engine_, typed, part_of(typed.problem(), admits));
  }
  if (settings.verify) contest_->verify();
  const bool is_refuted = contest_->run(engine_.run.limits.search.work);

  engine_.listener.enter_phase("printing");
  Result result = contest_->result();
  if (!is_refuted || (!settings.finds_core && goal_.question() == nullptr)) return result;
  if (settings.finds_core) result.used = names_used_by(*contest_, typed.problem());
  engine_.listener.hold(result);
  contest_->dismiss_agents();
  if (goal_.question() != nullptr) find_answers(engine_, goal_, *contest_, result);
  if (settings.finds_core && result.answers.empty()) name_core(result);
  return result;
}

void Inquiry::name_core(Result& result) {
  engine_.listener.enter_phase("dropping formulas");
  const std::unique_ptr<Contest> smaller =
      FollowUp(engine_, *contest_).trim(goal_.typed(), *contest_, [](const InputFormula&) {
        return true;
      });
  if (smaller == nullptr) return;
  Result better = smaller->result();
  result.status = better.status;
  result.solutions = std::move(better.solutions);
  result.used = names_used_by(*smaller, goal_.typed().problem());
}

}  // namespace pride
