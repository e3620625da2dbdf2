// One-sided unification. The target's variables are constants, so pattern and target may share
// them, and the target may have loose indices. Complete for Miller's patterns. Any other applied
// variable gets one guess: an abstraction of its arguments if they are known, or else a prefix.
#pragma once

#include <vector>

#include "core/term/clause.hpp"

namespace pride {

class Matcher {
 public:
  explicit Matcher(TermBank& bank) : bank_(bank) {}

  // Forgets all values, and makes room for the variables of `patterns`.
  void start(const Clause& patterns) {
    undo(0);
    if (values_.size() < patterns.variable_limit) values_.resize(patterns.variable_limit);
    if (type_values_.size() < patterns.type_variable_limit)
      type_values_.resize(patterns.type_variable_limit);
    variables_ = patterns.variable_limit;
    type_variables_ = patterns.type_variable_limit;
  }

  // These leave values behind if they fail.
  bool match(Term pattern, Term target) {
    return match(pattern->type, target->type) && match(pattern, target, 0);
  }
  // Ignores the signs.
  bool match(const Literal& pattern, const Literal& target, bool flipped) {
    return match(pattern.left, target.side(flipped)) &&
           match(pattern.right, target.side(!flipped), 0);
  }

  Term instantiate(Term pattern) const;
  Terms values() const { return {values_.data(), variables_}; }
  Types type_values() const { return {type_values_.data(), type_variables_}; }
  bool is_renaming() const;

  std::size_t mark() const { return trail_.size(); }
  void undo(std::size_t mark) {
    for (; trail_.size() > mark; trail_.pop_back()) {
      if (trail_.back().is_type) {
        type_values_[trail_.back().index] = nullptr;
      } else {
        values_[trail_.back().index] = nullptr;
      }
    }
  }

 private:
  bool match(Type pattern, Type target) {
    return pattern == nullptr || pattern->is_ground() ? pattern == target
                                                      : match_open(pattern, target);
  }
  bool match_open(Type pattern, Type target);
  bool match(Term pattern, Term target, std::uint32_t depth);
  bool match_applied_variable(Term pattern, Term target, std::uint32_t depth);
  bool bind(std::uint32_t index, Term value, std::uint32_t depth);
  bool is_determined(Term pattern) const;
  Term instantiate_below(Term pattern, std::uint32_t depth);

  struct Assignment {
    std::uint32_t index;
    bool is_type;
  };

  TermBank& bank_;
  std::vector<Term> values_;
  std::vector<Type> type_values_;
  std::size_t variables_ = 0;
  std::size_t type_variables_ = 0;
  std::vector<Assignment> trail_;
};

}  // namespace pride
