// The obligations take turns with growing shares of work, so a hard one hides no false one.
#include "engine/obligations.hpp"

#include <algorithm>

#include "core/text/input_error.hpp"
#include "core/text/joining.hpp"

namespace pride {
namespace {

constexpr Work kFirstShare = 3'000'000;
constexpr Work kGrowth = 4;
// Once one has failed, the others go on only so that the report does not blame the easy ones.
constexpr Work kLastShareAfterFailure = kFirstShare * kGrowth;

enum class State : std::uint8_t { kOpen, kProved, kFalse, kGivenUp };

Settings with_tstp_or_no_proofs(Settings settings) {
  if (settings.proof != ProofFormat::kTstp) settings.proof = ProofFormat::kNone;
  return settings;
}

class Docket {
 public:
  Docket(const Engine& engine, SyntaxTree& tree, const dependent::Erased& erased)
      : settings_(with_tstp_or_no_proofs(engine.settings)),
        engine_{engine.run, settings_, engine.listener},
        tree_(tree),
        erased_(erased),
        states_(erased.obligations.size(), State::kOpen) {
    typing_.obligations = states_.size();
    if (settings_.proof == ProofFormat::kTstp) typing_.proofs.resize(states_.size());
  }

  WellTyping run() {
    try {
      for (Work share = kFirstShare; goes_on(share); share *= kGrowth) take_turns(share);
    } catch (const Cancelled&) {
      if (count(State::kProved) == states_.size()) throw;
    }
    if (count(State::kProved) < states_.size()) throw InputError(failure(), report());
    tree_.statements() = erased_.statements;
    return std::move(typing_);
  }

 private:
  std::size_t count(State state) const { return std::ranges::count(states_, state); }
  bool has_failed() const { return count(State::kFalse) + count(State::kGivenUp) > 0; }
  Work work_left() const {
    return std::max(engine_.run.limits.search.work, typing_.work) - typing_.work;
  }

  bool goes_on(Work share) const {
    return count(State::kOpen) > 0 && work_left() > 0 &&
           (!has_failed() || share <= kLastShareAfterFailure);
  }

  void take_turns(Work share) {
    if (count(State::kOpen) == 1 && !has_failed()) share = work_left();
    for (std::size_t i = 0; i < states_.size() && work_left() > 0; ++i) {
      if (states_[i] == State::kOpen) states_[i] = attempt(i, std::min(share, work_left()));
      if (engine_.run.interruption()) throw Cancelled();
    }
  }

  State attempt(std::size_t position, Work limit) {
    const dependent::Obligation& obligation = erased_.obligations[position];
    tree_.statements() = erased_.problem_of(obligation);
    TypedProblem typed(tree_, engine_.run.stop_flag());
    typed.catch_up();
    Contest contest(engine_, typed);
    if (settings_.verify) contest.verify();
    const bool is_proved = contest.run(limit);
    if (engine_.run.interruption() && !is_proved) return State::kOpen;
    typing_.work += contest.work();
    Result result = contest.result();
    if (!is_proved) {
      if (result.status == Status::kResourceOut) return State::kOpen;
      const bool is_false =
          result.status == Status::kCounterSatisfiable && !obligation.lacks_assumption;
      return is_false ? State::kFalse : State::kGivenUp;
    }
    typing_.used.add(contest.used());
    if (!result.solutions.empty()) {
      typing_.proofs[position] = std::move(result.solutions[0]);
      const std::string place = obligation.describe(tree_);
      typing_.proofs[position].caveat = place.substr(0, place.find('\n'));
    }
    return State::kProved;
  }

  Status failure() const {
    if (count(State::kFalse) > 0) return Status::kTypeError;
    if (count(State::kGivenUp) > 0) return Status::kGaveUp;
    if (engine_.run.interruption()) return result_of_interruption(engine_.run).status;
    return Status::kResourceOut;
  }

  std::string report() const {
    std::vector<std::string> messages;
    for (std::size_t i = 0; i < states_.size(); ++i) {
      if (states_[i] == State::kProved) continue;
      const char* verdict = states_[i] == State::kFalse ? ", which does not follow from the axioms"
                                                        : ", which is not proved";
      messages.push_back(erased_.obligations[i].describe(tree_, verdict));
    }
    return joined(messages, "\n");
  }

  const Settings settings_;
  const Engine engine_;
  SyntaxTree& tree_;
  const dependent::Erased& erased_;
  std::vector<State> states_;
  WellTyping typing_;
};

}  // namespace

WellTyping prove_obligations(const Engine& engine, SyntaxTree& tree,
                             const dependent::Erased& erased) {
  engine.listener.enter_phase("proving the obligations of type checking");
  return Docket(engine, tree, erased).run();
}

}  // namespace pride
