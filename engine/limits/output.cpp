#include "engine/limits/output.hpp"

#include <fcntl.h>
#include <poll.h>
#include <unistd.h>

#include <climits>
#include <csignal>

namespace pride {
namespace {

std::error_code last_error() { return {errno, std::generic_category()}; }

// Or has failed, which the write will tell.
bool becomes_writable(int descriptor, const Patience& patience) {
  constexpr int kMilliseconds = 5;
  pollfd watched{descriptor, POLLOUT, 0};
  for (int wait = 0; poll(&watched, 1, wait) <= 0; wait = kMilliseconds) {
    if (patience.has_ended()) return false;
  }
  return true;
}

}  // namespace

std::error_code write_all(int descriptor, std::string_view text, const Patience& patience) {
  while (!text.empty()) {
    if (!becomes_writable(descriptor, patience)) return make_error_code(std::errc::timed_out);
    // A writable pipe takes this much without blocking.
    const std::string_view part = text.substr(0, PIPE_BUF);
    const ssize_t written = write(descriptor, part.data(), part.size());
    if (written >= 0) {
      text.remove_prefix(written);
    } else if (errno != EINTR && errno != EAGAIN) {
      return last_error();
    }
  }
  return {};
}

std::error_code write_last(int descriptor, std::string_view text, const Patience& patience) {
  if (const std::error_code error = write_all(descriptor, text, patience)) return error;
  return close(descriptor) == 0 ? std::error_code() : last_error();
}

void prepare_streams() {
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  // Opened the wrong way round, the stream fails as if it were still closed.
  for (const int stream : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (fcntl(stream, F_GETFD) < 0) open("/dev/null", stream == STDIN_FILENO ? O_WRONLY : O_RDONLY);
  }
}

}  // namespace pride
