#include "core/preprocess/definitions.hpp"

#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

template <class Range>
bool are_distinct(const Range& range) {
  for (auto item = range.begin(); item != range.end(); ++item) {
    if (std::find(range.begin(), item, *item) != item) return false;
  }
  return true;
}

Term defined_value(TermBank& bank, Term head, Term body) {
  if (!head->has_symbol_head()) return nullptr;
  const Origin origin = bank.signature().symbol(head->index()).origin;
  if (origin != Origin::kInput && origin != Origin::kSkolem) return nullptr;
  const auto is_parameter = [](Term arg) { return arg->has_bound_head() && arg->arity == 0; };
  if (!std::ranges::all_of(head->args(), is_parameter) || !are_distinct(head->args()))
    return nullptr;
  const Types type_parameters = head->type_args();
  if (!std::ranges::all_of(type_parameters, &TypeNode::is_variable) ||
      !are_distinct(type_parameters))
    return nullptr;

  bool is_recursive = false;
  walk(body, [&](Term term) { return !(is_recursive |= term->head == head->head); });
  if (is_recursive) return nullptr;
  Term value = abstract(bank, body, head->args());
  const FreeVariables free(bank, value);
  const auto is_type_parameter = [&](Type type) {
    return std::ranges::count(type_parameters, type) > 0;
  };
  return value->is_closed() && std::ranges::all_of(free.types(), is_type_parameter) ? value
                                                                                    : nullptr;
}

}  // namespace

std::pair<Term, Term> as_definition(TermBank& bank, Term formula) {
  while (formula->is(logic::kForall, 1) && formula->arg(0)->is_lambda())
    formula = formula->arg(0)->body();
  if (!is_equation(formula)) return {};
  for (const std::size_t side : {0, 1}) {
    Term head = formula->arg(side);
    if (Term value = defined_value(bank, head, formula->arg(1 - side)))
      return {bank.prefix(head, 0), value};
  }
  return {};
}

bool Expansion::unfolds(SymbolId symbol) const {
  const ConstantDefinition* definition = statements_.definition_of(symbol);
  if (definition == nullptr || mode_ == Unfolding::kNone) return false;
  if (mode_ >= Unfolding::kDeclared) return definition->is_declared || mode_ == Unfolding::kAll;
  Type type = definition->constant->type;
  if (!definition->is_declared || !type->result()->is_bool()) return false;
  constexpr std::uint32_t kSmallBody = 6;
  if (mode_ == Unfolding::kPredicates || definition->value->size <= kSmallBody + type->arity)
    return true;
  while (type->is_function() && !type->domain()->result()->is_bool()) type = type->range();
  return type->is_function();
}

bool Expansion::changes(const TypedStatement& statement) const {
  return std::ranges::any_of(statement.symbols, [&](SymbolId symbol) { return unfolds(symbol); });
}

std::vector<SymbolId> Expansion::symbols_met_in(const TypedStatement& statement) {
  std::vector<SymbolId> symbols(statement.symbols.begin(), statement.symbols.end());
  last_reached_in_.resize(statements_.symbol_limit());
  ++search_;
  for (SymbolId symbol : symbols) last_reached_in_[symbol] = search_;
  for (std::size_t i = 0; i < symbols.size(); ++i) {
    if (!unfolds(symbols[i])) continue;
    const TypedStatement& definition =
        statements_[statements_.definition_of(symbols[i])->statement];
    meter_.tick(definition.symbols.size() / 4);
    for (SymbolId used : definition.symbols) {
      if (std::exchange(last_reached_in_[used], search_) != search_) symbols.push_back(used);
    }
  }
  meter_.tick(2 * symbols.size());
  return symbols;
}

const Step* Unfolder::unfold(const TypedStatement& statement) {
  const Step* step = workshop_.recorder.copy(statement.step);
  if (!expansion_.changes(statement)) return step;
  std::vector<Premise> premises{{step}};
  for (SymbolId symbol : expansion_.symbols_met_in(statement)) {
    if (expansion_.unfolds(symbol))
      premises.push_back({statements_[statements_.definition_of(symbol)->statement].step});
  }
  Literal literal = step->literals()[0];
  literal.left = unfold(literal.left);
  return workshop_.recorder.derive(Rule::kUnfold, {&literal, 1}, premises);
}

Term Unfolder::unfold(Term term) {
  TermBank& bank = workshop_.bank;
  const bool is_defined = term->has_symbol_head() && expansion_.unfolds(term->index());
  if (term->arity == 0) return is_defined ? value_of(term) : term;
  workshop_.meter.tick(8);
  if (const auto known = unfolded_.find(term); known != unfolded_.end()) return known->second;
  TermBuffer args(term->arity);
  for (std::size_t i = 0; i < term->arity; ++i) args[i] = unfold(term->arg(i));
  Term result =
      is_defined ? bank.apply(value_of(term), args.terms()) : bank.with_args(term, args.terms());
  return unfolded_[term] = result;
}

Term Unfolder::value_of(Term spine) {
  const ConstantDefinition& definition = *statements_.definition_of(spine->index());
  Term& value = values_[spine->index()];
  if (value == nullptr) value = unfold(workshop_.bank.import(definition.value));
  if (spine->annotation == nullptr) return value;
  std::vector<Type> type_values(definition.constant->annotation->variable_limit);
  for (std::size_t i = 0; i < spine->type_args().size(); ++i) {
    type_values[definition.constant->type_args()[i]->index] = spine->type_args()[i];
  }
  return substitute(workshop_.bank, value, {}, type_values);
}

}  // namespace pride
