#include "core/arithmetic/simplex.hpp"

#include <algorithm>
#include <functional>

namespace pride {
namespace {

using Variable = Simplex::Variable;

// After so many pivots in one call, Bland's rule takes over, which cannot cycle.
constexpr int kGreedyPivots = 200;

const Rational* coefficient_in(const Simplex::Sum& sum, Variable variable) {
  const auto found = std::ranges::lower_bound(sum, variable, {}, &Simplex::Summand::variable);
  return found != sum.end() && found->variable == variable ? &found->coefficient : nullptr;
}

}  // namespace

Variable Simplex::add_variable(bool is_whole, Sum definition) {
  meter_.tick(20);
  const bool is_defined = !definition.empty();
  columns_.push_back({.is_whole = is_whole, .definition = std::move(definition)});
  columns_.back().is_asleep = is_defined;
  return columns_.size() - 1;
}

std::vector<Variable> Simplex::bounded() const {
  std::vector<Variable> variables;
  meter_.tick(trail_.size());
  for (const Change& change : trail_) {
    if (!change.before && (!change.upper || !bound(change.variable, false)))
      variables.push_back(change.variable);
  }
  return variables;
}

bool Simplex::is_beyond(Variable variable, bool upper) const {
  const std::optional<Bound>& limit = bound(variable, upper);
  const Amount& value = columns_[variable].value;
  return limit && (upper ? value > limit->level : value < limit->level);
}

bool Simplex::can_move(Variable variable, bool upwards) const {
  const std::optional<Bound>& limit = bound(variable, upwards);
  return !limit || limit->level != columns_[variable].value;
}

// A row that nobody needs falls asleep when it is met.
std::vector<Simplex::Use> Simplex::uses_of(Variable variable) {
  std::vector<Use> uses;
  std::vector<Variable>& users = columns_[variable].users;
  meter_.tick(4 + 3 * users.size());
  ++visit_;
  std::erase_if(users, [&](Variable user) {
    Column& column = columns_[user];
    if (!column.is_basic || std::exchange(column.visit, visit_) == visit_) return true;
    if (!column.definition.empty() && !is_bounded(user)) {
      column.is_basic = false;
      column.is_asleep = true;
      column.row.clear();
    }
    const Rational* coefficient = coefficient_in(column.row, variable);
    if (coefficient != nullptr) uses.push_back({user, *coefficient});
    return coefficient == nullptr;
  });
  return uses;
}

void Simplex::wake(Variable variable) {
  Column& column = columns_[variable];
  column.is_asleep = false;
  column.is_basic = true;
  column.value = {};
  for (const auto& [part, coefficient] : column.definition) {
    column.value = column.value + columns_[part].value * coefficient;
    add_to_row(variable, columns_[part].is_basic ? columns_[part].row : Sum{{part, 1}},
               coefficient);
  }
}

void Simplex::add_to_row(Variable basic, const Sum& sum, const Rational& factor) {
  Sum& row = columns_[basic].row;
  Work work = 4 + row.size();
  scratch_.clear();
  auto old = row.begin();
  for (const auto& [variable, coefficient] : sum) {
    for (; old != row.end() && old->variable < variable; ++old) scratch_.push_back(std::move(*old));
    Rational total = coefficient * factor;
    if (old != row.end() && old->variable == variable) {
      total += (old++)->coefficient;
    } else {
      columns_[variable].users.push_back(basic);
    }
    work += (total.is_integer() ? 2 : 8) + 25 * total.excess();
    if (!total.is_zero()) scratch_.push_back({variable, std::move(total)});
  }
  std::move(old, row.end(), std::back_inserter(scratch_));
  row.swap(scratch_);
  meter_.tick(work);
}

void Simplex::move(Variable variable, const Amount& step, const std::vector<Use>& uses) {
  meter_.tick(uses.size() * (4 + 25 * step.standard.excess()));
  columns_[variable].value = columns_[variable].value + step;
  for (const auto& [basic, coefficient] : uses) {
    columns_[basic].value = columns_[basic].value + step * coefficient;
    suspect(basic);
  }
}

void Simplex::suspect(Variable basic) {
  if (!is_beyond(basic, false) && !is_beyond(basic, true)) return;
  if (std::exchange(columns_[basic].is_suspect, true)) return;
  suspects_.push_back(basic);
  std::ranges::push_heap(suspects_, std::greater());
}

bool Simplex::add_bound(Variable variable, bool upper, const Bound& bound) {
  meter_.tick(6);
  Column& column = columns_[variable];
  const auto is_tighter_than = [&](const Bound& other) {
    return upper ? bound.level < other.level : bound.level > other.level;
  };
  std::optional<Bound>& own = column.bounds[upper ? 1 : 0];
  if (own && !is_tighter_than(*own)) return true;
  if (const auto& opposite = this->bound(variable, !upper);
      opposite && is_tighter_than(*opposite)) {
    conflict_ = {{bound.tag, upper ? -1 : 1}, {opposite->tag, upper ? 1 : -1}};
    return false;
  }
  trail_.push_back({variable, upper, std::exchange(own, bound)});
  if (column.is_asleep) wake(variable);
  if (column.is_basic) {
    suspect(variable);
  } else if (is_beyond(variable, upper)) {
    move(variable, bound.level - column.value, uses_of(variable));
  }
  return true;
}

void Simplex::undo(std::size_t mark) {
  meter_.tick(trail_.size() - mark);
  for (; trail_.size() > mark; trail_.pop_back()) {
    Change& change = trail_.back();
    columns_[change.variable].bounds[change.upper ? 1 : 0] = std::move(change.before);
  }
}

// The least, as Bland's rule wants.
Variable Simplex::next_violation() {
  for (; !suspects_.empty(); suspects_.pop_back()) {
    const Variable least = suspects_.front();
    if (columns_[least].is_basic && (is_beyond(least, false) || is_beyond(least, true)))
      return least;
    columns_[least].is_suspect = false;
    std::ranges::pop_heap(suspects_, std::greater());
  }
  return kNone;
}

bool Simplex::solve() {
  if (!is_feasible()) return false;
  choose_epsilon();
  return true;
}

bool Simplex::is_feasible() {
  for (int pivots = 0; (culprit_ = next_violation()) != kNone; ++pivots) {
    const bool is_high = is_beyond(culprit_, true);
    const Sum& row = columns_[culprit_].row;
    meter_.tick(10 + 2 * row.size());
    Variable entering = kNone;
    std::size_t least_cost = 0;
    for (const auto& [variable, coefficient] : row) {
      if (!can_move(variable, (coefficient > 0) != is_high)) continue;
      // A sparse column keeps the tableau sparse, and a unit coefficient keeps it whole.
      const std::size_t cost = columns_[variable].users.size() + (is_bounded(variable) ? 4 : 0) +
                               (coefficient.abs() == 1 ? 0 : 16);
      if (entering != kNone && (pivots >= kGreedyPivots || cost >= least_cost)) continue;
      entering = variable;
      least_cost = cost;
    }
    if (entering != kNone) {
      pivot(culprit_, entering, bound(culprit_, is_high)->level);
      continue;
    }
    conflict_ = {{bound(culprit_, is_high)->tag, is_high ? -1 : 1}};
    for (const auto& [variable, coefficient] : row) {
      const Rational weight = is_high ? coefficient : -coefficient;
      conflict_.push_back({bound(variable, weight < 0)->tag, weight});
    }
    return false;
  }
  return true;
}

void Simplex::pivot(Variable leaving, Variable entering, const Amount& target) {
  Column& old = columns_[leaving];
  const Rational inverse = 1 / *coefficient_in(old.row, entering);
  const std::vector<Use> uses = uses_of(entering);
  move(entering, (target - old.value) * inverse, uses);

  // This sum is zero, and has the entering variable with the coefficient -1.
  add_to_row(leaving, {{leaving, 1}}, -1);
  Sum zero = std::exchange(old.row, {});
  for (Summand& summand : zero) summand.coefficient *= -inverse;
  old.is_basic = false;
  for (const auto& [basic, coefficient] : uses) {
    if (basic != leaving) add_to_row(basic, zero, coefficient);
  }
  std::erase_if(zero, [&](const Summand& summand) { return summand.variable == entering; });
  columns_[entering].is_basic = true;
  columns_[entering].users.clear();
  add_to_row(entering, zero, 1);
  suspect(entering);
}

// A size for the infinitesimal that keeps all bounds.
void Simplex::choose_epsilon() {
  epsilon_ = Rational(1) / 2;
  meter_.tick(2 * trail_.size());
  for (const Change& change : trail_) {
    const std::optional<Bound>& limit = bound(change.variable, change.upper);
    const Amount& value = columns_[change.variable].value;
    if (!limit || value.infinitesimal == limit->level.infinitesimal) continue;
    const Amount room = change.upper ? limit->level - value : value - limit->level;
    while (room.standard + room.infinitesimal * epsilon_ * 2 < 0) {
      meter_.tick(10 + 25 * epsilon_.excess());
      epsilon_ = epsilon_ / 2;
    }
  }
}

void Simplex::shake(std::mt19937_64& random, const std::vector<bool>& is_pinned) {
  meter_.tick(columns_.size());
  for (Variable variable = 0; variable < columns_.size(); ++variable) {
    const Column& column = columns_[variable];
    if (!column.is_basic && !column.is_asleep && !is_pinned[variable] &&
        (can_move(variable, false) || can_move(variable, true)))
      shake(variable, random, is_pinned);
  }
}

// Moves by a multiple of `stride`, and keeps off strict bounds by at least the infinitesimal.
void Simplex::shake(Variable variable, std::mt19937_64& random,
                    const std::vector<bool>& is_pinned) {
  constexpr int kReach = 1 << 12;
  constexpr int kParts = 64;
  const std::vector<Use> uses = uses_of(variable);
  Rational stride = is_whole(variable) ? 1 : Rational(1) / kParts;
  for (const auto& [basic, coefficient] : uses) {
    if (is_pinned[basic]) return;
    if (is_whole(basic)) stride *= (coefficient * stride).denominator();
  }
  Rational reach[2] = {kReach, kReach};  // in strides, down and up
  const auto keep_within_bounds = [&](Variable moved, const Rational& rate) {
    for (const bool upper : {false, true}) {
      const std::optional<Bound>& limit = bound(moved, upper);
      if (!limit) continue;
      const Rational gap =
          limit->level.standard + limit->level.infinitesimal * epsilon_ - value(moved);
      Rational& side = reach[upper == (rate > 0) ? 1 : 0];
      side = std::min(side, (gap / (rate * stride)).abs().floor());
    }
  };
  keep_within_bounds(variable, 1);
  meter_.tick(20 + 20 * uses.size());
  for (const auto& [basic, coefficient] : uses) keep_within_bounds(basic, coefficient);
  const Rational part = Rational(static_cast<int>(random() % (kReach + 1))) / kReach;
  const Rational strides = ((reach[0] + reach[1]) * part + Rational(1) / 2).floor() - reach[0];
  move(variable, {strides * stride}, uses);
}

std::size_t Simplex::bytes() const {
  constexpr std::size_t kBytesOfLists = 400;
  return columns_.capacity() * (sizeof(Column) + kBytesOfLists);
}

}  // namespace pride
