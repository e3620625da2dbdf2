#include "agents/model/finder.hpp"

#include "agents/model/reading.hpp"
#include "core/check/rejection.hpp"

namespace pride::model {
namespace {

// A step cannot be interrupted. One that needs more than this, and a quarter of all the work
// before it, shows that the sizes are hopeless.
constexpr Work kAllowance = 20'000'000;

}  // namespace

Finder::State Finder::advance() {
  meter_.allow(kAllowance + meter_.work() / 4);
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

Finder::State Finder::translate() {
  if (problem_.advance()) return State::kSearching;
  Sizes least;
  for (Type sort : problem_.sorts()) {
    meter_.tick(problem_.symbols().size());
    const auto is_distinct_object = [&](SymbolId id) {
      const Symbol& symbol = problem_.signature().symbol(id);
      return symbol.origin == Origin::kValue && symbol.type == sort;
    };
    const std::uint32_t objects = std::ranges::count_if(problem_.symbols(), is_distinct_object);
    least.push_back(std::max(objects, 1U));
  }
  sizes_.emplace(least, meter_);
  return State::kSearching;
}

Finder::State Finder::start_attempt() {
  std::optional<Sizes> sizes = sizes_->next();
  if (!sizes) return State::kGaveUp;
  attempt_.emplace(problem_, std::move(*sizes), meter_);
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
  return problem_.bytes() + (sizes_ ? sizes_->bytes() : 0) + (attempt_ ? attempt_->bytes() : 0);
}

}  // namespace pride::model
