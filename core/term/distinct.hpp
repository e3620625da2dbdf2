// What `$distinct` means. A few operands are read as their pairwise disequations. More make one
// atom over a tree of them, which no search ever sees: see core/preprocess/built_ins.hpp.
#pragma once

#include <vector>

#include "core/term/term_bank.hpp"

namespace pride {

inline constexpr std::size_t kMostPairwise = 64;

// The operands have one type.
Term distinct(TermBank& bank, Terms operands);

// Whether one with more than kMostPairwise operands has been read.
bool has_wide_distinct(const Signature& signature);
bool is_wide_distinct(const Signature& signature, Term term);
std::vector<Term> operands_of_distinct(const Signature& signature, Term atom);
// Those in the term, each once.
std::vector<Term> wide_distincts_in(const Signature& signature, Term term);

// These replace each wide `$distinct` by an equivalent formula. The first says that nothing equals
// two of the n operands, and has n log n literals.
Term expand_distinct(TermBank& bank, Term term);
Term expand_distinct_pairwise(TermBank& bank, Term term);

}  // namespace pride
