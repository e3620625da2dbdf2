// Standard error: messages, and on a terminal a live line below them. Any thread may call.
#pragma once

#include <cstdint>
#include <mutex>
#include <string>
#include <string_view>

#include "engine/limits/output.hpp"

namespace pride {

// The levels of `-v`. Each adds to those before it.
enum class Verbosity : std::uint8_t {
  kErrors,
  kWarnings,
  kLiveLine,
  kPhases,
  kAgentsEnding,
  kAgentsStarting,
  kSlices
};

class Console {
 public:
  Console(Verbosity verbosity, const Patience& patience)
      : verbosity_(verbosity), patience_(patience) {}

  bool shows(Verbosity level) const { return level <= verbosity_; }
  void say(Verbosity level, std::string_view message);

  // False for a file or a pipe, and in a background job.
  bool can_draw() const;
  // Replaces the live line, unless that would mean waiting.
  void draw(const std::string& line);
  // Erases the live line for good.
  void stop_drawing();

 private:
  void print(std::string_view text);

  Verbosity verbosity_;
  const Patience& patience_;
  std::mutex mutex_;
  bool has_live_line_ = false;
  bool has_stopped_ = false;
};

}  // namespace pride
