// The clauses that agents share. Each is immutable and comes with its whole derivation, so it
// outlives its author. Readers keep their own cursors and take no lock.
#pragma once

#include <list>
#include <mutex>
#include <optional>
#include <unordered_map>
#include <unordered_set>

#include "core/base/append_only.hpp"
#include "core/preprocess/preprocessor.hpp"

namespace pride {

struct Posting {
  const Step* step = nullptr;
  AgentId author = 0;
  std::optional<AgentId> reader;  // none for everyone
  std::uint16_t depth = 0;
  bool from_goal = false;
};

// An agent's memory of which of its steps the store already has.
using StoredSteps = std::unordered_map<const Step*, const Step*>;

class ClauseStore {
 public:
  ClauseStore(Signature& signature, Inventor& inventor, const Statements& statements,
              const std::atomic<bool>* stop)
      : statements_(statements), stop_(stop), workshop_(signature, inventor, kPreprocessing) {}

  Preprocessor& preprocessor(const PreprocessingSetting& setting);

  // The store's copy of a step by `author`.
  const Step* keep(const Step* step, AgentId author, StoredSteps& stored);

  // These copy the step, unless it has assumptions or a variant was posted. Whether they did.
  bool publish_lemma(const Posting& lemma, StoredSteps& stored) {
    return post(lemmas_, lemma, stored);
  }
  bool post_constraints(const Posting& job, StoredSteps& stored) {
    return post(constraints_, job, stored);
  }

  const AppendOnly<Posting>& lemmas() const { return lemmas_.postings; }
  const AppendOnly<Posting>& constraints() const { return constraints_.postings; }

 private:
  struct Board {
    AppendOnly<Posting> postings;
    std::unordered_set<std::uint64_t> digests;
  };
  bool post(Board& board, Posting posting, StoredSteps& stored);
  const Step* copy(const Step* last, AgentId author, StoredSteps& stored);

  const Statements& statements_;
  const std::atomic<bool>* stop_;
  std::mutex mutex_;
  Workshop workshop_;
  std::list<Preprocessor> preprocessors_;
  Board lemmas_;
  Board constraints_;
};

}  // namespace pride
