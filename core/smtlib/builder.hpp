// Makes the syntax of typed TPTP, and keeps the sort of each term. Every name that it hands out is
// new, so no term captures a variable of another.
#pragma once

#include <algorithm>
#include <cstdint>
#include <exception>
#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "core/smtlib/script.hpp"
#include "core/term/type.hpp"

namespace pride::smtlib {

// The sort of the arrays that are written as functions.
inline constexpr ConstructorId kFunctionArray = constructor::kBuiltIn;
// One of those would be quantified over, or be an argument.
struct NeedsArrayAxioms : std::exception {};

inline bool mentions(Type sort, const auto& is_wanted) {
  return is_wanted(sort) ||
         std::ranges::any_of(sort->args, [&](Type arg) { return mentions(arg, is_wanted); });
}

struct Value {
  Syntax syntax;
  Type sort;
  std::uint64_t size = 1;  // as a tree
  bool has_variables = false;
  bool is_higher_order = false;
};
using Values = std::vector<Value>;

struct Function {
  std::string_view name = {};  // in TPTP
  std::uint32_t type_arity = 0;
  std::vector<Type> domains = {};
  Type range = nullptr;
};

// Hands out TPTP words, each once, that are as near to a wish as they can be.
class Names {
 public:
  std::string like(std::string_view wish);

 private:
  std::unordered_map<std::string, std::size_t> last_suffixes_;
};

class Builder {
 public:
  Builder(SyntaxTree& tree, std::uint32_t file, Arena& entries, Meter& meter);

  // What is built from now on stands here.
  void move_to(Location at) { at_ = at; }

  TypeTable& types() { return types_; }
  Type boolean() const { return types_.boolean(); }
  Type integer() const { return integer_; }
  Type real() const { return real_; }
  // As the script would write it.
  std::string written(Type sort) const;

  Value word(std::string_view text, Type sort, const Values& args = {});
  Value number(std::string_view text, Type sort);
  Value variable(std::string_view wish, Type sort);
  Value formula(Form connective, const Values& operands);
  Value negation(const Value& operand) { return formula(Form::kNot, {operand}); }
  Value equation(const Value& left, const Value& right);
  // These two are for arrays that are written as functions.
  Value element(const Value& array, const Value& index);
  Value tabulation(const Value& index, const Value& element);
  // These take any number of operands or variables.
  Value junction(Form connective, const Values& operands);
  Value binding(Form binder, const Values& variables, const Value& body);
  Value application(const Function& function, Types type_args, const Values& args);
  Value application(const Value& function, const Values& args);
  Value substituted(const Value& value, const Values& variables, const Values& replacements);

  // These add an entry. Declared as it is, a sort is applied to the type variables 0, 1, ….
  Type declare_sort(std::string_view wish, std::string_view written, std::uint32_t arity);
  Entry& declare(Function& function, std::string_view wish);
  // Is about all values of its type variables.
  Entry& state(std::string_view wish, const Value& formula, std::uint32_t type_variables);
  void describe(Entry& entry, const Function& function);

  const Entry* last() const { return last_; }
  void go_back_to(const Entry* last) { last_ = last; }

 private:
  struct SortName {
    std::string_view word;
    std::string_view written;
  };

  Value compound(Form form, std::string_view text, Type sort, const Values& parts,
                 std::vector<Syntax> first_children = {});
  Syntax substituted(Syntax node, const std::unordered_map<std::string_view, const Value*>& images,
                     Value& whole);
  Syntax make(Form form, std::string_view text, Syntaxes children = {});
  Syntax spelled(Type sort);
  Syntax spelled_argument(Type sort);
  Syntax over_types(Form binder, std::uint32_t type_variables, Syntax body);
  Entry& add_declaration(std::string_view name, Syntax type);
  Entry& add(std::string_view wish, std::string_view role, Syntax formula, Dialect dialect);

  SyntaxTree& tree_;
  std::uint32_t file_;
  Arena& entries_;
  Meter& meter_;
  Location at_ = nullptr;
  TypeTable types_;
  Type integer_;
  Type real_;
  std::vector<SortName> sort_names_;  // by constructor
  std::unordered_map<Type, Syntax> spellings_;
  Names symbol_names_;
  Names statement_names_;
  std::size_t variables_ = 0;
  const Entry* last_ = nullptr;
};

}  // namespace pride::smtlib
