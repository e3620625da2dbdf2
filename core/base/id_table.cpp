#include "core/base/id_table.hpp"

#include <utility>

namespace pride {

void IdTable::insert(std::uint32_t hash, std::uint32_t id) {
  if ((size_ + 1) * 8 > slots_.size() * 5) {
    const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(slots_.size() * 2));
    mask_ = slots_.size() - 1;
    for (const Slot slot : old) {
      if (slot.id_plus_one != 0) place(slot);
    }
  }
  place({hash, id + 1});
  ++size_;
}

void IdTable::place(Slot slot) {
  std::size_t at = slot.hash & mask_;
  while (slots_[at].id_plus_one != 0) at = (at + 1) & mask_;
  slots_[at] = slot;
}

}  // namespace pride
