#include "core/kripke/formula_reader.hpp"

#include <algorithm>
#include <utility>

#include "core/check/rejection.hpp"
#include "core/specification/built_in_terms.hpp"
#include "core/specification/clause_closure.hpp"
#include "core/term/theory.hpp"
#include "core/typing/numerals.hpp"

namespace pride::kripke {
namespace {

using check::Rejection;
using check::require;
using Kind = Expression::Kind;

// The type at one world of what is passed as this type.
Type unpassed(Type type) { return is_predicate(type) ? type->range() : type; }

}  // namespace

FormulaReader::FormulaReader(const SyntaxTree& problem, Vocabulary& vocabulary,
                             Semantics& semantics, ExpressionPool& pool)
    : problem_(problem),
      vocabulary_(vocabulary),
      semantics_(semantics),
      pool_(pool),
      types_(vocabulary.bank().types()) {}

const Expression* FormulaReader::formula(const Statement& statement) {
  dialect_ = statement.dialect;
  const Expression* formula = read(closed_clause(closures_, statement), types_.boolean());
  require(formula->type->is_bool(), "a statement is no formula");
  return formula;
}

const Expression* FormulaReader::read(Syntax node, Type expected) {
  vocabulary_.bank().meter().tick();
  if (is_connective(node) && node->arity > 0) return connect(node, formulas(node->children()));
  if (is_connective(node)) return connective(node, {});
  if (is_equality_as_term(node)) return application(node, expected);
  switch (node->form) {
    case Form::kWord:
    case Form::kVariable:
    case Form::kModality:
    case Form::kApply: return application(node, expected);
    case Form::kObject: return symbol(node->text, 0, nullptr);
    case Form::kNumber:
      require(dialect_ <= Dialect::kFof, "a finite structure has no numbers");
      return symbol('"' + canonical_number(problem_, node).name + '"', 0, nullptr);
    case Form::kEqual: return equation(node->children());
    case Form::kUnequal: return negation(equation(node->children()));
    case Form::kList: return tuple(node->children(), expected);
    case Form::kForall:
    case Form::kExists:
    case Form::kLambda:
    case Form::kChoice:
    case Form::kDescription: return binder(node, node->variables());
    default: throw Rejection("a finite structure has no value for a type");
  }
}

const Expression* FormulaReader::application(Syntax node, Type expected) {
  const Spine spine(node);
  Syntax head = spine.head();
  const Syntaxes args = spine.args();
  if (head->is_word("$let") || head->is_word("$ite")) {
    require(args.size() >= 3, "`$ite` and `$let` take three arguments");
    const bool is_let = head->is_word("$let");
    return apply(is_let ? let(args, expected) : conditional(args, expected), args.subspan(3),
                 is_let);
  }
  const bool is_older_modality =
      (head->is_word("$box") || head->is_word("$dia")) && !vocabulary_.find(head->text);
  if (head->form == Form::kModality || is_older_modality ||
      (is_connective(head) && head->arity == 0))
    return connective(head, args);
  if (is_equality_as_term(head) || binder_named(head)) return built_in(head, args, expected);
  if (head->is_word("$distinct")) {
    const bool is_listed = args.size() == 1 && args[0]->form == Form::kList;
    return distinct(is_listed ? args[0]->children() : args);
  }
  const bool is_name = head->form == Form::kWord || head->form == Form::kVariable;
  const Expression* function = is_name ? name(head, args.size(), expected) : read(head, nullptr);
  return lasting(apply(function, args, function->kind != Kind::kSymbol));
}

const Expression* FormulaReader::apply(const Expression* function, Syntaxes args,
                                       bool may_discard) {
  const bool outer = std::exchange(may_be_discarded_, may_be_discarded_ || may_discard);
  require(args.size() <= function->type->arity, "a function has too many arguments");
  Expressions arguments;
  for (Syntax arg : args) {
    Type wanted = function->type->after(arguments.size())->domain();
    arguments.push_back(passed(read(arg, unpassed(wanted))));
  }
  may_be_discarded_ = outer;
  return pool_.application(function, std::move(arguments));
}

const Expression* FormulaReader::name(Syntax word, std::size_t arguments, Type expected) {
  const auto bound = std::ranges::find(scope_.rbegin(), scope_.rend(), word->text, &Variable::name);
  if (bound != scope_.rend()) return variable(bound - scope_.rbegin());
  if (word->text == "$true" || word->text == "$false") return pool_.truth(word->text == "$true");
  const bool is_built_in = word->text.starts_with('$') && !vocabulary_.find(word->text);
  if (is_built_in || word->form == Form::kVariable)
    throw Rejection(mention(word->text) + " has no value in a finite structure");
  return symbol(vocabulary_.name_at(word->text, arguments, dialect_), arguments, expected);
}

const Expression* FormulaReader::symbol(std::string_view name, std::size_t arguments,
                                        Type expected) {
  Type result = expected == types_.boolean() ? expected : types_.individual();
  const std::uint32_t place =
      vocabulary_.add(name, types_.arrow(std::vector(arguments, types_.individual()), result));
  Vocabulary::Word& word = vocabulary_.words()[place];
  word.is_needed |= !may_be_discarded_;
  return pool_.add({Kind::kSymbol, word.type, {}, place});
}

const Expression* FormulaReader::tuple(Syntaxes components, Type expected) {
  Expressions parts;
  const bool guides = expected != nullptr && expected->args.size() == components.size();
  for (Syntax component : components)
    parts.push_back(
        passed(read(component, guides ? unpassed(expected->args[parts.size()]) : nullptr)));
  return pool_.tuple(std::move(parts));
}

const Expression* FormulaReader::distinct(Syntaxes terms) {
  require(!terms.empty(), "`=` and `$distinct` need arguments");
  const Expression* first = read(terms[0], nullptr);
  Expressions parts{passed(first)};
  for (Syntax term : terms.subspan(1)) parts.push_back(passed(read(term, first->type)));
  return pool_.formula(Kind::kDistinct, std::move(parts));
}

const Expression* FormulaReader::conditional(Syntaxes args, Type expected) {
  const Expression* condition = read(args[0], types_.boolean());
  const Expression* then = read(args[1], expected);
  const Expression* otherwise = read(args[2], then->type);
  require(condition->type->is_bool() && then->type == otherwise->type, "`$ite` is ill-typed");
  return pool_.add({Kind::kIf, then->type, {condition, then, otherwise}});
}

const Expression* FormulaReader::binder(Syntax node, Syntaxes variables) {
  if (variables.empty())
    return read(node->body(), node->form == Form::kLambda ? nullptr : types_.boolean());
  Type type = type_of_variable(variables[0]);
  scope_.push_back({variables[0]->text, type, is_predicate(type)});
  const Expression* body = binder(node, variables.subspan(1));
  scope_.pop_back();
  return bound(node->form, type, body);
}

const Expression* FormulaReader::bound(Form binder, Type type, const Expression* body) {
  if (binder == Form::kLambda) return pool_.binder(Kind::kLambda, type, body);
  if (binder == Form::kForall) return lasting(pool_.binder(Kind::kForall, type, body, true));
  if (binder == Form::kExists) return pool_.existential(type, body, true);
  const Expression* chosen = pool_.binder(Kind::kChoice, type, body, true);
  return is_predicate(type) ? at_this_world(chosen) : chosen;
}

// Each name is bound to the intension of its definition, and so is de dicto.
const Expression* FormulaReader::let(Syntaxes args, Type expected) {
  const Syntaxes typings = one_or_many(args[0]);
  std::vector<Variable> names;
  Expressions values;
  const bool outer = std::exchange(may_be_discarded_, true);
  for (Syntax assignment : one_or_many(args[1])) {
    require(assignment->form == Form::kAssign, "`$let` is ill-formed");
    const Spine left(assignment->child(0));
    if (left.head()->form == Form::kList) {
      const Expression* whole = tuple_of_names(assignment, typings);
      for (std::uint32_t i = 0; i < left.head()->arity; ++i) {
        const Expression* part = pool_.add({Kind::kComponent, whole->type->args[i], {whole}, i});
        values.push_back(intension(is_predicate(part->type) ? at_this_world(part) : part));
        names.push_back({left.head()->child(i)->text, values.back()->type, true});
      }
      continue;
    }
    Type type = declared_type(left.head(), typings);
    if (type == nullptr && assignment->text == "<=>") type = types_.boolean();
    require(left.head()->form == Form::kWord, "`$let` is ill-formed");
    values.push_back(intension(definition(left.args(), assignment->child(1), type)));
    names.push_back({left.head()->text, values.back()->type, true});
  }
  may_be_discarded_ = outer;
  scope_.insert(scope_.end(), names.begin(), names.end());
  const Expression* function = read(args[2], expected);
  for (; !names.empty(); names.pop_back(), scope_.pop_back())
    function = pool_.binder(Kind::kLambda, names.back().type, function);
  return pool_.application(function, std::move(values));
}

// The value that `[a,b] := value` takes apart.
const Expression* FormulaReader::tuple_of_names(Syntax assignment, Syntaxes typings) {
  const Syntaxes names = assignment->child(0)->children();
  std::vector<Type> components;
  for (Syntax name : names) {
    Type type = declared_type(name, typings);
    components.push_back(type == nullptr ? types_.individual() : vocabulary_.passed(type));
  }
  const Expression* whole =
      read(assignment->child(1), tuple_type(vocabulary_.bank().signature(), components));
  require(whole->type->args.size() == names.size() && !whole->type->is_function(),
          "`$let` is ill-formed");
  return whole;
}

// Null if there is none.
Type FormulaReader::declared_type(Syntax name, Syntaxes typings) {
  const auto typing = std::ranges::find_if(typings, [&](Syntax node) {
    return node->form == Form::kColon && node->child(0)->is_word(name->text);
  });
  return typing == typings.end() ? nullptr : vocabulary_.read_type((*typing)->child(1));
}

// An older `$let` declares nothing, and then `type` is no function.
const Expression* FormulaReader::definition(Syntaxes parameters, Syntax value, Type type) {
  if (parameters.empty()) return read(value, type);
  const bool is_declared = type != nullptr && type->is_function();
  Type domain = is_declared ? type->domain() : type_of_variable(parameters[0]);
  scope_.push_back({parameters[0]->text, domain, is_predicate(domain)});
  const Expression* body =
      definition(parameters.subspan(1), value, is_declared ? type->range() : type);
  scope_.pop_back();
  return pool_.binder(Kind::kLambda, domain, body);
}

Type FormulaReader::type_of_variable(Syntax variable) {
  if (variable->arity == 0) return types_.individual();
  return vocabulary_.passed(vocabulary_.read_type(variable->child(0)));
}

Expressions FormulaReader::formulas(Syntaxes nodes) {
  Expressions formulas;
  for (Syntax node : nodes) formulas.push_back(read(node, types_.boolean()));
  return formulas;
}

const Expression* FormulaReader::variable(std::uint32_t index) {
  const Variable& bound = scope_.rbegin()[index];
  const Expression* value = pool_.add({Kind::kVariable, bound.type, {}, index});
  return bound.is_intension ? at_this_world(value) : value;
}

const Expression* FormulaReader::intension(const Expression* term) {
  return pool_.add({Kind::kIntension, vocabulary_.intension(term->type), {term}});
}

const Expression* FormulaReader::passed(const Expression* term) {
  return is_predicate(term->type) ? intension(term) : term;
}

const Expression* FormulaReader::at_this_world(const Expression* intension) {
  return pool_.add({Kind::kExtension, intension->type->range(), {intension}});
}

}  // namespace pride::kripke
