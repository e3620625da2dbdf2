#include "core/preprocess/extraction.hpp"

#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"

namespace pride {
namespace {

// Each name costs a copy of the clause.
constexpr std::uint32_t kLargestClause = 2000;

bool is_wanted(Term term, const Extraction& what) {
  if (term->is_lambda()) return what.lambdas;
  if (is_compound(term)) return what.formulas;
  return what.ground_terms && term->is_ground() && term->depth == 1 &&
         !term->has(kHasFunctionalSubterm) && !term->type->is_bool();
}

Term find_argument(Meter& meter, Term term, const Extraction& what) {
  if (term->is_lambda()) return nullptr;
  for (Term arg : term->args()) {
    meter.tick();
    Term found = is_wanted(arg, what) ? arg : find_argument(meter, arg, what);
    if (found != nullptr) return found;
  }
  return nullptr;
}

Term find_subterm(Meter& meter, Literals literals, const Extraction& what) {
  for (const Literal& literal : literals) {
    for (Term side : {literal.left, literal.right}) {
      if (Term found = find_argument(meter, side, what)) return found;
    }
  }
  return nullptr;
}

}  // namespace

const Step* apply_to_variable(Workshop& workshop, const Step* premise, std::size_t position) {
  TermBank& bank = workshop.bank;
  const Literal& literal = premise->literals()[position];
  Term variable = bank.variable(premise->clause.variable_limit, literal.left->type->domain());
  const Literal applied = literal_of(bank, bank.apply(literal.left, variable),
                                     bank.apply(literal.right, variable), true);
  return workshop.exchange(Rule::kFunctionalExtensionality, premise, position, {&applied, 1});
}

bool extract(Workshop& workshop, const Step* clause, const Extraction& what, Steps& conclusions) {
  TermBank& bank = workshop.bank;
  if (clause->clause.size() > kLargestClause) return false;
  Term subterm = find_subterm(workshop.meter, clause->literals(), what);
  if (subterm == nullptr) return false;
  const Definition named = workshop.inventor.define(bank, subterm);
  const Premise definition = named.premise(workshop.recorder);
  std::vector<Literal> literals;
  for (const Literal& literal : clause->literals()) {
    literals.push_back({replace(bank, literal.left, subterm, named.name),
                        replace(bank, literal.right, subterm, named.name), literal.positive});
  }
  conclusions.push_back(workshop.recorder.derive(Rule::kExtract, literals, {{clause}, definition}));

  const Literal equation{named.name, subterm, true};
  const Step* defining = workshop.recorder.derive(Rule::kInstantiate, {&equation, 1}, {definition});
  while (defining->literals()[0].right->is_lambda())
    defining = apply_to_variable(workshop, defining, 0);
  conclusions.push_back(defining);
  return true;
}

}  // namespace pride
