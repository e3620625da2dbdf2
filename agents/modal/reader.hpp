// Finds propositional modal logic in a classical problem, by its shape alone.
#pragma once

#include <optional>
#include <unordered_map>

#include "agents/modal/formulas.hpp"
#include "core/preprocess/statements.hpp"

namespace pride::modal {

struct Vocabulary {
  Type world;
  std::optional<SymbolId> constant;
};

// None unless the problem has one sort, and leaves undefined only predicates and relations on it,
// and at most one constant. Most problems show at once that they do not.
std::optional<Vocabulary> vocabulary_of(const Statements& statements, Signature& signature);

struct Reading {
  struct Fact {
    Claim claim;
    const Step* step;
  };

  Type world = nullptr;
  Term current = nullptr;   // the constant, if there is one
  std::vector<Fact> facts;  // about the current world
  Formulas formulas;
  std::unordered_map<Term, Claim> claims;  // for the terms of nodes
};

// None unless each statement is a definition, a frame axiom or a modal formula.
std::optional<Reading> read(Workshop& workshop, const Statements& statements);

}  // namespace pride::modal
