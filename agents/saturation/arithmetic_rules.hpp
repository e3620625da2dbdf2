// When a strategy applies each of the rules that infer with comparisons.
#pragma once

#include <unordered_set>
#include <vector>

#include "core/calculus/chaining.hpp"
#include "core/index/term_index.hpp"
#include "strategies/strategy.hpp"

namespace pride {

class ArithmeticRules {
 public:
  // Gets a chain and the number of its solution, while the unifier holds that solution.
  using OnChain = FunctionRef<void(const Overlap&, Cancellation, std::size_t)>;

  // The inference has an algebra.
  ArithmeticRules(const Inference& inference, TermOrder& order, const Strategy& strategy);

  // Whether the conclusions stand in for the clause.
  bool replace(const Step* clause, Steps& conclusions);
  void add(const OrderedClause& clause, Steps& conclusions);
  // For the clause added last. `on_pause` is called when no new term is in use.
  void find_chains(OnChain on_chain, FunctionRef<void()> on_pause);

  std::size_t bytes() const { return summands_.bytes(); }

 private:
  const Step* split_disequation(const Step* clause, std::size_t position);
  void define_unknowns(const Step* clause, Steps& conclusions);
  void link(const Summand& from, const Summand& into, OnChain on_chain);

  Inference inference_;
  Algebra& algebra_;
  TermOrder& order_;
  const Strategy& strategy_;
  TermIndex<Summand> summands_;
  std::vector<Summand> newest_;
  std::unordered_set<Term> defined_;
};

}  // namespace pride
