#include "core/index/fingerprint_trie.hpp"

#include <algorithm>

#include "core/term/values.hpp"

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
      const bool is_open = (leniency_.extensional && subterms[i]->type->is_extensional()) ||
                           (leniency_.calculations != nullptr &&
                            is_calculation(*leniency_.calculations, subterms[i]));
      fingerprint[i] = is_open ? kVariable : feature_of(subterms[i]);
    }
  }
  return fingerprint;
}

void FingerprintTrie::insert(Term term, std::uint32_t item) {
  meter_.tick(3 * kPositions);
  TrieNode* node = &root_;
  for (const Feature feature : fingerprint_of(term)) node = &node->child(feature, arena_);
  const std::uint32_t leaf = node->number_as_leaf(leaves_.size());
  if (leaf == leaves_.size()) leaves_.emplace_back();
  leaves_[leaf].push_back(item);
}

void FingerprintTrie::find(Term query, Retrieval retrieval,
                           FunctionRef<void(std::vector<std::uint32_t>&)> visit) {
  if (leaves_.empty()) return;
  // Most queries fail on their head, and then need no fingerprint.
  const bool is_hopeless = query->has_symbol_head() && root_.begin()->key() >= kFirstHead &&
                           root_.find(root_.begin(), kFirstHead + query->head.code()) == nullptr;
  if (!is_hopeless) descend(root_, 0, {fingerprint_of(query), retrieval, visit});
}

void FingerprintTrie::descend(const TrieNode& node, std::size_t level, const Query& query) {
  meter_.tick(2);
  if (level == kPositions) return query.visit(leaves_[node.leaf()]);
  const Feature wanted = query.fingerprint[level];
  const bool unifying = query.retrieval == Retrieval::kUnifiable;
  if (wanted <= kVariable) {
    for (const TrieNode& child : node) {
      const bool excluded = child.key() == kAbsent || (child.key() == kBelowVariable && !unifying);
      if (wanted == kBelowVariable || !excluded) descend(child, level + 1, query);
    }
    return;
  }
  const TrieNode* child = node.begin();
  for (; child != node.end() && child->key() <= kVariable; ++child) {
    if (unifying && (child->key() == kBelowVariable || wanted != kAbsent))
      descend(*child, level + 1, query);
  }
  child = node.find(child, wanted);
  if (child != nullptr) descend(*child, level + 1, query);
}

}  // namespace pride
