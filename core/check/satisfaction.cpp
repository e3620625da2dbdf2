#include "core/check/satisfaction.hpp"

#include <set>

#include "core/check/rejection.hpp"
#include "core/text/source.hpp"

namespace pride::check {

Satisfaction::Satisfaction(const Problem& problem, const Model& model, TermBank& bank)
    : problem_(problem), bank_(bank), evaluator_(model, bank) {
  std::set<std::pair<Type, Element>> taken;
  for (const auto& [id, table] : model.tables) {
    const Symbol& symbol = bank.signature().symbol(id);
    if (symbol.origin == Origin::kValue && !taken.emplace(symbol.type, table.at({})).second)
      throw Rejection(mention(symbol.name) + " is the same as another distinct object");
  }
  // Those that the model does not mention need an element too.
  std::map<Type, std::uint32_t> objects;
  for (SymbolId id = 0; id < bank.signature().symbol_count(); ++id) {
    const Symbol& symbol = bank.signature().symbol(id);
    if (symbol.origin != Origin::kValue || !is_plain_sort(bank.signature(), symbol.type)) continue;
    const std::uint32_t size = model.domains.size(symbol.type);
    if (++objects[symbol.type] > size && size > 0)
      throw Rejection("no element is left for the distinct object " + mention(symbol.name));
  }
}

bool Satisfaction::advance() {
  if (next_ == problem_.formulas.size()) {
    require(!has_conjecture_ || refutes_conjecture_, "the conjecture is true in the model");
    return false;
  }
  const InputFormula& input = problem_.formulas[next_++];
  const bool holds = evaluator_.holds(bank_.import(input.formula));
  if (input.role == Role::kConjecture) {
    has_conjecture_ = true;
    refutes_conjecture_ |= !holds;
  } else if (!holds) {
    throw Rejection("the formula " + mention(input.name) + " is false in the model");
  }
  return true;
}

}  // namespace pride::check
