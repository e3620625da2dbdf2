// The SZS statuses that a run can end with.
#pragma once

#include <string_view>

namespace pride {

enum class Status {
  // Settled.
  kTheorem,
  kContradictoryAxioms,
  kUnsatisfiable,
  kCounterSatisfiable,
  kSatisfiable,
  kVerified,
  kSuccess,
  // Not settled.
  kFailedVerified,
  kNotVerified,
  kTimeout,
  kGaveUp,
  kMemoryOut,
  kResourceOut,
  kError,  // the process of a goal has died
  // Bad input or usage.
  kSyntaxError,
  kTypeError,
  kInputError,
  kInappropriate,
  kUsageError,
};

std::string_view name_of(Status status);
// 0, 1 or 2, by the groups above.
int exit_code_of(Status status);

}  // namespace pride
