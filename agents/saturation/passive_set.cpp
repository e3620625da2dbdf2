#include "agents/saturation/passive_set.hpp"

namespace pride {
namespace {

// A search seldom goes on for many times as long as it has run, so it keeps this many clauses and
// some more for each turn so far.
constexpr std::size_t kAlwaysKept = 100'000;
constexpr std::size_t kKeptPerTurn = 4;

std::uint32_t position_of(std::uint64_t entry) { return static_cast<std::uint32_t>(entry); }

}  // namespace

PassiveSet::PassiveSet(const Strategy& strategy, Meter& meter)
    : meter_(meter), next_compaction_(2 * kAlwaysKept) {
  for (std::size_t kind = 0; kind < queue::kCount; ++kind) {
    if (strategy.turns[kind] > 0) queues_.push_back({kind, strategy.turns[kind]});
  }
  if (queues_.empty()) queues_.push_back({queue::kOldest, 1});
  for (const Queue& queue : queues_) turns_in_round_ += queue.turns;
}

void PassiveSet::push(const Candidate& candidate, const Priorities& priorities) {
  meter_.tick(6 + 3 * queues_.size());
  for (Queue& queue : queues_) {
    queue.heap.push_back(std::uint64_t{priorities[queue.kind]} << 32 | candidates_.size());
    std::ranges::push_heap(queue.heap, std::greater());
  }
  candidates_.push_back(candidate);
  taken_.push_back(false);
  ++waiting_;
  if (candidates_.size() >= next_compaction_) compact();
}

// Spreads each queue's turns evenly over a round.
PassiveSet::Queue& PassiveSet::next_queue() {
  for (Queue& queue : queues_) queue.credit += queue.turns;
  Queue& next = *std::ranges::max_element(queues_, {}, &Queue::credit);
  next.credit -= turns_in_round_;
  return next;
}

std::optional<Candidate> PassiveSet::pop() {
  std::vector<std::uint64_t>& heap = next_queue().heap;
  while (waiting_ > 0) {
    meter_.tick(20);
    std::ranges::pop_heap(heap, std::greater());
    const std::uint32_t position = position_of(heap.back());
    heap.pop_back();
    if (taken_[position]) continue;
    taken_[position] = true;
    --waiting_;
    if (candidates_[position].is_orphan()) continue;
    ++popped_;
    return candidates_[position];
  }
  return std::nullopt;
}

void PassiveSet::compact() {
  meter_.tick(candidates_.size() * 3 * queues_.size());
  for (std::size_t i = 0; i < candidates_.size(); ++i)
    taken_[i] = taken_[i] || candidates_[i].is_orphan();
  const std::size_t budget = kAlwaysKept + kKeptPerTurn * popped_;
  std::vector<bool> is_kept(candidates_.size());
  for (Queue& queue : queues_) {
    std::erase_if(queue.heap, [&](std::uint64_t entry) { return taken_[position_of(entry)]; });
    const std::size_t quota = std::min(queue.heap.size(), budget * queue.turns / turns_in_round_);
    std::ranges::nth_element(queue.heap, queue.heap.begin() + static_cast<std::ptrdiff_t>(quota));
    for (std::size_t i = 0; i < quota; ++i) is_kept[position_of(queue.heap[i])] = true;
  }

  std::vector<std::uint32_t> new_positions(candidates_.size());
  waiting_ = 0;
  for (std::size_t i = 0; i < candidates_.size(); ++i) {
    has_dropped_clauses_ |= !is_kept[i] && !taken_[i];
    new_positions[i] = waiting_;
    if (is_kept[i]) candidates_[waiting_++] = candidates_[i];
  }
  candidates_.erase(candidates_.begin() + static_cast<std::ptrdiff_t>(waiting_), candidates_.end());
  taken_.assign(waiting_, false);
  for (Queue& queue : queues_) {
    std::erase_if(queue.heap, [&](std::uint64_t entry) { return !is_kept[position_of(entry)]; });
    for (std::uint64_t& entry : queue.heap)
      entry = entry - position_of(entry) + new_positions[position_of(entry)];
    std::ranges::make_heap(queue.heap, std::greater());
  }
  next_compaction_ = 2 * budget;
}

std::size_t PassiveSet::bytes() const {
  return candidates_.capacity() * (sizeof(Candidate) + queues_.size() * sizeof(std::uint64_t));
}

}  // namespace pride
