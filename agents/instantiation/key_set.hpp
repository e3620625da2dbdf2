// A set of hashes in one flat table.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace pride {

class KeySet {
 public:
  bool contains(std::uint64_t key) const { return slots_[slot_of(key)] != kFree; }

  // Whether it is new.
  bool insert(std::uint64_t key) {
    if (contains(key)) return false;
    if (2 * ++size_ > slots_.size()) {
      for (const std::uint64_t old : std::exchange(slots_, Slots(2 * slots_.size())))
        slots_[slot_of(old)] |= old;
    }
    slots_[slot_of(key)] = key;
    return true;
  }

  std::size_t bytes() const { return slots_.size() * sizeof(std::uint64_t); }

 private:
  using Slots = std::vector<std::uint64_t>;
  static constexpr std::uint64_t kFree = 0;

  std::size_t slot_of(std::uint64_t key) const {
    std::size_t slot = key & (slots_.size() - 1);
    while (slots_[slot] != kFree && slots_[slot] != key) slot = (slot + 1) & (slots_.size() - 1);
    return slot;
  }

  Slots slots_ = Slots(256);
  std::size_t size_ = 0;
};

}  // namespace pride
