#include "core/text/open_file.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

namespace pride {
namespace {

[[noreturn]] void fail_with_errno() {
  throw UnreadableFile(std::generic_category().message(errno));
}

}  // namespace

OpenFile::OpenFile(const std::string& path) : OpenFile(open(path.c_str(), O_RDONLY | O_CLOEXEC)) {}

OpenFile OpenFile::standard_input() { return OpenFile(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)); }

OpenFile::OpenFile(int descriptor) : descriptor_(descriptor) {
  if (descriptor < 0) fail_with_errno();
  fstat(descriptor, &status_);
}

OpenFile::~OpenFile() { close(descriptor_); }

std::string OpenFile::read_all(std::size_t most_bytes, std::size_t bytes_before,
                               Meter& meter) const {
  constexpr std::size_t kChunk = std::size_t{1} << 14;
  // Such as /dev/zero, which has no end. /dev/null is merely empty.
  const bool is_device = S_ISCHR(status_.st_mode) && isatty(descriptor_) == 0;
  const auto size = static_cast<std::size_t>(status_.st_size);
  std::string bytes;
  const std::size_t room = most_bytes - bytes_before;
  if (size <= room) bytes.reserve(size);
  for (std::size_t total = 0; std::max(size, total) <= room; meter.tick(kChunk / 64)) {
    char chunk[kChunk];
    const ssize_t count = read(descriptor_, chunk, kChunk);
    if (count < 0 && errno == EINTR) continue;
    if (count < 0) fail_with_errno();
    if (count == 0) return bytes;
    if (is_device) throw UnreadableFile("this is a device, not a file");
    total += count;
    if (total <= room) bytes.append(chunk, count);
  }
  throw UnreadableFile("the input is larger than " + std::to_string(most_bytes >> 20) + " MiB");
}

}  // namespace pride
