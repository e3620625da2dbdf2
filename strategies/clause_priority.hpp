// Where a clause stands in each queue of passive clauses.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "strategies/strategy.hpp"
#include "strategies/symbol_census.hpp"

namespace pride {

// What a clause inherits from its premises.
struct Pedigree {
  static constexpr int kWholeShare = 127;
  static constexpr Level kFarthest = 15;

  std::uint16_t depth : 12 = 0;
  std::uint16_t level : 4 = 0;  // of the least relevant input clause
  std::uint8_t guesses = 0;
  bool from_goal : 1 = false;
  std::uint8_t goal_share : 7 = 0;  // the mean of its premises'

  static Pedigree of_input(std::uint16_t depth, bool from_goal, Level level = 0) {
    return {depth, std::min(level, kFarthest), 0, from_goal,
            static_cast<std::uint8_t>(from_goal ? kWholeShare : 0)};
  }
  Pedigree child() const { return child_with(*this); }
  Pedigree child_with(Pedigree other) const {
    return {static_cast<std::uint16_t>(std::min(std::max<int>(depth, other.depth) + 1, 0xFFF)),
            std::max<std::uint16_t>(level, other.level), std::max(guesses, other.guesses),
            from_goal || other.from_goal,
            static_cast<std::uint8_t>((goal_share + other.goal_share) / 2)};
  }
  Pedigree guess() const {
    Pedigree guessed = child();
    guessed.guesses = std::min(guesses + 1, 0xFE);
    return guessed;
  }
};

// The least comes first, and among equals the oldest.
using Priorities = std::array<std::uint32_t, queue::kCount>;

// Caches weights in the terms, so a bank can have only one.
class ClauseJudge {
 public:
  ClauseJudge(const Strategy& strategy, std::span<const SymbolUse> census,
              std::span<const InitialClause> clauses, std::uint64_t seed);

  Priorities judge(Literals literals, Pedigree pedigree);

 private:
  std::uint32_t goal_weight(Term term) const {
    return term->cache.goal_weight != 0 ? term->cache.goal_weight : weigh(term);
  }
  std::uint32_t weigh(Term term) const;
  std::uint32_t weight_of_head(Term term) const;
  std::uint32_t weight_of_unseen(Term term);

  const Strategy& strategy_;
  std::vector<std::uint8_t> symbol_weights_;
  std::vector<std::uint32_t> last_seen_in_;  // by term, the number of a clause
  std::uint32_t clause_ = 0;
};

}  // namespace pride
