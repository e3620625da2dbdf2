#include "core/base/arena.hpp"

namespace pride {

void Arena::open_block(std::size_t least_bytes) {
  constexpr std::size_t kSmallestBlock = std::size_t{1} << 12;
  constexpr std::size_t kLargestBlock = std::size_t{1} << 22;
  if (blocks_in_use_ == blocks_.size()) blocks_.emplace_back();
  Block& block = blocks_[blocks_in_use_++];
  if (block.size < least_bytes) {
    bytes_ -= block.size;
    block.size = std::max(least_bytes, std::clamp(bytes_ / 2, kSmallestBlock, kLargestBlock));
    block.memory = std::make_unique_for_overwrite<std::byte[]>(block.size);
    bytes_ += block.size;
  }
  next_ = block.memory.get();
  end_ = next_ + block.size;
}

}  // namespace pride
