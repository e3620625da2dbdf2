// Matches and evaluates the terms of a schema on a branch, up to the equations of that branch and
// the values of its numbers.
#pragma once

#include "agents/instantiation/branch_values.hpp"
#include "agents/instantiation/congruence.hpp"
#include "agents/instantiation/schema.hpp"
#include "core/arithmetic/projection.hpp"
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
  BranchMatcher(Algebra& algebra, const Congruence& branch, const BranchValues& numbers,
                const std::vector<Term>& formulas)
      : algebra_(algebra),
        bank_(algebra.bank()),
        branch_(branch),
        numbers_(numbers),
        formulas_(formulas),
        bindings_(bank_) {}

  // Matching stops at this reading of the meter.
  void start(const Schema& schema, Work deadline);
  bool has_time() const { return bank_.meter().work() < deadline_; }
  Terms values() const { return bindings_.values(); }
  bool bind(Term variable, Term value, Then then);
  bool match(const Pattern& pattern, FunctionRef<bool(Node)> then);
  // Binds the numeric variables that are left, so that the calculations that `match` has put off
  // have their values and the comparisons among the literals fail.
  bool solve(const Schema& schema, Then then);

  // The leader of the class that the term's instance belongs to, or kAbsent. Adds the size of what
  // the branch lacks to `novelty`.
  Node evaluate(Term term, std::uint32_t& novelty);
  Node evaluate(const Literal& literal, std::uint32_t& novelty);
  // Literals with a variable that has no value yet do not count.
  bool satisfies_any(Literals literals);
  // How often an evaluation has rested on the values of numbers.
  std::size_t coincidences() const { return coincidences_; }

 private:
  Term value_of(Term flex) const { return values()[flex->index()]; }
  Node class_of(Term term);
  Congruence::Nodes targets_of(Term pattern);
  bool match_flex(Term pattern, std::optional<bool> truth, FunctionRef<bool(Node)> then);
  bool match_class(Term pattern, Node target, Then then);
  bool match_members(Term pattern, Node target, Then then);
  bool match_node(Term pattern, Node target, Then then);
  bool match_args(Term pattern, Congruence::Nodes targets, std::size_t position, Then then);
  Node evaluate_junction(Term formula, std::uint32_t& novelty);
  Node evaluate_equation(Term left, Term right, std::uint32_t& novelty);

  // These are in branch_matcher_numbers.cpp.
  bool is_bound(Term pattern) const;
  bool match_calculation(Term pattern, Node target, Then then);
  bool bind_all(std::span<const SolvedVariable> solutions, Then then);
  std::optional<Rational> number(Term term, std::uint32_t& novelty);
  Node evaluate_operation(Term term, std::uint32_t& novelty);
  Node compare_numbers(Term left, Term right, std::uint32_t& novelty);

  Algebra& algebra_;
  TermBank& bank_;
  const Congruence& branch_;
  const BranchValues& numbers_;
  const std::vector<Term>& formulas_;
  Matcher bindings_;
  Work deadline_ = 0;
  std::vector<Node> stack_;
  std::vector<std::pair<Term, Node>> postponed_;
  std::size_t coincidences_ = 0;
};

}  // namespace pride
