#include "agents/model/size_queue.hpp"

#include <algorithm>

namespace pride::model {
namespace {

constexpr std::uint32_t kLargestGrownSize = 128;
constexpr std::size_t kMostWaiting = 10'000;

}  // namespace

std::optional<Sizes> SizeQueue::next() {
  while (!waiting_.empty()) {
    const Sizes sizes = std::move(waiting_.extract(waiting_.begin()).value().second);
    meter_.tick(20 + failures_.size());
    const auto failure =
        std::ranges::find_if(failures_, [&](const Failure& known) { return known.covers(sizes); });
    if (failure == failures_.end()) return sizes;
    grow(sizes, failure->culprits);
  }
  return std::nullopt;
}

void SizeQueue::rule_out(const Sizes& sizes, SortSet culprits) {
  failures_.push_back({sizes, culprits});
  grow(sizes, culprits);
}

std::size_t SizeQueue::bytes() const {
  constexpr std::size_t kOverhead = 80;
  if (failures_.empty()) return 0;
  return (waiting_.size() + failures_.size()) *
         (kOverhead + failures_[0].sizes.size() * sizeof(std::uint32_t));
}

bool SizeQueue::Failure::covers(const Sizes& other) const {
  for (std::size_t place = 0; place < sizes.size(); ++place) {
    if ((culprits & sort_bit(place)) != 0 && sizes[place] != other[place]) return false;
  }
  return true;
}

// A sum of squares prefers even sizes, whose tables and function spaces are smaller.
void SizeQueue::add(const Sizes& sizes) {
  meter_.tick(20 + sizes.size());
  std::uint64_t cost = 0;
  for (const std::uint64_t size : sizes) cost += size * size;
  waiting_.emplace(cost, sizes);
  if (waiting_.size() > kMostWaiting) waiting_.erase(std::prev(waiting_.end()));
}

void SizeQueue::grow(const Sizes& sizes, SortSet culprits) {
  for (std::size_t place = 0; place < sizes.size(); ++place) {
    if ((culprits & sort_bit(place)) == 0 || sizes[place] >= kLargestGrownSize) continue;
    Sizes larger = sizes;
    ++larger[place];
    add(larger);
  }
}

}  // namespace pride::model
