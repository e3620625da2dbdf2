// The general simplex of Dutertre and de Moura: some variables are sums of others, and any may have
// bounds. Bounds come and go while the tableau and the values stay, so a problem that is like the
// last takes few pivots.
#pragma once

#include <cstdint>
#include <optional>
#include <random>
#include <vector>

#include "core/base/meter.hpp"
#include "core/numbers/rational.hpp"

namespace pride {

// A number plus a multiple of an infinitesimal, which turns a strict bound into a weak one.
struct Amount {
  Rational standard;
  Rational infinitesimal = 0;

  Amount operator+(const Amount& other) const {
    return {standard + other.standard, infinitesimal + other.infinitesimal};
  }
  Amount operator-(const Amount& other) const {
    return {standard - other.standard, infinitesimal - other.infinitesimal};
  }
  Amount operator*(const Rational& factor) const {
    return {standard * factor, infinitesimal * factor};
  }
  auto operator<=>(const Amount&) const = default;
};

class Simplex {
 public:
  using Variable = std::uint32_t;
  struct Summand {
    Variable variable;
    Rational coefficient;

    auto operator<=>(const Summand&) const = default;
  };
  using Sum = std::vector<Summand>;  // in the order of the variables

  struct Bound {
    Amount level;
    std::uint32_t tag;  // the caller's name for it
  };
  // The bounds of a conflict add up to a falsehood. Each counts as `variable - level` times its
  // weight, which is positive for a lower bound and negative for an upper one.
  struct Share {
    std::uint32_t tag;
    Rational weight;
  };

  explicit Simplex(Meter& meter) : meter_(meter) {}

  // The definition is over variables that have none.
  Variable add_variable(bool is_whole, Sum definition = {});
  bool is_whole(Variable variable) const { return columns_[variable].is_whole; }
  const Sum& definition(Variable variable) const { return columns_[variable].definition; }
  const std::optional<Bound>& bound(Variable variable, bool upper) const {
    return columns_[variable].bounds[upper ? 1 : 0];
  }
  // Those with a bound.
  std::vector<Variable> bounded() const;

  // These three return false at a conflict. A bound that meets one is not added.
  bool add_bound(Variable variable, bool upper, const Bound& bound);
  bool is_feasible();
  bool solve();
  const std::vector<Share>& conflict() const { return conflict_; }
  // Drops a bound of the conflict that `solve` met, so that it can find another.
  void relax() { columns_[culprit_].bounds[0] = columns_[culprit_].bounds[1] = std::nullopt; }

  std::size_t mark() const { return trail_.size(); }
  // Takes back the bounds that were added since.
  void undo(std::size_t mark);

  // After `solve`, for a variable with a bound or without a definition.
  Rational value(Variable variable) const {
    const Amount& level = columns_[variable].value;
    return level.standard + level.infinitesimal * epsilon_;
  }
  // Moves each variable at random as far as it can go by itself, so that few values coincide. No
  // bound breaks, no whole variable gets a fraction, and the pinned ones stay. All bounds must be
  // taken back before the next `solve`.
  void shake(std::mt19937_64& random, const std::vector<bool>& is_pinned);

  std::size_t bytes() const;

 private:
  static constexpr Variable kNone = ~Variable{0};

  struct Column {
    bool is_whole;
    Sum definition;
    Amount value = {};
    std::optional<Bound> bounds[2] = {};
    // A basic variable is this sum of others that are not. A defined variable without a bound may
    // be neither, and then it is asleep: it costs nothing, and its value is out of date.
    bool is_basic = false;
    bool is_asleep = false;
    bool is_suspect = false;
    Sum row = {};
    std::vector<Variable> users = {};  // the rows that have it, with repeats and former ones
    std::uint32_t visit = 0;
  };
  struct Change {
    Variable variable;
    bool upper;
    std::optional<Bound> before;
  };
  struct Use {
    Variable basic;
    Rational coefficient;
  };

  bool is_bounded(Variable variable) const {
    return bound(variable, false) || bound(variable, true);
  }
  bool is_beyond(Variable variable, bool upper) const;
  bool can_move(Variable variable, bool upwards) const;
  std::vector<Use> uses_of(Variable variable);
  void wake(Variable variable);
  void add_to_row(Variable basic, const Sum& sum, const Rational& factor);
  void move(Variable variable, const Amount& step, const std::vector<Use>& uses);
  void suspect(Variable basic);
  Variable next_violation();
  void pivot(Variable leaving, Variable entering, const Amount& target);
  void choose_epsilon();
  void shake(Variable variable, std::mt19937_64& random, const std::vector<bool>& is_pinned);

  Meter& meter_;
  std::vector<Column> columns_;
  std::vector<Change> trail_;
  std::vector<Variable> suspects_;  // a heap of the basic variables that may break a bound
  std::vector<Share> conflict_;
  Variable culprit_ = kNone;
  Rational epsilon_ = 1;
  std::uint32_t visit_ = 0;
  Sum scratch_;
};

}  // namespace pride
