#include "agents/model/template.hpp"

#include "core/check/cutoff.hpp"
#include "core/term/formula.hpp"

namespace pride::model {

Template::Template(TermBank& bank, SymbolId symbol)
    : bank_(bank), type_(bank.signature().symbol(symbol).type) {
  constexpr std::size_t kMostCompared = 4;
  Signature& signature = bank.signature();
  const std::uint32_t type_arity = signature.symbol(symbol).type_arity;
  type_variables_ = bank.types().first_variables(type_arity);

  std::vector<Term> compared;
  std::uint32_t index = type_->arity;
  for (Type domain : type_->domains()) {
    Term parameter = bank.bound(--index, domain);
    if (!check::is_open(signature, domain)) {
      keys_.push_back(parameter);
    } else if (check::is_flat(signature, domain) && compared.size() < kMostCompared) {
      for (Term earlier : compared) {
        if (earlier->type == domain) keys_.push_back(equation(bank, earlier, parameter));
      }
      compared.push_back(parameter);
      if (domain == type_->result()) candidates_.push_back(parameter);
    }
  }

  const bool picks = check::is_open(signature, type_->result());
  if (picks) candidates_.push_back(first_value(bank, type_->result()));
  std::vector<Type> domains;
  for (Term key : keys_) domains.push_back(key->type);
  Type table = bank.types().arrow(domains, picks ? bank.types().boolean() : type_->result());
  while (unknowns_.size() < (picks ? candidates_.size() - 1 : 1))
    unknowns_.push_back(signature.declare({"#unknown", table, type_arity, Origin::kDefinition}));
}

Term Template::with_unknowns() const {
  const auto entry = [&](std::size_t i) {
    return bank_.symbol(unknowns_[i], type_variables_, keys_);
  };
  if (candidates_.empty()) return bank_.lambda(type_->domains(), entry(0));
  Term body = candidates_.back();
  for (std::size_t i = unknowns_.size(); i-- > 0;)
    body = if_then_else(bank_, entry(i), candidates_[i], body);
  return bank_.lambda(type_->domains(), body);
}

Term Template::with_tables(const std::vector<const Table*>& tables,
                           const ElementTerms& elements) const {
  const auto leaf = [&](const Cells& cells) {
    if (candidates_.empty()) return elements.value(type_->result(), Cells{tables[0]->at(cells)});
    const auto picks = [&](const Table* table) { return table->at(cells) != 0; };
    return candidates_[std::ranges::find_if(tables, picks) - tables.begin()];
  };
  const bool is_constant =
      std::ranges::all_of(tables, [](const Table* table) { return table->entries.empty(); });
  Cells cells;
  return bank_.lambda(type_->domains(),
                      decision(is_constant ? keys_.size() : 0, cells, elements, leaf));
}

Term Template::decision(std::size_t first, Cells& cells, const ElementTerms& elements,
                        FunctionRef<Term(const Cells&)> leaf) const {
  bank_.meter().tick(10);
  if (first == keys_.size()) return leaf(cells);
  const Domains& domains = elements.model().domains;
  Term key = keys_[first];
  const std::uint64_t count = domains.count(key->type);
  if (std::max(count, domains.cells(key->type)) > Domains::kMostCells) throw Overrun();
  std::vector<Term> values;
  std::vector<Term> results;
  const std::size_t start = cells.size();
  for (std::uint64_t rank = 0; rank < count; ++rank) {
    domains.append_value(key->type, rank, cells);
    values.push_back(elements.value(key->type, CellSpan(cells).subspan(start)));
    results.push_back(decision(first + 1, cells, elements, leaf));
    cells.resize(start);
  }
  if (count > 1 && results == values) return key;
  Term tree = results.back();
  for (std::size_t rank = count - 1; rank-- > 0;) {
    if (results[rank] != results.back()) tree = branch(key, values[rank], results[rank], tree);
  }
  return tree;
}

Term Template::branch(Term key, Term value, Term then, Term otherwise) const {
  if (value->is_false()) return if_then_else(bank_, key, otherwise, then);
  return if_then_else(bank_, equation(bank_, key, value), then, otherwise);
}

}  // namespace pride::model
