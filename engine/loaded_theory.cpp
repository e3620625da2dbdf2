#include "engine/loaded_theory.hpp"

#include <algorithm>

#include "core/text/input_error.hpp"
#include "core/tptp/loader.hpp"
#include "engine/questions/question.hpp"

namespace pride {

void LoadedTheory::work_for(const Run& run) {
  stop_ = run.stop_flag();
  if (typed_ != nullptr) typed_->groundwork.workshop.meter = Meter(stop_);
}

void LoadedTheory::read_file(const std::string& path, const Reading& reading,
                             std::size_t known_includes) {
  Meter meter(stop_);
  parse_problem_into(tree_, path, {reading.library, known_includes}, meter);
}

void LoadedTheory::read_text(const std::string& name, std::string text, const Reading& reading) {
  Meter meter(stop_);
  parse_text_into(tree_, name, std::move(text), {reading.library}, meter);
  if (tree_.file_count() == 1 && tree_.statements().empty())
    throw InputError(Status::kInputError, name + ": there are no formulas in it");
}

std::vector<std::string> LoadedTheory::set_conjectures_aside() {
  std::ranges::copy_if(tree_.statements(), std::back_inserter(conjectures_), is_conjecture);
  std::erase_if(tree_.statements(), is_conjecture);
  std::vector<std::string> names;
  for (const Statement& conjecture : conjectures_) names.emplace_back(conjecture.name->text);
  return names;
}

void LoadedTheory::put_back_conjecture(std::size_t position) {
  tree_.statements().push_back(conjectures_.at(position));
}

void LoadedTheory::prepare(const Reading& reading, const Portfolio& portfolio) {
  prepared_files_ = tree_.file_count();
  if (!type_new_statements(reading)) return;
  Groundwork& groundwork = typed_->groundwork;
  groundwork.statements.extend(groundwork.workshop, typed_->problem());
  const Features features = typed_->features.scan(groundwork.statements);
  for (const Member& member : portfolio.members) {
    if (member.suits(features))
      groundwork.relevance(member.strategy.preprocessing.unfolding, stop_);
  }
}

std::unique_ptr<TypedProblem> LoadedTheory::take_typed(const Reading& reading) {
  return type_new_statements(reading) ? std::move(typed_) : nullptr;
}

// False if what has been read cannot be typed piece by piece.
bool LoadedTheory::type_new_statements(const Reading& reading) {
  is_plain_ &= reading.logic.empty() && !reading.ignores_goal;
  for (; seen_statements_ < tree_.statements().size(); ++seen_statements_) {
    Syntax role = tree_.statements()[seen_statements_].role;
    is_plain_ &= !role->is_word("logic") && !role->is_word("question");
  }
  for (; seen_files_ < tree_.file_count(); ++seen_files_)
    is_plain_ &= tree_.file(seen_files_).text().find("$answer") == std::string_view::npos;
  if (!is_plain_) return false;
  if (typed_ == nullptr) typed_ = std::make_unique<TypedProblem>(tree_, stop_);
  typed_->catch_up();
  return true;
}

}  // namespace pride
