// The problem as a refutation starts from it: the conjectures denied, and the definitions found.
// They can grow with their problem, and give the same however it was cut up. Once the conjectures
// are denied, all threads read them.
#pragma once

#include <cstdint>
#include <deque>
#include <optional>
#include <span>
#include <vector>

#include "core/proof/workshop.hpp"

namespace pride {

using Symbols = std::span<const SymbolId>;

struct TypedStatement {
  enum class Kind : std::uint8_t { kAxiom, kHypothesis, kGoal };

  const Step* step;  // has one literal
  Kind kind;
  Symbols symbols;  // sorted, and without the logical constants
  std::optional<SymbolId> defines;
};

// `constant = value`. No definition depends on itself, even through others.
struct ConstantDefinition {
  Term constant;  // its type arguments are distinct variables
  Term value;
  std::size_t statement;
  bool is_declared;  // by the formula's role
};

// Once an axiom that is a wide conjunction is split, a relevance filter can choose among its parts.
enum class WideAxioms : std::uint8_t { kSplit, kKeep };

class Statements {
 public:
  Statements() = default;
  // For a problem that is whole.
  Statements(Workshop& workshop, const Problem& problem,
             WideAxioms wide_axioms = WideAxioms::kSplit);

  // Takes the formulas that the problem has gained.
  void extend(Workshop& workshop, const Problem& problem,
              WideAxioms wide_axioms = WideAxioms::kSplit);
  // Comes last, and also says what tuples and `$distinct` mean.
  void deny_conjectures(Workshop& workshop);

  const std::deque<TypedStatement>& all() const { return statements_; }
  const TypedStatement& operator[](std::size_t index) const { return statements_[index]; }
  std::size_t size() const { return statements_.size(); }
  std::uint32_t largest_size() const { return largest_size_; }
  const Signature& signature() const { return *signature_; }
  // These are none of the statements, so a model of those is no model of the problem.
  const Steps& schemas() const { return schemas_; }

  // Above every symbol of the statements.
  std::size_t symbol_limit() const { return chosen_.size(); }

  const ConstantDefinition* definition_of(SymbolId symbol) const {
    return symbol < chosen_.size() && chosen_[symbol] != kNone ? &candidates_[chosen_[symbol]]
                                                               : nullptr;
  }
  std::size_t definitions() const { return definitions_; }
  std::size_t declared_definitions() const { return declared_definitions_; }
  // How often an extension has changed what an earlier statement defines.
  std::size_t revision() const { return revision_; }

 private:
  static constexpr std::uint32_t kNone = ~std::uint32_t{0};

  void admit_symbols();
  bool must_wait(const Step* step) const;
  void add(const Step* step, TypedStatement::Kind kind, SymbolId first_ignored = kNone);
  void add_goal(Workshop& workshop, const Step* denial);
  void add_assumption(Workshop& workshop, const Step* step, TypedStatement::Kind kind);
  void choose_definitions(std::size_t earlier_statements);
  void drop_cyclic_definitions();

  std::deque<TypedStatement> statements_;
  Steps conjectures_;
  Steps schemas_;
  std::size_t formulas_ = 0;
  std::uint32_t largest_size_ = 0;

  const Problem* problem_ = nullptr;
  const Signature* signature_ = nullptr;
  WideAxioms wide_axioms_ = WideAxioms::kSplit;
  bool has_wide_distinct_ = false;
  // What a wide `$distinct` comes to depends on the whole problem.
  std::vector<std::pair<const Step*, TypedStatement::Kind>> waiting_;

  std::vector<ConstantDefinition> candidates_;
  std::vector<std::uint32_t> chosen_;  // by symbol, a candidate
  std::size_t definitions_ = 0;
  std::size_t declared_definitions_ = 0;
  std::size_t revision_ = 0;

  Arena symbol_lists_;
  std::vector<SymbolId> gathered_;
  std::vector<std::uint32_t> last_seen_in_;  // by symbol, the count of statements
};

}  // namespace pride
