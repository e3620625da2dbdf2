// The nodes of a trie. Siblings lie side by side in the order of their keys, so each level of a
// search touches one piece of memory.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>

#include "core/base/arena.hpp"

namespace pride {

class TrieNode {
 public:
  std::uint32_t key() const { return key_; }
  const TrieNode* begin() const { return children_; }
  const TrieNode* end() const { return children_ + count_; }

  // The child with this key, among those from `first` on, or null.
  const TrieNode* find(const TrieNode* first, std::uint32_t key) const {
    constexpr std::ptrdiff_t kFew = 8;
    const TrieNode* last = end();
    if (last - first > kFew)
      first = std::ranges::lower_bound(first, last, key, {}, &TrieNode::key_);
    while (first != last && first->key_ < key) ++first;
    return first != last && first->key_ == key ? first : nullptr;
  }

  // Makes the child if need be, which moves its siblings.
  TrieNode& child(std::uint32_t key, Arena& arena);

  // A leaf has a number instead of children. It takes `next` if it has none yet.
  std::uint32_t number_as_leaf(std::uint32_t next) {
    if (count_ == 0) count_ = next + 1;
    return leaf();
  }
  bool is_leaf() const { return children_ == nullptr; }
  std::uint32_t leaf() const { return count_ - 1; }

 private:
  std::uint32_t key_ = 0;
  std::uint32_t count_ = 0;
  TrieNode* children_ = nullptr;  // with room up to the next power of two
};

}  // namespace pride
