// Prints what comes in any order in the order of its places, each as soon as it can.
#pragma once

#include <map>

#include "cli/task.hpp"

namespace pride {

class PrintoutQueue {
 public:
  void add(std::size_t place, Printout printout) {
    exit_code_ = std::max(exit_code_, printout.exit_code);
    early_.emplace(place, std::move(printout.text));
    while (const auto next = early_.extract(printed_)) {
      print(next.mapped());
      ++printed_;
    }
  }

  // The worst so far.
  int exit_code() const { return exit_code_; }

 private:
  std::map<std::size_t, std::string> early_;
  std::size_t printed_ = 0;
  int exit_code_ = 0;
};

}  // namespace pride
