// Values of variables, with a trail to take them back.
#pragma once

#include <cstdint>
#include <utility>
#include <vector>

namespace pride {

// Two premises are kept apart by reading their variables in different banks. Applying a
// substitution renames what is left of both into the bank of the result.
enum class VariableBank : std::uint8_t { kLeft, kRight, kResult };

template <class Node>
struct Banked {
  Node node = nullptr;
  VariableBank bank = VariableBank::kResult;

  bool operator==(const Banked&) const = default;
};

template <class Node>
class Bindings {
 public:
  struct Mark {
    std::uint32_t trail;
    std::uint32_t next_fresh;
  };

  // The node is null if the variable is free.
  Banked<Node> value(std::uint32_t index, VariableBank bank) const {
    const std::size_t slot = slot_of(index, bank);
    return slot < values_.size() ? values_[slot] : Banked<Node>{};
  }

  void bind(std::uint32_t index, VariableBank bank, Banked<Node> value) {
    const std::size_t slot = slot_of(index, bank);
    if (slot >= values_.size()) values_.resize(2 * slot + 64);
    trail_.emplace_back(slot, values_[slot]);
    values_[slot] = value;
  }

  std::uint32_t fresh_index() { return next_fresh_++; }
  bool empty() const { return trail_.empty(); }

  Mark mark() const { return {static_cast<std::uint32_t>(trail_.size()), next_fresh_}; }
  void undo(Mark mark) {
    for (; trail_.size() > mark.trail; trail_.pop_back())
      values_[trail_.back().first] = trail_.back().second;
    next_fresh_ = mark.next_fresh;
  }

 private:
  static std::size_t slot_of(std::uint32_t index, VariableBank bank) {
    return std::size_t{index} * 3 + static_cast<std::size_t>(bank);
  }

  std::vector<Banked<Node>> values_;
  std::vector<std::pair<std::size_t, Banked<Node>>> trail_;
  std::uint32_t next_fresh_ = 0;
};

}  // namespace pride
