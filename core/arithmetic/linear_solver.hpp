// Decides conjunctions of constraints, in which each monomial counts as an unknown of its own.
#pragma once

#include <map>
#include <optional>
#include <unordered_map>
#include <vector>

#include "core/arithmetic/algebra.hpp"
#include "core/arithmetic/simplex.hpp"

namespace pride {

class LinearSolver {
 public:
  using Tag = std::uint32_t;
  // A rounded constraint, as `scale * (variable - limit)`. Those that differ only in their scale
  // and constant share the variable. One without unknowns is just its scale.
  struct Row {
    std::optional<Simplex::Variable> variable;
    Rational scale;
    Rational limit;
    Sign sign;
  };
  enum class Answer : std::uint8_t { kSolved, kInfeasible, kUnknown };

  explicit LinearSolver(Algebra& algebra) : algebra_(algebra), simplex_(algebra.bank().meter()) {}

  Row row_for(const Constraint& constraint);
  // Gives its monomials values that `shake` varies, even if nothing constrains them.
  void introduce(const Polynomial& polynomial);
  bool knows(const Factors& factors) const { return monomials_.contains(factors); }

  // These work over the reals, ignore disequations, and return false at a conflict.
  bool assume(const Row& row, Tag tag);
  bool assume(const Constraint& constraint, Tag tag) { return assume(row_for(constraint), tag); }
  bool solve();
  // Faster, but it gives no values.
  bool is_feasible();
  // The rounded constraints, times these weights, add up to a falsehood.
  const std::vector<Simplex::Share>& conflict() const { return conflict_; }
  // Gives up an assumption of the conflict that `solve` met, so that it can find another.
  void relax() { simplex_.relax(); }

  std::size_t mark() const { return assumptions_.size(); }
  // Takes back what was assumed since.
  void undo(std::size_t mark);

  // Also heeds disequations and whole unknowns, with at most so many case splits.
  Answer search(int splits);

  // The rest is about the solution that was found last. An unknown that it lacks is 0.
  Rational value(const Factors& factors) const;
  Rational value(const Polynomial& polynomial) const;
  // The tags of the disequations that fail.
  std::vector<Tag> collisions() const;
  bool is_whole() const { return fractional_variables().empty(); }
  // A polynomial that must be whole and is not, if there is one. Every other turn looks for one
  // that the tight bounds alone keep from being whole: a case split on that is a cut.
  std::optional<Polynomial> fraction(std::size_t turn) const;
  // The monomials of the assumptions.
  std::vector<Factors> monomials() const;
  bool has_products() const { return has_products_; }
  // See Simplex::shake. Products and their factors stay.
  void shake(std::mt19937_64& random);

  std::size_t bytes() const;

 private:
  using Variable = Simplex::Variable;
  struct Assumption {
    Row row;
    Tag tag;
    std::size_t mark;  // of the simplex
  };

  Variable variable_for(const Factors& factors);
  Variable add_variable(bool is_whole, const Factors& factors, Simplex::Sum definition);
  bool add_bound(const Row& row, bool upper);
  void explain();
  bool collides(const Row& row) const;
  std::vector<Variable> variables_in_use() const;
  std::vector<Variable> fractional_variables() const;
  std::vector<Simplex::Sum> tight_sums(Variable seed, bool only_equations) const;
  Answer branch(int& splits);

  Algebra& algebra_;
  Simplex simplex_;
  std::unordered_map<Factors, Variable, FactorsHash> monomials_;
  std::map<Simplex::Sum, Variable> sums_;
  std::vector<Factors> factors_;  // by variable; none for a sum
  std::vector<Assumption> assumptions_;
  std::vector<Simplex::Share> conflict_;
  std::size_t fractions_ = 0;
  bool has_products_ = false;
};

}  // namespace pride
