// A proof as it is shown. The search records little, and what a reader needs beyond that to
// follow each step without searching is worked out here.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "core/proof/recorder.hpp"

namespace pride {

// A parent, and the instance of it that is used.
struct Citation {
  std::size_t line;
  // By variable index, for the variables that change.
  std::vector<std::pair<std::uint32_t, Type>> type_values = {};
  std::vector<std::pair<std::uint32_t, Term>> values = {};
  // For the first variables that are bound within one of the parent's literals.
  std::size_t literal = 0;
  std::vector<Term> inner_values = {};

  bool operator==(const Citation&) const = default;
};

struct ProofLine {
  // See quotations.hpp for all but the first.
  enum class Kind : std::uint8_t { kStep, kQuotation, kRestatement, kJoin };

  const Step* step;
  Kind kind = Kind::kStep;
  std::string name = {};
  std::vector<Citation> parents = {};
  // The variables of the instances that the conclusion does not have.
  std::vector<Type> type_variables = {};
  std::vector<Term> variables = {};
  // Below a binder, some of those stand for loose indices: each with its index, as a term.
  std::vector<std::pair<Term, Term>> loose = {};
};

// Parents come first, and each invented symbol is introduced once, before its first use. The steps
// are made anew by `recorder`, which must work in `bank`.
std::vector<ProofLine> lay_out(const Step* last, TermBank& bank, Recorder& recorder);

}  // namespace pride
