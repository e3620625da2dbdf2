// A printed model as a Kripke structure. docs/models.md says which of its symbols mean what.
#pragma once

#include <map>
#include <optional>
#include <vector>

#include "core/kripke/semantics.hpp"
#include "core/proof/model.hpp"

namespace pride::kripke {

// What a model leaves out is filled in, and then checked like the rest: a sort has one element, a
// relation is universal, everything exists, equality is identity, and nothing is obligatory or
// selected.
struct Structure {
  Model model;
  std::optional<SymbolId> current_world = {};
  std::vector<std::optional<SymbolId>> words = {};      // by their place in the vocabulary
  std::vector<std::optional<SymbolId>> relations = {};  // by the place of the modality
  std::map<Type, SymbolId> existence = {};              // by the type of a variable
  std::optional<SymbolId> obligation = {};
  std::optional<SymbolId> selection = {};
  std::optional<SymbolId> dual_world = {};
  std::map<Type, SymbolId> equality = {};  // by sort, in intuitionistic logic
};

// Declares the symbols that the model interprets, which leaves those that name its elements.
void declare_symbols(const SyntaxTree& model, const Vocabulary& vocabulary);

// Throws Rejection if a symbol is missing, or has a type that its designation does not allow.
Structure structure_of(Model model, const Vocabulary& vocabulary, const Semantics& semantics);

}  // namespace pride::kripke
