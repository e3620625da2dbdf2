// What one logic of possible worlds adds to the embedding that all of them share.
#pragma once

#include <memory>
#include <optional>
#include <string_view>

#include "core/logics/theory.hpp"
#include "core/specification/specification.hpp"
#include "core/term/world_names.hpp"

namespace pride {

// How far the formulas of a problem go beyond first-order modal logic.
enum class Expressiveness : std::uint8_t {
  kFirstOrder,
  // A variable or an argument is a function or a tuple, or a variable is a formula.
  kHigherOrder,
  // Worlds matter that no modality leads to from the current one: a goal is global, or a predicate
  // is an argument or is compared.
  kAcrossWorlds,
};

inline bool is_goal(const Statement& statement) {
  return std::ranges::any_of(std::array{"conjecture", "negated_conjecture", "question"},
                             [&](const char* role) { return statement.role->is_word(role); });
}

// The defaults give rigid terms, constant domains, and the usual meaning of roles.
class Logic {
 public:
  explicit Logic(Theory& theory) : theory_(theory) {}
  virtual ~Logic() = default;

  // What one of the logic's connectives stands for, in terms of Theory::connective. Types have not
  // been checked, and the operands may be too few or too many.
  virtual Syntax connective(Syntax modality, Syntaxes /*operands*/) { return modality; }
  // Gives the usual connectives another meaning. The formula is closed and well-typed.
  virtual Syntax rewrite(const Statement& statement) { return statement.formula; }
  // States the definitions and axioms, once all formulas have been seen.
  virtual void finish(Expressiveness expressiveness) = 0;
  // Tells the printers of models what is special.
  virtual void explain(WorldNames& /*names*/) const {}

  // Whether a symbol of the problem may differ from world to world.
  virtual bool is_flexible(const Symbol& symbol) const { return is_predicate(symbol.type); }
  // A chance to complain that the specification is silent on a symbol.
  virtual void note_use(const Symbol& /*symbol*/, Location /*use*/) {}
  // Whether domain() is always none. Only then can a type variable stand for any type.
  virtual bool has_constant_domains() const { return true; }
  // The predicate, over a world and a value, to which a quantifier at `use` is restricted.
  virtual std::optional<std::string_view> domain(Type /*type*/, Location /*use*/) { return {}; }
  // If not, every formula speaks of the current world, whatever its role.
  virtual bool has_global_formulas() const { return true; }
  // Whether a formula speaks of the current world alone, if that is not up to its role.
  virtual std::optional<bool> is_local(const Statement& /*statement*/) const { return {}; }

 protected:
  Theory& theory() const { return theory_; }

 private:
  Theory& theory_;
};

}  // namespace pride
