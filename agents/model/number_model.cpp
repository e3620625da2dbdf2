#include "agents/model/number_model.hpp"

#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride::model {

NumberModel::NumberModel(GroundSolver& solver, Algebra& algebra, const Vocabulary& vocabulary,
                         Fillings fillings)
    : solver_(solver), algebra_(algebra), bank_(algebra.bank()) {
  model_.has_numbers = true;
  collect();
  for (Type sort : vocabulary.sorts) model_.domains.set_size(sort, numbering_[sort].size());
  for (const auto& [id, entries] : entries_) {
    const Symbol& symbol = bank_.signature().symbol(id);
    if (symbol.origin == Origin::kValue)
      model_.tables[id].otherwise = element(symbol.type, entries[0].result);
  }
  elements_.emplace(model_, Dialect::kTff, bank_);
  elements_->add_constants_to(model_);

  for (const SymbolId id : vocabulary.symbols) entries_[id];
  for (const auto& [id, entries] : entries_) {
    if (bank_.signature().symbol(id).origin != Origin::kValue) interpret(id, fillings(id));
  }
  for (const Instance& division : vocabulary.divisions) {
    Type type = division.term(bank_)->type;
    model_.by_zero[division] = definition(
        {{type->domain()}, type->result(), fillings(division.symbol)}, by_zero_[division]);
  }
}

void NumberModel::collect() {
  for (Term application : solver_.applications()) {
    bank_.meter().tick(50);
    std::optional<std::vector<Rational>> arguments = solver_.arguments_of(application);
    if (!arguments) continue;
    for (std::size_t i = 0; i < arguments->size(); ++i) {
      Term arg = application->arg(i);
      if (is_numeric(arg->type)) known_values_[arg->type].emplace((*arguments)[i], arg);
    }
    const Entry entry{std::move(*arguments), solver_.value(application)};
    if (Type type = application->type; can_have_domain(bank_.signature(), type)) {
      known_values_[type].emplace(entry.result, application);
      numbering_[type].emplace(entry.result, numbering_[type].size());
    }
    if (application->annotation == nullptr) {
      entries_[application->index()].push_back(entry);
    } else {
      by_zero_[Instance::at_head_of(application)].push_back(entry);
    }
  }
}

void NumberModel::interpret(SymbolId symbol, Filling filling) {
  const Symbol& declared = bank_.signature().symbol(symbol);
  const Function function{declared.type->domains(), declared.type->result(), filling};
  if (declared.origin != Origin::kInput || has_numbers(declared.type)) {
    model_.definitions[symbol] = definition(function, entries_[symbol]);
    return;
  }
  Table& table = model_.tables[symbol];
  for (const auto& [arguments, result] : entries_[symbol]) {
    Cells key;
    for (Type domain : function.domains) key.push_back(element(domain, arguments[key.size()]));
    table.entries[key] = element(function.result, result);
  }
}

Term NumberModel::definition(const Function& function, std::vector<Entry> entries) {
  bank_.meter().tick(50 * entries.size());
  std::ranges::sort(entries, {}, &Entry::arguments);
  if (!entries.empty()) return bank_.lambda(function.domains, decision(function, entries, 0));
  Type type = function.result;
  return bank_.lambda(function.domains,
                      is_numeric(type) ? algebra_.number(0, type) : elements_->of(type)[0]);
}

// The entries agree on the arguments before `position`.
Term NumberModel::decision(const Function& function, Entries entries, std::size_t position) {
  if (position == function.domains.size()) return leaf(function, entries[0]);
  struct Branch {
    Rational value;
    Term result;
  };
  std::vector<Branch> branches;
  while (!entries.empty()) {
    const Rational& value = entries[0].arguments[position];
    const auto end = std::ranges::find_if(
        entries, [&](const Entry& entry) { return entry.arguments[position] != value; });
    branches.push_back({value, decision(function, {entries.begin(), end}, position + 1)});
    entries = {end, entries.end()};
  }
  const bool has_steps =
      is_numeric(function.domains[position]) && function.filling != Filling::kConstant;
  const bool from_above = function.filling == Filling::kFromAbove;
  Term tree = branches.back().result;
  for (std::size_t i = branches.size() - 1; i-- > 0;) {
    const auto& [value, result] = branches[i];
    if (result == (has_steps ? branches[i + 1] : branches.back()).result) continue;
    Term condition = !has_steps ? test(function, position, Operation::kNone, value)
                     : from_above
                         ? test(function, position, Operation::kLessEq, value)
                         : test(function, position, Operation::kLess, branches[i + 1].value);
    tree = if_then_else(bank_, condition, result, tree);
  }
  return tree;
}

// A sloped function rises with each argument of its result's type.
Term NumberModel::leaf(const Function& function, const Entry& entry) {
  if (function.filling != Filling::kSloped || !is_numeric(function.result))
    return term_for(function.result, entry.result);
  Polynomial line = entry.result;
  for (std::size_t i = 0; i < function.domains.size(); ++i) {
    if (function.domains[i] == function.result)
      line = line + Polynomial::unknown(parameter(function, i)) - entry.arguments[i];
  }
  return algebra_.term_for(line, function.result);
}

// No relation means equality.
Term NumberModel::test(const Function& function, std::size_t position, Operation relation,
                       const Rational& value) {
  Term left = parameter(function, position);
  Term right = term_for(left->type, value);
  return relation == Operation::kNone ? equation(bank_, left, right)
                                      : algebra_.apply(relation, left, right);
}

Term NumberModel::parameter(const Function& function, std::size_t position) {
  return bank_.bound(function.domains.size() - 1 - position, function.domains[position]);
}

Element NumberModel::element(Type sort, const Rational& code) {
  return sort->is_bool() ? code.sign() : numbering_[sort].at(code);
}

Term NumberModel::term_for(Type type, const Rational& value) {
  return is_numeric(type) ? algebra_.number(value, type)
                          : elements_->of(type)[element(type, value)];
}

}  // namespace pride::model
