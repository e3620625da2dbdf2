#include "agents/external/warden.hpp"
#include "cli/command_line.hpp"
#include "cli/machine.hpp"
#include "cli/prove.hpp"
#include "cli/watchdog.hpp"

int main(int argc, char** argv) {
  using namespace pride;
  serve_if_warden(argc, argv);
  block_signals();
  Request request;
  try {
    request = parse_command_line({argv + 1, argv + argc});
  } catch (const UsageError& error) {
    Reporter("").finish(Status::kUsageError, {}, std::string(error.what()) + "; see pride --help");
  }
  if (!request.text.empty()) return print_for_exit(request.text, 0);

  Verdict verdict;
  Reporter reporter(request.problem);
  try {
    start_with_large_stack([&] { prove(request, verdict, reporter); });
  } catch (const std::system_error& error) {
    reporter.finish(Status::kMemoryOut, {}, error.what());
  }
  watch(request.seconds, verdict, reporter);
}
