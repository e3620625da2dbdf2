#include "agents/instantiation/congruence.hpp"

#include <bit>

#include "core/base/hash.hpp"

namespace pride {

void Congruence::clear() {
  for (Node node = 0; node < nodes_.size(); ++node) {
    by_term_[term(node)->id] = kAbsent;
    parents_[node].clear();
  }
  for (const SymbolId head : heads_) by_head_[head].clear();
  heads_.clear();
  nodes_.clear();
  args_.clear();
  buckets_.clear();
  clashes_.clear();
  add(bank_.falsity());
  add(bank_.truth());
}

Congruence::Node Congruence::add(Term term) {
  if (const Node known = node_of(term); known != kAbsent) return known;
  const Terms args = is_transparent(term) ? term->args() : Terms();
  bank_.meter().tick(4 + 2 * args.size());
  for (Term arg : args) add(arg);
  const auto node = static_cast<Node>(nodes_.size());
  nodes_.push_back({term, static_cast<std::uint32_t>(args_.size()),
                    static_cast<std::uint32_t>(args.size()), node, node});
  nodes_.back().is_value =
      term->is_truth_value() || (term->arity == 0 && term->has_symbol_head() &&
                                 bank_.signature().symbol(term->index()).origin == Origin::kValue);
  if (parents_.size() <= node) parents_.emplace_back();
  for (Term arg : args) {
    args_.push_back(node_of(arg));
    std::vector<Node>& parents = parents_[leader(args_.back())];
    if (parents.empty() || parents.back() != node) parents.push_back(node);
  }
  if (by_term_.size() <= term->id) by_term_.resize(bank_.size(), kAbsent);
  return by_term_[term->id] = node;
}

std::size_t Congruence::bucket_of(Term shape, Nodes args) const {
  std::uint64_t hash = shape->head.code();
  for (const Node arg : args) hash = mix(hash << 20, leader(arg));
  return mix(hash, shape->head.code()) & (buckets_.size() - 1);
}

Congruence::Node Congruence::find(Term shape, Nodes leaders) const {
  bank_.meter().tick(2);
  const auto is_equal = [&](Node one, Node other) { return leader(one) == leader(other); };
  for (std::uint32_t link = buckets_[bucket_of(shape, leaders)]; link != kAbsent;
       link = links_[link].next) {
    const Node node = links_[link].node;
    if (term(node)->head == shape->head && term(node)->annotation == shape->annotation &&
        std::ranges::equal(args(node), leaders, is_equal))
      return node;
  }
  return kAbsent;
}

void Congruence::enter(Node node) {
  if (nodes_[node].is_duplicate || nodes_[node].arity == 0) return;
  const Node twin = find(term(node), args(node));
  if (twin == node) return;
  if (twin != kAbsent) {
    nodes_[node].is_duplicate = !nodes_[twin].is_duplicate;
    if (is_reversible_) duplicates_.push_back(node);
    return pending_.push_back({node, twin, 0});
  }
  const std::uint32_t bucket = bucket_of(term(node), args(node));
  links_.push_back({node, buckets_[bucket], bucket});
  buckets_[bucket] = links_.size() - 1;
}

void Congruence::enter_new_nodes() {
  if (buckets_.size() < 2 * nodes_.size()) {
    buckets_.assign(std::bit_ceil(2 * nodes_.size()), kAbsent);
    links_.clear();
    entered_ = 0;
  }
  for (; entered_ < nodes_.size(); ++entered_) enter(entered_);
}

void Congruence::merge(Merge first) {
  enter_new_nodes();
  pending_.push_back(first);
  while (!pending_.empty()) {
    Merge next = pending_.back();
    pending_.pop_back();
    const Entry& one = nodes_[leader(next.first)];
    const Entry& other = nodes_[leader(next.second)];
    if (&one == &other) continue;
    if (one.is_value && other.is_value) {
      clashes_.push_back(next);
      continue;
    }
    if (std::pair(one.is_value, one.members) > std::pair(other.is_value, other.members))
      std::swap(next.first, next.second);
    join(next);
  }
}

// The first class goes into the second.
void Congruence::join(const Merge& merge) {
  if (is_reversible_) note_join(merge);
  make_root(merge.first);
  nodes_[merge.first].towards_root = merge.second;
  nodes_[merge.first].reason = merge.reason;

  const Node old = leader(merge.first);
  const Node heir = leader(merge.second);
  bank_.meter().tick(2 + nodes_[old].members + parents_[old].size());
  for (Node member = old; leader(member) == old; member = next_member(member))
    nodes_[member].leader = heir;
  std::swap(nodes_[old].next_member, nodes_[heir].next_member);
  nodes_[heir].members += nodes_[old].members;
  for (const Node parent : parents_[old]) {
    enter(parent);
    if (!is_duplicate(parent)) parents_[heir].push_back(parent);
  }
}

void Congruence::note_join(const Merge& merge) {
  const Node old = leader(merge.first);
  const Node heir = leader(merge.second);
  joins_.push_back({merge, old, static_cast<std::uint32_t>(parents_[heir].size()),
                    static_cast<std::uint32_t>(links_.size()),
                    static_cast<std::uint32_t>(duplicates_.size())});
  for (const Node parent : parents_[old]) {
    if (has_sides(parent)) touched_.push_back(parent);
  }
  if (heir > kTrue) return;
  touched_.push_back(old);
  for (Node member = next_member(old); member != old; member = next_member(member))
    touched_.push_back(member);
}

void Congruence::undo(std::size_t joins) {
  clashes_.clear();
  touched_.clear();
  for (; joins_.size() > joins; joins_.pop_back()) split(joins_.back());
}

void Congruence::split(const Join& join) {
  const Node heir = leader(join.old);
  bank_.meter().tick(2 + nodes_[join.old].members + links_.size() - join.links);
  for (; duplicates_.size() > join.duplicates; duplicates_.pop_back())
    nodes_[duplicates_.back()].is_duplicate = false;
  for (; links_.size() > join.links; links_.pop_back())
    buckets_[links_.back().bucket] = links_.back().next;
  parents_[heir].resize(join.parents);
  nodes_[heir].members -= nodes_[join.old].members;
  std::swap(nodes_[join.old].next_member, nodes_[heir].next_member);
  for (Node member = join.old; leader(member) == heir; member = next_member(member))
    nodes_[member].leader = join.old;
  // A later join may have turned the edge round.
  const auto [first, second, reason] = join.edge;
  nodes_[nodes_[first].towards_root == second ? first : second].towards_root = kAbsent;
}

void Congruence::make_root(Node node) {
  Node previous = kAbsent;
  Reason reason = 0;
  while (node != kAbsent) {
    reason = std::exchange(nodes_[node].reason, reason);
    const Node next = std::exchange(nodes_[node].towards_root, previous);
    previous = std::exchange(node, next);
  }
}

Congruence::Node Congruence::common_ancestor(Node first, Node second) {
  ++visit_;
  for (; first != kAbsent; first = nodes_[first].towards_root) {
    bank_.meter().tick();
    nodes_[first].visited = visit_;
  }
  while (nodes_[second].visited != visit_) second = nodes_[second].towards_root;
  return second;
}

void Congruence::explain_edge(const Merge& edge, std::vector<Reason>& reasons) {
  if (edge.reason != 0) return reasons.push_back(edge.reason);
  for (std::size_t i = 0; i < nodes_[edge.first].arity; ++i)
    explain_path(args(edge.first)[i], args(edge.second)[i], reasons);
}

void Congruence::explain_path(Node first, Node second, std::vector<Reason>& reasons) {
  const Node meeting = common_ancestor(first, second);
  for (Node node : {first, second}) {
    for (; node != meeting; node = nodes_[node].towards_root) {
      bank_.meter().tick();
      if (std::exchange(nodes_[node].explained, explanation_) != explanation_)
        explain_edge({node, nodes_[node].towards_root, nodes_[node].reason}, reasons);
    }
  }
}

void Congruence::explain(Node first, Node second, std::vector<Reason>& reasons) {
  ++explanation_;
  explain_path(first, second, reasons);
}

void Congruence::explain(const Merge& clash, std::vector<Reason>& reasons) {
  explain(clash.first, leader(clash.first), reasons);
  explain_path(clash.second, leader(clash.second), reasons);
  explain_edge(clash, reasons);
}

void Congruence::index() {
  bank_.meter().tick(2 * nodes_.size());
  for (Node node = 0; node < nodes_.size(); ++node) {
    if (leader(node) == node)
      std::erase_if(parents_[node], [&](Node parent) { return is_duplicate(parent); });
    if (!term(node)->has_symbol_head() || is_duplicate(node)) continue;
    const SymbolId head = term(node)->index();
    if (by_head_.size() <= head) by_head_.resize(head + 1);
    if (by_head_[head].empty()) heads_.push_back(head);
    by_head_[head].push_back(node);
  }
}

Congruence::Nodes Congruence::with_head(SymbolId symbol) const {
  return symbol < by_head_.size() ? by_head_[symbol] : Nodes();
}

std::size_t Congruence::bytes() const {
  constexpr std::size_t kBytesOfLists = 96;
  return nodes_.capacity() * (sizeof(Entry) + kBytesOfLists) + by_term_.size() * sizeof(Node) +
         by_head_.size() * sizeof(std::vector<Node>);
}

}  // namespace pride
