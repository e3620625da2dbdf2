// A sequence that one thread at a time appends to while any number read it without a lock.
// Elements never move.
#pragma once

#include <array>
#include <atomic>
#include <bit>
#include <cstddef>
#include <memory>
#include <utility>

namespace pride {

template <class T>
class AppendOnly {
 public:
  std::size_t size() const { return size_.load(std::memory_order_acquire); }

  const T& operator[](std::size_t index) const {
    const auto [block, offset] = locate(index);
    return blocks_[block][offset];
  }

  // Returns the new element's index.
  std::size_t append(T value) {
    const std::size_t index = size_.load(std::memory_order_relaxed);
    const auto [block, offset] = locate(index);
    if (offset == 0) blocks_[block] = std::make_unique<T[]>(kFirstBlock << block);
    blocks_[block][offset] = std::move(value);
    size_.store(index + 1, std::memory_order_release);
    return index;
  }

 private:
  static constexpr std::size_t kFirstBlock = 64;

  // Each block is twice as large as the one before.
  static std::pair<std::size_t, std::size_t> locate(std::size_t index) {
    const std::size_t shifted = index + kFirstBlock;
    return {std::bit_width(shifted) - std::bit_width(kFirstBlock),
            shifted - std::bit_floor(shifted)};
  }

  std::array<std::unique_ptr<T[]>, 32> blocks_;
  std::atomic<std::size_t> size_ = 0;
};

}  // namespace pride
