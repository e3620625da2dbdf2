#include "blackboard/clause_store.hpp"

#include "core/base/hash.hpp"
#include "core/term/digest.hpp"

namespace pride {

Preprocessor& ClauseStore::preprocessor(const PreprocessingSetting& setting) {
  const std::scoped_lock lock(mutex_);
  const auto known = std::ranges::find(preprocessors_, setting, &Preprocessor::setting);
  if (known != preprocessors_.end()) return *known;
  return preprocessors_.emplace_back(workshop_.bank.signature(), workshop_.inventor, statements_,
                                     setting, stop_);
}

const Step* ClauseStore::keep(const Step* step, AgentId author, StoredSteps& stored) {
  const std::scoped_lock lock(mutex_);
  return copy(step, author, stored);
}

bool ClauseStore::post(Board& board, Posting posting, StoredSteps& stored) {
  if (!posting.step->clause.assumptions.empty()) return false;
  const std::uint64_t digest =
      mix(digest_of(posting.step->literals()), posting.reader.value_or(kPreprocessing));
  const std::scoped_lock lock(mutex_);
  if (!board.digests.insert(digest).second) return false;
  posting.step = copy(posting.step, posting.author, stored);
  board.postings.append(posting);
  return true;
}

// What is not the author's own is shared already, and so is the original of a copy.
const Step* ClauseStore::copy(const Step* last, AgentId author, StoredSteps& stored) {
  const auto shared = [&](const Step* step) -> const Step* {
    if (step->agent != author) return step;
    if (step->rule == Rule::kCopy) return step->premises[0].step;
    const auto known = stored.find(step);
    return known == stored.end() ? nullptr : known->second;
  };
  Steps open{last};
  Steps premises;
  while (!open.empty()) {
    const Step* step = open.back();
    const std::size_t height = open.size();
    premises.clear();
    if (shared(step) == nullptr) {
      for (const Premise& premise : step->premises) {
        premises.push_back(shared(premise.step));
        if (premises.back() == nullptr) open.push_back(premise.step);
      }
      if (open.size() > height) continue;
      stored.emplace(step, workshop_.recorder.rebuild(step, premises));
    }
    open.pop_back();
  }
  return shared(last);
}

}  // namespace pride
