#include "agents/model/finder.hpp"

#include "agents/model/reading.hpp"
#include "core/check/rejection.hpp"
#include "core/term/distinct.hpp"

namespace pride::model {

Finder::State Finder::advance() {
  allow_a_step(meter_);
  try {
    if (!sizes_) return translate();
    return attempt_ ? continue_attempt() : start_attempt();
  } catch (const Unsupported&) {
    return State::kGaveUp;
  } catch (const check::Rejection&) {
    return State::kGaveUp;
  } catch (const Overrun&) {
    if (!attempt_) return State::kGaveUp;
    // Larger sizes are no better, so none follows from this one.
    meter_.allow(kUnlimitedWork);
    end_attempt();
    return State::kSearching;
  }
}

void Finder::start() {
  if (has_wide_distinct(blackboard_.signature)) {
    exact_.emplace(blackboard_);
    problem_.emplace(exact_->statements(), exact_->pinned(), bank_);
  } else {
    problem_.emplace(blackboard_.statements, Symbols(), bank_);
  }
}

Finder::State Finder::translate() {
  if (!problem_) start();
  if (problem_->advance()) return State::kSearching;
  std::unordered_map<Type, std::uint32_t> objects;
  for (const SymbolId id : problem_->objects()) ++objects[problem_->signature().symbol(id).type];
  Sizes least;
  for (Type sort : problem_->sorts()) least.push_back(std::max(objects[sort], 1U));
  sizes_.emplace(least, meter_);
  return State::kSearching;
}

Finder::State Finder::start_attempt() {
  std::optional<Sizes> sizes = sizes_->next();
  if (!sizes) return State::kGaveUp;
  attempt_.emplace(*problem_, std::move(*sizes), meter_);
  ++attempts_;
  return State::kSearching;
}

Finder::State Finder::continue_attempt() {
  const Search::State state = attempt_->advance();
  if (state == Search::State::kSolved) return State::kFound;
  if (state == Search::State::kImpossible) {
    sizes_->rule_out(attempt_->sizes(), attempt_->culprits());
    end_attempt();
  }
  return State::kSearching;
}

void Finder::end_attempt() {
  constexpr std::size_t kBytesFreedPerUnit = 32;
  const std::size_t freed = attempt_->bytes();
  candidates_ += attempt_->candidates();
  attempt_.reset();
  meter_.tick(freed / kBytesFreedPerUnit);
}

std::size_t Finder::bytes() const {
  return (problem_ ? problem_->bytes() : 0) + (sizes_ ? sizes_->bytes() : 0) +
         (attempt_ ? attempt_->bytes() : 0);
}

}  // namespace pride::model
