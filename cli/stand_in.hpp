// Proof assistants call the provers that they know. Under the name of such a prover, pride takes
// the flags that they pass, and answers as they expect.
#pragma once

#include <span>
#include <string_view>

#include "cli/options.hpp"
#include "core/text/status.hpp"

namespace pride {

struct ForeignFlag {
  enum Meaning : std::uint8_t { kIgnored, kIgnoredWithValue, kSeconds, kMegabytes, kProblem };

  std::string_view name;
  Meaning meaning = kIgnored;
};

struct StandIn {
  std::string_view name;
  std::span<const ForeignFlag> flags = {};
  const char* format = "plain";
  bool always_prints_proof = true;
  const char* comment = "% ";
  std::string_view refutation = "Refutation";
  bool names_problem = true;
  Status timeout = Status::kTimeout;
  int (*exit_code)(Status) = exit_code_of;

  // Its flags become pride's, and all others stay.
  Words translate(const Words& arguments) const;
  Status respell(Status status) const;
};

// By the path under which pride was called. Null if that is no other prover's name.
const StandIn* stand_in_for(std::string_view path);

}  // namespace pride
