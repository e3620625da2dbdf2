// From a goal to its result. Freeing the agents can take longer than a limit allows, so an inquiry
// keeps them until it is destroyed.
#pragma once

#include <optional>

#include "engine/contest.hpp"
#include "engine/goal.hpp"

namespace pride {

class Inquiry {
 public:
  // Uses up the goal.
  Inquiry(const Engine& engine, Goal& goal) : engine_(engine), goal_(goal) {}

  // Call once. Throws what result_of_exception() knows.
  Result pursue();

 private:
  Result result_of(const Contest& contest) const;
  std::vector<std::string> names_used_by(const Contest& contest) const;
  void name_core(Result& result);

  const Engine& engine_;
  Goal& goal_;
  std::optional<Contest> contest_;
};

}  // namespace pride
