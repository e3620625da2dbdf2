#include "agents/modal/modal_agent.hpp"

#include "agents/modal/countermodel.hpp"
#include "agents/modal/refutation.hpp"
#include "agents/model/delivery.hpp"
#include "core/check/satisfaction.hpp"

namespace pride {
namespace {

using modal::Tableau;

// For one step, beyond the work so far.
constexpr Work kAllowance = 200'000'000;
// For building and checking a model that nobody has asked for.
constexpr Work kWorkOnUnwantedModel = 5'000'000;
constexpr Work kWorkPerPairOfWorlds = 20;
constexpr std::size_t kWorldsOfSmallModel = 3;

class ModalAgent final : public Agent {
 public:
  ModalAgent(Blackboard& blackboard, AgentId id)
      : blackboard_(blackboard),
        verdict_(blackboard.verdict),
        id_(id),
        workshop_(blackboard.signature, blackboard.inventor, id, verdict_.stop_flag()),
        meter_(workshop_.meter) {}

  ~ModalAgent() override { verdict_.lose_model_seeker(); }

  State step(Work budget) override {
    if (!deadline_ && verdict_.awaits_model()) deadline_ = meter_.work() + model::kGrace;
    const Work end = meter_.work() + budget;
    try {
      meter_.allow(budget + kAllowance + meter_.work());
      if (!tableau_ && !start()) return State::kFinished;
      Tableau::State state{};
      while ((state = tableau_->advance()) == Tableau::State::kSearching) {
        if (meter_.work() < end) continue;
        return deadline_ && meter_.work() > *deadline_ ? State::kFinished : State::kWorking;
      }
      state == Tableau::State::kRefuted ? announce_refutation() : announce_model();
    } catch (const Overrun&) {
      // The problem is too large for this agent.
    } catch (const check::Rejection& rejection) {
      model::report_bad_model(rejection);
    }
    return State::kFinished;
  }

  bool has_news() const override { return false; }

  // What it decides at all, it mostly decides soon.
  double promise() const override {
    constexpr double kPatience = 200'000'000;
    constexpr double kLeastPromise = 0.05;
    return std::max(kLeastPromise, 1 / (1 + static_cast<double>(meter_.work()) / kPatience));
  }

  AgentStatistics statistics() const override {
    return {meter_.work(), theory_ ? theory_->solver.clauses() : 0,
            tableau_ ? tableau_->worlds() : 0};
  }

  std::size_t bytes() const override {
    return workshop_.bytes() + (tableau_ ? theory_->bytes() + tableau_->bytes() : 0);
  }

 private:
  bool start() {
    reading_ = modal::read(workshop_, blackboard_.statements);
    if (!reading_) return false;
    std::vector<modal::Claim> facts;
    for (const modal::Reading::Fact& fact : reading_->facts) facts.push_back(fact.claim);
    tableau_.emplace(theory_.emplace(reading_->formulas, meter_), facts);
    return true;
  }

  void announce_refutation() {
    meter_.allow(kUnlimitedWork);
    StoredSteps stored;
    const Step* refutation = modal::refutation_of(workshop_, *reading_, *theory_);
    verdict_.settle(
        {Outcome::Kind::kRefuted, id_, blackboard_.store.keep(refutation, id_, stored)});
  }

  // A larger model that is wanted waits for the model agent, which may find a small one.
  void announce_model() {
    std::shared_ptr<const Model> model = checked_model(kWorkOnUnwantedModel);
    const bool is_small = tableau_->toured().size() <= kWorldsOfSmallModel;
    verdict_.settle({Outcome::Kind::kSatisfiable, id_, nullptr, is_small ? model : nullptr});
    if (verdict_.is_settled()) return;
    if (model == nullptr) model = checked_model(kAllowance);
    if (model != nullptr) verdict_.fall_back_on({Outcome::Kind::kSatisfiable, id_, nullptr, model});
  }

  // Null if that takes more work.
  std::shared_ptr<const Model> checked_model(Work allowance) {
    const Work worlds = tableau_->toured().size();
    if (kWorkPerPairOfWorlds * worlds * worlds > allowance) return nullptr;
    meter_.allow(allowance);
    try {
      Model model = modal::model_of(workshop_.bank, blackboard_.statements, *reading_, *tableau_);
      check::Satisfaction check(blackboard_.problem, model, workshop_.bank);
      while (check.advance()) {
      }
      return with_own_terms(std::move(model), blackboard_.signature);
    } catch (const Overrun&) {
      return nullptr;
    }
  }

  Blackboard& blackboard_;
  Verdict& verdict_;
  AgentId id_;
  Workshop workshop_;
  Meter& meter_;
  std::optional<modal::Reading> reading_;
  std::optional<modal::Theory> theory_;
  std::optional<Tableau> tableau_;
  std::optional<Work> deadline_;
};

}  // namespace

bool may_be_modal(const Blackboard& blackboard) {
  return modal::vocabulary_of(blackboard.statements, blackboard.signature).has_value();
}

std::unique_ptr<Agent> make_modal_agent(Blackboard& blackboard, AgentId id) {
  return std::make_unique<ModalAgent>(blackboard, id);
}

}  // namespace pride
