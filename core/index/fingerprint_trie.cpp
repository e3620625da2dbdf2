#include "core/index/fingerprint_trie.hpp"

#include <algorithm>

namespace pride {
namespace {

enum : std::uint32_t { kBelowVariable, kVariable, kAbsent, kFirstHead };

// Each position is an argument of an earlier one.
struct Position {
  std::uint8_t parent;
  std::uint8_t argument;
};
constexpr Position kSampled[] = {{0, 0}, {0, 0}, {0, 1}, {0, 2}, {1, 0}, {1, 1},
                                 {2, 0}, {2, 1}, {0, 3}, {4, 0}, {4, 1}, {5, 0}};

}  // namespace

FingerprintTrie::Fingerprint FingerprintTrie::fingerprint_of(Term term) const {
  static_assert(std::size(kSampled) == kPositions);
  meter_.tick(kPositions / 2);
  const auto feature_of = [](Term subterm) -> Feature {
    return subterm->is_flex() || subterm->is_lambda() ? kVariable
                                                      : kFirstHead + subterm->head.code();
  };
  Fingerprint fingerprint{feature_of(term)};
  std::array<Term, kPositions> subterms{term};
  for (std::size_t i = 1; i < kPositions; ++i) {
    const auto [parent, argument] = kSampled[i];
    if (fingerprint[parent] <= kVariable) {
      fingerprint[i] = kBelowVariable;
    } else if (fingerprint[parent] == kAbsent || argument >= subterms[parent]->arity) {
      fingerprint[i] = kAbsent;
    } else {
      subterms[i] = subterms[parent]->arg(argument);
      Type type = subterms[i]->type;
      fingerprint[i] = extensional_ && (type->is_function() || type->is_bool())
                           ? kVariable
                           : feature_of(subterms[i]);
    }
  }
  return fingerprint;
}

void FingerprintTrie::insert(Term term, std::uint32_t item) {
  const Fingerprint fingerprint = fingerprint_of(term);
  std::uint32_t node = 0;
  for (std::size_t level = 0; level < kPositions; ++level) {
    std::vector<Edge>& edges = nodes_[node];
    const auto edge = std::ranges::lower_bound(edges, fingerprint[level], {}, &Edge::feature);
    if (edge != edges.end() && edge->feature == fingerprint[level]) {
      node = edge->target;
      continue;
    }
    meter_.tick(8);
    const bool is_last = level + 1 == kPositions;
    node = is_last ? leaves_.size() : nodes_.size();
    edges.insert(edge, {fingerprint[level], node});
    if (is_last) {
      leaves_.emplace_back();
    } else {
      nodes_.emplace_back();
    }
  }
  leaves_[node].push_back(item);
}

void FingerprintTrie::find(Term query, Retrieval retrieval,
                           FunctionRef<void(std::vector<std::uint32_t>&)> visit) {
  descend(0, 0, {fingerprint_of(query), retrieval, visit});
}

void FingerprintTrie::descend(std::uint32_t node, std::size_t level, const Query& query) {
  meter_.tick(2);
  if (level == kPositions) return query.visit(leaves_[node]);
  const Feature wanted = query.fingerprint[level];
  const std::vector<Edge>& edges = nodes_[node];
  const bool unifying = query.retrieval == Retrieval::kUnifiable;
  if (wanted <= kVariable) {
    for (const Edge& edge : edges) {
      const bool excluded =
          edge.feature == kAbsent || (edge.feature == kBelowVariable && !unifying);
      if (wanted == kBelowVariable || !excluded) descend(edge.target, level + 1, query);
    }
    return;
  }
  auto edge = edges.begin();
  for (; edge != edges.end() && edge->feature <= kVariable; ++edge) {
    if (unifying && (edge->feature == kBelowVariable || wanted != kAbsent))
      descend(edge->target, level + 1, query);
  }
  edge = std::ranges::lower_bound(edge, edges.end(), wanted, {}, &Edge::feature);
  if (edge != edges.end() && edge->feature == wanted) descend(edge->target, level + 1, query);
}

}  // namespace pride
