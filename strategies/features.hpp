// The few broad traits of a problem on which a portfolio may branch.
#pragma once

#include <array>
#include <bitset>
#include <string_view>

#include "core/preprocess/statements.hpp"

namespace pride {

struct Feature {
  enum : std::size_t {
    kHigherOrder,
    kPolymorphic,
    kEquality,
    kUnitEquality,
    kLarge,
    kDefinitions,
    kArithmetic,
    kInduction,
    kCount
  };

  std::string_view name;
  std::string_view help;
};

inline constexpr std::array<Feature, Feature::kCount> kFeatures{{
    {"higher_order", "A function or a formula is an argument or is quantified over"},
    {"polymorphic", "A formula has a type variable"},
    {"equality", "There is an equation between terms other than formulas"},
    {"unit_equality", "Every formula is a quantified equation or disequation"},
    {"large", "There are more than 100 formulas besides declared definitions"},
    {"definitions", "A formula with the role definition defines a constant"},
    {"arithmetic", "A term has the type $int, $rat or $real"},
    {"induction", "There is a recursive datatype, an induction axiom or recursion on integers"},
}};

using Features = std::bitset<Feature::kCount>;

// Looks at each statement once, however often they grow.
class FeatureScanner {
 public:
  Features scan(const Statements& statements);

 private:
  Features found_ = Features().set(Feature::kUnitEquality);
  std::size_t scanned_ = 0;
};

inline Features features_of(const Statements& statements) {
  return FeatureScanner().scan(statements);
}

}  // namespace pride
