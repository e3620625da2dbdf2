// Recognising and unfolding definitions.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/preprocess/statements.hpp"

namespace pride {

// For `∀x̄. c x̄ = t`, either way round, the pair of `c` and `λx̄. t`. Otherwise two nulls.
std::pair<Term, Term> as_definition(TermBank& bank, Term formula);

enum class Unfolding : std::uint8_t {
  kNone,
  kLogical,     // declared predicates that are small, or take formulas or sets
  kPredicates,  // all declared predicates
  kDeclared,    // all formulas with the role `definition`
  kAll,         // any formula of that shape
};

// Which definitions a mode unfolds, and what they bring into a statement.
class Expansion {
 public:
  Expansion(const Statements& statements, Unfolding mode, Meter& meter)
      : statements_(statements), mode_(mode), meter_(meter) {}

  bool unfolds(SymbolId symbol) const;
  bool changes(const TypedStatement& statement) const;
  // The statement's own symbols, and those of each definition that is unfolded on the way.
  std::vector<SymbolId> symbols_met_in(const TypedStatement& statement);

 private:
  const Statements& statements_;
  Unfolding mode_;
  Meter& meter_;
  // A search can be cut short by its meter, so it must leave nothing to clean up.
  std::vector<std::size_t> last_reached_in_;
  std::size_t search_ = 0;
};

class Unfolder {
 public:
  Unfolder(Workshop& workshop, const Statements& statements, Unfolding mode)
      : workshop_(workshop),
        statements_(statements),
        expansion_(statements, mode, workshop.meter) {}

  // The statement's step in this workshop, with no constant left that unfolds.
  const Step* unfold(const TypedStatement& statement);

 private:
  Term unfold(Term term);
  Term value_of(Term spine);

  Workshop& workshop_;
  const Statements& statements_;
  Expansion expansion_;
  std::unordered_map<SymbolId, Term> values_;
  std::unordered_map<Term, Term> unfolded_;
};

}  // namespace pride
