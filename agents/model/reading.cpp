#include "agents/model/reading.hpp"

#include "core/notation/dialect.hpp"

namespace pride::model {

Term formula_of(TermBank& bank, const TypedStatement& statement) {
  const Literal& literal = statement.step->literals()[0];
  return formula_of(
      bank, Literal{bank.import(literal.left), bank.import(literal.right), literal.positive});
}

const ConstantDefinition* unfolded_definition(const Statements& statements, SymbolId symbol,
                                              TermBank& bank) {
  const ConstantDefinition* definition = statements.definition_of(symbol);
  if (definition == nullptr || definition->constant->annotation != nullptr) return definition;
  Term body = bank.import(definition->value);
  for (; body->type->is_function(); body = bank.open(body)) {
    if (body->type->domain()->is_extensional()) return definition;
  }
  return least_dialect(bank, body) == Dialect::kThf ? definition : nullptr;
}

}  // namespace pride::model
