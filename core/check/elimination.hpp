// Whether some value of its innermost variable meets a condition.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "core/check/conditions.hpp"

namespace pride::check {

class Elimination {
 public:
  Elimination(Conditions& conditions, Condition condition, Term variable);

  // An equivalent condition on the other variables. Null unless the variable is linear, and is
  // compared with none of a wider type.
  Condition result();

  struct Range {
    std::optional<mpq_class> least;
    std::optional<mpq_class> most;
  };
  // Whole numbers among which is a solution if there is any. None if they would be too many.
  std::optional<Range> sufficient_range();
  // Values worth trying: small ones, and those next to where an atom changes.
  std::vector<mpq_class> samples();

 private:
  // `value`, a little more than it, or less than all that matters.
  struct Point {
    enum class Kind : std::uint8_t { kAt, kJustAbove, kFarBelow };
    Kind kind;
    Sum value;
  };

  void collect_atoms(Condition condition);
  bool is_integer() const { return variable_->type->is(constructor::kInteger); }
  bool is_linear(Condition atom) const;
  mpq_class slope(Condition atom) const;
  Sum root(Condition atom) const;
  std::optional<int> period() const;
  Condition at(const Point& point);
  Condition substitute(Condition condition, const Point& point);
  Condition substitute_in_atom(Condition atom, const Point& point);
  Range range_of(Condition condition);
  std::optional<mpq_class> last_change() const;

  Conditions& conditions_;
  Meter& meter_;
  Condition condition_;
  Term variable_;
  std::vector<Condition> atoms_;  // that have the variable
  std::unordered_map<Condition, Condition> visited_;
  std::unordered_map<Condition, Range> ranges_;
};

}  // namespace pride::check
