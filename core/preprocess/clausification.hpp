// Clausification as inference rules, one literal at a time. The same rules serve before the search
// and whenever an inference exposes new logical structure.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <unordered_set>

#include "core/proof/workshop.hpp"

namespace pride {

// What a literal says, its sign included.
enum class Shape : std::uint8_t {
  kClausal,
  kDisjunction,
  kUniversal,
  kExistential,
  kConjunction,
  kEquivalence
};

Shape shape_of(const Literal& literal);

// Whether no rule of this file applies.
bool is_clausal(const Literal& literal);
bool is_clausal(Literals literals);

// An equation or disequation between formulas, one of which has a variable head.
bool is_flex_equivalence(const Literal& literal);

// Replaces `∃ p` or `¬ ∀ p` by its instance for a witness. Without `share_witness`, a large `p`
// gets a new one even if it has been met before.
const Step* skolemize(Workshop& workshop, const Step* premise, std::size_t position,
                      bool share_witness = true);

class Clausifier {
 public:
  // Subformulas are named where multiplying out would give more than `naming_threshold` clauses,
  // or a clause would be wide, and never if it is 0. With `name_quantifiers`, clausify() names
  // every quantified one too.
  Clausifier(Workshop& workshop, std::uint32_t naming_threshold, bool name_quantifiers = false)
      : workshop_(workshop),
        naming_threshold_(naming_threshold),
        name_quantifiers_(name_quantifiers) {}

  // Appends clauses that together can replace the premise.
  // With `spare_flex_equivalences` it stops at a clause that unification should see first.
  void clausify(const Step* premise, Steps& clauses, bool spare_flex_equivalences = false);
  // The same with one application of one rule. The premise is not clausal.
  void expand(const Step* premise, Steps& conclusions, bool share_witness = true);
  void expand_literal(const Step* premise, std::size_t position, Steps& conclusions);

 private:
  // Upper bounds on the clauses of a formula and of its negation.
  struct Counts {
    std::uint32_t asserted;
    std::uint32_t denied;
  };
  Counts count(Term formula);
  Counts count_equivalence(Term left, Term right);
  std::uint32_t count(const Literal& literal);

  const Step* flatten(const Step* premise);
  const Step* drop_quantifiers(const Step* premise, std::size_t position);
  void branch(const Step* premise, std::size_t position, Steps& conclusions);

  bool name_something(const Step* premise, Steps& conclusions);
  bool name_layers(const Step* premise, Steps& conclusions);
  bool name_quantifier(const Step* premise, Steps& conclusions);
  const Step* name_groups(const Step* premise, Steps& definitions);
  Term name(Term formula, bool asserted, bool denied, Premise& definition, Steps& conclusions);

  Workshop& workshop_;
  std::uint32_t naming_threshold_;
  bool name_quantifiers_;
  std::unordered_map<Term, Counts> counts_;
  std::unordered_set<Assumption> defined_;  // signed names whose clauses this call has made
};

}  // namespace pride
