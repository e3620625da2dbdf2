// Standard output of a run: one status line, whoever gets there first, and what goes with it.
#pragma once

#include <atomic>
#include <string>
#include <string_view>

#include "core/text/status.hpp"

namespace pride {

struct Run;

class Reporter {
 public:
  explicit Reporter(Run& run);

  // The problem as SZS lines name it.
  const std::string& name() const { return name_; }

  // Prints the status and then `details`, sends `complaint` to standard error, and ends the process
  // without freeing anything. If another thread is already doing so, waits for that.
  [[noreturn]] void finish(Status status, std::string_view details = {},
                           std::string_view complaint = {});

  // Prints only the text, and ends the process.
  [[noreturn]] void finish_with(std::string_view text, int exit_code);

 private:
  std::string szs_report(Status status, std::string_view details) const;

  Run& run_;
  std::string name_;
  std::atomic_flag is_finishing_;
};

}  // namespace pride
