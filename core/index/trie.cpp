#include "core/index/trie.hpp"

#include <bit>

namespace pride {

TrieNode& TrieNode::child(std::uint32_t key, Arena& arena) {
  const std::ptrdiff_t position =
      std::ranges::lower_bound(*this, key, {}, &TrieNode::key_) - begin();
  if (position < count_ && children_[position].key_ == key) return children_[position];
  if (count_ == 0 || std::has_single_bit(count_)) {
    auto* larger =
        static_cast<TrieNode*>(arena.allocate(std::max(1U, 2 * count_) * sizeof(TrieNode)));
    std::uninitialized_copy_n(children_, count_, larger);
    children_ = larger;
  }
  std::copy_backward(children_ + position, children_ + count_, children_ + count_ + 1);
  ++count_;
  TrieNode& created = children_[position] = TrieNode();
  created.key_ = key;
  return created;
}

}  // namespace pride
