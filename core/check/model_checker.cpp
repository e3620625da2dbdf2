#include "core/check/model_checker.hpp"

#include "core/check/model_reader.hpp"
#include "core/check/rejection.hpp"
#include "core/check/satisfaction.hpp"
#include "core/check/term_model.hpp"
#include "core/text/input_error.hpp"
#include "core/typing/problem_checker.hpp"

namespace pride {

bool is_model(const SyntaxTree& solution) {
  return std::ranges::any_of(solution.statements(), [](const Statement& statement) {
    return statement.role->is_word("interpretation");
  });
}

std::optional<Flaw> check_model(const SyntaxTree& problem, const SyntaxTree& text,
                                const std::atomic<bool>* stop) {
  if (is_term_model(text)) return check_term_model(problem, text, stop);
  Signature signature;
  Meter meter(stop);
  TermBank bank(signature, meter);
  const Problem formulas = check_problem(problem, bank);
  return examine_model(
      text, bank, [] {},
      [&](const Model& model) {
        for (check::Satisfaction satisfaction(formulas, model, bank); satisfaction.advance();) {
        }
      });
}

std::optional<Flaw> flaw_of(const SyntaxTree& text, const Statement* const& culprit,
                            FunctionRef<void()> examine) {
  const auto flaw = [&](const std::string& reason) {
    if (culprit == nullptr) return Flaw{"", reason};
    const std::string name(culprit->name->text);
    return Flaw{
        name, text.file(culprit->file).describe(culprit->name->at, mention(name) + ": " + reason)};
  };
  try {
    examine();
  } catch (const check::Rejection& rejection) {
    return flaw(rejection.what());
  } catch (const Overrun&) {
    return flaw("the model is too large to check");
  } catch (const InputError& error) {
    Flaw unreadable = flaw("it is ill-formed");
    unreadable.message.append("\n").append(error.what());
    return unreadable;
  }
  return std::nullopt;
}

std::optional<Flaw> examine_model(const SyntaxTree& text, TermBank& bank,
                                  FunctionRef<void()> prepare, FunctionRef<void(Model)> examine) {
  const Statement* culprit = nullptr;
  return flaw_of(text, culprit, [&] {
    prepare();
    check::ModelReader reader(text, bank);
    for (const Statement& statement : text.statements()) {
      culprit = &statement;
      reader.read(statement);
    }
    culprit = nullptr;
    examine(reader.finish());
  });
}

}  // namespace pride
