#include "core/calculus/trivial.hpp"

#include "core/term/variables.hpp"

namespace pride {
namespace {

bool compares_distinct_values(const Signature& signature, const Literal& literal) {
  const auto is_value = [&](Term term) {
    return term->arity == 0 && term->has_symbol_head() &&
           signature.symbol(term->index()).origin == Origin::kValue;
  };
  return !literal.is_atom() && literal.left != literal.right && is_value(literal.left) &&
         is_value(literal.right);
}

}  // namespace

Effect remove_trivial_literals(TermBank& bank, Draft& draft) {
  std::vector<Literal>& literals = draft.literals;
  const std::size_t before = literals.size();
  bank.meter().tick(1 + before + before * before / 8);
  std::size_t kept = 0;
  for (const Literal& literal : literals) {
    if (literal.left == literal.right) {
      if (literal.positive) return Effect::kRedundant;
      continue;
    }
    std::size_t twin = 0;
    while (twin < kept && !literal.has_sides_of(literals[twin])) ++twin;
    if (twin == kept) literals[kept++] = literal;
    if (literals[twin].positive != literal.positive) return Effect::kRedundant;
  }
  literals.resize(kept);
  if (kept < before) draft.conclude(Rule::kTrivial);

  for (std::size_t i = literals.size(); i-- > 0;) {
    if (!compares_distinct_values(bank.signature(), literals[i])) continue;
    if (!literals[i].positive) return Effect::kRedundant;
    draft.erase(i);
    draft.conclude(Rule::kDistinctValues);
  }
  return literals.size() < before ? Effect::kChanged : Effect::kNone;
}

bool bind_variable(TermBank& bank, Draft& draft) {
  for (std::size_t i = 0; i < draft.literals.size(); ++i) {
    const Literal literal = draft.literals[i];
    if (literal.positive && !literal.is_atom()) continue;
    for (const bool right : {false, true}) {
      Term variable = literal.side(right);
      Term value = literal.positive ? bank.falsity() : literal.side(!right);
      if (!variable->is_variable() || has_variable(value, variable->index())) continue;
      TermBuffer values(variable->index() + 1);
      std::fill_n(values.begin(), variable->index(), nullptr);
      values[variable->index()] = value;
      draft.erase(i);
      for (Literal& other : draft.literals) {
        other = literal_of(bank, substitute(bank, other.left, values.terms()),
                           substitute(bank, other.right, values.terms()), other.positive);
      }
      draft.conclude(Rule::kEqualityResolution, values.terms());
      return true;
    }
  }
  return false;
}

}  // namespace pride
