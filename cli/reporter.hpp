// Standard output of a run: one status line, whoever gets there first, and what goes with it.
#pragma once

#include <atomic>
#include <string>
#include <string_view>

#include "core/tptp/status.hpp"

namespace pride {

class Reporter {
 public:
  explicit Reporter(const std::string& problem_path);

  // The problem as SZS lines name it.
  const std::string& name() const { return name_; }

  // Prints the status and then `details`, sends `complaint` to standard error, and ends the process
  // without freeing anything. If another thread is already doing so, waits for that.
  [[noreturn]] void finish(Status status, std::string_view details = {},
                           std::string_view complaint = {});

 private:
  std::string name_;
  std::atomic_flag is_finishing_;
};

// Prints the text, and gives the exit status: `otherwise`, or 1 if the text did not get out.
int print_for_exit(std::string_view text, int otherwise);

}  // namespace pride
