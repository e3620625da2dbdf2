// Rewrites the formulas of a logic that has a first-order semantics only, and refuses all others.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "core/logics/theory.hpp"

namespace pride {

// The hooks get operands that have been rewritten, and by default change nothing. `<=`, `<~>`,
// `~|`,
// `~&` and `!=` are put in terms of the others.
class FirstOrderTranslation {
 public:
  explicit FirstOrderTranslation(Theory& theory) : source_(theory) {}
  virtual ~FirstOrderTranslation() = default;

  Syntax translate(const Statement& statement);

 protected:
  virtual Syntax atom(Syntax node) { return node; }
  // The sides are the children of `node`.
  virtual Syntax equation(Syntax node, Type /*sort*/) { return node; }
  // `~`, `=>`, `<=>` or `!`.
  virtual Syntax compound(Syntax node) { return node; }
  // One of the logic's own connectives. Its operands have not been rewritten.
  virtual Syntax modality(Syntax head, Syntaxes /*operands*/) { refuse(head); }

  Syntax formula(Syntax node);
  // As they are bound, without those that others hide.
  std::vector<Syntax> variables_in_scope() const;

 private:
  Syntax negated(Syntax operand);
  Syntax with_operands(Form form, Syntax node);
  Syntax quantified(Syntax node);
  Syntax application(Syntax node);
  Type result_of(Syntax node);
  Type sort_of(Syntax term);
  Type plain_sort(Type type, Syntax node) const;
  [[noreturn]] void refuse(Syntax node) const;

  Theory& source_;
  Dialect dialect_ = Dialect::kThf;
  std::map<std::string_view, std::vector<Syntax>> variables_;  // the innermost is last
};

}  // namespace pride
