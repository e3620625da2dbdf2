// A term or formula as it was written, with its names looked up. Its value depends on the world.
#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "core/term/signature.hpp"

namespace pride::kripke {

struct Expression;
using Expressions = std::vector<const Expression*>;

struct Expression {
  enum class Kind : std::uint8_t {
    kElement,   // `index` is the element
    kSymbol,    // of the problem; `index` is its place in the vocabulary
    kPrinted,   // a symbol of the model; `index` is its id
    kVariable,  // `index` counts the binders in between
    kApply,     // a function, then its arguments
    kNot,
    kAnd,
    kOr,
    kImplies,
    kEquivalent,
    kDistinct,
    kIdentified,  // by the equality of an intuitionistic model
    kExisting,    // the part's value is in the domain of the world
    kIf,
    kTuple,
    kComponent,  // `index` is its position
    kThisWorld,  // the proposition that holds here alone
    // The function from each world to the part's value there, and its value at the present one.
    kIntension,
    kExtension,
    // These have one part. `index` is 1 if they range over what exists at the world alone.
    kLambda,
    kForall,
    kChoice,
    // `index` is the place of a modality in the semantics.
    kNecessary,
    kAlwaysBefore,     // necessary along the converse relation
    kBestWorlds,       // the best worlds of the second part are worlds of the first
    kObligation,       // the first part is obligatory in the context of the second
    kObligationAmong,  // obligatory among the accessible worlds, and false in one of them
    kCommon,           // `index` is the place of a group in the semantics
    // These say where the second part holds: at the world of a nominal, at the worlds that are
    // selected for a proposition, and here once the structure is cut down to a proposition.
    kShift,
    kSelected,
    kAnnouncement,
  };

  Kind kind;
  Type type;
  Expressions parts = {};
  std::uint32_t index = 0;
  Type bound = nullptr;                   // the variable's, in a binder
  std::vector<std::uint32_t> loose = {};  // the indices of the free variables, ascending
};

// Makes and owns expressions.
class ExpressionPool {
 public:
  explicit ExpressionPool(Signature& signature)
      : signature_(signature), types_(signature.types()) {}

  const Expression* add(Expression expression);
  const Expression* formula(Expression::Kind kind, Expressions parts, std::uint32_t index = 0);
  const Expression* truth(bool value);
  const Expression* negation(const Expression* operand);
  const Expression* implication(const Expression* premise, const Expression* conclusion);
  const Expression* equation(const Expression* left, const Expression* right);
  const Expression* application(const Expression* function, Expressions arguments);
  const Expression* tuple(Expressions components);
  const Expression* binder(Expression::Kind kind, Type bound, const Expression* body,
                           bool is_actual = false);
  const Expression* existential(Type bound, const Expression* body, bool is_actual = false);

 private:
  Signature& signature_;
  TypeTable& types_;
  std::deque<Expression> expressions_;
};

}  // namespace pride::kripke
