// Makes a search find an answer that is new. Things with different names need not be unequal, so
// the old answers cannot be denied. Instead, `$answer` is said to be false only of what is written
// otherwise.
#pragma once

#include <vector>

#include "engine/questions/transcription.hpp"

namespace pride {

// Closed formulas that deny `$answer` of all tuples but those of the atoms. Where an atom has an
// invented symbol, they cover only the named ones.
std::vector<Term> axioms_excluding(Terms atoms, SymbolId answer, const Transcriber& names,
                                   TermBank& bank, Type world);

}  // namespace pride
