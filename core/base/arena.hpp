// A bump allocator for objects without destructors. It frees everything at once, or everything
// since a mark.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>
#include <vector>

namespace pride {

class Arena {
 public:
  struct Mark {
    std::size_t blocks_in_use;
    std::byte* next;
    std::byte* end;
  };

  void* allocate(std::size_t bytes) {
    bytes = (bytes + kAlignment - 1) & ~(kAlignment - 1);
    if (static_cast<std::size_t>(end_ - next_) < bytes) open_block(bytes);
    void* memory = next_;
    next_ += bytes;
    return memory;
  }

  template <class T>
  T* create(const T& value) {
    static_assert(std::is_trivially_destructible_v<T>);
    return new (allocate(sizeof(T))) T(value);
  }

  template <class T>
  std::span<T> copy(std::span<const T> values) {
    static_assert(std::is_trivially_destructible_v<T>);
    T* first = static_cast<T*>(allocate(values.size_bytes()));
    std::uninitialized_copy(values.begin(), values.end(), first);
    return {first, values.size()};
  }

  Mark mark() const { return {blocks_in_use_, next_, end_}; }
  void roll_back(const Mark& mark) {
    blocks_in_use_ = mark.blocks_in_use;
    next_ = mark.next;
    end_ = mark.end;
  }

  std::size_t bytes() const { return bytes_; }

 private:
  static constexpr std::size_t kAlignment = 8;

  void open_block(std::size_t least_bytes);

  struct Block {
    std::unique_ptr<std::byte[]> memory;
    std::size_t size = 0;
  };
  std::vector<Block> blocks_;
  std::size_t blocks_in_use_ = 0;
  std::size_t bytes_ = 0;
  std::byte* next_ = nullptr;
  std::byte* end_ = nullptr;
};

}  // namespace pride
