// The statements that a strategy takes, the most relevant first.
#pragma once

#include <vector>

#include "blackboard/blackboard.hpp"
#include "strategies/strategy.hpp"

namespace pride {

class StatementSelection {
 public:
  struct Selected {
    std::uint32_t statement;
    Level level;
  };

  StatementSelection(Blackboard& blackboard, const Strategy& strategy, Meter& meter);

  bool leaves_out_any() const { return size_ < graph_.size(); }
  std::size_t left() const { return size_ - next_; }
  Selected next();

 private:
  bool is_offered(std::uint32_t statement) const;
  void select_by_level();
  void select_by_rank(const Statements& statements, const std::vector<RankedAxiom>& ranking);

  const Strategy& strategy_;
  Meter& meter_;
  const RelevanceGraph& graph_;
  // Most agents never get far into a huge theory, so only the start of the selection is kept.
  std::vector<Selected> selected_;
  std::size_t size_ = 0;
  std::size_t next_ = 0;
};

}  // namespace pride
