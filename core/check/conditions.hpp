// Conditions on number variables: formulas without quantifiers, with negation only in the atoms.
// The variables are free variables of a bank, numbered from the outermost quantifier inwards.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <vector>

#include "core/check/polynomials.hpp"

namespace pride::check {

struct ConditionNode;
using Condition = const ConditionNode*;

struct ConditionNode {
  enum class Kind : std::uint8_t {
    kTrue,
    kFalse,
    kUnknown,  // what cannot be said here; it may be true or false, and differently in each place
    kCompare,
    kWhole,  // the sum is a whole number, or with Relation::kUnequal is none
    kAnd,
    kOr
  };

  Kind kind;
  Comparison atom = {};
  Condition left = nullptr;
  Condition right = nullptr;
  std::uint32_t variable_limit = 0;
  bool has_unknown = false;
  mutable Condition opposite = nullptr;

  bool is_true() const { return kind == Kind::kTrue; }
  bool is_false() const { return kind == Kind::kFalse; }
  bool is_junction() const { return left != nullptr; }
};

// A value where a condition holds. The value is none if it is not known.
struct Case {
  Condition guard;
  std::optional<Sum> value;
};
// Just one of the guards holds.
using Cases = std::vector<Case>;

// Makes and owns conditions. One without variables and unknowns is a truth value.
class Conditions {
 public:
  explicit Conditions(TermBank& bank);
  Conditions(const Conditions&) = delete;
  Conditions& operator=(const Conditions&) = delete;

  TermBank& bank() const { return bank_; }

  Condition truth(bool value) const { return value ? &true_ : &false_; }
  Condition unknown() const { return &unknown_; }
  Condition compare(Comparison comparison);
  Condition whole(const Sum& sum);
  Condition both(Condition left, Condition right);
  Condition either(Condition left, Condition right);
  Condition negation(Condition condition);

  // The greatest whole number that is not above the sum. Known if its variables are integers.
  Cases floor(const Sum& sum);
  // Whether no variable has a wider type, in the order $int, $rat, $real.
  bool is_within(const Sum& sum, ConstructorId type) const;

 private:
  Condition add_atom(ConditionNode::Kind kind, Comparison atom);
  Condition add_junction(ConditionNode::Kind kind, Condition left, Condition right);

  TermBank& bank_;
  ConditionNode true_{ConditionNode::Kind::kTrue};
  ConditionNode false_{ConditionNode::Kind::kFalse};
  ConditionNode unknown_{ConditionNode::Kind::kUnknown};
  std::deque<ConditionNode> nodes_;
};

}  // namespace pride::check
