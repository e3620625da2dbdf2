#include "cli/commands/commands.hpp"

#include "cli/session.hpp"
#include "engine/inquiry.hpp"
#include "engine/solutions.hpp"

namespace pride {

void prove_command(const Request& request) {
  Session session(request);
  session.work_on_problem([&](const Engine& engine, LoadedTheory& theory) {
    Goal goal(engine, theory, request.reading);
    const Settings& settings = request.settings;
    if (!settings.verify && !reads_syntax(settings.proof) && goal.question() == nullptr)
      theory.syntax() = SyntaxTree();
    Inquiry inquiry(engine, goal);
    session.finish(inquiry.pursue());
  });
}

}  // namespace pride
