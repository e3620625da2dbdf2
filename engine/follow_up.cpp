#include "engine/follow_up.hpp"

namespace pride {
namespace {

// The conjectures are denied together, so none can go.
Problem with_conjectures(const Problem& whole, const FormulaSet& chosen) {
  return part_of(whole, [&](const InputFormula& formula) {
    return formula.role == Role::kConjecture || chosen(formula);
  });
}

}  // namespace

Work FollowUp::little_work() const {
  constexpr Work kThirdOfASecond = 25'000'000;
  return kThirdOfASecond + first_work_;
}

std::unique_ptr<Contest> FollowUp::refute(TypedProblem& typed, Problem formulas, Work limit,
                                          Formulas origin) {
  const Work allowed = engine_.run.limits.search.work;
  if (spent_ >= allowed) return nullptr;
  auto contest = std::make_unique<Contest>(engine_, typed, std::move(formulas));
  if (engine_.settings.verify && origin == Formulas::kOwn) contest->verify();
  const bool is_refuted = contest->run(std::min(limit, allowed - spent_));
  if (engine_.run.interruption()) throw Cancelled();
  spent_ += contest->work();
  contest->dismiss_agents();
  return is_refuted ? std::move(contest) : nullptr;
}

std::unique_ptr<Contest> FollowUp::trim(TypedProblem& typed, const Contest& contest,
                                        FormulaTest is_optional) {
  // Less would not get every agent started.
  constexpr Work kLeastWork = 2'000'000;
  std::vector<const InputFormula*> suspects = contest.used();
  FormulaSet needed;
  needed.add(suspects);
  const Problem used = with_conjectures(typed.problem(), needed);
  std::erase_if(suspects, [&](const InputFormula* formula) {
    return formula->role == Role::kConjecture || !is_optional(*formula);
  });

  std::unique_ptr<Contest> best;
  const Work end = spent_ + 2 * little_work();
  for (std::size_t i = 0; i < suspects.size() && spent_ < end; ++i) {
    if (!needed(*suspects[i])) continue;
    FormulaSet fewer = needed;
    fewer.remove(*suspects[i]);
    const Work share = std::max(kLeastWork, (end - spent_) / (suspects.size() - i + 1));
    if (auto smaller = refute(typed, with_conjectures(used, fewer), share)) {
      best = std::move(smaller);
      needed = {};
      needed.add(best->used());
    }
  }
  return best;
}

void FormulaSet::add(const std::vector<const InputFormula*>& formulas) {
  for (const InputFormula* formula : formulas) keys_.emplace(formula->file, formula->name);
}

std::vector<std::string> FormulaSet::names_in(const Problem& problem) const {
  FormulaSet unnamed = *this;
  std::vector<std::string> names;
  for (const InputFormula& formula : problem.formulas) {
    if (!unnamed(formula)) continue;
    unnamed.remove(formula);
    names.push_back(formula.name);
  }
  return names;
}

}  // namespace pride
