// The order in which one agent takes up the open subgoals. Small ones come first, and one that has
// failed comes back with more work, once the others have had as much.
#pragma once

#include <vector>

#include "blackboard/subgoal_board.hpp"

namespace pride {

class Agenda {
 public:
  struct Item {
    Subgoal* subgoal;
    Work allowance;
    double weight;
    std::size_t attempts = 0;
    // Until there are more lemmas than this, it is no use trying again.
    std::size_t lemmas_in_vain = 0;
  };

  // `first_allowance` is the work for a first attempt.
  Agenda(const SubgoalBoard& board, Work first_allowance)
      : board_(board), first_allowance_(first_allowance) {}

  // Null if there is nothing to try now. Valid until the next call.
  Item* next(Meter& meter, bool (*is_wanted)(const Subgoal&));
  // Of the item that next() gave. With `is_exhausted`, more work alone would not have helped.
  void note_failure(Item& item, bool is_exhausted);
  bool has_news() const {
    return cursor_ < board_.all().size() || lemmas_ < board_.lemmas().size();
  }

 private:
  const SubgoalBoard& board_;
  Work first_allowance_;
  std::vector<Item> items_;
  std::size_t cursor_ = 0;
  std::size_t lemmas_ = 0;
};

}  // namespace pride
