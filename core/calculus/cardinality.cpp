#include "core/calculus/cardinality.hpp"

#include <algorithm>

#include "core/term/distinct.hpp"
#include "core/term/theory.hpp"
#include "core/term/values.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

// With more, all type variables get the same type.
constexpr std::size_t kMostIndependentVariables = 2;

// The first side of a positive equation that is open to inferences and has the property, or null.
template <class Property>
Term find_open_side(const OrderedClause& clause, const Property& has_property) {
  for (std::size_t i = 0; i < clause.marks.size(); ++i) {
    const Literal& literal = clause.literals()[i];
    if (!literal.positive || literal.is_atom()) continue;
    for (const bool right : {false, true}) {
      if (clause.is_open(i, right) && has_property(literal.side(right))) return literal.side(right);
    }
  }
  return nullptr;
}

// How many sides have the variable as their head, or 0 if it occurs anywhere else.
std::size_t count_sides(Literals literals, Term flex) {
  const auto has_it = [&](Term term) { return has_variable(term, flex->index()); };
  std::size_t sides = 0;
  for (const Literal& literal : literals) {
    for (Term side : {literal.left, literal.right}) {
      if (std::ranges::any_of(side->args(), has_it)) return 0;
      sides += side->head == flex->head ? 1 : 0;
    }
  }
  return sides;
}

// As `f(g(X)) = X` does, this may map the reals one to one into a type that is countable. Without
// such an equation, a model can take any number of copies of a real.
bool may_count_the_reals(const Literal& literal) {
  return literal.positive && literal.left->type->is(constructor::kReal) &&
         (literal.left->is_flex() || literal.right->is_flex());
}

bool comes_from_thf(const Step* clause) {
  return std::ranges::any_of(derivation_of(clause), [](const Step* step) {
    return step->input != nullptr && step->input->dialect == Dialect::kThf;
  });
}

}  // namespace

bool Cardinality::may_limit_room(const OrderedClause& clause) {
  const Signature& signature = bank_.signature();
  const auto is_threat = [&](Term side) {
    if (side->has_symbol_head()) return signature.symbol(side->index()).origin == Origin::kValue;
    return is_numeric(side->type) || !objects_of(side->type).empty() ||
           has_wide_distinct(signature);
  };
  return find_open_side(clause, is_threat) != nullptr ||
         std::ranges::any_of(clause.literals(), may_count_the_reals);
}

void Cardinality::instantiate_bound(const OrderedClause& clause, Steps& conclusions) {
  Term flex = find_open_side(clause, [&](Term side) {
    return side->is_flex() && count_sides(clause.literals(), side) > 0;
  });
  if (flex == nullptr) return;
  if (flex->type->is_variable) {
    std::vector<Type> types(flex->type->index + 1);
    for (const ConstructorId id : {constructor::kBool, constructor::kInteger}) {
      types.back() = bank_.types().construct(id);
      conclusions.push_back(workshop_.instantiate(Rule::kInstantiate, clause.step, {}, types));
    }
    return;
  }
  std::vector<Type> domains;
  for (Term arg : flex->args()) domains.push_back(arg->type);
  for (Term value : values_of(flex->type, count_sides(clause.literals(), flex) + 1)) {
    conclusions.push_back(
        workshop_.instantiate(Rule::kInstantiate, clause.step, flex, bank_.lambda(domains, value)));
  }
}

void Cardinality::instantiate_types(const Step* clause, Steps& conclusions) {
  TypeTable& types = bank_.types();
  std::vector<Type> choices{types.boolean()};
  if (comes_from_thf(clause)) {
    choices.push_back(types.arrow(types.boolean(), types.boolean()));
    choices.push_back(types.arrow(types.individual(), types.boolean()));
  }
  const std::vector<Type> variables = FreeVariables(bank_, clause->literals()).types();
  const bool are_independent = variables.size() == kMostIndependentVariables;
  for (Type first : choices) {
    for (Type others : choices) {
      if (others != first && !are_independent) continue;
      std::vector<Type> values(clause->clause.type_variable_limit, others);
      values[variables[0]->index] = first;
      conclusions.push_back(workshop_.instantiate(Rule::kInstantiate, clause, {}, values));
    }
  }
}

std::span<const SymbolId> Cardinality::objects_of(Type type) {
  const auto entry_for = [&](Type sought) {
    return std::ranges::find(*objects_, sought, &Objects::value_type::first);
  };
  if (!objects_) {
    objects_.emplace();
    const Signature& signature = bank_.signature();
    for (SymbolId id = 0; id < signature.symbol_count(); ++id) {
      const Symbol& symbol = signature.symbol(id);
      if (!is_distinct_object(symbol)) continue;
      auto entry = entry_for(symbol.type);
      if (entry == objects_->end()) entry = objects_->insert(entry, {symbol.type, {}});
      entry->second.push_back(id);
    }
  }
  const auto entry = entry_for(type);
  return entry == objects_->end() ? std::span<const SymbolId>() : entry->second;
}

std::vector<Term> Cardinality::values_of(Type type, std::size_t most) {
  std::vector<Term> values;
  const std::span<const SymbolId> objects = objects_of(type);
  for (std::size_t i = 0; i < most; ++i) {
    if (is_numeric(type)) values.push_back(natural_number(bank_, i, type));
    if (i < objects.size()) values.push_back(bank_.symbol(objects[i]));
  }
  return values;
}

}  // namespace pride
