// What expressions denote at the worlds of a structure.
#pragma once

#include <algorithm>
#include <cstdint>
#include <map>
#include <memory>
#include <optional>
#include <unordered_map>
#include <vector>

#include "core/kripke/structure.hpp"
#include "core/kripke/values.hpp"

namespace pride::kripke {

using World = Element;
using Worlds = std::vector<bool>;  // a set of them

inline bool includes(const Worlds& whole, const Worlds& part) {
  return std::ranges::equal(whole, part,
                            [](bool in_whole, bool in_part) { return in_whole || !in_part; });
}

// In a many-valued logic.
struct TruthValue {
  bool is_true;
  bool is_false;
};

// Throws Rejection and Overrun, and cannot be used again after either.
class Evaluator {
 public:
  Evaluator(const Structure& structure, const Vocabulary& vocabulary, const Semantics& semantics,
            ExpressionPool& pool);

  Values& values() { return values_; }
  World worlds() const { return worlds_; }
  World current_world();
  // An atom of a many-valued logic is false if it fails there.
  World dual_world();
  const Worlds& successors(std::uint32_t modality, World world);
  bool exists(World world, Type type, const Value& value);
  bool are_identified(World world, Type sort, const Value& left, const Value& right);
  Worlds selected(World world, const Worlds& antecedent);
  bool is_obligatory(const Worlds& context, const Worlds& duty);
  // Of the symbol at this place in the vocabulary.
  Value denotation(std::uint32_t place, World world);

  bool holds(const Expression& formula, World world) { return holds(formula, world, nullptr); }
  TruthValue truth_value(const Expression& formula) { return truth_value(formula, nullptr); }

 private:
  struct Binding {
    Value value;
    std::shared_ptr<const Binding> outer;
  };
  using Scope = std::shared_ptr<const Binding>;
  using Key = std::vector<std::uint64_t>;
  struct KeyHash {
    std::size_t operator()(const Key& key) const;
  };

  static Scope bind(const Value& value, const Scope& outer);
  static const Value& look_up(const Scope& scope, std::uint32_t index);

  Value evaluate(const Expression& term, World world, const Scope& scope);
  bool holds(const Expression& formula, World world, const Scope& scope) {
    return evaluate(formula, world, scope).is_true();
  }
  Value intension(const Expression& term, const Scope& scope);
  bool are_distinct(const Expressions& terms, World world, const Scope& scope);
  bool is_instance(const Expression& binder, const Value& value, World world, const Scope& scope,
                   bool sought);
  bool remembered(const Expression& formula, World world, const Scope& scope);
  bool decide(const Expression& formula, World world, const Scope& scope);
  void read_definition_of(SymbolId id, std::size_t depth);
  Value printed(SymbolId id);

  // evaluator_modalities.cpp
  bool decide_modality(const Expression& formula, World world, const Scope& scope);
  bool holds_in(const Worlds& set, const Expression& formula, const Scope& scope);
  bool holds_after(const Expression& announcement, World world, const Scope& scope);
  Worlds reachable(std::uint32_t group, World start);
  Worlds truth_set(const Expression& formula, const Scope& scope);
  Value proposition(const Worlds& set);

  // evaluator_truth_values.cpp
  TruthValue truth_value(const Expression& formula, const Scope& scope);

  const Structure& structure_;
  const Vocabulary& vocabulary_;
  const Semantics& semantics_;
  ExpressionPool& pool_;
  TermBank& bank_;
  Values values_;
  World worlds_;
  // What announcements have cut the structure down to, each with a number, and the one in force.
  std::map<Worlds, std::size_t> parts_{{Worlds(worlds_, true), 0}};
  std::map<Worlds, std::size_t>::iterator left_ = parts_.begin();
  std::map<SymbolId, const Expression*> definitions_;  // null while it is being read
  std::unordered_map<SymbolId, Value> printed_;
  std::map<std::pair<std::uint32_t, World>, Worlds> successors_;
  std::unordered_map<Key, bool, KeyHash> known_;  // by formula, world, part and free variables
};

}  // namespace pride::kripke
