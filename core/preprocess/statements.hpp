// The problem as a refutation starts from it: the conjectures denied, and the definitions found.
// Made once, and read by all threads.
#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "core/proof/workshop.hpp"

namespace pride {

struct TypedStatement {
  enum class Kind : std::uint8_t { kAxiom, kHypothesis, kGoal };

  const Step* step;  // has one literal
  Kind kind;
  std::vector<SymbolId> symbols;  // sorted, and without the logical constants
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
  Statements(Workshop& workshop, const Problem& problem,
             WideAxioms wide_axioms = WideAxioms::kSplit);

  const std::vector<TypedStatement>& all() const { return statements_; }
  const TypedStatement& operator[](std::size_t index) const { return statements_[index]; }
  std::size_t size() const { return statements_.size(); }

  // Above every symbol of the statements.
  std::size_t symbol_limit() const { return definitions_.size(); }
  const ConstantDefinition* definition_of(SymbolId symbol) const {
    return symbol < definitions_.size() && definitions_[symbol] ? &*definitions_[symbol] : nullptr;
  }

 private:
  void add(const Step* step, TypedStatement::Kind kind);
  void find_definitions(TermBank& bank, bool declared);
  void drop_cyclic_definitions();
  void add_goal(Workshop& workshop, const Step* denial);

  std::vector<TypedStatement> statements_;
  std::vector<std::optional<ConstantDefinition>> definitions_;
  std::vector<std::size_t> last_seen_in_;  // by symbol, the count of statements
};

}  // namespace pride
