// What a problem can be encoded as.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace pride {

// The typed dialects of TPTP, richest first.
enum class Target : std::uint8_t { kTh1, kTh0, kTf1, kTf0 };
inline constexpr std::array<std::string_view, 4> kTargetNames{"th1", "th0", "tf1", "tf0"};

inline bool is_higher_order(Target target) { return target <= Target::kTh0; }
inline bool is_polymorphic(Target target) {
  return target == Target::kTh1 || target == Target::kTf1;
}

enum class LambdaElimination : std::uint8_t { kLifting, kCombinators };
inline constexpr std::array<std::string_view, 2> kLambdaEliminationNames{"lambda-lifting", "ski"};

enum class Arithmetic : std::uint8_t {
  kIntact,
  // Intact but for the corners that SMT solvers read otherwise than TPTP does. They give a value to
  // division by zero, take `$rat` for `$real`, and know remainders of integers only.
  kCautious,
  kUninterpreted,
};

enum class Language : std::uint8_t {
  kTptp,
  kSmtLib,   // for TF0, and with the higher-order extension for TH0
  kClauses,  // for TF0: CNF, or TCF if types matter
};

struct Format {
  Target target = Target::kTh1;
  LambdaElimination lambdas = LambdaElimination::kLifting;
  Arithmetic arithmetic = Arithmetic::kIntact;
  Language language = Language::kTptp;
};

// What a problem can be converted to.
inline constexpr std::array<std::string_view, 7> kConversionNames{
    "th1", "th0", "tf1", "tf0", "cnf", "smtlib", "smtlib-ho"};
inline constexpr std::array<Format, kConversionNames.size()> kConversions{{
    {Target::kTh1},
    {Target::kTh0},
    {Target::kTf1},
    {Target::kTf0},
    {.target = Target::kTf0, .language = Language::kClauses},
    {.target = Target::kTf0, .arithmetic = Arithmetic::kCautious, .language = Language::kSmtLib},
    {.target = Target::kTh0, .arithmetic = Arithmetic::kCautious, .language = Language::kSmtLib},
}};

}  // namespace pride
