#include "cli/commands/commands.hpp"

#include "cli/session.hpp"
#include "engine/checking.hpp"

namespace pride {

void check_command(const Request& request) {
  Session session(request);
  session.work_on_problem([&](const Engine& engine, LoadedTheory& theory) {
    session.finish(check_solution(engine, theory, request.reading, request.solution,
                                  request.options.contains("each")));
  });
}

}  // namespace pride
