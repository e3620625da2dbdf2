// Types and terms in Coq, within one statement or proof. Formulas are in Prop, and equivalence is
// equality there. A variable that is not in scope may have any value, and gets its type's default.
#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "core/base/function_ref.hpp"
#include "core/coq/operations.hpp"
#include "core/coq/script.hpp"
#include "core/notation/math_printer.hpp"

namespace pride::coq {

class Notation {
 public:
  struct Binder {
    std::string name;
    Type type;
  };

  explicit Notation(Script& script, VariableNames wishes = {})
      : script_(script), bank_(script.bank()), wishes_(std::move(wishes)) {}

  // These two can stand as an argument. The second is an element of the prelude's `type`.
  std::string term(Term term) { return print(term, kArgument); }
  std::string code(Type type);
  std::string anything(Type type) { return call("default", {code(type)}); }
  // These two stand alone.
  std::string formula(Term formula) { return print(formula, kAlone); }
  std::string type(Type type);
  Calculation calculation(Term term);

  // Brings the variables into scope, and gives their binders, each with a space in front.
  std::string declare(Types types, Terms variables);
  void define(Term variable, const std::string& value);
  // `(fun Y : domain => body)`, in which the loose index 0 is Y.
  std::string lambda(Type domain, FunctionRef<std::string()> body);
  // Outermost first.
  std::vector<Binder>& binders() { return binders_; }

  // From now on, large closed terms get a name.
  void share() { shares_ = true; }
  // The `let`s for these names and for the defined variables.
  const std::string& definitions() const { return definitions_; }

 private:
  // From the loosest context to the tightest.
  enum Place : std::uint8_t { kAlone, kOperand, kSide, kArgument };
  struct Text {
    std::string text;
    Place tightest;  // where it needs no brackets
  };

  std::string print(Term term, Place place);
  const std::string& name_for(Term closed);
  Text bare(Term term);
  Text infix(Term term, const char* sign, Place operands, Place whole);
  Text binder(const char* word, const char* separator, Term function);
  Text application(Term term);
  std::string head_of(Term term);
  std::string new_binder(Term function, Type domain);
  std::string inner_type(Type inner);

  Script& script_;
  TermBank& bank_;
  VariableNames wishes_;
  std::unordered_set<Type> types_;
  std::unordered_set<Term> variables_;
  std::vector<Binder> binders_;
  bool shares_ = false;
  std::unordered_map<Term, std::string> shared_;
  std::string definitions_;
};

// `forall BINDERS, body`, unless there are none.
std::string for_all(const std::string& binders, const std::string& body);

}  // namespace pride::coq
