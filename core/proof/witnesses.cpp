#include "core/proof/witnesses.hpp"

#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

Term instantiate(TermBank& bank, Term formula, bool sought, FunctionRef<Term(Term)> witness) {
  bank.meter().tick();
  if (is_negation(formula))
    return negation(bank, instantiate(bank, formula->arg(0), !sought, witness));
  if (is_junction(formula)) {
    Term left =
        instantiate(bank, formula->arg(0), sought != formula->has_head(logic::kImplies), witness);
    return connect(bank, formula->index(), left,
                   instantiate(bank, formula->arg(1), sought, witness));
  }
  if (!formula->is(sought ? logic::kExists : logic::kForall, 1)) return formula;
  Type type = formula->type_args()[0];
  Term value = witness(formula->arg(0));
  Term predicate =
      bank.lambda(type, instantiate(bank, bank.open(formula->arg(0)), sought, witness));
  return value == nullptr ? quantify(bank, formula->index(), predicate)
                          : bank.apply(predicate, value);
}

}  // namespace

Term with_witnesses(TermBank& bank, const InputFormula& input, FunctionRef<Term(Term)> witness,
                    Witnessed types) {
  const auto if_wanted = [&](Term predicate) {
    const bool is_wanted = types == Witnessed::kAllTypes || is_numeric(predicate->type->domain());
    return is_wanted ? witness(predicate) : nullptr;
  };
  return instantiate(bank, bank.import(input.formula), input.role != Role::kConjecture, if_wanted);
}

}  // namespace pride
