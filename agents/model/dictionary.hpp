// A flat hash table from short sequences of numbers to a number. Entries keep their order.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace pride::model {

class Dictionary {
 public:
  using Key = std::span<const std::uint32_t>;

  std::optional<std::uint32_t> find(Key sought) const;
  // The key must be new. Returns the number of the entry.
  std::uint32_t insert(Key key, std::uint32_t value);

  std::uint32_t size() const { return entries_.size(); }
  // Good until the next insertion.
  Key key(std::uint32_t entry) const {
    return Key(words_).subspan(entries_[entry].start, entries_[entry].length);
  }
  std::uint32_t value(std::uint32_t entry) const { return entries_[entry].value; }

  std::size_t bytes() const;

 private:
  struct Entry {
    std::uint32_t start;
    std::uint32_t length;
    std::uint32_t value;
  };
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t entry_plus_one = 0;
  };

  void place(Slot slot);

  std::vector<std::uint32_t> words_;
  std::vector<Entry> entries_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

template <class Item>
std::size_t bytes_of(const std::vector<Item>& items) {
  return items.capacity() * sizeof(Item);
}

}  // namespace pride::model
