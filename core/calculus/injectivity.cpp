#include "core/calculus/injectivity.hpp"

#include "core/preprocess/clausification.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

const Step* invert(Workshop& workshop, const Step* premise, Term image, Term x, Term y) {
  TermBank& bank = workshop.bank;
  Term z = bank.variable(premise->clause.variable_limit, image->type);
  Term preimages = abstract(bank, equation(bank, image, z), {&x, 1});
  // The instance is a leaf of its own, so that a first-order proof stays first-order.
  const std::array existence{literal_of(bank, image, z, false),
                             literal_of(bank, quantify(bank, logic::kExists, preimages))};
  // `s[X] ≠ Z ∨ s[g Z] = Z`
  const Step* onto =
      skolemize(workshop, workshop.recorder.derive(Rule::kExistence, existence, {}), 1);
  const std::vector<Term> at_image = assignment(z, image);
  const Literal inverse{substitute(bank, onto->subject, at_image), x, true};
  return workshop.recorder.derive(Rule::kInjectivity, {&inverse, 1},
                                  {workshop.recorder.instance(premise, assignment(y, inverse.left)),
                                   workshop.recorder.instance(onto, at_image)});
}

}  // namespace

const Step* invert_injection(Workshop& workshop, const Step* premise) {
  const Literals literals = premise->literals();
  if (literals.size() != 2 || literals[0].positive == literals[1].positive) return nullptr;
  const Literal& same = literals[literals[0].positive ? 0 : 1];
  const Literal& differ = literals[literals[0].positive ? 1 : 0];
  if (!same.left->is_variable() || !same.right->is_variable() || !differ.left->has_symbol_head())
    return nullptr;
  for (const bool flipped : {false, true}) {
    Term x = same.side(flipped);
    Term y = same.side(!flipped);
    if (!has_variable(differ.left, y->index()) &&
        substitute(workshop.bank, differ.left, assignment(x, y)) == differ.right) {
      return invert(workshop, premise, differ.left, x, y);
    }
  }
  return nullptr;
}

}  // namespace pride
