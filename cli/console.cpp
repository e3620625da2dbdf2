#include "cli/console.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdlib>
#include <utility>

#include "core/text/source.hpp"

namespace pride {
namespace {

constexpr std::string_view kEraseLine = "\r\033[K";

// A line that wraps cannot be erased, and a longer one might block.
std::size_t longest_line() {
  constexpr std::size_t kUsualColumns = 80;
  constexpr std::size_t kMostColumns = 200;
  winsize size{};
  const bool is_known = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0;
  return std::min<std::size_t>(is_known ? size.ws_col : kUsualColumns, kMostColumns) - 1;
}

}  // namespace

void Console::say(Verbosity level, std::string_view message) {
  if (!shows(level)) return;
  const std::scoped_lock lock(mutex_);
  print("pride: " + std::string(message) + '\n');
}

bool Console::can_draw() const {
  if (!shows(Verbosity::kLiveLine) || isatty(STDERR_FILENO) == 0) return false;
  const char* terminal = std::getenv("TERM");
  const pid_t foreground = tcgetpgrp(STDERR_FILENO);
  return (terminal == nullptr || std::string_view(terminal) != "dumb") &&
         (foreground <= 0 || foreground == getpgrp());
}

void Console::draw(const std::string& line) {
  const std::unique_lock lock(mutex_, std::try_to_lock);
  if (!lock || has_stopped_) return;
  Patience none;
  none.end_in({});
  const std::string text = std::string(kEraseLine) + harmless(line.substr(0, longest_line()));
  if (!write_all(STDERR_FILENO, text + '\r', none)) has_live_line_ = true;
}

void Console::stop_drawing() {
  const std::scoped_lock lock(mutex_);
  has_stopped_ = true;
  print("");
}

// There is nowhere to report a failure.
void Console::print(std::string_view text) {
  if (std::exchange(has_live_line_, false)) write_all(STDERR_FILENO, kEraseLine, patience_);
  write_all(STDERR_FILENO, text, patience_);
}

}  // namespace pride
