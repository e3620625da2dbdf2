#include "core/induction/plans.hpp"

#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride::induction {
namespace {

constexpr std::size_t kMostSubjects = 3;

class Planner {
 public:
  Planner(TermBank& bank, const Program& program, const Simplified& simple)
      : bank_(bank),
        program_(program),
        simple_(simple),
        algebra_(bank),
        variables_(FreeVariables(bank, simple.goal).terms()) {
    walk(Literals(simple.goal), [&](Term term) {
      const Function* function = program.function_of(term);
      if (function != nullptr && function->is_recursive && term->arity == function->changes.size())
        calls_.emplace_back(term, function);
      return true;
    });
  }

  std::vector<Plan> plans() {
    std::vector<std::pair<int, Term>> ranking;
    for (Term variable : variables_) ranking.emplace_back(score_of(variable), variable);
    std::ranges::stable_sort(ranking, std::greater(), &std::pair<int, Term>::first);
    std::vector<Plan> first_choices;
    std::size_t subjects = 0;
    for (const auto& [score, variable] : ranking) {
      if (subjects == kMostSubjects || (score == kIdle && subjects > 0 && ranking[0].first > kIdle))
        break;
      const std::size_t before = first_choices.size();
      add_plans_for(variable, first_choices);
      subjects += first_choices.size() > before ? 1 : 0;
    }
    std::vector<Plan> all = first_choices;
    for (Plan plan : first_choices) {
      plan.quantified = variables_;
      std::erase_if(plan.quantified, [&](Term variable) {
        return variable == plan.subject || variable->type->is_function() ||
               is_in_measure(plan, variable);
      });
      if (std::ranges::count(all, plan) == 0) all.push_back(std::move(plan));
    }
    return all;
  }

 private:
  static constexpr int kIdle = -1000;

  static bool is_in_measure(const Plan& plan, Term variable) {
    return plan.measure != nullptr && has_variable(plan.measure, variable->index());
  }

  // A variable is a poor subject where a recursion carries it along without looking at it.
  int score_of(Term variable) const {
    int score = 0;
    for (const Obstacle& obstacle : simple_.obstacles) {
      if (obstacle.kind == Obstacle::Kind::kRecursion ? occurs_in(obstacle.subject, variable)
                                                      : obstacle.subject == variable)
        score += 4;
    }
    bool is_inspected = score > 0;
    for (const auto& [call, function] : calls_) {
      for (std::size_t i = 0; i < call->arity; ++i) {
        if (call->arg(i) != variable) continue;
        is_inspected |= function->inspects[i];
        score += function->inspects[i] ? 1 : -2;
      }
    }
    return is_inspected ? score : kIdle;
  }

  void add_plans_for(Term subject, std::vector<Plan>& plans) {
    const std::vector<Term> changing = changing_with(subject);
    const auto add = [&](Plan plan) {
      plan.quantified = changing;
      std::erase_if(plan.quantified, [&](Term variable) { return is_in_measure(plan, variable); });
      if (std::ranges::count(plans, plan) == 0) plans.push_back(std::move(plan));
    };
    const auto drives = [&](auto is_wanted) {
      return std::ranges::any_of(calls_, [&](const auto& call) {
        return is_wanted(*call.second) && has_variable(call.first, subject->index());
      });
    };
    for (const InductionSchema& schema : program_.schemas()) {
      std::vector<Type> types;
      if (!match_type(schema.subject->type, subject->type, types)) continue;
      if (!schema.is_guarded && drives([](const Function& one) { return one.takes_two_steps; }))
        add({.subject = subject, .schema = &schema, .looks_ahead = true});
      add({subject, &schema});
    }
    if (!drives([](const Function& one) { return !one.is_structural; })) return;
    for (Term measure : measures_of(subject)) add({subject, nullptr, measure});
  }

  // The distance from where a recursion stops, or the problem's own measure of a datatype.
  std::vector<Term> measures_of(Term subject) {
    std::vector<Term> measures;
    if (subject->type != algebra_.integer()) {
      for (Term size : program_.sizes_of(bank_, subject->type))
        measures.push_back(bank_.apply(size, subject));
      return measures;
    }
    for (const Obstacle& obstacle : simple_.obstacles) {
      if (obstacle.kind != Obstacle::Kind::kRecursion) continue;
      const Literal condition = literal_of(bank_, obstacle.subject);
      if (!algebra_.is_comparison(condition)) continue;
      const Polynomial distance = algebra_.constraint_of(condition).polynomial;
      const int sign = distance.coefficient_of(subject).sign();
      if (sign == 0 || algebra_.type_of(distance) != algebra_.integer()) continue;
      for (const int direction : {sign, -sign})
        measures.push_back(
            algebra_.term_for(distance * Rational(direction) + Rational(1), subject->type));
    }
    return measures;
  }

  std::vector<Term> changing_with(Term subject) const {
    std::vector<Term> moving{subject};
    for (std::size_t next = 0; next < moving.size(); ++next) {
      for (const auto& [call, function] : calls_) {
        for (std::size_t i = 0; i < call->arity; ++i) {
          const bool drives =
              function->inspects[i] || (function->changes[i] && !function->is_structural);
          if (!drives || !has_variable(call->arg(i), moving[next]->index())) continue;
          for (std::size_t j = 0; j < call->arity; ++j) {
            if (j != i && function->changes[j]) add_variables(call->arg(j), moving);
          }
        }
      }
    }
    std::vector<Term> others = variables_;
    std::erase_if(others, [&](Term variable) {
      return variable == subject || std::ranges::count(moving, variable) == 0;
    });
    return others;
  }

  void add_variables(Term term, std::vector<Term>& variables) const {
    for (Term variable : variables_) {
      if (has_variable(term, variable->index()) && !variable->type->is_function() &&
          std::ranges::count(variables, variable) == 0)
        variables.push_back(variable);
    }
  }

  TermBank& bank_;
  const Program& program_;
  const Simplified& simple_;
  Algebra algebra_;
  std::vector<Term> variables_;
  std::vector<std::pair<Term, const Function*>> calls_;  // of recursive functions
};

}  // namespace

std::vector<Plan> plan_inductions(TermBank& bank, const Program& program, const Simplified& goal) {
  bank.meter().tick(20 * Clause::over(goal.goal).size());
  return Planner(bank, program, goal).plans();
}

}  // namespace pride::induction
