// Scores the instances that a round has found, for the learned queue.
#pragma once

#include "agents/instantiation/term_pool.hpp"
#include "guidance/lessons.hpp"
#include "strategies/strategy.hpp"

namespace pride {

// How an instance was found, and how it stands on the branch.
struct Finding {
  Generation generation;
  std::uint32_t open_literals;
  std::uint32_t new_terms;
  std::uint32_t solved_numbers;
  std::size_t patterns;
  std::size_t enumerated_values;
  std::size_t ranks;
  std::size_t earlier_finds;  // of its trigger in this round
};

class InstanceGuide {
 public:
  InstanceGuide(const Strategy& strategy, const TermPool& pool, Meter& meter, Notebook* notebook)
      : network_(Guide::or_built_in(strategy.guide).network(Guide::kInstance)),
        turns_(strategy.turns[queue::kLearned]),
        pool_(pool),
        meter_(meter),
        notebook_(notebook) {}

  // The highest comes first.
  float score(std::uint64_t key, const Schema& schema, Terms values, const Finding& finding);
  // How many of the next so many instances it may choose.
  std::size_t claim_turns(std::size_t instances);
  void note_instance(std::uint64_t key, const Step* instance);

 private:
  const Network& network_;
  std::size_t turns_;
  std::size_t credit_ = 0;
  const TermPool& pool_;
  Meter& meter_;
  Notebook* notebook_;
};

}  // namespace pride
