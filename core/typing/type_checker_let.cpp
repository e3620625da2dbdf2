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

struct TypeChecker::Definitions {
  std::vector<Definition> all;
  std::unordered_map<std::string_view, std::size_t> positions;
};

Term TypeChecker::let(Syntax node, Type expected, Polarity polarity) {
  if (node->arity != 3)
    tree_.fail(Status::kSyntaxError, node->at, "expected `$let(types, definitions, body)`");
  Definitions definitions;
  const Syntaxes typings = one_or_many(node->children()[0]);
  for (Syntax typing : typings) {
    if (typing->form != Form::kColon || typing->child(0)->arity > 0)
      tree_.fail(Status::kSyntaxError, typing->at, "expected `name: type`");
    add_definition(typing->child(0), type_of(typing->child(1)), definitions);
  }
  for (Syntax assignment : one_or_many(node->children()[1])) {
    if (assignment->form != Form::kAssign)
      tree_.fail(Status::kSyntaxError, assignment->at, "expected `name := value`");
    typings.empty() ? define_untyped(assignment, definitions) : define(assignment, definitions);
  }

  const std::size_t mark = scope_.mark();
  for (const Definition& definition : definitions.all) {
    if (definition.value == nullptr)
      fail(definition.word, mention(definition.word->text) + " has no definition in this `$let`");
    scope_.bind(definition.word->text, {.value = definition.value, .depth = depth()});
  }
  Term body = infer(node->child(2), expected, polarity);
  scope_.roll_back(mark);
  return body;
}

void TypeChecker::define(Syntax assignment, Definitions& definitions) {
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
  std::vector<Type> domains;
  Type type = definition.type;
  for (Syntax parameter : left.args()) {
    if (!type->is_function()) fail(parameter, "the declared type has no room for this parameter");
    domains.push_back(type->domain());
    type = type->range();
  }
  definition.value = function_of(left.args(), domains, assignment->child(1), type);
}

// Each name takes the type of its value.
void TypeChecker::define_untyped(Syntax assignment, Definitions& definitions) {
  const auto add = [&](Syntax word, Term value) {
    add_definition(word, value->type, definitions).value = value;
    inferred_types_[word] = value->type;
  };
  const Spine left(assignment->child(0));
  if (left.head()->form == Form::kList && left.args().empty()) {
    const Syntaxes words = left.head()->children();
    Term value = infer(assignment->child(1), nullptr);
    const Types types = value->type->args;
    if (types.size() != words.size() || value->type != tuple_type(signature_, types))
      fail(assignment->child(1), "expected a tuple with a component for each name");
    for (std::size_t i = 0; i < words.size(); ++i) {
      if (words[i]->arity > 0) fail(words[i], "expected a name without arguments");
      add(words[i], component(value, i));
    }
    return;
  }

  std::vector<Type> domains;
  for (Syntax parameter : left.args())
    domains.push_back(parameter->form == Form::kVariable ? type_of_variable(parameter) : nullptr);
  Type type = assignment->text == "<=>" ? types_.boolean() : nullptr;
  add(left.head(), function_of(left.args(), domains, assignment->child(1), type));
}

Term TypeChecker::function_of(Syntaxes parameters, Types domains, Syntax body, Type expected) {
  const std::size_t mark = scope_.mark();
  for (std::size_t i = 0; i < parameters.size(); ++i) {
    if (parameters[i]->form != Form::kVariable ||
        scope_[parameters[i]->text].local.depth > depth() - i)
      fail(parameters[i], "the parameters of a definition are distinct variables");
    bind(parameters[i], domains[i]);
  }
  Term value = check(body, expected);
  for (std::size_t i = 0; i < parameters.size(); ++i) value = unbind(value);
  scope_.roll_back(mark);
  return value;
}

TypeChecker::Definition& TypeChecker::add_definition(Syntax word, Type type,
                                                     Definitions& definitions) {
  if (word->form != Form::kWord) tree_.fail(Status::kSyntaxError, word->at, "expected a name");
  if (!definitions.positions.emplace(word->text, definitions.all.size()).second)
    fail(word, mention(word->text) + " is defined twice");
  return definitions.all.emplace_back(Definition{word, type});
}

TypeChecker::Definition& TypeChecker::definition_of(Syntax word, Definitions& definitions) {
  const auto found = definitions.positions.find(word->text);
  if (word->form != Form::kWord || found == definitions.positions.end())
    fail(word, "expected a name that this `$let` declares");
  Definition& definition = definitions.all[found->second];
  if (definition.value != nullptr) fail(word, mention(word->text) + " is defined twice");
  return definition;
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
