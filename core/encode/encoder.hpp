// Writes clauses or a whole problem in a poorer dialect of TPTP, or in SMT-LIB. These throw Overrun
// and Cancelled as the workshop's meter does.
#pragma once

#include <string>
#include <vector>

#include "core/encode/format.hpp"
#include "core/preprocess/statements.hpp"

namespace pride {

struct NamedClause {
  const Step* step;  // of any bank, and without assumptions
  Role role;         // for a conjecture, the step is its denial
  std::string name;  // further instances of a polymorphic clause get `_2`, `_3`, … after it
};

struct EncodedText {
  std::string text;
  bool is_lossless;  // a model of the text gives one of the clauses
};

EncodedText encode(Workshop& workshop, const std::vector<NamedClause>& clauses,
                   const Format& wanted);

// Keeps names and roles as far as it can.
EncodedText encode(Workshop& workshop, const Statements& statements, const Format& format);

}  // namespace pride
