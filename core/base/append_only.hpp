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
  AppendOnly() = default;
  AppendOnly(const AppendOnly&) = delete;
  AppendOnly& operator=(const AppendOnly&) = delete;
  ~AppendOnly() {
    for (std::size_t index = size(); index-- > 0;) std::destroy_at(&(*this)[index]);
    for (std::size_t block = 0; blocks_[block] != nullptr; ++block)
      std::allocator<T>().deallocate(blocks_[block], kFirstBlock << block);
  }

  std::size_t size() const { return size_.load(std::memory_order_acquire); }

  const T& operator[](std::size_t index) const {
    const auto [block, offset] = locate(index);
    return blocks_[block][offset];
  }

  // Returns the new element's index.
  std::size_t append(T value) {
    const std::size_t index = size_.load(std::memory_order_relaxed);
    const auto [block, offset] = locate(index);
    if (blocks_[block] == nullptr)
      blocks_[block] = std::allocator<T>().allocate(kFirstBlock << block);
    std::construct_at(blocks_[block] + offset, std::move(value));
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

  std::array<T*, 32> blocks_{};  // their unused part is never touched, and so takes no memory
  std::atomic<std::size_t> size_ = 0;
};

}  // namespace pride
