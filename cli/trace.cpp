#include "cli/trace.hpp"

#include <fcntl.h>

#include <sstream>
#include <utility>

#include "cli/json.hpp"

namespace pride {

std::error_code Trace::open(const std::string& path) {
  // A named pipe blocks here, so the lock comes later.
  const int file = ::open(path.c_str(), O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0666);
  if (file < 0) return {errno, std::generic_category()};
  const std::scoped_lock lock(mutex_);
  file_ = file;
  unwritten_ =
      R"({"traceEvents":[{"ph":"M","pid":1,"name":"process_name","args":{"name":"pride"}})";
  return {};
}

void Trace::record(const Slice& slice) {
  constexpr std::size_t kBatchBytes = std::size_t{1} << 15;
  const std::scoped_lock lock(mutex_);
  if (file_ < 0 || error_) return;
  const auto start = (slice.start - origin_) / std::chrono::microseconds(1);
  const auto end = (slice.end - origin_) / std::chrono::microseconds(1);
  std::ostringstream event;
  event << R"({"ph":"X","pid":1,"tid":)" << slice.core << R"(,"name":)" << json_string(slice.agent)
        << R"(,"ts":)" << start << R"(,"dur":)" << end - start << R"(,"args":{"work":)"
        << slice.work << R"(,"state":")" << name_of(slice.after) << '"';
  if (slice.subgoals != SubgoalCounts()) {
    event << R"(,"posted":)" << slice.subgoals.posted << R"(,"proved":)" << slice.subgoals.proved
          << R"(,"refuted":)" << slice.subgoals.refuted;
  }
  event << "}}";
  unwritten_ += ",\n" + event.str();
  if (unwritten_.size() < kBatchBytes) return;
  error_ = write_all(file_, unwritten_, patience_);
  unwritten_.clear();
}

std::error_code Trace::close() {
  const std::scoped_lock lock(mutex_);
  if (file_ >= 0 && !error_)
    error_ = write_last(std::exchange(file_, -1), unwritten_ + "]}\n", patience_);
  return error_;
}

}  // namespace pride
