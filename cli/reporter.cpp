#include "cli/reporter.hpp"

#include <unistd.h>

#include <algorithm>
#include <cstdio>
#include <cstdlib>

namespace pride {

Reporter::Reporter(const std::string& problem_path)
    : name_(problem_path.substr(problem_path.rfind('/') + 1)) {
  if (name_.empty()) name_ = "unknown";
  if (problem_path == "-") name_ = "stdin";
  // A name must not be able to start a line of its own.
  std::ranges::replace_if(
      name_, [](unsigned char letter) { return letter < ' '; }, '?');
}

void Reporter::finish(Status status, std::string_view details, std::string_view complaint) {
  if (is_finishing_.test_and_set()) {
    while (true) pause();
  }
  if (!complaint.empty())
    std::fprintf(stderr, "pride: %.*s\n", static_cast<int>(complaint.size()), complaint.data());
  std::string text = "% SZS status ";
  text.append(name_of(status)).append(" for ").append(name_).append("\n").append(details);
  std::_Exit(print_for_exit(text, exit_code_of(status)));
}

int print_for_exit(std::string_view text, int otherwise) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0)
    return otherwise;
  std::perror("pride: cannot write the output");
  return std::max(otherwise, 1);
}

}  // namespace pride
