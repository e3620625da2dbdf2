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

}  // namespace pride
