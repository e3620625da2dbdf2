// Maps terms to the places where they occur. Terms are shared, so one unification serves all the
// places of a term. Nothing is removed: a place says when it `is_stale()`, and is dropped the next
// time it is found.
#pragma once

#include <span>
#include <vector>

#include "core/index/fingerprint_trie.hpp"

namespace pride {

template <class Place>
class TermIndex {
 public:
  explicit TermIndex(Meter& meter, Leniency leniency = {})
      : meter_(meter), trie_(meter, leniency) {}

  // The term must stay in its bank. Inserting the same place twice in a row counts once.
  void insert(Term term, const Place& place) {
    meter_.tick(4);
    if (bucket_of_.size() <= term->id) bucket_of_.resize(2 * term->id + 64);
    if (bucket_of_[term->id] == 0) {
      bucket_of_[term->id] = buckets_.size();
      buckets_.push_back({term, {}});
    }
    std::vector<Place>& places = buckets_[bucket_of_[term->id]].places;
    if (places.empty()) trie_.insert(term, bucket_of_[term->id]);
    if (places.empty() || !(places.back() == place)) places.push_back(place);
    ++insertions_;
  }

  // Calls `visit(term, places)` for each candidate. It must not insert.
  template <class Visit>
  void find(Term query, Retrieval retrieval, const Visit& visit) {
    trie_.find(query, retrieval, [&](std::vector<std::uint32_t>& leaf) {
      std::erase_if(leaf, [&](std::uint32_t number) {
        Bucket& bucket = buckets_[number];
        meter_.tick(2 + bucket.places.size());
        std::erase_if(bucket.places, [](const Place& place) { return place.is_stale(); });
        if (bucket.places.empty()) return true;
        visit(bucket.term, std::span<const Place>(bucket.places));
        return false;
      });
    });
  }

  // An estimate.
  std::size_t bytes() const { return insertions_ * 2 * sizeof(Place) + buckets_.size() * 160; }

 private:
  struct Bucket {
    Term term = nullptr;
    std::vector<Place> places;
  };

  Meter& meter_;
  FingerprintTrie trie_;
  std::vector<Bucket> buckets_{1};
  std::vector<std::uint32_t> bucket_of_;  // by term id; 0 for none
  std::size_t insertions_ = 0;
};

}  // namespace pride
