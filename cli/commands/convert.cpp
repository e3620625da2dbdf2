#include "cli/commands/commands.hpp"

#include "cli/session.hpp"
#include "engine/conversion.hpp"

namespace pride {

void convert_command(const Request& request) {
  Session session(request);
  session.work_on_problem([&](const Engine& engine, LoadedTheory& theory) {
    Goal goal(engine, theory, request.reading);
    engine.listener.enter_phase("converting");
    Format format = request.conversion;
    format.lambdas = request.lambdas;
    session.finish(convert(goal, format, theory.script()));
  });
}

}  // namespace pride
