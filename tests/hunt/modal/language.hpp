// The modal hunt's own logics and formulas, which share nothing with the prover's.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>
#include <vector>

namespace pride::hunt::modal {

enum Sort : std::uint8_t { kIndividual, kFormula, kFunction, kProperty, kPair };
inline constexpr std::array kSorts{kIndividual, kFormula, kFunction, kProperty, kPair};

inline bool is_predicate(Sort sort) { return sort == kFormula || sort == kProperty; }

enum class Order : std::uint8_t {
  kPropositional,
  kFirst,
  kStructuredArguments,  // functions and tuples are passed, but variables are individuals
  kHigher,
};

struct Symbol {
  std::string_view name;
  std::vector<Sort> arguments;
  Sort result;  // an individual or a formula
  Order order;  // the least that can use it
};

inline const std::vector<Symbol> kSymbols{
    {"p", {}, kFormula, Order::kPropositional},
    {"q", {}, kFormula, Order::kPropositional},
    {"c", {}, kIndividual, Order::kFirst},
    {"d", {}, kIndividual, Order::kFirst},
    {"r", {kIndividual}, kFormula, Order::kFirst},
    {"e", {kIndividual, kIndividual}, kFormula, Order::kFirst},
    {"f", {kIndividual}, kIndividual, Order::kFirst},
    {"h", {kIndividual, kIndividual}, kIndividual, Order::kFirst},
    {"of_function", {kFunction}, kIndividual, Order::kStructuredArguments},
    {"of_pair", {kPair}, kIndividual, Order::kStructuredArguments},
    {"of_formula", {kFormula}, kIndividual, Order::kHigher},
    {"said", {kFormula}, kFormula, Order::kHigher},
    {"positive", {kProperty}, kFormula, Order::kHigher},
};

// The order is that of the letters in System::axioms.
inline constexpr std::array kAxiomNames{"D", "M", "B", "4", "5", "CD", "BoxM", "C4", "C"};
inline constexpr std::string_view kAxiomLetters = "DMB45fsdc";

struct System {
  std::string_view name;    // empty if it has none
  std::string_view axioms;  // `U` is for universal

  bool has(char axiom) const { return axioms.find(axiom) != std::string_view::npos; }
};

enum class Family : std::uint8_t { kModal, kAqvist, kCarmoJones };
enum class Domains : std::uint8_t { kConstant, kVarying, kCumulative, kDecreasing };

struct Logic {
  Family family = Family::kModal;
  Order order = Order::kFirst;
  // For each relation. Those of Carmo and Jones are to actual and to potential versions.
  std::vector<System> systems;
  std::array<Domains, kSorts.size()> domains{};
  std::vector<std::size_t> symbols;  // the declared ones
  std::vector<bool> is_flexible;     // by symbol
  std::vector<bool> is_local;
};

struct Expression {
  enum class Kind : std::uint8_t {
    kSymbol,    // with some of its arguments
    kVariable,  // `index` is its depth, as it is in what binds it
    kApply,
    kPair,
    kIf,
    kLambda,
    kRedex,  // an argument, then the body of the lambda that takes it
    kLet,    // a definition, then the body
    kChoice,
    kForall,
    kExists,
    kNot,
    kAnd,
    kOr,
    kImplies,
    kIff,
    kEqual,
    kDistinct,
    kBox,  // `index` is the relation, or kAllWorlds
    kDiamond,
    kOught,       // a duty, then its condition
    kOughtAmong,  // the versions by the relation `index`
  };
  static constexpr std::size_t kAllWorlds = 9;

  Kind kind;
  Sort sort;
  std::vector<Expression> parts = {};
  std::size_t index = 0;
  Sort bound = kIndividual;
};

struct Claim {
  Expression formula;
  bool is_conjecture;
  bool is_global;
};

struct Problem {
  Logic logic;
  std::vector<Claim> claims;
};

}  // namespace pride::hunt::modal
