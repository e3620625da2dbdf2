#include "core/check/instances.hpp"

#include <charconv>

#include "core/check/rejection.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride::check {
namespace {

// Tells the variables of a clause from the quantifiers of a formula that is its only literal.
bool is_clause_variable(std::string_view name) { return name.starts_with('X'); }

template <class Value>
Value look_up(const std::vector<std::pair<std::string_view, Value>>& scope, std::string_view name) {
  for (const auto& [known, value] : scope) {
    if (known == name) return value;
  }
  return nullptr;
}

// Strips a `∀` for each value that `next(type)` gives, until that is null.
template <class Next>
Term instantiate(TermBank& bank, Term formula, const Next& next) {
  std::vector<Type> types;
  std::vector<Term> values;
  for (; formula->is(logic::kForall, 1); formula = bank.open(formula->arg(0))) {
    Term value = next(formula->arg(0)->type->domain());
    if (value == nullptr) break;
    types.push_back(value->type);
    values.push_back(value);
  }
  return bank.apply(bank.lambda(types, formula), values);
}

// The quantifiers that stand below no other, apart from the first `outer` variables.
void add_binders(Syntax node, std::size_t outer, std::vector<Syntax>& binders) {
  if (node->form == Form::kForall && outer >= node->variables().size())
    return add_binders(node->body(), outer - node->variables().size(), binders);
  if (node->form == Form::kForall || node->form == Form::kExists) return binders.push_back(node);
  for (Syntax child : node->children()) add_binders(child, 0, binders);
}

std::vector<Syntax> binders_in(const Line& line, const NamedVariables& bound) {
  std::vector<Syntax> binders;
  add_binders(line.statement->formula, bound.types.size() + bound.terms.size(), binders);
  return binders;
}

}  // namespace

Term anything(TermBank& bank, Type type) {
  return quantify(bank, logic::kChoice, bank.lambda(type, bank.truth()));
}

Instances::Instances(TermBank& bank, TypeChecker& reader, const Line& line,
                     const Justification& source)
    : bank_(bank),
      reader_(reader),
      scope_{line.outer.types, {}},
      next_type_variable_(
          std::max<std::uint32_t>(scope_.types.size(), type_variable_limit(line.formula))) {
  conclusion_ = instantiate(bank, line.formula, [&](Type type) -> Term {
    const std::size_t index = variables_.size();
    if (index == line.outer.terms.size() || !is_clause_variable(line.outer.terms[index].first))
      return nullptr;
    variables_.push_back(bank.variable(index, type));
    return scope_.terms.emplace_back(line.outer.terms[index].first, variables_.back()).second;
  });
  fixed_.insert(variables_.begin(), variables_.end());
  for (Syntax variable : source.items("variables")) declare(variable, source.items("de_bruijn"));
}

// Takes `X` or `X:$thf(TYPE)`.
void Instances::declare(Syntax variable, Syntaxes de_bruijn) {
  const bool is_typed = variable->form == Form::kColon;
  const std::string_view name = (is_typed ? variable->child(0) : variable)->text;
  Syntax typing = is_typed ? content_of(variable->child(1)) : nullptr;
  if (is_typed && typing->is_word("$tType")) {
    scope_.types.emplace_back(name, bank_.types().variable(next_type_variable_++));
    return;
  }
  Type type = is_typed ? reader_.type(typing, scope_) : bank_.types().individual();
  Term value = bank_.variable(scope_.terms.size(), type);
  for (Syntax entry : de_bruijn) {
    if (entry->form != Form::kColon || entry->child(0)->text != name) continue;
    const std::string_view digits = entry->child(1)->text;
    std::uint16_t index = 0;
    std::from_chars(digits.data(), digits.data() + digits.size(), index);
    value = bank_.bound(index, type);
  }
  scope_.terms.emplace_back(name, value);
}

Term Instances::term(Syntax node, Dialect dialect, Type type) {
  bank_.meter().tick(scope_.terms.size());
  return reader_.term(node, dialect, scope_, type);
}

std::vector<Type> Instances::types_for(const Line& line, const Parent& parent) {
  std::vector<Type> values;
  for (const auto& [name, variable] : line.outer.types) {
    Syntax given = parent.value_of("bind_type", name);
    Type value =
        given == nullptr ? look_up(scope_.types, name) : reader_.type(content_of(given), scope_);
    values.push_back(value == nullptr ? variable : value);
  }
  return values;
}

// A variable without a binding stands for the one of the same name.
Term Instances::value_for(const Parent& parent, std::string_view name, Type type) {
  if (Syntax given = parent.value_of("bind", name))
    return term(content_of(given), dialect_of(given), type);
  if (!is_clause_variable(name)) return nullptr;
  Term namesake = look_up(scope_.terms, name);
  return namesake != nullptr && namesake->type == type ? namesake : anything(bank_, type);
}

void Instances::add(const Line& line, const Parent& parent, std::vector<Term>& facts) {
  parent_ = &line;
  parent_scope_ = {};
  const std::vector<Type> types = types_for(line, parent);
  for (std::size_t i = 0; i < types.size(); ++i)
    parent_scope_.types.emplace_back(line.outer.types[i].first, types[i]);
  Term formula = types.empty() ? line.formula : substitute(bank_, line.formula, {}, types);
  facts.push_back(instantiate(bank_, formula, [&](Type type) -> Term {
    if (parent_scope_.terms.size() == line.outer.terms.size()) return nullptr;
    const std::string_view name = line.outer.terms[parent_scope_.terms.size()].first;
    Term value = value_for(parent, name, type);
    if (value != nullptr) parent_scope_.terms.emplace_back(name, value);
    return value;
  }));
  if (parent.details.empty()) return;
  for (Syntax binder : binders_in(line, parent_scope_)) add_inner(binder, parent, facts);
}

// `∀p` implies `p t`, and `p t` implies `∃p`. For a witness `t`, the converse holds too.
void Instances::add_inner(Syntax binder, const Parent& parent, std::vector<Term>& facts) {
  Term formula = nullptr;
  for (Syntax variable : binder->variables()) {
    Syntax given = parent.value_of("bind", variable->text);
    if (given == nullptr) return;
    if (formula == nullptr) formula = quantifier_of(variable->text);
    require(is_quantified(formula), "it binds a variable that no term can be put for");
    Term predicate = formula->arg(0);
    Term value = term(content_of(given), dialect_of(given), predicate->type->domain());
    Term instance = bank_.apply(predicate, value);
    if (may_be_witness(value, formula)) {
      facts.push_back(equation(bank_, formula, instance));
    } else if (formula->has_head(logic::kForall)) {
      facts.push_back(connect(bank_, logic::kImplies, formula, instance));
    } else {
      facts.push_back(connect(bank_, logic::kImplies, instance, formula));
    }
    formula = instance;
  }
}

// A variable on which nothing depends so far can be given the value that decides the formula.
bool Instances::may_be_witness(Term value, Term formula) {
  if (!value->is_variable() || !formula->is_closed()) return false;
  const FreeVariables free(bank_, formula);
  fixed_.insert(free.terms().begin(), free.terms().end());
  return fixed_.insert(value).second;
}

Term Instances::quantifier_of(std::string_view variable) {
  for (Syntax binder : binders_in(*parent_, parent_scope_)) {
    if (binder->child(0)->text == variable)
      return reader_.term(binder, parent_->statement->dialect, parent_scope_);
  }
  throw Rejection("no outermost quantifier of the parent starts with " + mention(variable));
}

}  // namespace pride::check
