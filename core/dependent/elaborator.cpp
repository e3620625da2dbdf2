// Connectives and binders.
#include "core/dependent/elaborator.hpp"

#include <utility>

namespace pride::dependent {

using Kind = FullTypeNode::Kind;

Elaborator::Elaborator(Builder& builder, Erasure& erasure)
    : builder_(builder),
      erasure_(erasure),
      context_(builder, erasure),
      universe_(erasure.make({Kind::kUniverse})),
      boolean_(type_named(constructor::kBool)) {
  for (ConstructorId id = constructor::kBool; id < constructor::kBuiltIn; ++id)
    types_[type_named(id)->name] = {universe_};
  for (const char* alias : {"$oType", "$iType"}) types_[alias] = {universe_};
  for (const char* value : {"$true", "$false"}) symbols_[value] = {boolean_};
}

Elaborated Elaborator::formula(Syntax node) { return finish(check(node, boolean_)); }

Elaborated Elaborator::finish(Syntax formula) {
  std::vector<Demand> demands = context_.take_demands();
  const bool is_conditional = std::exchange(mentions_conditional_, false) || !demands.empty();
  return {formula, std::move(demands), std::exchange(choice_axioms_, {}), is_conditional};
}

Syntax Elaborator::check(Syntax node, FullType expected) {
  const auto [found, term] = infer(node, expected);
  convert(node, found, expected);
  return term;
}

Argument Elaborator::infer(Syntax node, FullType expected) {
  builder_.tick();
  builder_.point_at(node->at);
  if (node->form >= Form::kNot && node->form <= Form::kUnequal && node->arity > 0)
    return {boolean_, connective(node)};
  switch (node->form) {
    case Form::kForall:
    case Form::kExists: return {boolean_, quantified(node)};
    case Form::kLambda: return abstraction(node);
    case Form::kChoice:
    case Form::kDescription: return choice(node);
    default: return application(node, expected);
  }
}

Syntax Elaborator::check_assuming(Syntax assumption, Syntax node, FullType expected) {
  const std::size_t mark = context_.mark();
  context_.assume(assumption);
  Syntax term = check(node, expected);
  context_.roll_back(mark);
  return term;
}

// An operand need be well-typed only where those before it leave the value open. The premise of an
// implication comes first, whichever way that is written.
Syntax Elaborator::connective(Syntax node) {
  const Form form = node->form;
  if (form == Form::kEqual || form == Form::kUnequal)
    return equality(form, node->child(0), node->child(1));
  const std::size_t mark = context_.mark();
  std::vector<Syntax> operands(node->arity);
  for (std::size_t step = 0; step < operands.size(); ++step) {
    const std::size_t i = form == Form::kImpliedBy ? 1 - step : step;
    operands[i] = check(node->child(i), boolean_);
    if (step + 1 == operands.size() || form == Form::kIff || form == Form::kXor) continue;
    const bool goes_on_if_false = form == Form::kOr || form == Form::kNor;
    context_.assume(goes_on_if_false ? builder_.make(Form::kNot, {operands[i]}) : operands[i]);
  }
  context_.roll_back(mark);
  return builder_.tree().make(form, node->text, node->at, operands);
}

Syntax Elaborator::equality(Form form, Syntax left, Syntax right) {
  const auto [type, term] = infer(left);
  Syntax equation = erasure_.equal(type, term, check(right, type));
  return form == Form::kEqual ? equation : builder_.make(Form::kNot, {equation});
}

Syntax Elaborator::quantified(Syntax node) {
  const std::size_t mark = context_.mark();
  std::vector<Universal::Variable> variables;
  for (Syntax variable : node->variables()) {
    FullType type = type_of_variable(variable, true);
    variables.push_back({context_.bind(variable->text, type), type});
  }
  Syntax body = check(node->body(), boolean_);
  Syntax guards = context_.guards(mark);
  const bool is_universal = node->form == Form::kForall;
  Syntax result =
      builder_.bind(node->form, context_.binders(mark),
                    is_universal ? builder_.implies(guards, body) : builder_.both(guards, body));
  context_.roll_back(mark);
  if (is_universal) universals_[result] = {std::move(variables), body};
  return result;
}

Argument Elaborator::abstraction(Syntax node) {
  const std::size_t mark = context_.mark();
  std::vector<FullTypeNode> functions;
  for (Syntax variable : node->variables()) {
    FullType domain = type_of_variable(variable, false);
    functions.push_back({Kind::kFunction, context_.bind(variable->text, domain), {}, domain});
  }
  auto [type, body] = infer(node->body());
  Syntax term = builder_.bind(Form::kLambda, context_.binders(mark), body);
  context_.roll_back(mark);
  return {erasure_.nest(std::move(functions), type), term};
}

// A choice is well-typed if its type has an element, whether or not one qualifies.
Argument Elaborator::choice(Syntax node) {
  if (node->arity > 2) refuse(node, "a choice of several variables");
  FullType type = type_of_variable(node->child(0), false);
  if (type->is_function() && !type->is_simple()) refuse(node, "a choice of a dependent function");
  const std::size_t mark = context_.mark();
  context_.bind(node->child(0)->text, type);
  Syntax body = check(node->body(), boolean_);
  Syntax guard = context_.guards(mark);
  const std::vector<Syntax> binders = context_.binders(mark);
  context_.roll_back(mark);
  if (erasure_.has_built_in_choice(type)) return {type, builder_.bind(node->form, binders, body)};

  if (guard != nullptr) {
    context_.demand(builder_.bind(Form::kExists, binders, guard), node->at,
                    mention(text_of(type)) + " has an element to choose");
  }
  Syntax predicate = builder_.bind(Form::kLambda, binders, builder_.both(guard, body));
  Syntax chosen = erasure_.chosen(node->form, type, predicate);
  add_choice_axiom(node->form, type, predicate, chosen);
  return {type, chosen};
}

// An instance for each choice that is written keeps the clauses free of predicate variables.
void Elaborator::add_choice_axiom(Form form, FullType type, Syntax predicate, Syntax chosen) {
  Syntax axiom = erasure_.for_all(type, [&](const Argument& element) {
    Syntax qualifies = builder_.apply(predicate, element.term);
    if (form == Form::kDescription) {
      qualifies = builder_.both(qualifies, erasure_.for_all(type, [&](const Argument& other) {
        return builder_.implies(builder_.apply(predicate, other.term),
                                erasure_.equal(type, other.term, element.term));
      }));
    }
    return builder_.both(erasure_.guard(type, chosen),
                         builder_.implies(qualifies, builder_.apply(predicate, chosen)));
  });
  choice_axioms_.push_back(builder_.bind(Form::kForall, context_.binders(0), axiom));
}

}  // namespace pride::dependent
