#include "core/term/variables.hpp"

#include "core/term/formula.hpp"

namespace pride {
namespace {

struct Substitutor {
  TermBank& bank;
  Terms values;
  Types type_values;

  Type apply(Type type) const {
    if (type == nullptr || type->is_ground() || type_values.empty()) return type;
    bank.meter().tick(2 * Work{type->size});
    return bank.types().substitute(type, type_values);
  }

  Term apply(Term term, int depth) const {
    if (!term->has(type_values.empty() ? kHasVariable : kHasVariable | kHasTypeVariable))
      return term;
    if (term->is_lambda())
      return bank.lambda(apply(term->annotation), apply(term->body(), depth + 1));
    TermBuffer args(term->arity);
    for (std::size_t i = 0; i < term->arity; ++i) args[i] = apply(term->arg(i), depth);
    if (term->is_flex() && term->index() < values.size() && values[term->index()] != nullptr) {
      return bank.apply(bank.shift(values[term->index()], depth), args.terms());
    }
    return bank.spine(term->head, apply(term->annotation), apply(term->type), args.terms());
  }
};

// `term` and `parts` are already shifted past the new binders.
Term replace_parts(TermBank& bank, Term term, Terms parts, std::uint32_t depth) {
  bank.meter().tick();
  for (std::size_t i = 0; i < parts.size(); ++i) {
    Term part = bank.shift(parts[i], static_cast<int>(depth));
    const bool is_prefix = part->head == term->head && !part->is_lambda() &&
                           part->arity < term->arity && bank.prefix(term, part->arity) == part;
    if (part != term && !is_prefix) continue;
    TermBuffer rest(term->arity - part->arity);
    for (std::size_t j = part->arity; j < term->arity; ++j) {
      rest[j - part->arity] = replace_parts(bank, term->arg(j), parts, depth);
    }
    return bank.apply(bank.bound(depth + parts.size() - 1 - i, part->type), rest.terms());
  }
  const std::uint32_t inner_depth = term->is_lambda() ? depth + 1 : depth;
  return bank.map_args(term,
                       [&](Term arg) { return replace_parts(bank, arg, parts, inner_depth); });
}

}  // namespace

FreeVariables::FreeVariables(TermBank& bank, Literals literals) : bank_(bank) {
  for (const Literal& literal : literals) {
    add(literal.left);
    add(literal.right);
  }
}

void FreeVariables::add(Term term) {
  if (term->is_ground()) return;
  bank_.meter().tick();
  if (term->annotation != nullptr) add(term->annotation);
  if (term->is_flex()) {
    if (seen_.size() <= term->index()) seen_.resize(term->index() + 1);
    if (!seen_[term->index()]) terms_.push_back(bank_.prefix(term, 0));
    seen_[term->index()] = true;
  }
  for (Term arg : term->args()) add(arg);
}

void FreeVariables::add(Type type) {
  if (type->is_ground()) return;
  if (type->is_variable && std::ranges::find(types_, type) == types_.end()) types_.push_back(type);
  for (Type arg : type->args) add(arg);
}

std::vector<Type> FreeVariables::renumbered_types() const {
  std::vector<Type> values;
  for (std::uint32_t i = 0; i < types_.size(); ++i) {
    if (values.size() <= types_[i]->index) values.resize(types_[i]->index + 1);
    values[types_[i]->index] = bank_.types().variable(i);
  }
  return values;
}

Type FreeVariables::renumber(Type type) const {
  return bank_.types().substitute(type, renumbered_types());
}

Term FreeVariables::renumber(Term term) const {
  const std::vector<Type> type_values = renumbered_types();
  std::vector<Term> values(seen_.size());
  for (std::uint32_t i = 0; i < terms_.size(); ++i) {
    values[terms_[i]->index()] =
        bank_.variable(i, bank_.types().substitute(terms_[i]->type, type_values));
  }
  return substitute(bank_, term, values, type_values);
}

bool has_variable(Term term, std::uint32_t index) {
  if ((term->variable_mask >> (index % 32) & 1) == 0) return false;
  if (term->variable_limit <= 32) return index < 32;
  return (term->is_flex() && term->index() == index) ||
         std::ranges::any_of(term->args(), [&](Term arg) { return has_variable(arg, index); });
}

std::uint16_t type_variable_limit(Term term) {
  if (!term->has(kHasTypeVariable)) return 0;
  std::uint16_t limit = term->annotation == nullptr ? 0 : term->annotation->variable_limit;
  for (Term arg : term->args()) limit = std::max(limit, type_variable_limit(arg));
  return limit;
}

Term substitute(TermBank& bank, Term term, Terms values, Types type_values) {
  return Substitutor{bank, values, type_values}.apply(term, 0);
}

std::vector<Term> assignment(Term flex, Term value) {
  std::vector<Term> values(flex->index() + 1);
  values.back() = value;
  return values;
}

Term abstract(TermBank& bank, Term term, Terms parts) {
  const int binders = static_cast<int>(parts.size());
  TermBuffer shifted(parts.size());
  for (std::size_t i = 0; i < parts.size(); ++i) shifted[i] = bank.shift(parts[i], binders);
  Term body = replace_parts(bank, bank.shift(term, binders), shifted.terms(), 0);
  for (std::size_t i = parts.size(); i-- > 0;) body = bank.lambda(parts[i]->type, body);
  return body;
}

Term universal_closure(TermBank& bank, Term formula) {
  const std::vector<Term> variables = FreeVariables(bank, formula).terms();
  std::vector<Term> indices(formula->variable_limit);
  for (std::size_t i = 0; i < variables.size(); ++i) {
    indices[variables[i]->index()] = bank.bound(variables.size() - 1 - i, variables[i]->type);
  }
  formula = substitute(bank, formula, indices);
  for (std::size_t i = variables.size(); i-- > 0;) {
    formula = quantify(bank, logic::kForall, bank.lambda(variables[i]->type, formula));
  }
  return formula;
}

}  // namespace pride
