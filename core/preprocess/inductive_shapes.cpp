#include "core/preprocess/inductive_shapes.hpp"

#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"

namespace pride {
namespace {

// Definitions are smaller, and a look at a huge formula is not quick.
constexpr std::uint32_t kLargestDefinition = 500;

bool is_bound_variable(Term term) { return term->has_bound_head() && term->arity == 0; }

bool is_test_of(Term term, Type property) {
  return term->has_bound_head() && term->annotation == property && term->arity == 1;
}

bool binds_set(Term quantified) {
  Type bound = quantified->type_args()[0];
  return quantified->arg(0)->is_lambda() && bound->is_function() && bound->result()->is_bool();
}

bool is_near_variable(const Signature& signature, Term term) {
  if (!term->type->is(constructor::kInteger) || term->arity != 2 || !term->has_symbol_head() ||
      signature.symbol(term->index()).origin != Origin::kTheory)
    return false;
  const auto is_number = [&](Term operand) {
    return operand->has_symbol_head() &&
           signature.symbol(operand->index()).origin == Origin::kValue;
  };
  return std::ranges::any_of(term->args(), is_bound_variable) &&
         std::ranges::any_of(term->args(), is_number);
}

}  // namespace

bool looks_like_induction(Term formula) {
  if (!formula->has(kHasFunctionalSubterm) || formula->size > kLargestDefinition) return false;
  Term end = formula;
  while (end->is(logic::kForall, 1) || end->is(logic::kImplies, 2) || end->is_lambda())
    end = end->args().back();
  if (!end->has_bound_head()) return false;
  Type property = end->annotation;
  if (property->arity != 1 || !property->range()->is_bool() || property->domain()->is_extensional())
    return false;
  bool has_case = false;
  walk(formula, [&](Term term) {
    has_case |= is_test_of(term, property) && term->arg(0)->has_symbol_head();
    return !has_case;
  });
  return has_case && (end->arity == 0 || is_bound_variable(end->arg(0)));
}

bool is_closure(Term formula) {
  if (!formula->is(logic::kForall, 1) || !binds_set(formula)) return false;
  Term body = formula->arg(0)->body();
  Term end = body;
  while (end->is(logic::kImplies, 2)) end = end->arg(1);
  const auto is_membership = [](Term atom) { return atom->has_bound_head() && atom->index() == 0; };
  return end != body && is_membership(end) && !is_membership(body->arg(0));
}

bool speaks_of_closed_sets(Term formula, bool is_goal) {
  bool does = false;
  walk(formula, [&](Term term) {
    does |= is_closure(term) || (is_goal && term->is(logic::kExists, 1) && binds_set(term));
    return !does;
  });
  return does;
}

bool recurs_on_integers(const Signature& signature, Term formula) {
  if (!formula->is(logic::kForall, 1) || formula->size > kLargestDefinition) return false;
  using Place = std::pair<SymbolId, std::size_t>;
  std::vector<Place> plain;
  std::vector<Place> shifted;
  walk(formula, [&](Term term) {
    if (!term->has_symbol_head() || signature.symbol(term->index()).origin != Origin::kInput)
      return true;
    for (std::size_t i = 0; i < term->arity; ++i) {
      if (is_bound_variable(term->arg(i))) plain.emplace_back(term->index(), i);
      if (is_near_variable(signature, term->arg(i))) shifted.emplace_back(term->index(), i);
    }
    return true;
  });
  return std::ranges::find_first_of(plain, shifted) != plain.end();
}

}  // namespace pride
