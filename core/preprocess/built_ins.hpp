// Says in plain formulas what tuples and a wide `$distinct` mean, so that no agent need know them.
//
// Of an asserted `$distinct`, only the operands count that the problem mentions elsewhere, and a
// few more in case it bounds the size of their type. If these are still many, a new function
// numbers them. Each lemma is about one or two operands, so a relevance filter can choose.
#pragma once

#include <unordered_set>
#include <vector>

#include "core/proof/workshop.hpp"

namespace pride {

class BuiltIns {
 public:
  // With `exactly`, each `$distinct` is replaced by an equivalent formula and no operand is left
  // out.
  BuiltIns(Workshop& workshop, const Problem& problem, bool exactly);

  // What is left to say, beside the lemmas, once the statement's wide `$distinct`s are gone.
  const Step* restate(const Step* statement);
  // Axioms, each with one literal.
  const Steps& lemmas() const { return lemmas_; }

 private:
  struct Asserted {
    const Step* step;
    std::unordered_set<Term> operands;
  };

  const Step* with_formula(Rule rule, const Step* statement, Term formula, const Step* reason);
  const Step* reason_for(Term atom, const Step* statement);
  void count_mentions();
  void add_lemmas(const Step* assertion, Terms operands);
  std::vector<std::size_t> positions_that_count(Terms operands);
  void add_positions(const Step* assertion, Terms operands, std::span<const std::size_t> positions);

  Workshop& workshop_;
  TermBank& bank_;
  const Problem& problem_;
  bool exactly_;
  std::vector<std::uint8_t> mentions_;  // by symbol, up to two
  std::size_t equations_with_variable_ = 0;
  std::vector<Asserted> asserted_;
  Steps lemmas_;
};

}  // namespace pride
