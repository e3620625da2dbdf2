#include "core/calculus/arithmetic_normalisation.hpp"

#include "core/term/theory.hpp"

namespace pride {
namespace {

class Normaliser {
 public:
  Normaliser(Algebra& algebra, Recorder& recorder, Draft& draft)
      : algebra_(algebra), bank_(algebra.bank()), recorder_(recorder), draft_(draft) {}

  Literal normalise(const Literal& literal) {
    if (!algebra_.is_comparison(literal))
      return literal_of(bank_, normalise(literal.left), normalise(literal.right), literal.positive);
    const Literal plain{normalise_unknowns(literal.left), normalise_unknowns(literal.right),
                        literal.positive};
    const Constraint constraint = algebra_.rounded(algebra_.constraint_of(plain));
    const bool keeps_sides = !plain.is_atom() && !constraint.truth() &&
                             (is_unknown(plain.left) || is_unknown(plain.right));
    if (keeps_sides) return {rewrite(plain.left), rewrite(plain.right), plain.positive};
    const Literal normal = algebra_.literal_for(constraint);
    if (normal.has_sides_of(plain)) return plain;
    if (!normal.left->is_true()) {
      cite({plain.negated(), normal});
    } else if (!normal.positive) {
      cite({plain.negated()});
    }
    return normal;
  }

 private:
  bool is_unknown(Term term) {
    return algebra_.operation_of(term) == Operation::kNone && !algebra_.value_of_numeral(term);
  }

  Term normalise(Term term) { return rewrite(normalise_unknowns(term)); }

  // Leaves the sums and products at the top to the caller, which treats them in one step.
  Term normalise_unknowns(Term term) {
    if (term->arity == 0 || term->is_lambda()) return term;
    bank_.meter().tick();
    const Operation operation = algebra_.operation_of(term);
    const bool is_transparent = operation <= Operation::kProduct || operation == Operation::kMinus;
    return bank_.map_args(
        term, [&](Term arg) { return is_transparent ? normalise_unknowns(arg) : normalise(arg); });
  }

  Term rewrite(Term term) {
    if (!is_numeric(term->type) || algebra_.operation_of(term) == Operation::kNone) return term;
    Term normal = algebra_.term_for(algebra_.polynomial_of(term), term->type);
    if (normal != term) cite({{term, normal, true}});
    return normal;
  }

  void cite(std::initializer_list<Literal> lemma) {
    if (draft_.is_recorded()) draft_.cite(recorder_.derive(Rule::kArithmetic, lemma, {}));
  }

  Algebra& algebra_;
  TermBank& bank_;
  Recorder& recorder_;
  Draft& draft_;
};

}  // namespace

bool normalise_arithmetic(Algebra& algebra, Recorder& recorder, Draft& draft) {
  Normaliser normaliser(algebra, recorder, draft);
  bool changed = false;
  for (Literal& literal : draft.literals) {
    const Literal normal = normaliser.normalise(literal);
    changed |= normal != std::exchange(literal, normal);
  }
  if (changed) draft.conclude(Rule::kNormalise);
  return changed;
}

}  // namespace pride
