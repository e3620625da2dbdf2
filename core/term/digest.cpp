#include "core/term/digest.hpp"

#include <unordered_map>

#include "core/base/hash.hpp"

namespace pride {
namespace {

class Digest {
 public:
  std::uint64_t of(Literals literals) {
    std::uint64_t digest = 0;
    for (const Literal& literal : literals) {
      digest = mix(digest, of(literal.left));
      digest = mix(digest, of(literal.right) + (literal.positive ? 1 : 0));
    }
    return digest;
  }

 private:
  std::uint64_t of(Term term) {
    if (!term->has(kHasVariable)) return mix(term->hash, term->size);
    std::uint64_t digest = term->head.code();
    if (term->is_flex()) digest = ~numbers_.emplace(term->index(), numbers_.size()).first->second;
    digest = mix(digest, term->type->hash);
    for (Term arg : term->args()) digest = mix(digest, of(arg));
    return digest;
  }

  std::unordered_map<std::uint32_t, std::uint64_t> numbers_;
};

}  // namespace

std::uint64_t digest_of(Literals literals) { return Digest().of(literals); }

}  // namespace pride
