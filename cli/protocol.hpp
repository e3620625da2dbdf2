// A request to `pride serve`, as docs/serving.md describes it.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "cli/task.hpp"

namespace pride {

struct Message {
  enum class Kind : std::uint8_t { kLoad, kProve, kCancel, kUnload };

  Kind kind = Kind::kProve;
  Task task;
  std::optional<std::string> theory = {};
  std::optional<std::string> target = {};  // the id to cancel, in JSON
};

// Fills in a message that has the server's options. Throws UsageError or PortfolioError, by when
// the message has its id, if the line has one.
void read_message(std::string_view line, Message& message);

}  // namespace pride
