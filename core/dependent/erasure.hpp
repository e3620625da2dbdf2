// What stands for a dependent type in simple type theory: the type without its indices, a guard
// that picks the elements of the instance, and an equality. docs/dependent-types.md has the rules.
#pragma once

#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/base/function_ref.hpp"
#include "core/dependent/builder.hpp"
#include "core/dependent/family.hpp"
#include "core/dependent/full_type.hpp"

namespace pride::dependent {

class Erasure {
 public:
  struct Substitution {
    std::unordered_map<std::string_view, FullType> types;
    Replacements terms;  // for erased syntax, so also of types and codes
  };

  // With polymorphism, each type argument comes with a code: a term that says which instance it is.
  Erasure(Builder& builder, bool is_polymorphic);

  // erasure_types.cpp
  FullType make(FullTypeNode type) { return &types_.emplace_back(std::move(type)); }
  FullType simple(std::string_view name) { return make({FullTypeNode::Kind::kInstance, name}); }
  // Gives each function type the next one for its range.
  FullType nest(std::vector<FullTypeNode> functions, FullType result);
  // The variable of this name, where the type may be the universe.
  Argument variable(std::string_view name, FullType type);
  void assign(Substitution& substitution, std::string_view name, const Argument& value);
  // The type that a function gives for this argument.
  FullType range_at(FullType function, const Argument& argument);
  // What binds that variable after the erasure: a type variable comes with one for its code.
  void add_binders(std::string_view name, FullType type, std::vector<Syntax>& binders);
  Syntax erased(FullType type);
  // The erased types come first, and their codes take their places.
  Syntax applied(Syntax head, const std::vector<Argument>& arguments);

  // erasure.cpp
  // Null if it holds of everything.
  Syntax guard(FullType type, Syntax term);
  Syntax equal(FullType type, Syntax left, Syntax right);
  Syntax for_all(FullType type, FunctionRef<Syntax(const Argument&)> body);
  bool has_built_in_choice(FullType type) const { return type->is_simple() && !is_polymorphic_; }
  // For the other types, of functions only the simple ones. `form` is that of a choice or a
  // description.
  Syntax chosen(Form form, FullType type, Syntax predicate);

  void declare_type(std::string_view name, FullType kind);
  // Returns what the erased declaration no longer says, or null.
  Syntax declare_symbol(Syntax word, FullType type);
  // The erased `name: type` of all that has been declared or made up.
  const std::vector<Syntax>& typings() const { return typings_; }
  // Null without polymorphism. It says that the code of a simple type covers all of it.
  Syntax axiom_of_codes();
  const std::vector<Family>& families() const { return families_; }

 private:
  struct Constructor {
    FullType kind;
    std::string_view guard_or_code;
  };
  using TypeMaker = FunctionRef<Syntax(Syntax)>;

  // erasure_types.cpp
  FullType substitute(FullType type, const Substitution& substitution);
  std::string_view code_variable(std::string_view type_variable);
  Syntax code(FullType type);
  Syntax code_type(Syntax type) { return builder_.apply(builder_.word(code_), type); }
  Syntax scheme(FullType type, std::vector<Argument>& parameters,
                FunctionRef<Syntax(FullType)> result_for);

  // erasure.cpp
  Syntax members(FullType type);
  Family family_of(std::string_view constructor, FullType kind);
  Syntax respects_equality(FullType function, Syntax term);
  Syntax predicates_of(Syntax type);
  void declare(Syntax word, Syntax type);
  void declare_for_all_types(std::string_view name, TypeMaker type_for);
  void declare_on_indices(std::string_view name, std::string_view constructor,
                          TypeMaker result_for);

  Builder& builder_;
  bool is_polymorphic_;
  std::string_view code_;
  std::string_view member_;
  std::string_view whole_;
  std::deque<FullTypeNode> types_;
  std::unordered_map<std::string_view, std::string_view> code_variables_;
  std::unordered_map<std::string_view, Constructor> constructors_;
  std::map<std::pair<Form, std::string_view>, std::string_view> choosers_;
  std::vector<Syntax> typings_;
  std::vector<Family> families_;
};

}  // namespace pride::dependent
