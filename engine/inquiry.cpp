#include "engine/inquiry.hpp"

#include "core/coq/export.hpp"
#include "engine/answering.hpp"
#include "engine/follow_up.hpp"

namespace pride {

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
  if (settings.lesson == LessonTopic::kProof) contest_->keep_lessons();
  if (settings.lesson == LessonTopic::kAxioms)
    engine_.listener.note_lessons(contest_->lessons_on_axioms());
  const Work allowed = engine_.run.limits.search.work;
  const bool is_refuted = contest_->run(allowed - std::min(allowed, goal_.well_typing().work));

  engine_.listener.enter_phase("printing");
  if (is_refuted && settings.lesson == LessonTopic::kProof)
    engine_.listener.note_lessons(contest_->lessons_of_proof());
  Result result = result_of(*contest_);
  if (!is_refuted || (!settings.finds_core && goal_.question() == nullptr)) return result;
  if (settings.finds_core) result.used = names_used_by(*contest_);
  engine_.listener.hold(result);
  contest_->dismiss_agents();
  if (goal_.question() != nullptr) find_answers(engine_, goal_, *contest_, result);
  if (settings.finds_core && result.answers.empty()) name_core(result);
  return result;
}

Result Inquiry::result_of(const Contest& contest) const {
  Result result = contest.result();
  const WellTyping& typing = goal_.well_typing();
  if (result.solutions.empty() || typing.obligations == 0) return result;
  result.solutions.insert(result.solutions.end(), typing.proofs.begin(), typing.proofs.end());
  if (!typing.proofs.empty()) return result;
  const std::string remark =
      "The obligations of type checking are proved, but only TSTP shows their proofs.";
  Solution& solution = result.solutions[0];
  if (solution.notation == Notation::kCoq) {
    solution.text.insert(0, coq::comment(remark) + '\n');
  } else {
    solution.caveat += (solution.caveat.empty() ? "" : ". ") + remark;
  }
  return result;
}

std::vector<std::string> Inquiry::names_used_by(const Contest& contest) const {
  FormulaSet used = goal_.well_typing().used;
  used.add(contest.used());
  return used.names_in(goal_.typed().problem());
}

void Inquiry::name_core(Result& result) {
  engine_.listener.enter_phase("dropping formulas");
  const std::unique_ptr<Contest> smaller =
      FollowUp(engine_, *contest_).trim(goal_.typed(), *contest_, [](const InputFormula&) {
        return true;
      });
  if (smaller == nullptr) return;
  Result better = result_of(*smaller);
  result.status = better.status;
  result.solutions = std::move(better.solutions);
  result.used = names_used_by(*smaller);
}

}  // namespace pride
