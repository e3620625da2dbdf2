#include "core/text/status.hpp"

namespace pride {

std::string_view name_of(Status status) {
  switch (status) {
    case Status::kTheorem: return "Theorem";
    case Status::kContradictoryAxioms: return "ContradictoryAxioms";
    case Status::kUnsatisfiable: return "Unsatisfiable";
    case Status::kCounterSatisfiable: return "CounterSatisfiable";
    case Status::kSatisfiable: return "Satisfiable";
    case Status::kVerified: return "Verified";
    case Status::kSuccess: return "Success";
    case Status::kFailedVerified: return "FailedVerified";
    case Status::kNotVerified: return "NotVerified";
    case Status::kTimeout: return "Timeout";
    case Status::kGaveUp: return "GaveUp";
    case Status::kMemoryOut: return "MemoryOut";
    case Status::kResourceOut: return "ResourceOut";
    case Status::kError: return "Error";
    case Status::kSyntaxError: return "SyntaxError";
    case Status::kTypeError: return "TypeError";
    case Status::kInputError: return "InputError";
    case Status::kInappropriate: return "Inappropriate";
    case Status::kUsageError: return "UsageError";
  }
  return {};
}

int exit_code_of(Status status) {
  if (status <= Status::kSuccess) return 0;
  return status <= Status::kError ? 1 : 2;
}

}  // namespace pride
