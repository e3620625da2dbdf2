#include "core/index/discrimination_tree.hpp"

#include <algorithm>

namespace pride {
namespace {

// Arguments beyond these are not read, so that a key always says how many follow.
constexpr std::size_t kWidest = 15;

std::size_t width_of(Term term) { return std::min<std::size_t>(term->arity, kWidest); }

}  // namespace

DiscriminationTree::Key DiscriminationTree::key_of_head(Term term) {
  constexpr std::uint32_t kHeadCodes = 1U << 26;
  return (term->head.code() % kHeadCodes + 1) * (kWidest + 1) + width_of(term);
}

std::uint32_t DiscriminationTree::leaf_for(Terms patterns) {
  std::vector<Term> pending(patterns.rbegin(), patterns.rend());
  std::uint32_t seen = 0;
  TrieNode* node = &root_;
  for (std::size_t length = 0; !pending.empty() && length < kLongestPath; ++length) {
    Term term = pending.back();
    pending.pop_back();
    Key key = kAnyTerm;
    if (term->is_variable()) {
      key = std::find(variables_.begin(), variables_.begin() + seen, term) - variables_.begin();
      if (key == seen) key = seen < kTrackedVariables ? kNewVariable : kAnyTerm;
      if (key == kNewVariable) variables_[seen++] = term;
    } else if (!term->is_flex() && !term->is_lambda()) {
      key = key_of_head(term);
      for (std::size_t i = width_of(term); i-- > 0;) pending.push_back(term->arg(i));
    }
    meter_.tick(4);
    node = &node->child(key, arena_);
  }
  const std::uint32_t leaf = node->number_as_leaf(leaves_);
  if (leaf == leaves_) ++leaves_;
  return leaf;
}

bool DiscriminationTree::find(Terms query, Visit visit) {
  if (pending_.empty()) pending_.resize(query.size() + kLongestPath * kWidest);
  for (std::size_t i = 0; i < query.size(); ++i) pending_[i] = query[query.size() - 1 - i];
  return leaves_ > 0 && descend(root_, pending_.data() + query.size(), variables_.data(), visit);
}

// Unless it stops the search, it leaves the stack below `pending` as it found it.
bool DiscriminationTree::descend(const TrieNode& node, Term* pending, Term* variables_end,
                                 const Visit& visit) {
  meter_.tick(2);
  if (node.is_leaf()) return visit(node.leaf());
  Term term = *--pending;
  const TrieNode* child = node.begin();
  for (const TrieNode* end = node.end(); child != end && child->key() <= kAnyTerm; ++child) {
    const bool is_new = child->key() == kNewVariable;
    if (child->key() < kNewVariable && variables_[child->key()] != term) continue;
    if (is_new) *variables_end = term;
    if (descend(*child, pending, variables_end + (is_new ? 1 : 0), visit)) return true;
  }
  child = term->is_flex() ? nullptr : node.find(child, key_of_head(term));
  if (child != nullptr) {
    const std::size_t width = width_of(term);
    for (std::size_t i = 0; i < width; ++i) pending[i] = term->arg(width - 1 - i);
    if (descend(*child, pending + width, variables_end, visit)) return true;
  }
  *pending = term;
  return false;
}

}  // namespace pride
