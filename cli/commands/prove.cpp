#include "cli/commands/commands.hpp"

#include "cli/session.hpp"
#include "engine/inquiry.hpp"

namespace pride {

void prove_command(const Request& request) {
  Session session(request);
  session.work_on_problem([&](const Engine& engine, LoadedTheory& theory) {
    Goal goal(engine, theory, request.reading);
    if (!request.settings.verify && goal.question() == nullptr) theory.syntax() = SyntaxTree();
    Inquiry inquiry(engine, goal);
    session.finish(inquiry.pursue());
  });
}

}  // namespace pride
