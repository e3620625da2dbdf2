// `$let(typings, assignments, body)` leaves no trace: each use of a name becomes its value. The
// assignments are simultaneous and not recursive, so values are read before any name is bound.
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/typing/type_checker.hpp"

namespace pride {

struct TypeChecker::Definition {
  Syntax word;
  Type type;
  Term value = nullptr;
};

Term TypeChecker::let(Syntax node, Type expected, Polarity polarity) {
  if (node->arity != 3)
    tree_.fail(Status::kSyntaxError, node->at, "expected `$let(types, definitions, body)`");
  std::vector<Definition> definitions;
  for (Syntax typing : one_or_many(node->children()[0])) {
    if (typing->form != Form::kColon || typing->child(0)->form != Form::kWord ||
        typing->child(0)->arity > 0) {
      tree_.fail(Status::kSyntaxError, typing->at, "expected `name: type`");
    }
    definitions.push_back({typing->child(0), type_of(typing->child(1))});
  }
  for (Syntax assignment : one_or_many(node->children()[1])) define(assignment, definitions);

  const std::size_t mark = scope_.mark();
  for (const Definition& definition : definitions) {
    if (definition.value == nullptr)
      fail(definition.word, mention(definition.word->text) + " has no definition in this `$let`");
    scope_.bind(definition.word->text, {.value = definition.value, .depth = depth_});
  }
  Term body = infer(node->child(2), expected, polarity);
  scope_.roll_back(mark);
  return body;
}

void TypeChecker::define(Syntax assignment, std::vector<Definition>& definitions) {
  if (assignment->form != Form::kAssign)
    tree_.fail(Status::kSyntaxError, assignment->at, "expected `name := value`");
  const Spine left(assignment->child(0));
  if (left.head()->form == Form::kList && left.args().empty()) {
    const Syntaxes words = left.head()->children();
    std::vector<Type> types;
    for (Syntax word : words) {
      if (word->arity > 0) fail(word, "expected a name without arguments");
      types.push_back(definition_of(word, definitions).type);
    }
    Term value = check(assignment->child(1), tuple_type(signature_, types));
    for (std::size_t i = 0; i < words.size(); ++i)
      definition_of(words[i], definitions).value = component(value, i);
    return;
  }

  Definition& definition = definition_of(left.head(), definitions);
  const std::size_t mark = scope_.mark();
  std::vector<Type> binders;
  Type type = definition.type;
  for (Syntax parameter : left.args()) {
    if (!type->is_function()) fail(parameter, "the declared type has no room for this parameter");
    if (parameter->form != Form::kVariable ||
        scope_[parameter->text].local.depth > depth_ - binders.size())
      fail(parameter, "the parameters of a definition are distinct variables");
    bind(parameter, binders.emplace_back(type->domain()));
    type = type->range();
  }
  Term value = check(assignment->child(1), type);
  for (; !binders.empty(); binders.pop_back()) value = unbind(binders.back(), value);
  scope_.roll_back(mark);
  definition.value = value;
}

TypeChecker::Definition& TypeChecker::definition_of(Syntax word,
                                                    std::vector<Definition>& definitions) {
  for (Definition& definition : definitions) {
    bank_.meter().tick();
    if (!word->is_word(definition.word->text)) continue;
    if (definition.value != nullptr) fail(word, mention(word->text) + " is defined twice");
    return definition;
  }
  fail(word, "expected a name that this `$let` declares");
}

Term TypeChecker::component(Term tuple_term, std::size_t position) {
  if (tuple_term->has_symbol_head() && names_tuple(signature_.symbol(tuple_term->index()).name))
    return tuple_term->arg(position);
  if (tuple_term->is(logic::kIfThenElse, 3)) {
    Term then = component(tuple_term->arg(1), position);
    return if_then_else(bank_, tuple_term->arg(0), then, component(tuple_term->arg(2), position));
  }
  // TPTP has no projections, so the first of a pair is `εx. ∃y. [x,y] = pair`.
  const Types types = tuple_term->type->args;
  const std::size_t others = types.size() - 1;
  TermBuffer variables(types.size());
  for (std::size_t i = 0; i < types.size(); ++i)
    variables[i] = bank_.bound(i == position ? others : i < position ? i : i - 1, types[i]);
  Term body = equation(bank_, tuple(bank_, variables.terms()),
                       bank_.shift(tuple_term, static_cast<int>(types.size())));
  for (std::size_t i = 0; i < types.size(); ++i) {
    if (i != position) body = quantify(bank_, logic::kExists, bank_.lambda(types[i], body));
  }
  return quantify(bank_, logic::kChoice, bank_.lambda(types[position], body));
}

}  // namespace pride
