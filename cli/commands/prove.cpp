#include "cli/commands/commands.hpp"

#include "cli/session.hpp"
#include "engine/inquiry.hpp"
#include "engine/script_inquiry.hpp"

namespace pride {

void prove_command(const Request& request) {
  Session session(request);
  session.work_on_problem([&](const Engine& engine, LoadedTheory& theory) {
    if (theory.script() != nullptr)
      session.finish(ScriptInquiry(engine, theory, request.reading).pursue());
    Goal goal(engine, theory, request.reading);
    // A proof quotes the text.
    const bool needs_syntax = request.reading.keeps_syntax || goal.question() != nullptr ||
                              request.settings.proof != ProofFormat::kNone;
    if (!needs_syntax) theory.syntax() = SyntaxTree();
    Inquiry inquiry(engine, goal);
    session.finish(inquiry.pursue());
  });
}

}  // namespace pride
