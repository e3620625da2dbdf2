// A small random Kripke structure of a logic, and the truth of formulas in it.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "tests/hunt/dice.hpp"
#include "tests/hunt/modal/language.hpp"

namespace pride::hunt::modal {

// A value is a number, whose digits are a function's results, the first lowest. A predicate that is
// passed on has the digits of all worlds. World 0 is the current one.
using Value = unsigned;
using Set = std::uint64_t;

inline bool has(Set set, Value member) { return (set >> member & 1) != 0; }

class Structure {
 public:
  static constexpr Value kMostWorlds = 3;
  using ByWorld = std::array<Set, kMostWorlds>;

  Structure(const Logic& logic, Dice& dice);

  Value worlds() const { return worlds_; }
  Value count(Sort sort) const;
  // The result of a function, or the bit of a property at one world.
  Value applied(Sort sort, Value function, Value argument) const;
  Set successors(std::size_t relation, Value world) const;
  Set domain(Sort sort, Value world) const { return domains_[sort][world]; }
  bool is_obligatory(Set context, Set duty) const;
  Value entry(std::size_t symbol, Value world, const std::vector<Value>& arguments) const;
  std::vector<std::vector<Value>> all_arguments(const Symbol& symbol) const;

  bool satisfies(const Expression& formula, bool is_global) const;

 private:
  using Scope = std::vector<ByWorld>;  // what each variable denotes at each world

  // structure.cpp
  ByWorld random_relation(const System& system, Dice& dice) const;
  void close_domains();
  void add_local_values(std::size_t symbol, Value world);
  Set all_worlds() const { return (Set{1} << worlds_) - 1; }

  // truth.cpp
  Value partly_applied(std::size_t symbol, Value world, std::vector<Value> arguments) const;
  Value pack(Sort sort, const ByWorld& values, Value world) const;
  ByWorld unpack(Sort sort, Value value) const;
  Value value(const Expression& term, Value world, Scope& scope) const;
  Value value_with(const ByWorld& bound, const Expression& body, Value world, Scope& scope) const;
  ByWorld everywhere(const Expression& term, Scope& scope) const;
  Value passed(const Expression& term, Value world, Scope& scope) const;
  Value bind(const Expression& binder, Value world, Scope& scope) const;
  bool holds_modally(const Expression& formula, Value world, Scope& scope) const;

  const Logic& logic_;
  Value worlds_;
  Value individuals_;
  std::uint64_t salt_;  // all tables are hashes of it
  std::vector<ByWorld> relations_;
  std::array<ByWorld, kSorts.size()> domains_{};
  Set ideal_worlds_;
};

}  // namespace pride::hunt::modal
