// Types and declarations.
#include "core/term/theory.hpp"
#include "core/typing/type_checker.hpp"

namespace pride {
namespace {

bool is_type_of_types(Syntax node) { return node->is_word("$tType") && node->arity == 0; }

bool yields_type(Syntax node) {
  while (node->form == Form::kArrow || node->form == Form::kForallTypes) node = node->body();
  return is_type_of_types(node);
}

void add_factors(Syntax node, std::vector<Syntax>& factors) {
  if (node->form != Form::kProduct) return factors.push_back(node);
  for (Syntax child : node->children()) add_factors(child, factors);
}

// Takes the domains off a function type. `(a * b) > c` is `a > b > c`.
std::vector<Syntax> take_domains(Syntax& node) {
  std::vector<Syntax> domains;
  for (; node->form == Form::kArrow; node = node->children().back()) {
    for (Syntax domain : node->children().first(node->arity - 1)) add_factors(domain, domains);
  }
  return domains;
}

}  // namespace

void TypeChecker::declare(Syntax typing, Dialect dialect) {
  start(dialect, {});
  if (typing->form >= Form::kAssign && typing->form <= Form::kSubtype) refuse_form(typing);
  Syntax word = typing->form == Form::kColon ? typing->child(0) : nullptr;
  if (word == nullptr || word->arity > 0 ||
      (word->form != Form::kWord && word->form != Form::kObject))
    tree_.fail(Status::kSyntaxError, typing->at, "expected `name: type` after the role `type`");
  if (word->text == "$tType" || word->text == "$let" || word->text == "$distinct")
    fail(word, mention(word->text) + " is built in");
  if (word->form == Form::kWord && yields_type(typing->child(1))) {
    declare_constructor(word, typing->child(1));
  } else {
    declare_symbol(word, typing->child(1));
  }
}

void TypeChecker::declare_constructor(Syntax word, Syntax kind) {
  const std::vector<Syntax> domains = take_domains(kind);
  if (!is_type_of_types(kind) || !std::ranges::all_of(domains, is_type_of_types))
    refuse(word, "a type can take nothing but types here; dependent types go with no other logic");
  const auto arity = static_cast<std::uint32_t>(domains.size());
  Meaning& meaning = scope_[word->text];
  if (!meaning.constructor) {
    meaning.constructor = signature_.declare_constructor({std::string(word->text), arity});
  } else if (signature_.constructor(*meaning.constructor).arity != arity) {
    fail(word, mention(word->text) + " is already a type with another number of arguments");
  }
}

void TypeChecker::declare_symbol(Syntax word, Syntax scheme) {
  for (; scheme->form == Form::kForallTypes; scheme = scheme->body()) {
    for (Syntax variable : scheme->variables()) {
      if (!ranges_over_types(variable)) refuse(variable, "dependent types go with no other logic");
      bind_type_variable(variable);
    }
  }
  Type type = type_of(scheme);
  const bool is_object = word->form == Form::kObject;
  if (is_object && (type_variables_ > 0 || type->is_extensional() || is_numeric(type)))
    refuse(word, "a distinct object must have a plain, uninterpreted type");

  Meaning* meaning = &meaning_of(word, word->text);
  if (meaning->symbol && dialect_ != Dialect::kThf) {
    const Symbol& first = signature_.symbol(*meaning->symbol);
    const std::size_t arity = type_variables_ + type->arity;
    if (first.origin == Origin::kInput && arity != first.type_arity + first.type->arity)
      meaning = &overload_of(word, arity);
  }
  if (!meaning->symbol) {
    meaning->symbol = signature_.declare({std::string(meaning->name), type, type_variables_,
                                          is_object ? Origin::kValue : Origin::kInput});
  }
  const Symbol& known = signature_.symbol(*meaning->symbol);
  if (known.type == type && known.type_arity == type_variables_) {
    meaning->is_undeclared = false;
    return;
  }
  if (is_built_in(known.origin)) fail(word, mention(word->text) + " is built in");
  fail(word, mention(word->text) + " already has type " + describe(known.type) +
                 ", from an earlier declaration or use");
}

Type TypeChecker::type_of(Syntax node) {
  bank_.meter().tick();
  switch (node->form) {
    case Form::kWord:
    case Form::kApply: {
      const Spine spine(node);
      return constructed_type(spine.head(), spine.args());
    }
    case Form::kVariable: {
      const Local& local = scope_[node->text].local;
      if (local.value != nullptr)
        fail(node, "expected a type, but " + mention(node->text) + " is a term");
      if (local.type == nullptr)
        fail(node,
             "the type variable " + mention(node->text) + " is not bound" + nearest_type(node));
      return local.type;
    }
    case Form::kArrow: {
      std::vector<Type> domains;
      for (Syntax domain : take_domains(node)) domains.push_back(type_of(domain));
      return types_.arrow(domains, type_of(node));
    }
    case Form::kList: {
      std::vector<Type> components;
      for (Syntax child : node->children()) components.push_back(type_of(child));
      return tuple_type(signature_, components);
    }
    case Form::kProduct: refuse(node, "`*` is supported only before `>`; a tuple type is `[a,b]`");
    default: refuse_form(node);
  }
}

Type TypeChecker::constructed_type(Syntax head, Syntaxes args) {
  if (head->form != Form::kWord) fail(head, "expected the name of a type constructor");
  const Meaning& meaning = scope_[head->text];
  if (!meaning.constructor) {
    if (head->text == "$tType") refuse(head, "`$tType` here goes beyond rank-1 polymorphism");
    if (meaning.symbol) fail(head, "expected a type, but " + mention(head->text) + " is a term");
    if (head->text.starts_with('$'))
      refuse(head, "the type " + mention(head->text) + " is neither supported nor declared" +
                       nearest_type(head));
    fail(head, "the type " + mention(head->text) + " is not declared" + nearest_type(head));
  }
  const std::uint32_t arity = signature_.constructor(*meaning.constructor).arity;
  if (args.size() != arity) {
    fail(head, "the type " + mention(head->text) + " has arity " + std::to_string(arity) +
                   ", and not " + std::to_string(args.size()));
  }
  std::vector<Type> type_args(arity);
  for (std::size_t i = 0; i < arity; ++i) type_args[i] = type_of(args[i]);
  return types_.construct(*meaning.constructor, type_args);
}

Type TypeChecker::type_of_variable(Syntax variable) {
  return variable->arity == 0 ? types_.individual() : type_of(variable->child(0));
}

Type TypeChecker::bind_type_variable(Syntax variable) {
  Type type = types_.variable(type_variables_++);
  scope_.bind(variable->text, {.type = type});
  return type;
}

bool TypeChecker::ranges_over_types(Syntax variable) {
  return variable->arity == 1 && is_type_of_types(variable->child(0));
}

bool TypeChecker::is_type(Syntax node) {
  while (node->form == Form::kApply || (node->form == Form::kList && node->arity > 0))
    node = node->child(0);
  if (node->form != Form::kWord && node->form != Form::kVariable) return node->form == Form::kArrow;
  const Meaning& meaning = scope_[node->text];
  return meaning.is_local() ? meaning.local.type != nullptr
                            : meaning.constructor && !meaning.symbol;
}

}  // namespace pride
