#include "engine/goal.hpp"

#include "core/logics/embedding.hpp"
#include "core/logics/logic.hpp"
#include "core/specification/logic_option.hpp"
#include "core/term/theory.hpp"
#include "core/text/input_error.hpp"
#include "core/text/words.hpp"

namespace pride {

Goal::Goal(const Engine& engine, LoadedTheory& theory, const Reading& reading)
    : run_(engine.run), theory_(theory), logic_(reading.logic) {
  engine.listener.enter_phase("checking types");
  typed_ = theory.take_typed(reading);
  if (reading.axioms) choose_axioms(*reading.axioms);
  if (typed_ == nullptr) {
    SyntaxTree& syntax = theory.syntax();
    if (reading.ignores_goal) syntax.set_aside(is_goal);
    Meter meter(run_.stop_flag());
    if (const auto erased = dependent::erase_dependent_types(syntax, logic_, meter)) {
      type_erased(engine, *erased);
    } else {
      question_ = Question::in(syntax, !reading.logic.empty());
      if (question_) question_->pose_without_answers();
      typed_ = type_anew();
    }
    for (const std::string& warning : warnings_) engine.listener.warn(warning);
  }
  // What a prepared theory shares with its keeper costs nothing to keep.
  if (!theory.is_prepared()) typed_->finish();
}

bool Goal::admits(const InputFormula& formula) const {
  return !axioms_ || !theory_.was_prepared_with(formula.file) || axioms_->contains(formula.name);
}

std::unique_ptr<TypedProblem> Goal::type_anew() {
  Meter meter(run_.stop_flag());
  auto typed = std::make_unique<TypedProblem>(theory_.syntax(), run_.stop_flag());
  Embedded embedded = embed_logic(theory_.syntax(), logic_, meter);
  typed->worlds = std::move(embedded.worlds);
  warnings_ = std::move(embedded.warnings);
  typed->catch_up();
  return typed;
}

void Goal::type_erased(const Engine& engine, const dependent::Erased& erased) {
  theory_.syntax().statements() = erased.statements;
  typed_ = std::make_unique<TypedProblem>(theory_.syntax(), run_.stop_flag());
  typed_->families = erased.families;
  typed_->catch_up();
  well_typing_ = prove_obligations(engine, theory_.syntax(), erased);
}

// A name may come with its quotes or without.
void Goal::choose_axioms(const std::vector<std::string>& names) {
  axioms_.emplace();
  std::unordered_set<std::string> unseen;
  for (const std::string& name : names) {
    const std::string bare = unquote(name);
    unseen.insert(bare);
    axioms_->insert({bare, quote(bare)});
  }
  const auto is_formula = [](const Statement& statement) {
    return !statement.role->is_word("type") && !is_specification(statement);
  };
  const auto is_chosen = [&](const Statement& statement) {
    return axioms_->contains(std::string(statement.name->text));
  };
  for (const Statement& statement : theory_.syntax().statements()) {
    if (is_formula(statement) && is_chosen(statement)) unseen.erase(unquote(statement.name->text));
  }
  for (const std::string& name : names) {
    if (unseen.contains(unquote(name)))
      throw InputError(Status::kInputError, "the theory has no formula " + mention(name));
  }
  // Merely to mention a distinct object or a local term says something, so then the others must go.
  if (typed_ != nullptr && !has_distinct_objects(typed_->signature)) return;
  typed_ = nullptr;
  theory_.syntax().set_aside([&](const Statement& statement) {
    return is_formula(statement) && theory_.was_prepared_with(statement.file) &&
           !is_chosen(statement);
  });
  axioms_.reset();
}

}  // namespace pride
