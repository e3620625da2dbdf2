#include "agents/model/model_agent.hpp"

#include "agents/model/delivery.hpp"
#include "agents/model/finder.hpp"
#include "agents/model/number_finder.hpp"
#include "core/check/satisfaction.hpp"

namespace pride {
namespace {

// For the evaluation of one formula, beyond the work so far.
constexpr Work kAllowance = 60'000'000;

class ModelAgent final : public Agent {
 public:
  ModelAgent(Blackboard& blackboard, AgentId id)
      : blackboard_(blackboard),
        verdict_(blackboard.verdict),
        id_(id),
        meter_(blackboard.verdict.stop_flag()),
        bank_(blackboard.signature, meter_),
        seeker_(std::make_unique<model::Finder>(blackboard, bank_)) {}

  ~ModelAgent() override { verdict_.lose_model_seeker(); }

  State step(Work budget) override {
    if (!deadline_ && verdict_.awaits_model()) deadline_ = meter_.work() + model::kGrace;
    const Work end = meter_.work() + budget;
    do {
      if (!(model_ ? check() : search())) return State::kFinished;
    } while (meter_.work() < end);
    return deadline_ && meter_.work() > *deadline_ ? State::kFinished : State::kWorking;
  }

  bool has_news() const override { return false; }

  // Most finite models are small, and most with numbers come at once or never.
  double promise() const override {
    constexpr double kUrgent = 1000;
    constexpr double kPatience = 100'000'000;
    constexpr double kLeastPromise = 0.25;
    constexpr double kHasteWithNumbers = 20;
    if (model_ || verdict_.awaits_model()) return kUrgent;
    const double haste = seeks_numbers_ ? kHasteWithNumbers : 1;
    const double effort = haste * static_cast<double>(meter_.work()) / kPatience;
    return std::max(kLeastPromise / haste, 1 / (1 + effort));
  }

  AgentStatistics statistics() const override {
    return {meter_.work(), seeker_->candidates(), seeker_->attempts()};
  }

  std::size_t bytes() const override { return bank_.bytes() + seeker_->bytes(); }

 private:
  // These say whether there is more to do.
  bool search() {
    const model::Seeker::State state = seeker_->advance();
    if (state == model::Seeker::State::kSearching) return true;
    if (state == model::Seeker::State::kGaveUp) return turn_to_numbers();
    try {
      meter_.allow(kAllowance + meter_.work());
      model_ = with_own_terms(seeker_->model(), bank_.signature());
    } catch (const Overrun&) {
      // A model that cannot be written down is no answer.
    }
    return model_ != nullptr;
  }

  bool turn_to_numbers() {
    meter_.allow(kUnlimitedWork);
    const auto has_numbers = [&](const InputFormula& input) {
      return check::mentions_numbers(meter_, input.formula);
    };
    if (seeks_numbers_ || seeker_->attempts() > 0 ||
        std::ranges::none_of(blackboard_.problem.formulas, has_numbers))
      return false;
    seeks_numbers_ = true;
    seeker_ =
        std::make_unique<model::NumberFinder>(blackboard_.problem, blackboard_.statements, bank_);
    return true;
  }

  bool check() {
    try {
      meter_.allow(kAllowance + meter_.work());
      if (!check_) check_.emplace(blackboard_.problem, *model_, bank_);
      if (check_->advance()) return true;
      verdict_.settle({Outcome::Kind::kSatisfiable, id_, nullptr, model_});
    } catch (const check::Rejection& rejection) {
      model::report_bad_model(rejection);
    } catch (const Overrun&) {
      // A model that cannot be checked is no answer.
    }
    return false;
  }

  Blackboard& blackboard_;
  Verdict& verdict_;
  AgentId id_;
  Meter meter_;
  TermBank bank_;
  std::unique_ptr<model::Seeker> seeker_;
  bool seeks_numbers_ = false;
  std::shared_ptr<const Model> model_;
  std::optional<check::Satisfaction> check_;
  std::optional<Work> deadline_;
};

}  // namespace

std::unique_ptr<Agent> make_model_agent(Blackboard& blackboard, AgentId id) {
  return std::make_unique<ModelAgent>(blackboard, id);
}

}  // namespace pride
