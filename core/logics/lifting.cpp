#include "core/logics/lifting.hpp"

#include <utility>

#include "core/specification/built_in_terms.hpp"
#include "core/term/theory.hpp"
#include "core/typing/numerals.hpp"

namespace pride {

Lifter::Lifter(Theory& theory, Logic& logic)
    : theory_(theory), tree_(theory.tree()), logic_(logic), world_variable_(theory.name("W")) {}

Syntax Lifter::closed_formula(const Statement& statement, bool is_local) {
  dialect_ = statement.dialect;
  if (is_goal(statement) && !is_local) reach(Expressiveness::kAcrossWorlds);
  Syntax node = statement.formula;
  Syntax body = operand(node);
  Syntax closed = bind_world(is_local ? Form::kLambda : Form::kForall, body);
  if (is_local)
    closed = make(Form::kApply, node->at, {closed, word(theory_.name("current_world"), node->at)});
  if (type_variables_.empty()) return closed;
  std::vector<Syntax> parts = std::exchange(type_variables_, {});
  parts.push_back(closed);
  return tree_.make(Form::kForall, {}, node->at, parts);
}

Lifter::Lifted Lifter::lift(Syntax node) {
  switch (node->form) {
    case Form::kWord:
    case Form::kVariable:
    case Form::kApply: return application(node);
    case Form::kNumber: return number(node);
    case Form::kObject: return {node, false};
    case Form::kList: return {with_children(node, &Lifter::argument), false};
    case Form::kEqual:
    case Form::kUnequal:
      if (node->arity == 0) return application(node);
      // The left side must tell the type of the right.
      if (is_equality_as_term(node->child(0)) && !is_equality_as_term(node->child(1)))
        return lift(make(node->form, node->at, {node->child(1), node->child(0)}));
      return {with_children(node, &Lifter::argument), true};
    default:
      if (node->form >= Form::kForall) return binder(node);
      if (node->arity == 0) return connective_as_term(node);
      return {with_children(node, &Lifter::operand), true};
  }
}

Syntax Lifter::argument(Syntax node) {
  const Lifted lifted = lift(node);
  if (!lifted.is_predicate) return lifted.syntax;
  reach(Expressiveness::kAcrossWorlds);
  return bind_world(Form::kLambda, lifted.syntax);
}

Syntax Lifter::with_children(Syntax node, Syntax (Lifter::*lift_child)(Syntax)) {
  std::vector<Syntax> children;
  for (Syntax child : node->children()) children.push_back((this->*lift_child)(child));
  return tree_.make(node->form, node->text, node->at, children);
}

// In FOF a number is an individual, which THF must write as an object.
Lifter::Lifted Lifter::number(Syntax node) {
  if (dialect_ > Dialect::kFof) return {node, false};
  const std::string object = '"' + canonical_number(tree_, node).name + '"';
  return {tree_.make(Form::kObject, tree_.keep(object), node->at), false};
}

// `(&)` is `^[P: $o, Q: $o]: (P & Q)`.
Lifter::Lifted Lifter::connective_as_term(Syntax node) {
  Syntax truth = word("$o", node->at);
  std::vector<Syntax> parts{tree_.make(Form::kVariable, "P", node->at, {&truth, 1})};
  if (node->form != Form::kNot)
    parts.push_back(tree_.make(Form::kVariable, "Q", node->at, {&truth, 1}));
  parts.push_back(tree_.make(node->form, node->text, node->at, parts));
  return binder(tree_.make(Form::kLambda, {}, node->at, parts));
}

Lifter::Lifted Lifter::binder(Syntax node) {
  const std::size_t outer = scope_.types.size();
  std::vector<Syntax> variables;
  std::vector<Type> types;
  for (Syntax variable : node->variables()) {
    if (is_type_variable(variable)) {
      bind_type_variable(variable);
      continue;
    }
    variables.push_back(variable);
    Type type = types.emplace_back(theory_.type_of_variable(variable, scope_));
    note_type(type, variable->at);
    locals_[variable->text].push_back({type, is_predicate(type)});
    if (!type->args.empty() || type->is_bool()) reach(Expressiveness::kHigherOrder);
  }
  Lifted result = lift(node->body());
  scope_.types.resize(outer);
  for (std::size_t i = types.size(); i-- > 0;) {
    Syntax variable = variables[i];
    locals_[variable->text].pop_back();
    Syntax type = spelled(theory_.lifted(types[i]), variable->at);
    Syntax typed = tree_.make(Form::kVariable, variable->text, variable->at, {&type, 1});
    result.syntax = make(node->form, node->at,
                         {typed, restricted(node->form, variable, types[i], result.syntax)});
  }
  if (node->form != Form::kChoice && node->form != Form::kDescription) return result;
  reach(Expressiveness::kAcrossWorlds);
  if (!is_predicate(types[0])) return {result.syntax, false};
  return {make(Form::kApply, node->at, {result.syntax, world(node->at)}), true};
}

Syntax Lifter::restricted(Form binder, Syntax variable, Type type, Syntax body) {
  const Location at = variable->at;
  const auto domain = binder == Form::kLambda ? std::nullopt : logic_.domain(type, at);
  if (!domain) return body;
  Syntax exists =
      make(Form::kApply, at,
           {word(*domain, at), world(at), tree_.make(Form::kVariable, variable->text, at)});
  return make(binder == Form::kForall ? Form::kImplies : Form::kAnd, at, {exists, body});
}

Lifter::Lifted Lifter::application(Syntax node) {
  const Spine spine(node);
  Syntax head = spine.head();
  Syntaxes args = spine.args();
  const Lifted function = head_of(head, args);
  if (args.empty()) return function;
  const bool is_modality = theory_.is_connective(head);
  std::vector<Syntax> parts{function.syntax};
  for (Syntax arg : args)
    parts.push_back(is_modality ? bind_world(Form::kLambda, operand(arg)) : argument(arg));
  return {tree_.make(Form::kApply, {}, node->at, parts), function.is_predicate};
}

Lifter::Lifted Lifter::head_of(Syntax head, Syntaxes& args) {
  if (head->is_word("$let") || head->is_word("$ite")) {
    const Lifted function = head->is_word("$let") ? let(head) : conditional(head, args);
    args = args.subspan(3);
    return function;
  }
  if (is_equality_as_term(head)) return equality_as_term(head, args);
  if (const std::optional<Form> form = binder_named(head)) return binder_as_term(head, *form, args);
  return head->form == Form::kWord || head->form == Form::kVariable ? name(head, args) : lift(head);
}

Lifter::Lifted Lifter::name(Syntax word, Syntaxes& args) {
  Syntax bare = tree_.make(word->form, word->text, word->at);
  if (const std::vector<Local>& locals = locals_[word->text]; !locals.empty())
    return at_world(bare, locals.back().type, locals.back().is_flexible);
  if (word->text == "$distinct") return {bare, true};
  if (word->text == "$abs") return {bare, false};

  const Symbol* symbol = theory_.symbol_of(word, args.size(), dialect_);
  if (symbol == nullptr) refuse(word, "a type as the argument of a built-in symbol");
  if (symbol->origin == Origin::kLogic && symbol->type_arity > 0) refuse(word, mention(word->text));
  if (symbol->origin != Origin::kInput) {
    const bool is_modality = symbol->origin == Origin::kDefinition;
    return {is_modality ? make(Form::kApply, word->at, {bare, world(word->at)}) : bare,
            is_predicate(symbol->type)};
  }
  note_type(symbol->type, word->at);
  if (symbol->type_arity > 0) return instance(word, *symbol, args);
  logic_.note_use(*symbol, word->at);
  if (symbol->name != word->text) bare = this->word(tree_.keep(symbol->name), word->at);
  return at_world(bare, symbol->type, logic_.is_flexible(*symbol));
}

Lifter::Lifted Lifter::at_world(Syntax bare, Type type, bool is_flexible) {
  const bool takes_predicates = theory_.lifted(type, false) != type;
  if (takes_predicates) reach(Expressiveness::kAcrossWorlds);
  return {is_flexible ? make(Form::kApply, bare->at, {bare, world(bare->at)}) : bare,
          is_predicate(type)};
}

Lifter::Lifted Lifter::conditional(Syntax word, Syntaxes args) {
  if (args.size() < 3) refuse(word, "`$ite` with fewer than three arguments");
  const Lifted then = lift(args[1]);
  return {make(Form::kApply, word->at,
               {this->word(word->text, word->at), operand(args[0]), then.syntax, operand(args[2])}),
          then.is_predicate};
}

// A name of `$let` abbreviates its value wherever it is used, so it is flexible.
Lifter::Lifted Lifter::let(Syntax node) {
  std::unordered_map<std::string_view, Type> types;
  for (Syntax typing : one_or_many(node->children()[0]))
    types[typing->child(0)->text] = read_type(typing->child(1));
  std::vector<Syntax> typings;
  std::vector<Syntax> assignments;
  for (Syntax assignment : one_or_many(node->children()[1])) {
    Syntax left = Spine(assignment->child(0)).head();
    std::vector<Type> own;
    for (Syntax defined : one_or_many(left)) {
      Type& type = types[defined->text];
      if (type == nullptr) type = theory_.checker().inferred_type(defined);
      own.push_back(type);
      const Location at = defined->at;
      typings.push_back(make(Form::kColon, at,
                             {word(defined->text, at), spelled(theory_.lifted(type, true), at)}));
    }
    if (left->form == Form::kList) {
      std::ranges::copy(let_components(assignment, own), std::back_inserter(assignments));
    } else {
      assignments.push_back(let_assignment(assignment, own[0]));
    }
  }
  for (const auto& [name, type] : types) locals_[name].push_back({type, true});
  const Lifted body = lift(node->child(2));
  for (const auto& [name, type] : types) locals_[name].pop_back();
  const std::array parts{tree_.make(Form::kList, {}, node->at, typings),
                         tree_.make(Form::kList, {}, node->at, assignments), body.syntax};
  return {tree_.make(Form::kWord, node->text, node->at, parts), body.is_predicate};
}

Syntax Lifter::let_assignment(Syntax assignment, Type type) {
  const Spine left(assignment->child(0));
  std::vector<Syntax> parts{word(left.head()->text, assignment->at), world(assignment->at)};
  for (Syntax parameter : left.args()) {
    locals_[parameter->text].push_back({type->domain(), is_predicate(type->domain())});
    parts.push_back(parameter);
    type = type->range();
  }
  Syntax value = operand(assignment->child(1));
  for (Syntax parameter : left.args()) locals_[parameter->text].pop_back();
  return make(Form::kAssign, assignment->at,
              {tree_.make(Form::kApply, {}, assignment->at, parts), value});
}

// `[a,b] := pair` defines `a @ W` as `$let([a,b] := pair, a)`, and `b @ W` likewise.
std::vector<Syntax> Lifter::let_components(Syntax assignment, Types types) {
  const Location at = assignment->at;
  Syntax names = assignment->child(0);
  Syntax split = make(Form::kAssign, at, {names, operand(assignment->child(1))});
  std::vector<Syntax> assignments;
  for (Syntax name : names->children()) {
    Syntax value =
        tree_.make(Form::kWord, "$let", at, std::array{make(Form::kList, at, {}), split, name});
    if (is_predicate(types[assignments.size()])) value = make(Form::kApply, at, {value, world(at)});
    assignments.push_back(
        make(Form::kAssign, at, {make(Form::kApply, at, {name, world(at)}), value}));
  }
  return assignments;
}

Syntax Lifter::make(Form form, Location at, std::initializer_list<Syntax> children) {
  return tree_.make(form, {}, at, children);
}

Syntax Lifter::word(std::string_view text, Location at) {
  return tree_.make(Form::kWord, text, at);
}

Syntax Lifter::world(Location at) { return tree_.make(Form::kVariable, world_variable_, at); }

Syntax Lifter::bind_world(Form binder, Syntax body) {
  Syntax type = word(theory_.name("world"), body->at);
  return make(binder, body->at,
              {tree_.make(Form::kVariable, world_variable_, body->at, {&type, 1}), body});
}

void Lifter::refuse(Syntax node, const std::string& what) const {
  tree_.fail(Status::kInappropriate, node->at, what + " is not supported in a non-classical logic");
}

}  // namespace pride
