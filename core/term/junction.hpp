#pragma once

#include "core/term/formula.hpp"

namespace pride {

// The conjunction or disjunction of one formula or more, in the shape that the reader gives it.
inline Term junction(TermBank& bank, SymbolId connective, Terms operands) {
  if (operands.size() > kLongestChain) {
    const std::size_t half = operands.size() / 2;
    Term left = junction(bank, connective, operands.first(half));
    return connect(bank, connective, left, junction(bank, connective, operands.subspan(half)));
  }
  Term chain = operands[0];
  for (Term operand : operands.subspan(1)) chain = connect(bank, connective, chain, operand);
  return chain;
}

// How conjectures are joined. There is at least one.
inline Term conjunction_in_halves(TermBank& bank, Terms formulas) {
  if (formulas.size() == 1) return formulas[0];
  Term first = conjunction_in_halves(bank, formulas.first(formulas.size() / 2));
  return connect(bank, logic::kAnd, first,
                 conjunction_in_halves(bank, formulas.subspan(formulas.size() / 2)));
}

}  // namespace pride
