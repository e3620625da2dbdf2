#include "blackboard/subgoal_board.hpp"

#include "core/term/digest.hpp"

namespace pride {

bool SubgoalBoard::post(Literals claim, Subgoal::Source source) {
  const std::uint64_t digest = digest_of(claim);
  const std::scoped_lock lock(mutex_);
  if (lemma_digests_.contains(digest) || !posted_digests_.insert(digest).second) return false;
  posted_.append(&subgoals_.emplace_back(recorder_.import(claim), source));
  return true;
}

bool SubgoalBoard::add_lemma(const Step* lemma) {
  const std::uint64_t digest = digest_of(lemma->literals());
  const std::scoped_lock lock(mutex_);
  if (!lemma_digests_.insert(digest).second) return false;
  lemmas_.append(lemma);
  return true;
}

void SubgoalBoard::leave_remark(std::string remark) {
  const std::scoped_lock lock(mutex_);
  remark_ = std::move(remark);
}

std::string SubgoalBoard::remark() const {
  const std::scoped_lock lock(mutex_);
  return remark_;
}

}  // namespace pride
