// A problem that is ready for the search: a loaded theory with all that was read on top of it,
// embedded and typed. With dependent types, that takes searches of its own.
#pragma once

#include <memory>
#include <optional>
#include <unordered_set>

#include "engine/loaded_theory.hpp"
#include "engine/obligations.hpp"
#include "engine/questions/question.hpp"

namespace pride {

class Goal {
 public:
  // Uses up the theory, which must outlive the goal. Throws InputError and Cancelled.
  Goal(const Engine& engine, LoadedTheory& theory, const Reading& reading);

  TypedProblem& typed() { return *typed_; }
  // Whether the search may use a formula, under the caller's choice of axioms.
  bool admits(const InputFormula& formula) const;
  bool admits_all() const { return !axioms_; }

  // Empty without dependent types.
  const WellTyping& well_typing() const { return well_typing_; }

  // Null unless the problem asks for answers.
  Question* question() { return question_ ? &*question_ : nullptr; }
  // Embeds and types the syntax anew, once the question has rewritten it.
  std::unique_ptr<TypedProblem> type_anew();

 private:
  void type_erased(const Engine& engine, const dependent::Erased& erased);
  void choose_axioms(const std::vector<std::string>& names);

  const Run& run_;
  LoadedTheory& theory_;
  std::string logic_;
  std::vector<std::string> warnings_;  // of the last embedding
  std::optional<Question> question_;
  std::unique_ptr<TypedProblem> typed_;
  std::optional<std::unordered_set<std::string>> axioms_;
  WellTyping well_typing_;
};

}  // namespace pride
