// The formats in which a proof or a model can be printed. A further one is a row in formats.cpp.
#pragma once

#include <iosfwd>
#include <span>
#include <string>
#include <string_view>

#include "core/dependent/family.hpp"
#include "core/proof/model.hpp"
#include "core/proof/step.hpp"
#include "core/syntax/syntax.hpp"
#include "core/term/world_names.hpp"
#include "engine/result.hpp"

namespace pride {

// All that a format may want to know beside the solution.
struct SolvedProblem {
  const Problem& problem;
  const SyntaxTree& syntax;  // what `problem` was read from, so after any embedding
  const WorldNames& worlds;
  std::span<const std::string> agents;  // a name for each AgentId
  Signature& signature;
  std::span<const dependent::Family> families = {};
};

struct SolutionFormat {
  std::string_view name;
  bool reads_syntax;
  void (*print_proof)(std::ostream&, const Step*, const SolvedProblem&, TermBank&);
  void (*print_model)(std::ostream&, const Model&, const SolvedProblem&, TermBank&);
  Notation notation = Notation::kTptp;  // of its proofs

  // May throw coq::Inexportable.
  std::string text_of(const Step* refutation, const SolvedProblem& solved) const;
  std::string text_of(const Model& model, const SolvedProblem& solved) const;
};

// The first is TSTP, which `pride check` reads.
std::span<const SolutionFormat> solution_formats();

}  // namespace pride
