#include "agents/saturation/saturation_agent.hpp"

#include "agents/intake/search_agent.hpp"
#include "agents/saturation/search.hpp"
#include "agents/saturation/snapshot_taker.hpp"
#include "core/calculus/constraints.hpp"

namespace pride {
namespace {

class SaturationAgent final : public SearchAgent {
 public:
  using SearchAgent::SearchAgent;

  bool has_news() const override {
    return cursor_ < blackboard_.store.lemmas().size() || has_new_theorems();
  }

  // An agent that keeps up with its own conclusions is getting somewhere. One that buries each
  // clause under hundreds is not.
  double promise() const override {
    constexpr double kFlood = 400;
    if (!search_) return SearchAgent::promise();
    const double fan_out =
        static_cast<double>(search_->generated()) / static_cast<double>(search_->processed() + 1);
    return std::max(0.5, 1 / (1 + fan_out / kFlood));
  }

  AgentStatistics statistics() const override {
    return {workshop_.meter.work(), search_ ? search_->generated() : 0,
            search_ ? search_->processed() : 0, lemmas_in_, lemmas_out_};
  }

  std::size_t bytes() const override {
    return workshop_.bytes() + (search_ ? search_->bytes() : 0) + stored_.size() * 48;
  }

 private:
  void begin(Start start, std::uint64_t seed) override {
    if (blackboard_.snapshots.is_open()) snapshots_.emplace(blackboard_, id_, start.clauses);
    search_.emplace(workshop_, strategy_, std::move(start), seed, notebook_.get());
  }

  State search(Work end) override {
    import_lemmas();
    while (const Step* theorem = next_theorem()) {
      search_->enqueue(theorem, Pedigree::of_input(0, true));
      ++lemmas_in_;
    }
    do {
      allow_next_operation();
      if (!search_->advance()) return give_up_or_wait();
      if (const Step* refutation = search_->refutation())
        return announce(refutation, Guide::kClause);
      if (const ActiveClause* clause = search_->newest()) share(*clause);
    } while (workshop_.meter.work() < end);
    return State::kWorking;
  }

  State give_up_or_wait() {
    if (!search_->is_complete()) return listens() ? State::kWaiting : State::kFinished;
    blackboard_.verdict.settle({Outcome::Kind::kSatisfiable, id_});
    return State::kFinished;
  }

  bool listens() const { return strategy_.import_size > 0 || strategy_.post_constraints; }

  void import_lemmas() {
    const AppendOnly<Posting>& lemmas = blackboard_.store.lemmas();
    for (const std::size_t end = listens() ? lemmas.size() : 0; cursor_ < end; ++cursor_) {
      const Posting& lemma = lemmas[cursor_];
      const bool is_own = lemma.author == id_ && cursor_ >= earlier_lemmas_;
      const bool is_wanted =
          lemma.reader
              ? *lemma.reader == id_
              : !is_own && std::cmp_less_equal(lemma.step->clause.size(), strategy_.import_size);
      if (!is_wanted) continue;
      search_->enqueue(workshop_.recorder.copy(lemma.step),
                       Pedigree::of_input(lemma.depth, lemma.from_goal));
      ++lemmas_in_;
    }
  }

  void share(const ActiveClause& clause) {
    if (snapshots_) snapshots_->note(clause, stored_);
    if (clause.step->rule == Rule::kCopy && clause.step->premises[0].step->agent != kPreprocessing)
      return;
    const Literals literals = clause.literals();
    const Posting posting{clause.step, id_, std::nullopt, clause.pedigree.depth,
                          clause.pedigree.from_goal};
    const std::size_t stored_before = stored_.size();
    const bool is_lemma = literals.size() == 1 && clause.step->rule != Rule::kCopy &&
                          std::cmp_less_equal(literals[0].size(), strategy_.publish_size);
    if (is_lemma && blackboard_.store.publish_lemma(posting, stored_)) ++lemmas_out_;
    if (strategy_.post_constraints && std::ranges::any_of(literals, is_hard_constraint) &&
        blackboard_.store.post_constraints(posting, stored_))
      ++lemmas_out_;
    workshop_.meter.tick(200 * (stored_.size() - stored_before));
  }

  std::optional<Search> search_;
  std::optional<SnapshotTaker> snapshots_;

  std::size_t cursor_ = 0;
  // Fresh starts have one number between them, so these are news whoever their author is.
  std::size_t earlier_lemmas_ = blackboard_.store.lemmas().size();
  std::uint64_t lemmas_in_ = 0;
  std::uint64_t lemmas_out_ = 0;
};

}  // namespace

std::unique_ptr<Agent> make_saturation_agent(Blackboard& blackboard, AgentId id,
                                             const Strategy& strategy, std::uint64_t run_seed) {
  return std::make_unique<SaturationAgent>(blackboard, id, strategy, run_seed);
}

}  // namespace pride
