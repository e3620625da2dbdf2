#include "core/check/definitions.hpp"

#include <set>

#include "core/check/rejection.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"
#include "core/text/source.hpp"

namespace pride::check {
namespace {

template <class Item, class IsVariable>
bool are_parameters_for(std::span<const Item> parameters, const std::vector<Item>& needed,
                        IsVariable is_variable) {
  const std::set<Item> distinct(parameters.begin(), parameters.end());
  return distinct.size() == parameters.size() && std::ranges::all_of(parameters, is_variable) &&
         std::ranges::all_of(needed, [&](Item item) { return distinct.contains(item); });
}

// What the head of `call` is, if `call = meaning` for all values of the variables: a closed term
// whose type variable i is the head's type argument i. Null unless the arguments are distinct
// variables, and include all that the meaning has.
Term solve(TermBank& bank, Term call, Term meaning) {
  if (!call->has_symbol_head() || bank.signature().symbol(call->index()).origin != Origin::kInput)
    return nullptr;
  const FreeVariables needed(bank, meaning);
  if (!meaning->is_closed() ||
      !are_parameters_for(call->args(), needed.terms(), &TermNode::is_variable) ||
      !are_parameters_for(call->type_args(), needed.types(), &TypeNode::is_variable))
    return nullptr;
  std::vector<Type> positions(type_variable_limit(call));
  for (std::uint32_t i = 0; i < call->type_args().size(); ++i)
    positions[call->type_args()[i]->index] = bank.types().variable(i);
  return substitute(bank, abstract(bank, meaning, call->args()), {}, positions);
}

bool mentions(Term term, Head head) {
  bool found = false;
  walk(term, [&](Term part) { return !(found |= part->head == head); });
  return found;
}

}  // namespace

NewSymbols::NewSymbols(TermBank& bank)
    : bank_(bank),
      first_symbol_(bank.signature().symbol_count()),
      first_uninspected_(first_symbol_),
      first_type_(bank.signature().constructor_count()) {}

void NewSymbols::introduce(Term call, Term meaning) {
  require(call->has_symbol_head() && call->index() >= first_symbol_, "the symbol is not new");
  Term value = solve(bank_, call, meaning);
  require(value != nullptr,
          "the new symbol must take distinct variables, and all that its meaning depends on");
  const auto [entry, is_new] = meanings_.emplace(call->index(), value);
  require(entry->second == value, "the new symbol already stands for something else");
  require(!is_new || !depends_on(value, call->index()),
          "the meaning of the new symbol depends on the symbol itself");
}

bool NewSymbols::depends_on(Term term, SymbolId symbol) const {
  std::unordered_set<Term> visited;
  for (std::vector<Term> open{term}; !open.empty();) {
    bank_.meter().tick(4);
    Term part = open.back();
    open.pop_back();
    if (part->has_head(symbol)) return true;
    if (!visited.insert(part).second) continue;
    open.insert(open.end(), part->args().begin(), part->args().end());
    if (part->has_symbol_head() && meanings_.contains(part->index()))
      open.push_back(meanings_.at(part->index()));
  }
  return false;
}

void NewSymbols::introduce(Type type) {
  require(!type->is_variable && type->args.empty() && type->index >= first_type_ &&
              !is_built_in(bank_.signature().constructor(type->index).origin) &&
              types_.insert(type).second,
          "each type variable of a conjecture must be bound to a new type of its own");
}

void NewSymbols::refuse_new_objects() {
  for (; first_uninspected_ < bank_.signature().symbol_count(); ++first_uninspected_) {
    const Symbol& symbol = bank_.signature().symbol(first_uninspected_);
    if (is_distinct_object(symbol))
      throw Rejection("the problem has no object " + mention(symbol.name));
  }
}

void Unfolder::add(Term definition) {
  for (std::uint32_t next = definition->variable_limit; definition->is(logic::kForall, 1); ++next) {
    Term predicate = definition->arg(0);
    definition = bank_.apply(predicate, bank_.variable(next, predicate->type->domain()));
  }
  require(is_equation(definition), "a parent to unfold is no equation");
  for (const std::size_t side : {0, 1}) {
    Term call = definition->arg(side);
    Term value = solve(bank_, call, definition->arg(1 - side));
    if (value == nullptr || mentions(value, call->head)) continue;
    values_[call->index()] = value;
    return;
  }
  throw Rejection("a parent to unfold is no definition");
}

Term Unfolder::unfold(Term term) {
  if (const auto [known, is_new] = unfolded_.emplace(term, nullptr); !is_new) {
    require(known->second != nullptr, "the definitions are circular");
    return known->second;
  }
  bank_.meter().tick(10);
  require(++depth_ < 4 * TermBank::kDeepestTerm, "the definitions are nested too deeply");
  Term result = bank_.map_args(term, [&](Term arg) { return unfold(arg); });
  if (term->has_symbol_head() && values_.contains(term->index())) {
    Term value = substitute(bank_, unfold(values_.at(term->index())), {}, term->type_args());
    result = bank_.apply(value, result->args());
  }
  --depth_;
  return unfolded_[term] = result;
}

}  // namespace pride::check
