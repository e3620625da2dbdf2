// What a specification demands of a structure, and what its connectives and roles mean.
#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/kripke/expression.hpp"
#include "core/kripke/vocabulary.hpp"
#include "core/specification/specification.hpp"

namespace pride::kripke {

inline bool is_among(std::string_view word, std::initializer_list<std::string_view> words) {
  return std::ranges::count(words, word) > 0;
}

// Hybrid and public announcement logic are modal, and a normative logic is as its target.
enum class Family : std::uint8_t {
  kModal,
  kDyadic,
  kTemporal,
  kConditional,
  kIntuitionistic,
  kFree,
  kManyValued,
};

struct Modality {
  std::string subject;                     // its index, or what else tells it from the others
  std::string relation;                    // as a model calls it; empty for the universal one
  std::set<std::string_view> axioms = {};  // `D`, `M`, `4` and so on, and `U` for universal
};

struct Connective {
  Expression::Kind kind;
  bool negates_operand = false;
  bool negates_result = false;
  std::uint32_t modality = 0;

  std::size_t arity() const {
    using enum Expression::Kind;
    return kind == kBestWorlds || kind == kObligation || kind == kSelected ? 2 : 1;
  }
};

class Semantics {
 public:
  // The places of Carmo and Jones's relations among the modalities.
  static constexpr std::uint32_t kActual = 1;
  static constexpr std::uint32_t kPotential = 2;

  // `formula` is the specification, and may be of another tree than the problem.
  Semantics(const SyntaxTree& tree, Syntax formula, Vocabulary& vocabulary);

  Family family() const { return family_; }
  // Of a dyadic deontic, free or many-valued logic.
  const std::string& system() const { return system_; }
  bool is_carmo_jones() const { return system_ == "$$carmoJones"; }
  bool is_negative_free() const { return system_ == "$$negative"; }
  bool is_normative() const { return specification_.logic()->is_word("$$normative"); }
  std::vector<std::string_view> time() const;
  std::vector<std::string_view> selection_axioms() const;

  // These grow as connectives are looked up.
  const std::vector<Modality>& modalities() const { return modalities_; }
  const std::vector<std::uint32_t>& group(std::uint32_t place) const { return groups_[place]; }
  Connective connective(const SyntaxTree& problem, Syntax node);
  Connective obligation();

  // By the place of a word in the vocabulary.
  void add_nominal(std::uint32_t place) { nominals_.insert(place); }
  bool is_nominal(std::uint32_t place) const { return nominals_.contains(place); }

  // `$constant`, `$varying` and so on, for the type of a variable.
  std::string_view domains(Type type) const;
  bool is_flexible(const Vocabulary::Word& word) const;
  bool is_local(const Vocabulary::Word& word) const;
  bool is_local(const Statement& statement) const;

 private:
  void choose_family(const SyntaxTree& tree);
  void choose_deontic_system(std::string_view system);
  std::uint32_t modality(const std::string& subject);
  std::optional<Connective> modal_connective(const SyntaxTree& problem, Syntax node);
  std::optional<Connective> dyadic_connective(std::string_view name);
  std::string name_of(Type type) const;

  Vocabulary& vocabulary_;
  Specification specification_;
  Family family_ = Family::kModal;
  std::string system_;
  std::set<std::string_view> fixed_axioms_;  // of every modality
  Setting systems_;
  Setting domains_;
  Setting designation_;
  Setting terms_;
  Setting consequence_;
  std::vector<Modality> modalities_;
  std::map<std::string, std::uint32_t> places_;  // by subject
  std::vector<std::vector<std::uint32_t>> groups_;
  std::set<std::uint32_t> nominals_;
};

}  // namespace pride::kripke
