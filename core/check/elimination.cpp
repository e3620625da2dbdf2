// By test points, after Cooper for integers and after Loos and Weispfenning for the other numbers.
// Going down from a solution, either solutions never end, or an atom stops being true. That atom
// is an equation, a disequation or a lower bound, and a solution lies right at or above its root.
#include "core/check/elimination.hpp"

#include <set>

namespace pride::check {
namespace {

using Kind = ConditionNode::Kind;

bool has_only(const Sum& sum, Term variable) {
  return std::ranges::all_of(sum, [&](const auto& entry) {
    return entry.first.count(variable->id) == entry.first.size();
  });
}

}  // namespace

Elimination::Elimination(Conditions& conditions, Condition condition, Term variable)
    : conditions_(conditions),
      meter_(conditions.bank().meter()),
      condition_(condition),
      variable_(variable) {
  collect_atoms(condition);
}

Condition Elimination::result() {
  const auto is_plain = [&](Condition atom) {
    return is_linear(atom) && conditions_.is_within(atom->atom.sum, variable_->type->index);
  };
  const std::optional<int> steps = period();
  if (condition_->has_unknown || !steps || !std::ranges::all_of(atoms_, is_plain)) return nullptr;

  Condition found = conditions_.truth(false);
  const auto try_point = [&](Condition guard, Point::Kind kind, const Sum& value) {
    if (!found->is_true())
      found = conditions_.either(found, conditions_.both(guard, at({kind, value})));
  };
  Condition always = conditions_.truth(true);
  for (int step = 0; step < *steps; ++step)
    try_point(always, Point::Kind::kFarBelow, constant(step));
  std::set<std::pair<Sum, Relation>> tried;
  for (Condition atom : atoms_) {
    const Relation relation = atom->atom.relation;
    const bool is_upper_bound =
        (relation == Relation::kAtLeast || relation == Relation::kAbove) && slope(atom) < 0;
    if (atom->kind == Kind::kWhole || is_upper_bound || !tried.emplace(root(atom), relation).second)
      continue;
    if (!is_integer()) {
      const bool is_strict = relation == Relation::kAbove || relation == Relation::kUnequal;
      try_point(always, is_strict ? Point::Kind::kJustAbove : Point::Kind::kAt, root(atom));
      continue;
    }
    for (const auto& [guard, below] : conditions_.floor(root(atom))) {
      if (!below) return nullptr;
      for (int step = 0; step <= (relation == Relation::kEqual ? 0 : *steps); ++step)
        try_point(guard, Point::Kind::kAt, *below + constant(step));
    }
  }
  return found;
}

std::optional<Elimination::Range> Elimination::sufficient_range() {
  constexpr int kMostValues = 200'000;
  if (!is_integer()) return std::nullopt;
  Range range = range_of(condition_);
  if (const std::optional<mpq_class> limit = last_change()) {
    if (!range.least) range.least = -*limit;
    if (!range.most) range.most = *limit;
  }
  if (!range.least || !range.most || *range.most - *range.least > kMostValues) return std::nullopt;
  return Range{-floor_of(-*range.least), floor_of(*range.most)};
}

std::vector<mpq_class> Elimination::samples() {
  constexpr int kSmall = 2;
  const int reach = std::max(period().value_or(0), 1);
  std::set<mpq_class> roots;
  for (Condition atom : atoms_) {
    if (atom->kind == Kind::kCompare && is_linear(atom) && has_only(atom->atom.sum, variable_))
      roots.insert(value_of(root(atom)).value());
  }
  std::set<mpq_class> values;
  for (int value = -kSmall; value <= std::max(reach, kSmall); ++value) values.insert(value);
  std::optional<mpq_class> previous;
  for (const mpq_class& root : roots) {
    meter_.tick(20 * reach);
    for (int step = -reach; step <= reach; ++step)
      values.insert((is_integer() ? floor_of(root) : root) + step);
    if (previous && !is_integer()) values.insert((*previous + root) / 2);
    previous = root;
  }
  return {values.begin(), values.end()};
}

void Elimination::collect_atoms(Condition condition) {
  meter_.tick(5);
  if (condition->variable_limit <= variable_->index() ||
      !visited_.emplace(condition, nullptr).second)
    return;
  if (!condition->is_junction()) return atoms_.push_back(condition);
  collect_atoms(condition->left);
  collect_atoms(condition->right);
}

bool Elimination::is_linear(Condition atom) const {
  return std::ranges::all_of(atom->atom.sum, [&](const auto& entry) {
    return entry.first.size() == 1 || !entry.first.contains(variable_->id);
  });
}

// These two are for linear atoms.
mpq_class Elimination::slope(Condition atom) const { return atom->atom.sum.at({variable_->id}); }

Sum Elimination::root(Condition atom) const {
  meter_.tick(40 * atom->atom.sum.size());
  return unknown(variable_) - mpq_class(1 / slope(atom)) * atom->atom.sum;
}

// After how many steps the atoms about wholeness repeat. None if that is too many.
std::optional<int> Elimination::period() const {
  constexpr int kLongest = 10'000;
  mpz_class period = 1;
  for (Condition atom : atoms_) {
    if (atom->kind == Kind::kWhole && is_linear(atom)) period = lcm(period, slope(atom).get_den());
    if (period > kLongest) return std::nullopt;
  }
  return static_cast<int>(period.get_si());
}

Condition Elimination::at(const Point& point) {
  visited_.clear();
  return substitute(condition_, point);
}

Condition Elimination::substitute(Condition condition, const Point& point) {
  meter_.tick(8);
  if (condition->variable_limit <= variable_->index()) return condition;
  if (const auto known = visited_.find(condition); known != visited_.end()) return known->second;
  if (!condition->is_junction()) return visited_[condition] = substitute_in_atom(condition, point);
  Condition left = substitute(condition->left, point);
  const bool is_and = condition->kind == Kind::kAnd;
  if (left == conditions_.truth(!is_and)) return visited_[condition] = left;
  Condition right = substitute(condition->right, point);
  return visited_[condition] =
             is_and ? conditions_.both(left, right) : conditions_.either(left, right);
}

Condition Elimination::substitute_in_atom(Condition atom, const Point& point) {
  meter_.tick(40 * (atom->atom.sum.size() + point.value.size()));
  const mpq_class rise = slope(atom);
  const Relation relation = atom->atom.relation;
  const Sum sum = atom->atom.sum + rise * (point.value - unknown(variable_));
  if (atom->kind == Kind::kWhole) {
    Condition is_whole = conditions_.whole(sum);
    return relation == Relation::kEqual ? is_whole : conditions_.negation(is_whole);
  }
  if (point.kind == Point::Kind::kAt) return conditions_.compare({sum, relation});
  if (relation == Relation::kEqual || relation == Relation::kUnequal)
    return conditions_.truth(relation == Relation::kUnequal);
  if (point.kind == Point::Kind::kFarBelow) return conditions_.truth(rise < 0);
  return conditions_.compare({sum, rise > 0 ? Relation::kAtLeast : Relation::kAbove});
}

// No solution lies outside it.
Elimination::Range Elimination::range_of(Condition condition) {
  meter_.tick(20);
  if (condition->variable_limit <= variable_->index()) return {};
  if (const auto known = ranges_.find(condition); known != ranges_.end()) return known->second;
  Range range;
  if (condition->is_junction()) {
    const bool is_and = condition->kind == Kind::kAnd;
    const auto merge = [&](const auto& one, const auto& other, bool takes_greater) {
      if (!one || !other) return !is_and ? std::nullopt : one ? one : other;
      return (*one > *other) == takes_greater ? one : other;
    };
    const Range left = range_of(condition->left);
    const Range right = range_of(condition->right);
    range = {merge(left.least, right.least, is_and), merge(left.most, right.most, !is_and)};
  } else if (condition->kind == Kind::kCompare && condition->atom.relation != Relation::kUnequal &&
             is_linear(condition)) {
    const bool is_equation = condition->atom.relation == Relation::kEqual;
    if (is_equation || slope(condition) > 0) range.least = value_of(root(condition));
    if (is_equation || slope(condition) < 0) range.most = value_of(root(condition));
  }
  return ranges_[condition] = range;
}

// If the atoms are polynomials in this variable alone, a distance from zero at and beyond which
// each has the sign of its leading term.
std::optional<mpq_class> Elimination::last_change() const {
  if (condition_->has_unknown) return std::nullopt;
  mpq_class limit = 1;
  for (Condition atom : atoms_) {
    const Sum& sum = atom->atom.sum;
    if (atom->kind == Kind::kWhole || !has_only(sum, variable_)) return std::nullopt;
    const auto lead = [&] {
      mpq_class margin = 0;
      for (const auto& [monomial, coefficient] : sum) {
        meter_.tick(20 * (monomial.size() + mpz_size(limit.get_num_mpz_t())));
        mpq_class size = abs(coefficient);
        for (std::size_t i = 0; i < monomial.size(); ++i) size *= limit;
        margin += monomial == sum.rbegin()->first ? size : mpq_class(-size);
      }
      return margin;
    };
    while (lead() <= 0) limit *= 2;
  }
  return limit;
}

}  // namespace pride::check
