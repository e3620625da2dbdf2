// What a run has to teach: the choices that it faced, and which of them led to its proof.
#pragma once

#include <mutex>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/proof/step.hpp"
#include "guidance/guide.hpp"

namespace pride {

// Each row is a mark and a network's inputs. The mark is 1 for a choice that was right, and
// otherwise minus the number of wrong ones that the row stands for.
using Examples = std::vector<float>;
void add_example(Examples& examples, float mark, std::span<const float> inputs);

// One search's record of its options.
class Notebook {
 public:
  void note(std::uint64_t option, std::span<const float> inputs);
  // The option was chosen, and gave this step, which must last.
  void take(std::uint64_t option, const Step* step);

  // A sample each of the options in the proof, of the others that were taken, and of the rest.
  Examples examples_for(const Step* refutation) const;

 private:
  std::unordered_map<std::uint64_t, std::uint32_t> rows_;
  std::vector<const Step*> steps_;  // by row
  std::vector<float> inputs_;
};

// Any thread may add.
class Lessons {
 public:
  // An input formula. The key tells it from others, and is never shown to a network.
  struct Formula {
    std::uint32_t key;
    std::uint32_t shape;
  };

  // Only those of the winner count.
  void add(Guide::Choice choice, AgentId agent, Examples examples);
  // The latest description of each agent counts.
  void describe_agent(AgentId agent, std::span<const float> inputs);

  std::string of_proof(AgentId winner, std::uint32_t goal, std::span<const Formula> premises) const;
  // The examples have a row for each of the axioms.
  static std::string of_axioms(std::uint32_t goal, std::span<const Formula> axioms,
                               Examples examples);

 private:
  using Tables = std::array<Examples, Guide::kChoices>;
  static std::string file_with(std::uint32_t goal, std::span<const Formula> formulas,
                               const Tables& tables);

  mutable std::mutex mutex_;
  std::unordered_map<AgentId, Tables> tables_;
  std::vector<std::vector<float>> agents_;
};

}  // namespace pride
