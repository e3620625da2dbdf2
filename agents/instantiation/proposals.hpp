// Finds the instances that a branch does not yet satisfy, and the functions on it that might be
// equal, and rates them. An instance that the branch refutes outright is the cheapest.
#pragma once

#include <vector>

#include "agents/instantiation/branch_matcher.hpp"
#include "agents/instantiation/instance_guide.hpp"
#include "agents/instantiation/key_set.hpp"
#include "agents/instantiation/term_pool.hpp"
#include "strategies/strategy.hpp"

namespace pride {

struct Proposal {
  std::uint64_t key;
  std::uint32_t cost;
  float score;
  Generation generation;
  Schema* schema;  // null to ask whether two values are equal
  Terms values;
};

class Proposals {
 public:
  Proposals(Algebra& algebra, const Congruence& branch, const BranchValues& numbers, TermPool& pool,
            InstanceGuide& guide, const InstantiationSetting& setting)
      : algebra_(algebra),
        bank_(algebra.bank()),
        branch_(branch),
        pool_(pool),
        guide_(guide),
        setting_(setting),
        matcher_(algebra, branch, numbers, pool.goal_formulas()) {}

  void start_round();
  // Each of the schema's triggers may take `effort`.
  void find_instances(Schema& schema, Work effort);
  void find_comparisons(Work effort);
  // Whether a search of this round was cut short.
  bool is_partial() const { return is_partial_; }
  // Never gives the same proposal twice. Lasts for the round.
  std::span<const Proposal> take_best(std::size_t count);

  std::size_t bytes() const;

 private:
  // A search through one trigger. `ranks` is the sum that the positions of the enumerated values
  // must still reach.
  struct Walk {
    Schema& schema;
    const Trigger& trigger;
    std::vector<Terms> values = {};  // by position, for the variables
    std::size_t enumerated = 0;
    std::size_t ranks = 0;
    std::uint32_t surcharge = 0;
    std::size_t found = 0;
    std::size_t all_enumerated = 0;
    std::size_t all_ranks = 0;
  };

  void search(Walk walk);
  bool follow(Walk& walk, std::size_t position, Generation generation);
  bool enumerate(Walk& walk, std::size_t position, Generation generation);
  bool solve(Walk& walk, Generation generation);
  bool rate(Walk& walk, Generation generation, std::uint32_t solved);
  void compare(Congruence::Node first, Congruence::Node second);
  static std::uint64_t key_of(const Schema* schema, Terms values);

  Algebra& algebra_;
  TermBank& bank_;
  const Congruence& branch_;
  TermPool& pool_;
  InstanceGuide& guide_;
  const InstantiationSetting& setting_;
  BranchMatcher matcher_;
  Arena values_;
  std::vector<Proposal> proposals_;
  KeySet taken_;
  KeySet proposed_;
  bool is_partial_ = false;
};

}  // namespace pride
