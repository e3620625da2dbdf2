#include "core/preprocess/wide_conjunctions.hpp"

#include <unordered_set>

#include "core/preprocess/miniscoping.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"

namespace pride {
namespace {

std::vector<Literal> conjoin_groups(TermBank& bank, Literals conjuncts) {
  std::vector<Literal> groups;
  for (std::size_t i = 0; i < conjuncts.size(); ++i) {
    Term conjunct = formula_of(bank, conjuncts[i]);
    if (i % kGroupSize == 0) {
      groups.push_back({conjunct, bank.truth(), true});
    } else {
      groups.back().left = connect(bank, logic::kAnd, groups.back().left, conjunct);
    }
  }
  return groups;
}

std::vector<Literal> distinct_conjuncts(TermBank& bank, Term formula) {
  std::vector<Literal> conjuncts;
  std::unordered_set<Term> seen;
  walk(formula, [&](Term part) {
    bank.meter().tick(4);
    if (!seen.insert(part).second) return false;
    if (!part->is(logic::kAnd, 2)) conjuncts.push_back({part, bank.truth(), true});
    return part->is(logic::kAnd, 2);
  });
  return conjuncts;
}

}  // namespace

Steps split_in_groups(Workshop& workshop, const Step* premise, std::size_t position,
                      Literals conjuncts) {
  const Steps groups =
      conjuncts.size() <= kGroupSize
          ? Steps{premise}
          : split_in_groups(workshop, premise, position, conjoin_groups(workshop.bank, conjuncts));
  Steps parts;
  for (std::size_t i = 0; i < conjuncts.size(); ++i) {
    parts.push_back(workshop.exchange(Rule::kClausify, groups[i / kGroupSize], position,
                                      conjuncts.subspan(i, 1)));
  }
  return parts;
}

Steps split_if_wide(Workshop& workshop, const Step* input) {
  TermBank& bank = workshop.bank;
  Term formula = input->literals()[0].left;
  if (formula->size <= kWidestJunction) return {};
  Term body = formula;
  while (body->is(logic::kForall, 1) && body->arg(0)->is_lambda()) body = body->arg(0)->body();
  const std::vector<Literal> conjuncts = distinct_conjuncts(bank, body);
  if (conjuncts.size() <= kWidestJunction) return {};
  if (body == formula) return split_in_groups(workshop, input, 0, conjuncts);
  const Literal narrow{miniscope(bank, formula), bank.truth(), true};
  return split_in_groups(workshop, workshop.exchange(Rule::kMiniscope, input, 0, {&narrow, 1}), 0,
                         distinct_conjuncts(bank, narrow.left));
}

}  // namespace pride
