// Reads a file, a pipe or a terminal to its end, or to a limit.
#pragma once

#include <sys/stat.h>

#include <stdexcept>
#include <string>
#include <utility>

#include "core/base/meter.hpp"

namespace pride {

// The message is the cause alone, without the path.
struct UnreadableFile : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The same under every path that leads to a file or folder.
using FileIdentity = std::pair<dev_t, ino_t>;

// Everything here throws UnreadableFile.
class OpenFile {
 public:
  explicit OpenFile(const std::string& path);
  static OpenFile standard_input();
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile();

  FileIdentity identity() const { return {status_.st_dev, status_.st_ino}; }
  // The limit is for an input of which `bytes_before` came from other files.
  std::string read_all(std::size_t most_bytes, std::size_t bytes_before, Meter& meter) const;

 private:
  explicit OpenFile(int descriptor);

  int descriptor_;
  struct stat status_ {};
};

}  // namespace pride
