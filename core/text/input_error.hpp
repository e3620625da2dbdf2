#pragma once

#include <stdexcept>
#include <string>

#include "core/text/status.hpp"

namespace pride {

// Input that is refused. The message is `FILE:LINE:COLUMN: cause`, then a line of the offending
// text and a line that points into it. Where there is no text to show, it is `FILE: cause`.
class InputError : public std::runtime_error {
 public:
  InputError(Status status, const std::string& message)
      : std::runtime_error(message), status_(status) {}

  Status status() const { return status_; }

 private:
  Status status_;
};

}  // namespace pride
