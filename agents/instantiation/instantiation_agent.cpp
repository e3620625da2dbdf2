#include "agents/instantiation/instantiation_agent.hpp"

#include "agents/instantiation/tableau.hpp"
#include "agents/intake/search_agent.hpp"

namespace pride {
namespace {

class InstantiationAgent final : public SearchAgent {
 public:
  InstantiationAgent(Blackboard& blackboard, AgentId id, const Strategy& strategy,
                     std::uint64_t run_seed)
      : SearchAgent(blackboard, id, strategy, run_seed) {
    // A tableau has no type variables.
    strategy_.monomorphise = true;
  }

  bool has_news() const override { return false; }

  AgentStatistics statistics() const override {
    return {workshop_.meter.work(), tableau_ ? tableau_->clauses() : 0,
            tableau_ ? tableau_->rounds() : 0, suggestions_};
  }

  std::size_t bytes() const override {
    return workshop_.bytes() + (tableau_ ? tableau_->bytes() : 0);
  }

 private:
  void begin(Start start, std::uint64_t seed) override {
    tableau_.emplace(workshop_, strategy_, start, seed, notebook_.get());
  }

  State search(Work end) override {
    take_suggestions();
    while (const Step* theorem = next_theorem()) {
      if (theorem->clause.type_variable_limit == 0) tableau_->add_lemma(theorem);
      ++suggestions_;
    }
    do {
      allow_next_operation();
      if (tableau_->advance()) continue;
      return tableau_->refutation() == nullptr ? State::kFinished
                                               : announce(tableau_->refutation(), Guide::kInstance);
    } while (workshop_.meter.work() < end);
    return State::kWorking;
  }

  // Small lemmas, and the functions that the unification agent has found for anyone.
  void take_suggestions() {
    const AppendOnly<Posting>& lemmas = blackboard_.store.lemmas();
    for (const std::size_t end = lemmas.size(); cursor_ < end; ++cursor_) {
      const Step* step = lemmas[cursor_].step;
      workshop_.meter.tick();
      if (std::cmp_less_equal(step->clause.size(), strategy_.import_size)) {
        tableau_->add_lemma(workshop_.recorder.copy(step));
        ++suggestions_;
      }
      if (step->rule != Rule::kUnification) continue;
      for (Term value : step->premises[0].values) {
        if (value == nullptr || !value->is_ground() || !value->type->is_function()) continue;
        tableau_->suggest(workshop_.bank.import(value));
        ++suggestions_;
      }
    }
  }

  std::optional<Tableau> tableau_;
  std::size_t cursor_ = 0;
  std::uint64_t suggestions_ = 0;
};

}  // namespace

std::unique_ptr<Agent> make_instantiation_agent(Blackboard& blackboard, AgentId id,
                                                const Strategy& strategy, std::uint64_t run_seed) {
  return std::make_unique<InstantiationAgent>(blackboard, id, strategy, run_seed);
}

}  // namespace pride
