// Files terms by what they have at a few fixed positions (Schulz's fingerprints). It finds a
// superset of the terms that unify with a query or are instances of it.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/base/function_ref.hpp"
#include "core/base/meter.hpp"
#include "core/index/trie.hpp"
#include "core/term/term.hpp"

namespace pride {

enum class Retrieval : std::uint8_t { kUnifiable, kInstances };

// The arguments that count as unifiable with anything.
struct Leniency {
  bool extensional = false;                 // functions and formulas
  const Signature* calculations = nullptr;  // if there is one, its sums and their like
};

class FingerprintTrie {
 public:
  FingerprintTrie(Meter& meter, Leniency leniency) : meter_(meter), leniency_(leniency) {}

  void insert(Term term, std::uint32_t item);
  // `visit` may change the list of items that it is given.
  void find(Term query, Retrieval retrieval, FunctionRef<void(std::vector<std::uint32_t>&)> visit);

 private:
  static constexpr std::size_t kPositions = 12;
  using Feature = std::uint32_t;
  using Fingerprint = std::array<Feature, kPositions>;

  struct Query {
    Fingerprint fingerprint;
    Retrieval retrieval;
    FunctionRef<void(std::vector<std::uint32_t>&)> visit;
  };

  Fingerprint fingerprint_of(Term term) const;
  void descend(const TrieNode& node, std::size_t level, const Query& query);

  Meter& meter_;
  Leniency leniency_;
  Arena arena_;
  TrieNode root_;
  std::vector<std::vector<std::uint32_t>> leaves_;
};

}  // namespace pride
