// Says what is wrong and, where it can tell, what was meant.
#include <string>
#include <vector>

#include "core/notation/formula_printer.hpp"
#include "core/syntax/foreign_notation.hpp"
#include "core/term/theory.hpp"
#include "core/text/spelling.hpp"
#include "core/text/words.hpp"
#include "core/typing/type_checker.hpp"

namespace pride {
namespace {

std::string nearest_of(std::string_view word, const std::vector<std::string_view>& names,
                       const std::string& kind) {
  if (names.empty()) return "";
  return "; the nearest " + kind + " is " + mention(nearest_name(word, names));
}

}  // namespace

std::string TypeChecker::describe(Type type) const { return mention(to_string(bank_, type)); }

std::string TypeChecker::nearest_term(Syntax word) {
  const bool is_defined_word = word->text.starts_with('$');
  std::vector<std::string_view> names = scope_.bound_terms();
  if (word->form == Form::kVariable) return nearest_of(word->text, names, "bound name");
  std::erase_if(names, [&](std::string_view name) {
    const auto lowered = [](unsigned char letter) { return std::tolower(letter); };
    return is_upper(name[0]) && !std::ranges::equal(name, word->text, {}, lowered, lowered);
  });
  for (SymbolId id = logic::kBuiltIn; id < signature_.symbol_count(); ++id) {
    const Symbol& symbol = signature_.symbol(id);
    if (symbol.origin == Origin::kInput && !scope_[symbol.name].is_undeclared)
      names.push_back(symbol.name);
  }
  std::vector<std::string_view> built_in = arithmetic_names();
  built_in.insert(built_in.end(), {"$true", "$false", "$distinct", "$abs", "$ite", "$let"});
  for (const std::string_view name : built_in) {
    if (is_defined_word || name.substr(1) == word->text) names.push_back(name);
  }
  std::optional<ForeignNotation> foreign = foreign_prefix_word(word->text);
  if (!foreign && word->arity == 2) foreign = foreign_infix_word(word->text);
  return nearest_of(word->text, names, is_defined_word ? "known name" : "declared name") +
         (foreign ? "; " + std::string(foreign->advice) : "");
}

std::string TypeChecker::nearest_type(Syntax word) {
  std::vector<std::string_view> names = scope_.bound_types();
  if (word->form == Form::kVariable) return nearest_of(word->text, names, "bound type variable");
  for (ConstructorId id = signature_.constructor_count(); id-- > constructor::kBool;) {
    const std::string& name = signature_.constructor(id).name;
    if (!names_tuple(name)) names.push_back(name);
  }
  names.emplace_back("$tType");
  return nearest_of(word->text, names, "known type");
}

void TypeChecker::fail(Syntax node, const std::string& cause) const {
  tree_.fail(Status::kTypeError, node->at, cause);
}

// A default type is seldom what was meant, so it takes the blame.
void TypeChecker::fail(Syntax node, const std::string& cause,
                       std::initializer_list<Syntax> suspects) {
  for (Syntax suspect : suspects) {
    if (suspect == nullptr) continue;
    Syntax word = Spine(suspect).head();
    if (word->form != Form::kWord) continue;
    const Meaning& meaning = scope_[word->text];
    if (!meaning.is_undeclared || meaning.is_local()) continue;
    fail(word, mention(word->text) + " is not declared, so its first use gives it the type " +
                   describe(signature_.symbol(*meaning.symbol).type) + ": " + cause +
                   nearest_term(word));
  }
  fail(node, cause);
}

void TypeChecker::fail_mismatch(Syntax node, Type expected, Type found, Syntax demander) {
  const bool is_name = node->form <= Form::kObject && node->arity == 0;
  std::string cause = "expected type " + describe(expected) + ", but " +
                      (is_name ? mention(node->text) : "this") + " has type " + describe(found);
  if (demander != nullptr && demander->form == Form::kImpliedBy && is_numeric(found))
    cause += "; `<=` is reversed implication, and numbers are compared with `$lesseq(a,b)`";
  fail(node, cause, {node, demander});
}

void TypeChecker::refuse(Syntax node, const std::string& cause) const {
  tree_.fail(Status::kInappropriate, node->at, cause);
}

// For the forms that are neither a term nor a type here.
void TypeChecker::refuse_form(Syntax node) const {
  switch (node->form) {
    case Form::kModality:
    case Form::kIndex: tree_.fail_without_logic(node->at, "a non-classical connective");
    case Form::kForallTypes: refuse(node, "`!>` is supported only at the front of a declaration");
    case Form::kExistsTypes: refuse(node, "existential types are not supported");
    case Form::kUnion: refuse(node, "union types are not supported; a sum is written `$sum(a,b)`");
    case Form::kSubtype: refuse(node, "subtypes are not supported");
    case Form::kAssign: refuse(node, "`:=` is not supported here; define with `=`");
    case Form::kIdentical:
      tree_.fail(Status::kInappropriate, node->text.data(),
                 "`==` is not supported here; equality is written `=`, and equivalence `<=>`");
    case Form::kColon: fail(node, "a declaration needs a statement with the role `type`");
    case Form::kArrow:
      fail(node, "expected a term, but this is a type; numbers are compared with `$greater(a,b)`");
    case Form::kProduct:
      fail(node, "expected a term, but this is a type; a product is written `$product(a,b)`");
    default: fail(node, "expected a type, but this is a term");
  }
}

}  // namespace pride
