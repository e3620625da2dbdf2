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

std::uint32_t DiscriminationTree::child(std::uint32_t node, Key key) {
  meter_.tick(6);
  std::vector<Edge>& edges = nodes_[node].edges;
  const auto edge = std::ranges::lower_bound(edges, key, {}, &Edge::key);
  if (edge != edges.end() && edge->key == key) return edge->node;
  const auto created = static_cast<std::uint32_t>(nodes_.size());
  edges.insert(edge, {key, created});
  nodes_.emplace_back();
  return created;
}

std::uint32_t DiscriminationTree::leaf_for(Terms patterns) {
  std::vector<Term> pending(patterns.rbegin(), patterns.rend());
  std::uint32_t seen = 0;
  std::uint32_t node = 0;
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
    node = child(node, key);
  }
  if (nodes_[node].leaf == kNoLeaf) nodes_[node].leaf = leaves_++;
  return nodes_[node].leaf;
}

bool DiscriminationTree::find(Terms query, Visit visit) {
  if (pending_.empty()) pending_.resize(query.size() + kLongestPath * kWidest);
  std::ranges::reverse_copy(query, pending_.begin());
  return descend(0, query.size(), 0, visit);
}

// Unless it stops the search, it leaves the stack below `pending` as it found it.
bool DiscriminationTree::descend(std::uint32_t node, std::size_t pending, std::size_t variables,
                                 const Visit& visit) {
  meter_.tick(2);
  const Node& here = nodes_[node];
  if (here.leaf != kNoLeaf) return visit(here.leaf);
  Term term = pending_[--pending];
  const Edge* edge = here.edges.data();
  const Edge* end = edge + here.edges.size();
  for (; edge != end && edge->key <= kAnyTerm; ++edge) {
    if (edge->key < kNewVariable && variables_[edge->key] != term) continue;
    if (edge->key == kNewVariable) variables_[variables] = term;
    if (descend(edge->node, pending, variables + (edge->key == kNewVariable ? 1 : 0), visit))
      return true;
  }
  if (edge != end && !term->is_flex()) {
    const Key key = key_of_head(term);
    edge = std::ranges::lower_bound(edge, end, key, {}, &Edge::key);
    if (edge != end && edge->key == key) {
      const std::size_t width = width_of(term);
      for (std::size_t i = 0; i < width; ++i) pending_[pending + i] = term->arg(width - 1 - i);
      if (descend(edge->node, pending + width, variables, visit)) return true;
    }
  }
  pending_[pending] = term;
  return false;
}

}  // namespace pride
