#include <algorithm>

#include "agents/external/warden.hpp"
#include "cli/machine.hpp"
#include "cli/prove.hpp"
#include "cli/signals.hpp"
#include "cli/watchdog.hpp"

int main(int argc, char** argv) {
  using namespace pride;
  serve_if_warden(argc, argv);
  prepare_streams();
  const std::vector<std::string> arguments(argv + 1, argv + argc);
  Request request;
  std::string misuse;
  try {
    request = parse_command_line(arguments);
  } catch (const UsageError& error) {
    misuse = std::string(error.what()) + "; see pride --help";
    request.json = std::ranges::count(arguments, "--json") > 0;
  }

  Run run(request);
  Reporter reporter(run);
  if (!misuse.empty()) reporter.finish(Status::kUsageError, {}, misuse);
  if (!request.text.empty()) reporter.finish_with(request.text, 0);
  take_over_signals();
  try {
    start_with_large_stack([&] { prove(run, reporter); });
  } catch (const std::system_error& error) {
    reporter.finish(Status::kMemoryOut, {}, error.what());
  }
  watch(run, reporter);
}
