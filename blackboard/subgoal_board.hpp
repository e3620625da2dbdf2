// Conjectures that agents post, for others to prove or refute. A proved one is a lemma for every
// agent. Readers keep their own cursors and take no lock.
#pragma once

#include <atomic>
#include <deque>
#include <mutex>
#include <string>
#include <unordered_set>

#include "core/base/append_only.hpp"
#include "core/proof/recorder.hpp"

namespace pride {

class Subgoal {
 public:
  enum class State : std::uint8_t { kOpen, kProved, kRefuted };
  enum class Source : std::uint8_t {
    kExploration,  // a law of the problem's functions, which may or may not help
    kInduction,    // a lemma that an induction has asked for
    kCut,          // a case of an induction, or a guess about a set; it should need no induction
  };

  Subgoal(Literals claim, Source source) : claim(claim), source(source) {}

  bool is_open() const { return state_.load(std::memory_order_relaxed) == State::kOpen; }
  // Whether it was still open.
  bool close(State state) {
    State open = State::kOpen;
    return state_.compare_exchange_strong(open, state, std::memory_order_relaxed);
  }

  const Literals claim;  // a clause in the board's bank
  const Source source;

 private:
  std::atomic<State> state_ = State::kOpen;
};

class SubgoalBoard {
 public:
  explicit SubgoalBoard(Signature& signature)
      : bank_(signature, meter_), recorder_(bank_, kPreprocessing) {}

  // Copies the claim, unless the same was posted. Whether it did.
  bool post(Literals claim, Subgoal::Source source);
  // The step must be in the clause store. Whether it was news.
  bool add_lemma(const Step* lemma);

  const AppendOnly<Subgoal*>& all() const { return posted_; }
  const AppendOnly<const Step*>& lemmas() const { return lemmas_; }

  // For the user, in case the run ends without an answer.
  void leave_remark(std::string remark);
  std::string remark() const;

 private:
  mutable std::mutex mutex_;
  Meter meter_;
  TermBank bank_;
  Recorder recorder_;
  std::deque<Subgoal> subgoals_;
  AppendOnly<Subgoal*> posted_;
  AppendOnly<const Step*> lemmas_;
  std::unordered_set<std::uint64_t> posted_digests_;
  std::unordered_set<std::uint64_t> lemma_digests_;
  std::string remark_;
};

}  // namespace pride
