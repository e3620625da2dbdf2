// Matches and evaluates the terms of a schema on a branch, up to the equations of that branch.
#pragma once

#include "agents/instantiation/congruence.hpp"
#include "agents/instantiation/schema.hpp"
#include "core/base/function_ref.hpp"
#include "core/unify/matcher.hpp"

namespace pride {

class BranchMatcher {
 public:
  using Node = Congruence::Node;
  // Called with the variables bound. Returns whether to look for further matches, and so do the
  // functions that take one.
  using Then = FunctionRef<bool()>;

  // An applied predicate variable matches the `formulas` too, wherever they are.
  BranchMatcher(TermBank& bank, const Congruence& branch, const std::vector<Term>& formulas)
      : bank_(bank), branch_(branch), formulas_(formulas), bindings_(bank) {}

  // Matching stops at this reading of the meter.
  void start(const Schema& schema, Work deadline);
  Terms values() const { return bindings_.values(); }
  bool bind(Term variable, Term value, Then then);
  bool match(const Pattern& pattern, FunctionRef<bool(Node)> then);

  // The leader of the class that the term's instance belongs to, or kAbsent. Adds the size of what
  // the branch lacks to `novelty`.
  Node evaluate(Term term, std::uint32_t& novelty);
  Node evaluate(const Literal& literal, std::uint32_t& novelty);

 private:
  bool has_time() const { return bank_.meter().work() < deadline_; }
  Term value_of(Term flex) const { return values()[flex->index()]; }
  Node class_of(Term term);
  Congruence::Nodes targets_of(Term pattern);
  bool match_flex(Term pattern, std::optional<bool> truth, FunctionRef<bool(Node)> then);
  bool match_class(Term pattern, Node target, Then then);
  bool match_node(Term pattern, Node target, Then then);
  bool match_args(Term pattern, Congruence::Nodes targets, std::size_t position, Then then);
  Node evaluate_junction(Term formula, std::uint32_t& novelty);
  Node evaluate_equation(Term left, Term right, std::uint32_t& novelty);

  TermBank& bank_;
  const Congruence& branch_;
  const std::vector<Term>& formulas_;
  Matcher bindings_;
  Work deadline_ = 0;
  std::vector<Node> stack_;
};

}  // namespace pride
