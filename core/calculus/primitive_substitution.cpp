#include "core/calculus/primitive_substitution.hpp"

#include "core/term/formula.hpp"
#include "core/unify/general_binding.hpp"

namespace pride {
namespace {

std::vector<Term> guesses_for(TermBank& bank, Type type, Primitives primitives, Types extra_types,
                              const Clause& clause) {
  const std::uint32_t first_fresh = clause.variable_limit;
  const GeneralBinding binding(bank, type);
  std::vector<Term> guesses{binding.close(bank.truth()), binding.close(bank.falsity())};
  const auto imitate = [&](SymbolId symbol, Types type_args = {}) {
    std::uint32_t next = first_fresh;
    guesses.push_back(binding.starting_with(
        bank.symbol(symbol, type_args), [&](Type hole) { return bank.variable(next++, hole); }));
  };
  if (primitives >= Primitives::kNegation) imitate(logic::kNot);
  if (primitives < Primitives::kEquality) return guesses;

  std::vector<Type> types(extra_types.begin(), extra_types.end());
  const Terms parameters = binding.parameters();
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (std::ranges::count(types, parameters[i]->type) == 0) types.push_back(parameters[i]->type);
    const auto compare_with = [&](Term other) {
      Term equal = equation(bank, parameters[i], other);
      guesses.insert(guesses.end(), {binding.close(equal), binding.close(negation(bank, equal))});
    };
    compare_with(binding.hole(parameters[i]->type,
                              [&](Type hole) { return bank.variable(first_fresh, hole); }));
    for (Term earlier : parameters.first(i)) {
      if (earlier->type == parameters[i]->type) compare_with(earlier);
    }
  }
  if (primitives < Primitives::kConnectives) return guesses;
  imitate(logic::kOr);
  imitate(logic::kAnd);
  if (primitives < Primitives::kQuantifiers) return guesses;
  if (primitives == Primitives::kAnyType)
    types.push_back(bank.types().variable(clause.type_variable_limit));
  for (Type domain : types) {
    for (const SymbolId symbol : {logic::kForall, logic::kExists, logic::kEquals})
      imitate(symbol, {&domain, 1});
  }
  return guesses;
}

}  // namespace

void substitute_primitives(Workshop& workshop, const Step* premise, Primitives primitives,
                           Types types, Steps& conclusions) {
  if (primitives == Primitives::kNone) return;
  std::vector<Head> done;
  for (const Literal& literal : premise->literals()) {
    Term flex = literal.left;
    if (!literal.is_atom() || !flex->is_flex() || std::ranges::count(done, flex->head) > 0)
      continue;
    done.push_back(flex->head);
    for (Term guess :
         guesses_for(workshop.bank, flex->annotation, primitives, types, premise->clause)) {
      conclusions.push_back(
          workshop.instantiate(Rule::kPrimitiveSubstitution, premise, flex, guess));
    }
  }
}

}  // namespace pride
