#include "core/logics/first_order_translation.hpp"

#include "core/term/theory.hpp"

namespace pride {

Syntax FirstOrderTranslation::translate(const Statement& statement) {
  dialect_ = statement.dialect;
  return formula(statement.formula);
}

Syntax FirstOrderTranslation::formula(Syntax node) {
  if (node->form == Form::kWord || node->form == Form::kApply) return application(node);
  if (node->arity == 0) refuse(node);
  switch (node->form) {
    case Form::kAnd:
    case Form::kOr: return with_operands(node->form, node);
    case Form::kNot:
    case Form::kImplies:
    case Form::kIff: return compound(with_operands(node->form, node));
    case Form::kImpliedBy:
      return formula(source_.make(Form::kImplies, node->at, {node->child(1), node->child(0)}));
    case Form::kXor: return negated(compound(with_operands(Form::kIff, node)));
    case Form::kNor: return negated(with_operands(Form::kOr, node));
    case Form::kNand: return negated(with_operands(Form::kAnd, node));
    case Form::kEqual: sort_of(node->child(0)); return equation(node, sort_of(node->child(1)));
    case Form::kUnequal:
      return negated(formula(source_.tree().make(Form::kEqual, {}, node->at, node->children())));
    case Form::kForall: return compound(quantified(node));
    case Form::kExists: return quantified(node);
    default: refuse(node);
  }
}

std::vector<Syntax> FirstOrderTranslation::variables_in_scope() const {
  std::vector<Syntax> variables;
  for (const auto& [name, bindings] : variables_) {
    if (!bindings.empty()) variables.push_back(bindings.back());
  }
  return variables;
}

Syntax FirstOrderTranslation::negated(Syntax operand) {
  return compound(source_.make(Form::kNot, operand->at, {operand}));
}

Syntax FirstOrderTranslation::with_operands(Form form, Syntax node) {
  std::vector<Syntax> operands;
  for (Syntax operand : node->children()) operands.push_back(formula(operand));
  return source_.tree().make(form, {}, node->at, operands);
}

Syntax FirstOrderTranslation::quantified(Syntax node) {
  for (Syntax variable : node->variables()) {
    if (is_type_variable(variable)) refuse(variable);
    plain_sort(source_.type_of_variable(variable), variable);
    variables_[variable->text].push_back(variable);
  }
  std::vector<Syntax> parts(node->variables().begin(), node->variables().end());
  parts.push_back(formula(node->body()));
  for (Syntax variable : node->variables()) variables_[variable->text].pop_back();
  return source_.tree().make(node->form, {}, node->at, parts);
}

Syntax FirstOrderTranslation::application(Syntax node) {
  if (node->is_word("$true") || node->is_word("$false")) return node;
  const Spine spine(node);
  if (source_.is_connective(spine.head())) return modality(spine.head(), spine.args());
  result_of(node);
  return atom(node);
}

// Of a symbol of the problem with all its arguments.
Type FirstOrderTranslation::result_of(Syntax node) {
  const Spine spine(node);
  const Symbol* symbol = source_.symbol_of(spine.head(), spine.args().size(), dialect_);
  if (symbol == nullptr || symbol->origin != Origin::kInput || symbol->type_arity > 0) refuse(node);
  for (Syntax argument : spine.args()) sort_of(argument);
  return symbol->type->after(spine.args().size());
}

Type FirstOrderTranslation::sort_of(Syntax term) {
  if (term->form == Form::kVariable) return source_.type_of_variable(variables_[term->text].back());
  return plain_sort(result_of(term), term);
}

Type FirstOrderTranslation::plain_sort(Type type, Syntax node) const {
  if (!is_plain_sort(type)) refuse(node);
  return type;
}

void FirstOrderTranslation::refuse(Syntax node) const {
  source_.tree().fail(Status::kInappropriate, node->at,
                      "this logic has first-order formulas only, without numbers, distinct "
                      "objects, polymorphism, `$ite` and `$let`");
}

}  // namespace pride
