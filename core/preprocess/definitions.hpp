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

class Unfolder {
 public:
  Unfolder(Workshop& workshop, const Statements& statements, Unfolding mode);

  bool unfolds(SymbolId symbol) const;
  // The symbols that can be left once a statement is unfolded.
  std::vector<SymbolId> symbols_after(const TypedStatement& statement);
  // The statement's step in this workshop, with no constant left that unfolds.
  const Step* unfold(const TypedStatement& statement);

 private:
  std::vector<SymbolId> reachable_from(const TypedStatement& statement);
  Term unfold(Term term);
  Term value_of(Term spine);

  Workshop& workshop_;
  const Statements& statements_;
  Unfolding mode_;
  std::vector<Term> values_;  // by symbol
  // A search can be cut short by its meter, so it must leave nothing to clean up.
  std::vector<std::size_t> last_reached_in_;
  std::size_t search_ = 0;
  std::unordered_map<Term, Term> unfolded_;
};

}  // namespace pride
