#include "cli/commands/commands.hpp"

#include "cli/session.hpp"
#include "engine/goal.hpp"

namespace pride {

void inspect_command(const Request& request) {
  Session session(request);
  session.work_on_problem([&](const Engine& engine, LoadedTheory& theory) {
    std::optional<Goal> goal;
    if (request.command == Command::kCheckTypes) goal.emplace(engine, theory, request.reading);
    session.finish({Status::kSuccess});
  });
}

}  // namespace pride
