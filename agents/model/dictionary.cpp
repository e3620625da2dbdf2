#include "agents/model/dictionary.hpp"

#include <algorithm>
#include <utility>

#include "core/base/hash.hpp"

namespace pride::model {
namespace {

std::uint32_t hash_of(Dictionary::Key key) {
  std::uint64_t hash = 0;
  for (const std::uint32_t word : key) hash = mix(hash, word);
  return hash;
}

}  // namespace

std::optional<std::uint32_t> Dictionary::find(Key sought) const {
  const std::uint32_t hash = hash_of(sought);
  const std::size_t mask = slots_.size() - 1;
  for (std::size_t at = hash & mask; slots_[at].entry_plus_one != 0; at = (at + 1) & mask) {
    const std::uint32_t entry = slots_[at].entry_plus_one - 1;
    if (slots_[at].hash == hash && std::ranges::equal(key(entry), sought)) return value(entry);
  }
  return std::nullopt;
}

std::uint32_t Dictionary::insert(Key key, std::uint32_t value) {
  if (2 * entries_.size() >= slots_.size()) {
    for (const Slot slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
      if (slot.entry_plus_one != 0) place(slot);
    }
  }
  entries_.push_back(
      {static_cast<std::uint32_t>(words_.size()), static_cast<std::uint32_t>(key.size()), value});
  words_.insert(words_.end(), key.begin(), key.end());
  place({hash_of(key), size()});
  return size() - 1;
}

void Dictionary::place(Slot slot) {
  const std::size_t mask = slots_.size() - 1;
  std::size_t at = slot.hash & mask;
  while (slots_[at].entry_plus_one != 0) at = (at + 1) & mask;
  slots_[at] = slot;
}

std::size_t Dictionary::bytes() const {
  return bytes_of(words_) + bytes_of(entries_) + bytes_of(slots_);
}

}  // namespace pride::model
