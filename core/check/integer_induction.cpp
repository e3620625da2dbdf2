#include "core/check/integer_induction.hpp"

#include "core/check/polynomials.hpp"
#include "core/check/rejection.hpp"
#include "core/term/formula.hpp"

namespace pride::check {

void check_integer_induction(TermBank& bank, Term formula) {
  const auto expect = [](bool holds) {
    require(holds, "it is not the law of induction on integers");
  };
  std::uint32_t variables = 0;
  const auto bound_by = [&](Term& universal) {
    expect(universal->is(logic::kForall, 1));
    Term variable = bank.variable(variables++, universal->type_args()[0]);
    universal = bank.apply(universal->arg(0), variable);
    return variable;
  };
  Term property = bound_by(formula);
  Term measure = bound_by(formula);
  Term subject = bound_by(formula);
  TypeTable& types = bank.types();
  expect(property->type == types.arrow(subject->type, types.boolean()) &&
         measure->type == types.arrow(subject->type, types.construct(constructor::kInteger)) &&
         formula->is(logic::kOr, 2) && is_negation(formula->arg(0)) &&
         formula->arg(1) == bank.apply(property, subject));

  Term step = formula->arg(0)->arg(0);
  Term upper = bound_by(step);
  expect(upper->type == subject->type && step->is(logic::kImplies, 2) &&
         step->arg(1) == bank.apply(property, upper));

  Term hypothesis = step->arg(0);
  Term lower = bound_by(hypothesis);
  expect(lower->type == subject->type && hypothesis->is(logic::kImplies, 2) &&
         hypothesis->arg(0)->is(logic::kAnd, 2) &&
         hypothesis->arg(1) == bank.apply(property, lower));

  Polynomials polynomials(bank);
  const Sum size = unknown(bank.apply(measure, lower));
  const Term range = hypothesis->arg(0);
  expect(polynomials.read_comparison(range->arg(0)) == Comparison{size, Relation::kAtLeast} &&
         polynomials.read_comparison(range->arg(1)) ==
             Comparison{unknown(bank.apply(measure, upper)) - size, Relation::kAbove});
}

}  // namespace pride::check
