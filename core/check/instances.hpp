// The conclusion of a step and the instances of its parents, over one set of variables.
//
// To refute the conclusion is to fix values for its variables. Each instance holds whatever they
// are, so a wrong or missing binding can make a good step fail, but no bad one pass.
#pragma once

#include <set>
#include <vector>

#include "core/check/justification.hpp"
#include "core/typing/type_checker.hpp"

namespace pride::check {

// A step that has been read.
struct Line {
  const Statement* statement;
  Term formula;          // closed
  NamedVariables outer;  // those of the `!` at its front
  // Those of the problem that it stands for. It is then to be proved, and not to be assumed.
  std::vector<const InputFormula*> conjectures = {};

  bool is_conjecture() const { return !conjectures.empty(); }
};

// These throw Rejection and InputError.
class Instances {
 public:
  Instances(TermBank& bank, TypeChecker& reader, const Line& line, const Justification& source);

  Term conclusion() const { return conclusion_; }
  const std::vector<Term>& variables() const { return variables_; }  // of the conclusion

  // Adds the parent's instance, and what its bindings of inner variables say.
  void add(const Line& line, const Parent& parent, std::vector<Term>& facts);
  // The subformula of the parent added last that starts by quantifying `variable`.
  Term quantifier_of(std::string_view variable);

  Term term(Syntax node, Dialect dialect, Type type);
  // The values of the parent's type variables, by index.
  std::vector<Type> types_for(const Line& line, const Parent& parent);

 private:
  void declare(Syntax variable, Syntaxes de_bruijn);
  Term value_for(const Parent& parent, std::string_view name, Type type);
  void add_inner(Syntax binder, const Parent& parent, std::vector<Term>& facts);
  bool may_be_witness(Term value, Term formula);

  TermBank& bank_;
  TypeChecker& reader_;
  NamedVariables scope_;
  std::uint32_t next_type_variable_;
  std::vector<Term> variables_;
  Term conclusion_;
  std::set<Term> fixed_;  // the variables whose values are no longer free to choose
  const Line* parent_ = nullptr;
  NamedVariables parent_scope_;
};

// Some closed term of the type.
Term anything(TermBank& bank, Type type);

}  // namespace pride::check
