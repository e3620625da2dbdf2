#include <algorithm>
#include <system_error>

#include "agents/external/warden.hpp"
#include "cli/commands/commands.hpp"
#include "cli/session.hpp"
#include "core/text/input_error.hpp"
#include "engine/limits/signals.hpp"

namespace pride {
namespace {

[[noreturn]] void carry_out(const Request& request) {
  if (!request.text.empty()) Session(request).finish_with(request.text, 0);
  take_over_signals();
  switch (request.command) {
    case Command::kProve: prove_command(request);
    case Command::kEach: each_command(request);
    case Command::kCheck: check_command(request);
    case Command::kConvert: convert_command(request);
    case Command::kParse:
    case Command::kCheckTypes: inspect_command(request);
    case Command::kBatch: batch_command(request);
    case Command::kServe: serve_command(request);
  }
  std::abort();
}

}  // namespace
}  // namespace pride

int main(int argc, char** argv) {
  using namespace pride;
  serve_if_warden(argc, argv);
  prepare_streams();
  const Words arguments(argv + 1, argv + argc);
  Request request;
  request.json = std::ranges::count(arguments, "--json") > 0;
  const StandIn* stand_in = request.stand_in = stand_in_for(argv[0]);
  try {
    request = parse_command_line(stand_in == nullptr ? arguments : stand_in->translate(arguments));
    request.stand_in = stand_in;
    carry_out(request);
  } catch (const UsageError& error) {
    Session(request).finish(
        {Status::kUsageError, std::string(error.what()) + "; see pride --help"});
  } catch (const InputError& error) {
    Session(request).finish({error.status(), error.what()});
  } catch (const std::system_error& error) {
    Session(request).finish({Status::kError, error.what()});
  }
}
