// The modalities of a modal logic: one accessibility relation for each, with its frame conditions.
#pragma once

#include <cstdint>
#include <map>
#include <set>
#include <string>
#include <vector>

#include "core/logics/logic.hpp"

namespace pride {

class Frames {
 public:
  Frames(const Specification& specification, Theory& theory);

  // Takes note of a connective's index, which is the subject for `{box#}` and `{accessible#}`.
  void add(const std::string& subject, Location use);
  // These two come after the last add().
  void warn_of_idle_overrides() const;
  // A default of S5U ties all worlds together, used or not.
  void add_universal_default();

  std::vector<std::string> subjects() const;
  bool are_symmetric() const;
  void state(Expressiveness expressiveness) const;

 private:
  using Conditions = std::uint32_t;

  Conditions conditions_of(Syntaxes values) const;

  Theory& theory_;
  Setting modalities_;
  std::map<std::string, Conditions> frames_;
  std::set<std::string> used_;  // the subjects of the connectives
};

}  // namespace pride
