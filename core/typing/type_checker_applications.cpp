// Names, values and their arguments.
#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/term/type_learning.hpp"
#include "core/text/words.hpp"
#include "core/typing/numerals.hpp"
#include "core/typing/type_checker.hpp"

namespace pride {
namespace {

std::string count_of(std::size_t count, const std::string& noun) {
  return std::to_string(count) + ' ' + noun + (count == 1 ? "" : "s");
}

}  // namespace

Term TypeChecker::application(Syntax node, Type expected, Polarity polarity) {
  if (node->is_word("$let")) return let(node, expected, polarity);
  const Spine spine(node);
  Term result = apply_head(spine.head(), spine.args(), expected);
  if (dialect_ != Dialect::kThf && result->type->is_function()) {
    fail(node,
         mention(spine.head()->text) + " needs " + count_of(result->type->arity, "more argument"),
         {node});
  }
  return result;
}

Term TypeChecker::apply_head(Syntax head, Syntaxes args, Type expected) {
  if (head->is_word("$let")) return apply(head, infer(head, nullptr), args.subspan(head->arity));
  if (head->form == Form::kWord || head->form == Form::kVariable)
    return apply_word(head, args, expected);
  if (head->arity == 0 && head->form >= Form::kNot && head->form <= Form::kUnequal)
    return apply_connective(head, args, expected);
  return apply(head, infer(head, nullptr), args);
}

Term TypeChecker::apply_word(Syntax word, Syntaxes args, Type expected) {
  Meaning& meaning = meaning_of(word, word->text);
  if (const Local& local = meaning.local; local.value != nullptr)
    return apply(word, bank_.shift(local.value, static_cast<int>(depth() - local.depth)), args);
  if (!meaning.symbol) {
    if (word->text == "$distinct") return distinct(word, args);
    if (word->text == "$abs") return absolute_value(word, args);
    meaning.symbol = declare_by_use(word, args.size(), expected);
  }
  const Symbol& symbol = signature_.symbol(*meaning.symbol);
  if (symbol.type_arity > 0 && is_built_in(symbol.origin))
    return apply_overloaded(word, *meaning.symbol, args, expected);
  if (dialect_ != Dialect::kThf && args.size() != symbol.type_arity + symbol.type->arity) {
    if (const std::optional<SymbolId> other = overload_of(word, args.size()).symbol)
      return apply_symbol(word, *other, args);
  }
  return apply_symbol(word, *meaning.symbol, args);
}

Term TypeChecker::apply_symbol(Syntax word, SymbolId id, Syntaxes args) {
  const Symbol& symbol = signature_.symbol(id);
  Type type = symbol.type;
  Type annotation = nullptr;
  if (symbol.type_arity > 0) {
    if (args.size() < symbol.type_arity) {
      // TH1 can speak of a polymorphic symbol as such, but rank-1 polymorphism cannot.
      tree_.fail(dialect_ == Dialect::kThf ? Status::kInappropriate : Status::kTypeError, word->at,
                 mention(word->text) + " needs " + count_of(symbol.type_arity, "type argument"));
    }
    std::vector<Type> type_args(symbol.type_arity);
    for (std::size_t i = 0; i < type_args.size(); ++i) type_args[i] = type_of(args[i]);
    annotation = types_.list(type_args);
    type = types_.substitute(type, type_args);
    args = args.subspan(type_args.size());
  }
  TermBuffer checked(args.size());
  type = check_arguments(word, type, args, checked);
  return bank_.spine(Head::symbol(id), annotation, type, checked.terms());
}

// The type arguments of built-in symbols follow from the operands, or from the context.
Term TypeChecker::apply_overloaded(Syntax word, SymbolId id, Syntaxes args, Type expected) {
  const Symbol& symbol = signature_.symbol(id);
  const bool is_arithmetic = symbol.origin == Origin::kTheory;
  if (!is_arithmetic && !args.empty() && is_type(args[0])) return apply_symbol(word, id, args);

  std::vector<Type> type_args(symbol.type_arity);
  const std::size_t count = std::min<std::size_t>(args.size(), symbol.type->arity);
  if (expected != nullptr && count == args.size() && (count == 0 || !is_arithmetic))
    learn_types(symbol.type->after(count), expected, type_args);
  TermBuffer operands(count);
  for (std::size_t i = 0; i < count; ++i) {
    Type pattern = symbol.type->after(i)->domain();
    const bool is_known = pattern->is_ground() || type_args[0] != nullptr;
    operands[i] = infer(args[i], is_known ? types_.substitute(pattern, type_args) : nullptr);
    learn_types(pattern, operands[i]->type, type_args);
    Type wanted = types_.substitute(pattern, type_args);
    if (operands[i]->type != wanted)
      fail_mismatch(args[i], wanted, operands[i]->type, i > 0 ? args[i - 1] : nullptr);
  }
  Type type = type_args[0];
  if (type == nullptr) fail(word, "nothing here tells the type of " + mention(word->text));
  if (is_arithmetic && !is_numeric(type))
    fail(word, mention(word->text) + " takes numbers, and not " + describe(type),
         {args.empty() ? nullptr : args[0]});
  if (type_args.size() == 2)
    type_args[1] =
        type->is(constructor::kInteger) ? types_.construct(constructor::kRational) : type;
  return apply(word, bank_.symbol(id, type_args, operands.terms()), args.subspan(count));
}

Term TypeChecker::apply_connective(Syntax node, Syntaxes args, Type expected) {
  if (node->form == Form::kNot) return apply_symbol(node, logic::kNot, args);
  if (node->form == Form::kEqual) return apply_overloaded(node, logic::kEquals, args, expected);
  const auto as_function = [&](Type type) {
    Term body = combine(node->form, bank_.bound(1, type), bank_.bound(0, type));
    return bank_.lambda(std::array{type, type}, body);
  };
  if (node->form != Form::kUnequal) return apply(node, as_function(types_.boolean()), args);
  Term equals = apply_overloaded(node, logic::kEquals, args, expected);
  return bank_.apply(as_function(equals->type_args()[0]), equals->args());
}

Term TypeChecker::apply(Syntax head, Term function, Syntaxes args) {
  if (args.empty()) return function;
  TermBuffer checked(args.size());
  check_arguments(head, function->type, args, checked);
  return bank_.apply(function, checked.terms());
}

// Returns the type of the application.
Type TypeChecker::check_arguments(Syntax head, Type function, Syntaxes args, TermBuffer& checked) {
  if (args.size() > function->arity) {
    fail(head,
         (head->form <= Form::kObject ? mention(head->text) : "this") + " has type " +
             describe(function) + ", and cannot take " + count_of(args.size(), "argument"),
         {head});
  }
  for (std::size_t i = 0; i < args.size(); ++i, function = function->range())
    checked[i] = check(args[i], function->domain(), Polarity::kNone, head);
  return function;
}

// `name` is the node's own text, or else made up for it.
Meaning& TypeChecker::meaning_of(Syntax node, std::string_view name) {
  Meaning& meaning = scope_[name];
  (name.data() == node->text.data() ? meaning.is_written : meaning.is_made_up) = true;
  if (meaning.is_written && meaning.is_made_up)
    refuse(node, "the name " + mention(name) + " is needed for another symbol; rename it");
  return meaning;
}

// Some TFF problems declare one name at several arities. A later `f` of arity 2 becomes `'f/2'`.
Meaning& TypeChecker::overload_of(Syntax word, std::size_t arguments) {
  return meaning_of(word, quote(unquote(word->text) + '/' + std::to_string(arguments)));
}

SymbolId TypeChecker::declare_by_use(Syntax word, std::size_t arguments, Type expected) {
  Meaning& meaning = scope_[word->text];
  if (meaning.local.type != nullptr || (meaning.constructor && dialect_ >= Dialect::kTcf))
    fail(word, "expected a term, but " + mention(word->text) + " is a type");
  if (word->form == Form::kVariable) {
    fail(word, "the variable " + mention(word->text) + " is not bound" + nearest_term(word) +
                   (dialect_ == Dialect::kThf
                        ? "; a binder's body needs brackets if it has `@`"
                        : "; a quantifier's body needs brackets if it has a connective, and the "
                          "name of a constant starts in lower case"));
  }
  if (word->text == "$box" || word->text == "$dia")
    tree_.fail_without_logic(word->at, mention(word->text));
  // It may well have a meaning elsewhere, and a model that ignored that meaning would be wrong.
  if (word->text.starts_with('$'))
    refuse(word, mention(word->text) + " is neither supported nor declared" + nearest_term(word));
  if (dialect_ == Dialect::kThf)
    fail(word, mention(word->text) + " is not declared" + nearest_term(word));

  meaning.is_undeclared = true;
  Type type = expected == types_.boolean() ? expected : types_.individual();
  for (; arguments > 0; --arguments) type = types_.arrow(types_.individual(), type);
  return signature_.declare({std::string(word->text), type});
}

// FOF and CNF have no numeric types, so there the number 1 becomes the object "1".
Term TypeChecker::number(Syntax node, Type expected) {
  const Number number = canonical_number(tree_, node);
  if (dialect_ <= Dialect::kFof && (expected == nullptr || !is_numeric(expected)))
    return value(meaning_of(node, '"' + number.name + '"'), types_.individual());
  return value(scope_[number.name], types_.construct(number.type));
}

Term TypeChecker::value(Meaning& meaning, Type type) {
  if (!meaning.symbol)
    meaning.symbol = signature_.declare({std::string(meaning.name), type, 0, Origin::kValue});
  return bank_.symbol(*meaning.symbol);
}

Term TypeChecker::distinct(Syntax word, Syntaxes args) {
  if (args.size() == 1 && args[0]->form == Form::kList) args = args[0]->children();
  if (args.empty()) fail(word, "`$distinct` needs arguments");
  std::vector<Term> terms{infer(args[0], nullptr)};
  for (Syntax arg : args.subspan(1))
    terms.push_back(check(arg, terms[0]->type, Polarity::kNone, args[0]));
  return pride::distinct(bank_, terms);
}

Term TypeChecker::absolute_value(Syntax word, Syntaxes args) {
  if (args.size() != 1) fail(word, "`$abs` needs one argument");
  const auto operation = [&](std::string_view name) {
    return arithmetic_symbol(signature_, name).value();
  };
  Term opposite = apply_overloaded(word, operation("$uminus"), args, nullptr);
  Term number = opposite->arg(0);
  Term is_negative =
      bank_.symbol(operation("$less"), opposite->type_args(), std::array{number, opposite});
  return if_then_else(bank_, is_negative, opposite, number);
}

Term TypeChecker::tuple_of(Syntax node, Type expected) {
  const bool guides = expected != nullptr && expected->args.size() == node->arity;
  TermBuffer components(node->arity);
  for (std::size_t i = 0; i < node->arity; ++i)
    components[i] = infer(node->child(i), guides ? expected->args[i] : nullptr);
  return tuple(bank_, components.terms());
}

}  // namespace pride
