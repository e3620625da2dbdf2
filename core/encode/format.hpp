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

struct Format {
  Target target = Target::kTh1;
  LambdaElimination lambdas = LambdaElimination::kLifting;
  Arithmetic arithmetic = Arithmetic::kIntact;
};

}  // namespace pride
