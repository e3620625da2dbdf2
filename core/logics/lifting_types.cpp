// Types in a formula, and the symbols that take them. A type variable is not lifted: where it
// stands for a type of predicates, it stands for their intensions.
#include "core/logics/lifting.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

// Whether some function in the type yields the variable.
bool is_yielded(Type variable, Type type) {
  return (type->is_function() && type->result() == variable) ||
         std::ranges::any_of(type->args, [&](Type part) { return is_yielded(variable, part); });
}

bool has_open_function(Type type) {
  return (type->is_function() && type->result()->is_variable) ||
         std::ranges::any_of(type->args, has_open_function);
}

}  // namespace

void Lifter::note_type(Type type, Location at) {
  theory_.bank().meter().tick();
  for (Type part : type->args)
    type->is_function() ? note_type(part, at) : note_type_argument(part, at);
}

// The world comes first in a lifted predicate. So the lifted `$o` would be an instance of `A > B`,
// and the lifted `$i > $o` would be none of `$i > B`.
void Lifter::note_type_argument(Type type, Location at) {
  passes_predicates_ |= theory_.lifted(type) != type;
  passes_open_functions_ |= has_open_function(type);
  if (!passes_predicates_ || !passes_open_functions_) return;
  tree_.fail(Status::kInappropriate, at,
             "in a non-classical logic, type arguments cannot have both a function type that ends "
             "in a type variable, and `$o` or a type of predicates");
}

// The type checker has made sure that its quantifier can move to the front, where it will stand.
void Lifter::bind_type_variable(Syntax variable) {
  reach(Expressiveness::kAcrossWorlds);
  Type type = theory_.bank().types().variable(type_variables_.size());
  const std::string_view name = spelled(type, variable->at)->text;
  type_variables_.push_back(tree_.make(Form::kVariable, name, variable->at, variable->children()));
  scope_.types.insert(scope_.types.end(), {{variable->text, type}, {name, type}});
}

bool Lifter::is_type(Syntax node) {
  while (node->form == Form::kApply || (node->form == Form::kList && node->arity > 0))
    node = node->child(0);
  if (node->form == Form::kArrow) return true;
  if (!locals_[node->text].empty()) return false;
  const Signature& signature = theory_.signature();
  return node->form == Form::kVariable ||
         (node->form == Form::kWord && signature.find_constructor(node->text) &&
          !signature.find_symbol(node->text));
}

Type Lifter::type_of(Syntax term) {
  NamedVariables variables = scope_;
  for (const auto& [name, locals] : locals_) {
    if (locals.empty()) continue;
    variables.terms.emplace_back(
        name, theory_.bank().variable(variables.terms.size(), locals.back().type));
  }
  return theory_.checker().term(term, dialect_, variables)->type;
}

// If the result's variable stands for predicates, the result is an intension, and takes the world
// after the symbol's own arguments. No such repair is open to a function that is passed on.
Lifter::Lifted Lifter::instance(Syntax word, const Symbol& symbol, Syntaxes& args) {
  reach(Expressiveness::kAcrossWorlds);
  logic_.note_use(symbol, word->at);
  Type scheme = symbol.type;
  std::vector<Syntax> parts{theory_.apply(tree_.keep(symbol.name), word->at)};
  bool yields_intension = false;
  for (std::uint32_t i = 0; i < symbol.type_arity; ++i) {
    Type type = read_type(args[i]);
    note_type_argument(type, args[i]->at);
    parts.push_back(spelled(theory_.lifted(type), args[i]->at));
    if (!is_predicate(type)) continue;
    Type variable = theory_.bank().types().variable(i);
    yields_intension |= scheme->result() == variable;
    const auto yields = [&](Type part) { return is_yielded(variable, part); };
    if (std::ranges::any_of(scheme->domains(), yields) || yields(scheme->result()) ||
        (scheme->result() == variable && args.size() < symbol.type_arity + scheme->arity))
      refuse(args[i], "a type of predicates for the result of a function that is passed on");
  }
  args = args.subspan(symbol.type_arity);
  if (logic_.is_flexible(symbol)) parts.push_back(world(word->at));
  if (yields_intension) {
    for (Syntax arg : args.first(scheme->arity)) parts.push_back(argument(arg));
    args = args.subspan(scheme->arity);
    parts.push_back(world(word->at));
  }
  return {tree_.make(Form::kApply, {}, word->at, parts), yields_intension || is_predicate(scheme)};
}

// `(=)`, `(!=)` and `@=` compare values as they are passed, and so need no world.
Lifter::Lifted Lifter::equality_as_term(Syntax head, Syntaxes& args) {
  reach(Expressiveness::kAcrossWorlds);
  Syntax bare = tree_.make(head->form, head->text, head->at);
  if (args.empty() || !is_type(args[0])) return {bare, true};
  Syntax type = spelled(theory_.lifted(read_type(args[0])), head->at);
  args = args.subspan(1);
  return {make(Form::kApply, head->at, {bare, type}), true};
}

// `!!` is `^[P: T > $o]: ![X: T]: (P @ X)`.
Lifter::Lifted Lifter::binder_as_term(Syntax head, Form form, Syntaxes& args) {
  const Location at = head->at;
  if (args.empty()) refuse(head, mention(head->text) + " with neither its type nor its operand");
  const bool is_typed = is_type(args[0]);
  Syntax type = spelled(is_typed ? read_type(args[0]) : type_of(args[0])->domain(), at);
  args = args.subspan(is_typed ? 1 : 0);
  Syntax set = make(Form::kArrow, at, {type, word("$o", at)});
  Syntax predicate = tree_.make(Form::kVariable, "P", at, {&set, 1});
  Syntax member = tree_.make(Form::kVariable, "X", at, {&type, 1});
  Syntax body = make(form, at, {member, make(Form::kApply, at, {predicate, member})});
  return binder(make(Form::kLambda, at, {predicate, body}));
}

Syntax Lifter::spelled(Type type, Location at) {
  if (type->is_variable)
    return tree_.make(Form::kVariable, theory_.name("T", std::to_string(type->index)), at);
  std::vector<Syntax> parts;
  for (Type part : type->args) parts.push_back(spelled(part, at));
  if (type->is_function()) return tree_.make(Form::kArrow, {}, at, parts);
  const std::string& name = theory_.signature().constructor(type->index).name;
  return names_tuple(name) ? tree_.make(Form::kList, {}, at, parts)
                           : theory_.apply(tree_.keep(name), at, parts);
}

}  // namespace pride
