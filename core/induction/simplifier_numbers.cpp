// Polynomials get a normal form, and comparisons are decided by those of the context.
#include "core/arithmetic/certificate.hpp"
#include "core/induction/simplifier.hpp"
#include "core/numbers/evaluation.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"

namespace pride::induction {

Term Simplifier::calculate(Term term) {
  bank_.meter().tick(30 * term->size);
  Term normal = algebra_.term_for(algebra_.polynomial_of(term), term->type);
  if (normal != term) {
    const Literal law{term, normal, true};
    if (records_) cite(workshop_.recorder.derive(Rule::kArithmetic, {&law, 1}, {}));
    return normal;
  }
  const auto is_number = [&](Term arg) { return is_numeral(bank_.signature(), arg); };
  if (!std::ranges::all_of(term->args(), is_number)) return nullptr;
  Term result = evaluate(bank_, term);
  if (result == term) return nullptr;
  if (records_) cite(laws_.calculation(term, result));
  return result;
}

Term Simplifier::compare(Term comparison) {
  const Literal plain = literal_of(bank_, comparison);
  if (!algebra_.is_comparison(plain)) return nullptr;
  bank_.meter().tick(30 * comparison->size);
  const Constraint constraint = algebra_.rounded(algebra_.constraint_of(plain));
  if (const std::optional<bool> truth = constraint.truth()) {
    const Literal law = *truth ? plain : plain.negated();
    if (records_) cite(workshop_.recorder.derive(Rule::kArithmetic, {&law, 1}, {}));
    return bank_.truth_value(*truth);
  }
  // An equation may serve to rewrite with, so it stays even if it is implied.
  const auto is_unknown = [&](Term side) {
    return algebra_.operation_of(side) == Operation::kNone && !is_numeral(bank_.signature(), side);
  };
  const bool is_rule = !plain.is_atom() && (is_unknown(plain.left) || is_unknown(plain.right));
  const Literal normal = is_rule ? plain : algebra_.literal_for(constraint);
  if (!normal.has_sides_of(plain)) {
    Term result = formula_of(bank_, normal);
    if (!records_) return result;
    Recorder& recorder = workshop_.recorder;
    const Literal law{comparison, result, true};
    cite(recorder.derive(
        Rule::kNormalise, {&law, 1},
        {{recorder.derive(Rule::kArithmetic, std::array{plain.negated(), normal}, {})},
         {recorder.derive(Rule::kArithmetic, std::array{plain, normal.negated()}, {})}}));
    return result;
  }
  for (const bool truth : {false, true}) {
    if (truth && !plain.is_atom()) continue;
    Goal claim = context_;
    claim.push_back(truth ? plain : plain.negated());
    if (follows_by_arithmetic(std::move(claim))) return bank_.truth_value(truth);
  }
  return nullptr;
}

// From the comparisons among the literals, and the bounds of the calls in those.
bool Simplifier::follows_by_arithmetic(Goal comparisons) {
  std::erase_if(comparisons,
                [&](const Literal& literal) { return !algebra_.is_comparison(literal); });
  const Mark before = mark();
  const Goal given = comparisons;
  walk(Literals(given), [&](Term term) {
    for (const Bound& bound : lemmas_.bounds_for(term)) {
      matcher_.start(bound.step->clause);
      if (!matcher_.match(bound.call, term)) continue;
      const Literal& stated = bound.step->literals()[0];
      const Literal denial{matcher_.instantiate(stated.left), stated.right, !stated.positive};
      if (std::ranges::count(comparisons, denial) > 0) continue;
      comparisons.push_back(denial);
      cite(bound.step, matcher_.values(), matcher_.type_values());
    }
    return algebra_.operation_of(term) != Operation::kNone;
  });
  if (comparisons.size() > 1) {
    bank_.meter().tick(200 * comparisons.size());
    if (certify(algebra_, comparisons)) {
      if (records_) cite(workshop_.recorder.derive(Rule::kArithmetic, comparisons, {}));
      return true;
    }
  }
  roll_back(before);
  return false;
}

}  // namespace pride::induction
