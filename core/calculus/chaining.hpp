// Fourier and Motzkin's elimination, with unification. Two comparisons are added up so that a
// greatest summand of one cancels a greatest summand of the other.
#pragma once

#include <cstdint>
#include <vector>

#include "core/arithmetic/algebra.hpp"
#include "core/calculus/inference.hpp"
#include "core/calculus/paramodulation.hpp"

namespace pride {

// A monomial of a comparison, without its coefficient.
struct Summand {
  enum class Role : std::uint8_t {
    kBoundedBelow,
    kBoundedAbove,
    kDetermined,  // by an equation that is not solved for it
    kOther,
  };

  const OrderedClause* clause;
  Term term;
  std::uint32_t position;
  std::uint8_t monomial;
  Role role;

  // Whether this can be the first premise, and `other` the second.
  bool eliminates(const Summand& other) const {
    return role == Role::kDetermined ||
           (role == Role::kBoundedBelow && other.role == Role::kBoundedAbove);
  }
  bool is_stale() const { return clause->retired; }
  bool operator==(const Summand&) const = default;
};

// Those of the eligible comparisons that are no variable, and below no other of their literal.
std::vector<Summand> greatest_summands(Algebra& algebra, TermOrder& order,
                                       const OrderedClause& clause);

inline constexpr std::uint8_t kNoMonomial = 255;

// Which monomials of an overlap's two literals cancel.
struct Cancellation {
  std::uint8_t from;
  std::uint8_t into;
};

// Appends the conclusion under the unifier's current solution. False if the order forbids it, or it
// is a tautology.
bool chain(const Inference& inference, const Overlap& overlap, Cancellation cancellation,
           std::vector<Literal>& conclusion);
// Unifies again, and makes the step for this solution.
const Step* record_chaining(const Inference& inference, const Overlap& overlap,
                            Cancellation cancellation, std::size_t solution);

}  // namespace pride
