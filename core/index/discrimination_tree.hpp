// Files sequences of terms by their symbols in preorder, and finds a superset of those that match
// a query. It tracks repeated variables, so on monomorphic first-order terms nearly every candidate
// does match.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/base/function_ref.hpp"
#include "core/base/meter.hpp"
#include "core/index/trie.hpp"
#include "core/term/term.hpp"

namespace pride {

class DiscriminationTree {
 public:
  // Gets the number of a leaf, and returns whether to stop.
  using Visit = FunctionRef<bool(std::uint32_t)>;

  explicit DiscriminationTree(Meter& meter) : meter_(meter) {}

  // Leaves are numbered from 0, in the order in which they are made.
  std::uint32_t leaf_for(Terms patterns);
  // Whether `visit` stopped the search. It must not use the tree.
  bool find(Terms query, Visit visit);

  std::size_t bytes() const { return arena_.bytes(); }

 private:
  // Later variables and symbols do not narrow the search.
  static constexpr std::uint32_t kTrackedVariables = 12;
  static constexpr std::size_t kLongestPath = 48;

  // Keys below kTrackedVariables repeat that variable. Then come these two, and then the heads.
  using Key = std::uint32_t;
  static constexpr Key kNewVariable = kTrackedVariables;
  static constexpr Key kAnyTerm = kNewVariable + 1;
  static Key key_of_head(Term term);

  bool descend(const TrieNode& node, Term* pending, Term* variables_end, const Visit& visit);

  Meter& meter_;
  Arena arena_;
  TrieNode root_;
  std::uint32_t leaves_ = 0;
  std::vector<Term> pending_;  // a stack of the query's subterms still to be read
  std::array<Term, kTrackedVariables> variables_{};
};

// Items filed under patterns. An item says when it `is_stale()`, and is dropped when next found.
template <class Item>
class GeneralisationIndex {
 public:
  explicit GeneralisationIndex(Meter& meter) : tree_(meter) {}

  void insert(Terms patterns, const Item& item) {
    const std::uint32_t leaf = tree_.leaf_for(patterns);
    if (leaf == items_.size()) items_.emplace_back();
    items_[leaf].push_back(item);
  }

  // Whether `accept` returned true for a candidate, which ends the search.
  template <class Accept>
  bool find(Terms query, const Accept& accept) {
    return tree_.find(query, [&](std::uint32_t leaf) {
      std::vector<Item>& items = items_[leaf];
      for (std::size_t i = 0; i < items.size();) {
        if (items[i].is_stale()) {
          items[i] = items.back();
          items.pop_back();
        } else if (accept(items[i++])) {
          return true;
        }
      }
      return false;
    });
  }

  std::size_t bytes() const { return tree_.bytes() + items_.size() * 4 * sizeof(Item); }

 private:
  DiscriminationTree tree_;
  std::vector<std::vector<Item>> items_;
};

}  // namespace pride
