// What a specification demands of a structure, and what its connectives and roles mean.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/kripke/expression.hpp"
#include "core/kripke/vocabulary.hpp"
#include "core/specification/specification.hpp"

namespace pride::kripke {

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
    return kind == Expression::Kind::kBestWorlds || kind == Expression::Kind::kObligation ? 2 : 1;
  }
};

class Semantics {
 public:
  // The places of Carmo and Jones's relations among the modalities.
  static constexpr std::uint32_t kActual = 1;
  static constexpr std::uint32_t kPotential = 2;

  // `formula` is the specification, and may be of another tree than the problem.
  Semantics(const SyntaxTree& tree, Syntax formula, Vocabulary& vocabulary);

  bool is_carmo_jones() const { return system_ == "$$carmoJones"; }
  // Grows as connectives are looked up.
  const std::vector<Modality>& modalities() const { return modalities_; }
  Connective connective(const SyntaxTree& problem, Syntax node);

  // `$constant`, `$varying` and so on, for the type of a variable.
  std::string_view domains(Type type) const;
  bool is_flexible(const Vocabulary::Word& word) const;
  bool is_local(const Vocabulary::Word& word) const;
  bool is_local(const Statement& statement) const;

 private:
  std::uint32_t modality(const std::string& subject);
  std::string name_of(Type type) const;

  Vocabulary& vocabulary_;
  Specification specification_;
  std::string_view system_;  // of dyadic deontic logic; else empty
  Setting systems_;
  Setting domains_;
  Setting designation_;
  Setting terms_;
  Setting consequence_;
  std::vector<Modality> modalities_;
  std::map<std::string, std::uint32_t> places_;  // by subject
};

}  // namespace pride::kripke
