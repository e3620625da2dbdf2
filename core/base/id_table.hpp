// A hash table of the numbers of things that are kept elsewhere, in eight bytes a slot.
#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <vector>

namespace pride {

class IdTable {
 public:
  // The id with this hash for which `matches` holds.
  template <class Predicate>
  std::optional<std::uint32_t> find(std::uint32_t hash, const Predicate& matches) const {
    for (std::size_t at = hash & mask_; slots_[at].id_plus_one != 0; at = (at + 1) & mask_) {
      if (slots_[at].hash == hash && matches(slots_[at].id_plus_one - 1))
        return slots_[at].id_plus_one - 1;
    }
    return std::nullopt;
  }

  void insert(std::uint32_t hash, std::uint32_t id);

 private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t id_plus_one = 0;
  };

  void place(Slot slot);

  std::size_t mask_ = 63;
  std::size_t size_ = 0;
  std::vector<Slot> slots_ = std::vector<Slot>(mask_ + 1);
};

}  // namespace pride
