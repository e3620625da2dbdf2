#include "guidance/lessons.hpp"

#include <sstream>
#include <unordered_set>

namespace pride {

void add_example(Examples& examples, float mark, std::span<const float> inputs) {
  examples.push_back(mark);
  examples.insert(examples.end(), inputs.begin(), inputs.end());
}

void Notebook::note(std::uint64_t option, std::span<const float> inputs) {
  const auto [entry, is_new] = rows_.try_emplace(option, steps_.size());
  if (is_new) {
    steps_.push_back(nullptr);
    inputs_.resize(inputs_.size() + inputs.size());
  }
  std::ranges::copy(inputs, &inputs_[entry->second * inputs.size()]);
}

void Notebook::take(std::uint64_t option, const Step* step) {
  if (const auto entry = rows_.find(option); entry != rows_.end()) steps_[entry->second] = step;
}

Examples Notebook::examples_for(const Step* refutation) const {
  constexpr std::size_t kSample = 48;
  enum Fate : std::uint8_t { kUsed, kTaken, kLeft, kFates };
  const std::vector<const Step*> derivation = derivation_of(refutation);
  const std::unordered_set<const Step*> used(derivation.begin(), derivation.end());
  std::array<std::vector<std::size_t>, kFates> rows;
  for (std::size_t row = 0; row < steps_.size(); ++row)
    rows[steps_[row] == nullptr       ? kLeft
         : used.contains(steps_[row]) ? kUsed
                                      : kTaken]
        .push_back(row);
  Examples examples;
  for (const Fate fate : {kUsed, kTaken, kLeft}) {
    const std::size_t count = rows[fate].size();
    const std::size_t sample = std::min(count, kSample);
    for (std::size_t i = 0; i < sample; ++i) {
      const std::size_t width = inputs_.size() / steps_.size();
      const std::size_t row = rows[fate][(2 * i + 1) * count / (2 * sample)];
      add_example(examples,
                  fate == kUsed ? 1 : -static_cast<float>(count) / static_cast<float>(sample),
                  std::span(inputs_).subspan(row * width, width));
    }
  }
  return examples;
}

void Lessons::add(Guide::Choice choice, AgentId agent, Examples examples) {
  const std::scoped_lock lock(mutex_);
  tables_[agent][choice] = std::move(examples);
}

void Lessons::describe_agent(AgentId agent, std::span<const float> inputs) {
  const std::scoped_lock lock(mutex_);
  if (agents_.size() <= agent) agents_.resize(agent + 1);
  agents_[agent].assign(inputs.begin(), inputs.end());
}

std::string Lessons::of_proof(AgentId winner, std::uint32_t goal,
                              std::span<const Formula> premises) const {
  const std::scoped_lock lock(mutex_);
  Tables tables = tables_.contains(winner) ? tables_.at(winner) : Tables();
  const bool had_rivals = winner < agents_.size() && !agents_[winner].empty();
  for (std::size_t agent = 0; had_rivals && agent < agents_.size(); ++agent) {
    if (!agents_[agent].empty())
      add_example(tables[Guide::kAgent], agent == winner ? 1 : -1, agents_[agent]);
  }
  return file_with(goal, premises, tables);
}

std::string Lessons::of_axioms(std::uint32_t goal, std::span<const Formula> axioms,
                               Examples examples) {
  Tables tables;
  tables[Guide::kAxiom] = std::move(examples);
  return file_with(goal, axioms, tables);
}

std::string Lessons::file_with(std::uint32_t goal, std::span<const Formula> formulas,
                               const Tables& tables) {
  std::ostringstream file;
  file << R"({"format": "pride-lessons", "version": )" << Guide::kVersion << R"(, "goal": )" << goal
       << R"(, "formulas": [)";
  for (const Formula& formula : formulas)
    file << (&formula == formulas.data() ? "[" : ",[") << formula.key << ',' << formula.shape
         << ']';
  file << R"(], "tables": {)";
  for (std::size_t choice = 0; choice < Guide::kChoices; ++choice) {
    const std::size_t columns = 1 + Guide::kInputs[choice];
    file << (choice == 0 ? "\"" : ", \"") << Guide::kNames[choice] << "\": ["
         << tables[choice].size() / columns << ", " << columns << ']';
  }
  file << "}}\n";
  for (const Examples& table : tables) {
    file << std::string_view(reinterpret_cast<const char*>(table.data()),
                             table.size() * sizeof(float));
  }
  return std::move(file).str();
}

}  // namespace pride
