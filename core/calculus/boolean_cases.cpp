#include "core/calculus/boolean_cases.hpp"

#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"

namespace pride {
namespace {

Term find_case(Term term, CaseScope scope) {
  if (term->is_lambda() || !term->has(kHasBooleanArgument)) return nullptr;
  if (term->has_head(logic::kIfThenElse) && term->arity >= 3 && !term->arg(0)->is_truth_value())
    return term->arg(0);
  for (Term arg : term->args()) {
    if (arg->type->is_bool() && !arg->is_truth_value() && !arg->is_variable() &&
        scope >= (is_compound(arg) ? CaseScope::kFormulas : CaseScope::kAll)) {
      return arg;
    }
    if (Term found = find_case(arg, scope)) return found;
  }
  return nullptr;
}

}  // namespace

bool split_boolean_cases(Workshop& workshop, const Step* premise, CaseScope scope,
                         Steps& conclusions) {
  if (scope == CaseScope::kNone) return false;
  Term formula = nullptr;
  for (const Literal& literal : premise->literals()) {
    if (is_compound(literal.left)) continue;
    if (formula == nullptr) formula = find_case(literal.left, scope);
    if (formula == nullptr) formula = find_case(literal.right, scope);
  }
  if (formula == nullptr) return false;
  TermBank& bank = workshop.bank;
  for (const bool value : {true, false}) {
    std::vector<Literal> literals{literal_of(bank, formula, !value)};
    const auto decided = [&](Term side) {
      return replace(bank, side, formula, bank.truth_value(value));
    };
    for (const Literal& literal : premise->literals()) {
      literals.push_back(
          literal_of(bank, decided(literal.left), decided(literal.right), literal.positive));
    }
    conclusions.push_back(
        workshop.recorder.derive(Rule::kBooleanCases, literals, {{premise}}, formula));
  }
  return true;
}

}  // namespace pride
