// Changes the variables, one unimodular step at a time, until each sum fixes just one more of them.
#include "core/arithmetic/lattice.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <span>

namespace pride {
namespace {

using Variable = Simplex::Variable;
using Vector = std::map<Variable, Rational>;

void add(Vector& vector, Variable variable, const Rational& amount) {
  if ((vector[variable] += amount).is_zero()) vector.erase(variable);
}

class Lattice {
 public:
  Lattice(Meter& meter, const std::vector<Simplex::Sum>& sums) : meter_(meter) {
    for (const Simplex::Sum& sum : sums) {
      meter.tick(20 * sum.size());
      rows_.emplace_back();
      for (const auto& [variable, coefficient] : sum) {
        rows_.back()[variable] = coefficient;
        meanings_[variable] = {{variable, 1}};
      }
    }
  }

  Simplex::Sum forced_fraction(FunctionRef<Rational(Variable)> point) {
    std::set<Variable> fixed;
    for (std::size_t next = 0; next < rows_.size(); ++next) {
      Vector& row = rows_[next];
      std::erase_if(row, [&](const auto& entry) { return fixed.contains(entry.first); });
      while (row.size() > 1) reduce(next);
      if (row.empty()) continue;
      fixed.insert(row.begin()->first);
      Simplex::Sum sum;
      Rational value;
      for (const auto& [variable, coefficient] : meanings_[row.begin()->first]) {
        sum.push_back({variable, coefficient});
        value += coefficient * point(variable);
      }
      if (!value.is_integer()) return sum;
    }
    return {};
  }

 private:
  // A step of Euclid's algorithm on the coefficients of one row.
  void reduce(std::size_t position) {
    const Vector row = rows_[position];
    const auto [least, divisor] =
        *std::ranges::min_element(row, {}, [](const auto& entry) { return entry.second.abs(); });
    for (const auto& [variable, coefficient] : row) {
      if (variable == least) continue;
      const Rational times = (coefficient / divisor).floor();
      meter_.tick((3 + 25 * times.excess()) * (rows_.size() + 4 * meanings_[variable].size()));
      for (const auto& [part, share] : meanings_[variable])
        add(meanings_[least], part, share * times);
      for (Vector& later : std::span(rows_).subspan(position)) {
        if (const auto found = later.find(least); found != later.end())
          add(later, variable, -times * found->second);
      }
    }
  }

  Meter& meter_;
  std::vector<Vector> rows_;             // over the new variables
  std::map<Variable, Vector> meanings_;  // of the new variables, in the old ones
};

}  // namespace

Simplex::Sum forced_fraction(Meter& meter, const std::vector<Simplex::Sum>& sums,
                             FunctionRef<Rational(Variable)> point) {
  return Lattice(meter, sums).forced_fraction(point);
}

}  // namespace pride
