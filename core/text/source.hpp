// The text of one file, and messages that point into it.
#pragma once

#include <string>
#include <string_view>

namespace pride {

// A position in the text of a Source.
using Location = const char*;

class Source {
 public:
  // Converts UTF-16 to UTF-8, and drops a byte-order mark.
  Source(std::string name, std::string bytes);
  Source(const Source&) = delete;
  Source& operator=(const Source&) = delete;

  const std::string& name() const { return name_; }
  // A null character follows it.
  std::string_view text() const { return text_; }

  bool contains(Location at) const;
  // The message of an InputError.
  std::string describe(Location at, std::string_view cause) const;

 private:
  std::string name_;
  std::string text_;
};

// One line that is safe to show on a terminal: control characters and bytes that are no UTF-8
// become `?`.
std::string harmless(std::string_view text);

// Text from the input as a message mentions it: in back quotes, and cut short if it is long.
std::string mention(std::string_view text);

}  // namespace pride
