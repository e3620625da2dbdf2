#include "engine/loaded_theory.hpp"

#include <algorithm>

#include "core/dependent/embedding.hpp"
#include "core/text/input_error.hpp"
#include "engine/questions/question.hpp"
#include "guidance/axiom_ranking.hpp"

namespace pride {

void LoadedTheory::work_for(const Run& run) {
  stop_ = run.stop_flag();
  if (typed_ != nullptr) typed_->groundwork.workshop.meter = Meter(stop_);
}

std::vector<std::string> LoadedTheory::set_conjectures_aside() {
  tree_.set_aside(is_conjecture);
  std::vector<std::string> names;
  for (const Statement& conjecture : tree_.statements_set_aside())
    names.emplace_back(conjecture.name->text);
  return names;
}

void LoadedTheory::put_back_conjecture(std::size_t position) {
  tree_.statements().push_back(tree_.statements_set_aside().at(position));
}

void LoadedTheory::prepare(const Reading& reading, const Portfolio& portfolio) {
  if (script_)
    throw InputError(Status::kInputError,
                     "an SMT-LIB script cannot serve as a theory for several goals");
  prepared_files_ = tree_.file_count();
  if (!type_new_statements(reading)) return;
  Groundwork& groundwork = typed_->groundwork;
  groundwork.statements.extend(groundwork.workshop, typed_->problem());
  const Features features = typed_->features.scan(groundwork.statements);
  for (const Member& member : portfolio.members) {
    if (!member.suits(features)) continue;
    groundwork.relevance(member.strategy.preprocessing.unfolding, stop_);
    if (member.strategy.filter == Filter::kLearned &&
        AxiomRankings::can_rank(groundwork.statements)) {
      groundwork.relevance(Unfolding::kNone, stop_);
      groundwork.patterns(stop_);
    }
  }
}

std::unique_ptr<TypedProblem> LoadedTheory::take_typed(const Reading& reading) {
  return type_new_statements(reading) ? std::move(typed_) : nullptr;
}

// False if what has been read cannot be typed piece by piece.
bool LoadedTheory::type_new_statements(const Reading& reading) {
  is_plain_ &= reading.logic.empty() && !reading.ignores_goal;
  for (; seen_statements_ < tree_.statements().size(); ++seen_statements_) {
    const Statement& statement = tree_.statements()[seen_statements_];
    is_plain_ &= !statement.role->is_word("logic") && !statement.role->is_word("question") &&
                 !dependent::declares_dependent_type(statement);
  }
  for (; seen_files_ < tree_.file_count(); ++seen_files_)
    is_plain_ &= tree_.file(seen_files_).text().find("$answer") == std::string_view::npos;
  if (!is_plain_) return false;
  if (typed_ == nullptr) typed_ = std::make_unique<TypedProblem>(tree_, stop_);
  typed_->catch_up();
  return true;
}

}  // namespace pride
