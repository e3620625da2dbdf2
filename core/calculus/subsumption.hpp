// `D` subsumes `C` if an instance of `D` is a sub-multiset of `C`. If it is so but for the sign of
// one literal, subsumption resolution cuts that literal from `C`. One search looks for both.
#pragma once

#include <cstdint>
#include <vector>

#include "core/proof/draft.hpp"
#include "core/unify/matcher.hpp"

namespace pride {

// Bit sets that rule out most pairs of clauses at a glance. Each only grows under instantiation.
struct ClauseOutline {
  explicit ClauseOutline(Literals literals);

  bool may_simplify(const ClauseOutline& other) const {
    const std::uint32_t missing = signed_heads & ~other.signed_heads;
    return (features & ~other.features) == 0 && length <= other.length &&
           (missing & (missing - 1)) == 0;
  }

  std::uint64_t features = 0;  // symbols, and the places of those near the top
  std::uint32_t signed_heads = 0;
  std::uint32_t length;
};

// Whether the special literal has a connective to clausify, or a constraint to decompose, where the
// general one has a variable head. Rules instantiate a clause to expose just that, so it must not
// subsume their conclusions.
bool exposes_structure(const Literal& general, const Literal& special);

class SubsumptionTest {
 public:
  SubsumptionTest(TermBank& bank, bool resolution)
      : bank_(bank), resolution_(resolution), matcher_(bank) {}

  // Gives up, and says no, on the rare pair that needs a long search.
  bool simplifies(const Clause& general, Literals special);

  // After success: the literal to cut, or none if the clause is subsumed.
  static constexpr std::size_t kNone = ~std::size_t{0};
  std::size_t cut() const { return cut_; }
  const Matcher& matcher() const { return matcher_; }

 private:
  struct Option {
    std::uint32_t target;
    bool flipped;
  };
  struct Choice {
    const Literal* literal;
    std::uint32_t first_option;
    std::uint32_t options;
  };

  bool list_options(const Clause& general);
  bool assign(std::size_t choice);

  TermBank& bank_;
  bool resolution_;
  Matcher matcher_;
  Literals special_;
  std::vector<Option> options_;
  std::vector<Choice> choices_;
  std::vector<std::uint8_t> taken_;
  std::size_t cut_ = kNone;
  int attempts_left_ = 0;
};

// Replaces the draft by an instance that is a proper subset of it, if merging two literals gives
// one.
bool condense(TermBank& bank, Matcher& matcher, Draft& draft);

}  // namespace pride
