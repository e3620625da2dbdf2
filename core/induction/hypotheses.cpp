#include "core/induction/hypotheses.hpp"

#include <ranges>
#include <unordered_set>

#include "core/preprocess/clausification.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride::induction {
namespace {

constexpr std::size_t kMostTriggers = 8;
constexpr std::size_t kMostCandidates = 40;
constexpr std::size_t kMostInstances = 3;

// Outside of binders, each once.
void add_calls(const Signature& signature, Term formula, std::vector<Term>& calls) {
  walk(formula, [&](Term term) {
    const bool is_call =
        term->is_flex() ||
        (term->has_symbol_head() && signature.symbol(term->index()).origin == Origin::kInput);
    if (is_call && term->arity > 0 && std::ranges::count(calls, term) == 0) calls.push_back(term);
    return !term->is_lambda();
  });
}

class Chooser {
 public:
  Chooser(TermBank& bank, Simplifier& simplifier, const Goal& goal, Terms calls,
          const Literal& hypothesis)
      : bank_(bank),
        simplifier_(simplifier),
        goal_(goal),
        calls_(calls),
        hypothesis_(hypothesis),
        fixed_(FreeVariables(bank, goal).terms()),
        first_(Clause::over(goal).variable_limit),
        matcher_(bank),
        algebra_(bank),
        body_(hypothesis.left) {
    while (body_->is(hypothesis.left->index(), 1)) {
      variables_.push_back(bank.variable(first_ + variables_.size(), body_->type_args()[0]));
      body_ = bank.apply(body_->arg(0), variables_.back());
    }
    add_calls(bank.signature(), simplifier.normal_form(body_, goal), triggers_);
    const auto is_fixed = [&](Term trigger) { return trigger->variable_limit <= first_; };
    std::erase_if(triggers_, is_fixed);
    needed_ = triggers_;
    add_calls(bank.signature(), body_, triggers_);
    std::erase_if(triggers_, is_fixed);
    std::ranges::stable_sort(triggers_, std::greater(), &TermNode::size);
    triggers_.resize(std::min(triggers_.size(), kMostTriggers));
  }

  void add_best(Fit fit, std::vector<Instance>& instances) {
    matcher_.start({.literals = {},
                    .assumptions = {},
                    .variable_limit = static_cast<std::uint16_t>(first_ + variables_.size())});
    for (Term variable : fixed_) matcher_.match(variable, variable);
    match_from(0);
    std::ranges::stable_sort(candidates_, std::greater(), &Candidate::score);
    if (fit == Fit::kExact)
      std::erase_if(candidates_, [](const Candidate& one) { return !one.is_exact; });
    std::size_t room = kMostInstances;
    std::optional<std::size_t> best;
    for (const Candidate& candidate : candidates_) {
      if (room == 0 || 3 * candidate.score < best.value_or(0)) break;
      Term instance = simplifier_.normal_form(candidate.instance, goal_);
      if (instance == bank_.truth_value(!hypothesis_.positive)) continue;
      if (!best) best = candidate.score;
      instances.push_back({hypothesis_, candidate.values,
                           literal_of(bank_, candidate.instance, hypothesis_.positive)});
      --room;
    }
  }

 private:
  struct Candidate {
    std::vector<Term> values;
    Term instance;
    std::size_t score;
    bool is_exact;
  };

  bool is_bound(Term variable) const { return matcher_.values()[variable->index()] != nullptr; }

  // Each trigger is matched or passed over. What is then unbound takes a variable of the goal.
  void match_from(std::size_t next) {
    bank_.meter().tick(4);
    if (candidates_.size() == kMostCandidates) return;
    const auto open =
        std::ranges::find_if(variables_, [&](Term variable) { return !is_bound(variable); });
    if (open == variables_.end()) return add_candidate();
    const bool has_trigger = next < triggers_.size();
    const std::size_t before = matcher_.mark();
    if (!has_trigger && before == fixed_.size() && variables_.size() > 2) return;
    for (Term target : has_trigger ? calls_ : Terms(fixed_)) {
      if (has_trigger && target->head != triggers_[next]->head) continue;
      if (match(has_trigger ? triggers_[next] : *open, target) && matcher_.mark() > before)
        match_from(next + 1);
      matcher_.undo(before);
    }
    if (has_trigger) match_from(next + 1);
  }

  // `y + 1` matches any integer.
  bool match(Term pattern, Term target) {
    if (algebra_.operation_of(pattern) == Operation::kSum && pattern->type == target->type &&
        pattern->arg(0)->is_variable() && !is_bound(pattern->arg(0)) &&
        algebra_.value_of_numeral(pattern->arg(1))) {
      const Polynomial rest =
          algebra_.polynomial_of(target) - algebra_.polynomial_of(pattern->arg(1));
      has_solved_ = true;
      return matcher_.match(pattern->arg(0), algebra_.term_for(rest, pattern->type));
    }
    if (!pattern->has_symbol_head() || pattern->head != target->head ||
        pattern->annotation != target->annotation)
      return matcher_.match(pattern, target);
    return std::ranges::equal(pattern->args(), target->args(),
                              [&](Term part, Term arg) { return match(part, arg); });
  }

  // With its sums in normal form.
  Term instance_of(Term trigger) {
    const auto tidy = [&](const auto& self, Term term) -> Term {
      if (term->is_lambda()) return term;
      term = bank_.map_args(term, [&](Term arg) { return self(self, arg); });
      return algebra_.operation_of(term) == Operation::kSum
                 ? algebra_.term_for(algebra_.polynomial_of(term), term->type)
                 : term;
    };
    return has_solved_ ? tidy(tidy, matcher_.instantiate(trigger)) : matcher_.instantiate(trigger);
  }

  void add_candidate() {
    Term instance = matcher_.instantiate(body_);
    if (std::ranges::count(candidates_, instance, &Candidate::instance) > 0) return;
    std::size_t score = 0;
    const auto is_present = [&](Term trigger) {
      return std::ranges::count(calls_, instance_of(trigger)) > 0;
    };
    for (Term trigger : triggers_) score += is_present(trigger) ? trigger->size : 0;
    const Terms values = matcher_.values().subspan(first_);
    if (score > 0 || triggers_.empty() || hypothesis_.positive)
      candidates_.push_back({{values.begin(), values.end()},
                             instance,
                             score,
                             std::ranges::all_of(needed_, is_present)});
  }

  TermBank& bank_;
  Simplifier& simplifier_;
  const Goal& goal_;
  Terms calls_;
  const Literal& hypothesis_;
  std::vector<Term> fixed_;
  std::uint32_t first_;  // of the hypothesis's own variables
  Matcher matcher_;
  Algebra algebra_;
  bool has_solved_ = false;
  Term body_;
  std::vector<Term> variables_;
  std::vector<Term> triggers_;
  std::vector<Term> needed_;  // those of its normal form
  std::vector<Candidate> candidates_;
};

}  // namespace

Term for_all(TermBank& bank, Terms variables, Term formula) {
  for (Term variable : variables | std::views::reverse)
    formula = quantify(bank, logic::kForall, abstract(bank, formula, {&variable, 1}));
  return formula;
}

bool is_quantified_hypothesis(const Literal& literal) {
  return shape_of(literal) == Shape::kExistential;
}

std::vector<Instance> choose_instances(TermBank& bank, Simplifier& simplifier,
                                       const Simplified& simple, Fit fit) {
  const Goal& goal = simple.goal;
  std::vector<Instance> instances;
  if (std::ranges::none_of(goal, is_quantified_hypothesis)) return instances;
  std::vector<Term> calls;
  for (const Literal& literal : goal) add_calls(bank.signature(), formula_of(bank, literal), calls);
  for (const Obstacle& obstacle : simple.obstacles)
    add_calls(bank.signature(), obstacle.subject, calls);
  for (const Literal& literal : goal) {
    if (is_quantified_hypothesis(literal))
      Chooser(bank, simplifier, goal, calls, literal).add_best(fit, instances);
  }
  return instances;
}

}  // namespace pride::induction
