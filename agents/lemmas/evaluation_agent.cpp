#include "agents/lemmas/counterexample_search.hpp"
#include "agents/lemmas/lemma_agents.hpp"
#include "agents/lemmas/program_agent.hpp"
#include "core/check/rejection.hpp"
#include "core/check/term_model.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/text/joining.hpp"

namespace pride {
namespace {

// Times what the agent that posts a conjecture has spent on testing it.
constexpr std::size_t kEffort = 4;
constexpr Work kPatience = 150'000'000;

class EvaluationAgent final : public ProgramAgent {
 public:
  EvaluationAgent(Blackboard& blackboard, AgentId id) : ProgramAgent(blackboard, id, kPatience) {}

  bool has_news() const override { return cursor_ < blackboard_.subgoals.all().size(); }

  std::size_t bytes() const override {
    return ProgramAgent::bytes() + (search_ ? search_->bytes() : 0);
  }

 private:
  // The goal and the conjectures get equal work.
  State work_until(Work end) override {
    Meter& meter = workshop_.meter;
    if (!theory_)
      search_.emplace(workshop_.bank, *program_,
                      theory_.emplace(blackboard_.problem, workshop_.bank));
    while (meter.work() < end) {
      if (search_ && search_->is_over()) search_.reset();
      if (has_news() && (!search_ || 2 * spent_on_subgoals_ < meter.work())) {
        const Work start = meter.work();
        test(*blackboard_.subgoals.all()[cursor_++]);
        spent_on_subgoals_ += meter.work() - start;
      } else if (!search_) {
        return State::kWaiting;
      } else if (++counts_.generated; const std::optional<Model> model = search_->advance()) {
        if (report(*model)) return State::kFinished;
      }
    }
    return State::kWorking;
  }

  void test(Subgoal& subgoal) {
    if (!subgoal.is_open() || subgoal.source == Subgoal::Source::kCut) return;
    ++counts_.processed;
    if (tester_->test(workshop_.recorder.import(subgoal.claim), kEffort) ==
            evaluation::Opinion::kFalse &&
        subgoal.close(Subgoal::State::kRefuted))
      ++counts_.subgoals.refuted;
  }

  // Whether there is no use in looking further.
  bool report(const Model& model) {
    if (const std::string doubt = theory_->doubt(); !doubt.empty()) {
      blackboard_.subgoals.leave_remark("the goal is false for " + describe(model) +
                                        ", which settles nothing, since " + doubt);
      return true;
    }
    try {
      check::require_term_model(*theory_, model, workshop_.bank);
    } catch (const check::Rejection&) {
      return false;
    }
    blackboard_.verdict.settle(
        {Outcome::Kind::kSatisfiable, id_, nullptr, with_own_terms(model, blackboard_.signature)});
    return true;
  }

  std::string describe(const Model& model) {
    FormulaPrinter printer(workshop_.bank, Dialect::kThf);
    std::vector<std::string> values;
    for (const auto& [constant, value] : model.definitions)
      values.push_back(blackboard_.signature.symbol(constant).name + " = " + printer.term(value));
    for (Term witness : model.witnesses) values.push_back(printer.term(witness));
    return values.empty() ? "the functions as they run" : joined(values, ", ");
  }

  std::optional<check::TermTheory> theory_;
  std::optional<CounterexampleSearch> search_;
  std::size_t cursor_ = 0;
  Work spent_on_subgoals_ = 0;
};

}  // namespace

std::unique_ptr<Agent> make_evaluation_agent(Blackboard& blackboard, AgentId id) {
  return std::make_unique<EvaluationAgent>(blackboard, id);
}

}  // namespace pride
