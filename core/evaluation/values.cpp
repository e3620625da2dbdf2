#include "core/evaluation/values.hpp"

#include <algorithm>

#include "core/base/hash.hpp"
#include "core/term/signature.hpp"

namespace pride::evaluation {

Values::Values() {
  make(Kind::kData, logic::kFalse);
  make(Kind::kData, logic::kTrue);
  make(Kind::kUnknown, -1);
}

Value Values::make(Kind kind, std::int64_t tag, ValueSpan parts) {
  std::uint64_t hash = mix(static_cast<std::uint64_t>(kind) << 56, tag);
  for (const Value part : parts) hash = mix(hash, part);
  const std::optional<Value> known = table_.find(hash, [&](Value candidate) {
    const Node& node = nodes_[candidate];
    return node.tag == tag && node.kind == kind && node.arity == parts.size() &&
           std::equal(parts.begin(), parts.end(), parts_.begin() + node.first);
  });
  if (known) return *known;
  const bool is_plain = kind <= Kind::kElement && std::ranges::all_of(parts, [&](Value part) {
                          return nodes_[part].is_plain;
                        });
  nodes_.push_back({tag, static_cast<std::uint32_t>(parts_.size()),
                    static_cast<std::uint16_t>(parts.size()), kind, is_plain});
  parts_.insert(parts_.end(), parts.begin(), parts.end());
  table_.insert(hash, nodes_.size() - 1);
  return nodes_.size() - 1;
}

Value Values::equal(Value first, Value second) const {
  const Node& left = nodes_[first];
  const Node& right = nodes_[second];
  if (left.is_plain && right.is_plain) return truth(first == second);
  if (left.kind == Kind::kUnknown)
    return right.kind == Kind::kUnknown ? either(first, second) : first;
  if (right.kind == Kind::kUnknown) return second;
  if (left.kind != Kind::kData || right.kind != Kind::kData) return kUndefined;
  if (left.tag != right.tag) return kFalse;
  Value verdict = kTrue;
  for (std::size_t i = 0; i < left.arity; ++i) {
    const Value here = equal(part(first, i), part(second, i));
    if (here == kFalse) return kFalse;
    if (here != kTrue) verdict = verdict == kTrue ? here : either(verdict, here);
  }
  return verdict;
}

}  // namespace pride::evaluation
