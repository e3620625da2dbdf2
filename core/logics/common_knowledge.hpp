// Common knowledge: the box over the transitive closure of a group's relations.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "core/logics/theory.hpp"

namespace pride {

class CommonKnowledge {
 public:
  explicit CommonKnowledge(Theory& theory) : theory_(theory) {}

  // Names the connective of the agents with these indices.
  std::string_view of(const std::set<std::string>& agents);
  // The same group's connective with a further operand before the other: the worlds to which its
  // paths are confined. Empty if `connective` is no result of of().
  std::string_view confined(std::string_view connective);
  void state() const;

 private:
  struct Group {
    std::string subject;
    std::set<std::string> agents;
    bool is_confined;
  };

  Theory& theory_;
  std::map<std::string_view, Group> groups_;  // by connective
};

}  // namespace pride
