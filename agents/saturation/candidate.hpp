#pragma once

#include <bit>
#include <cstdint>

#include "core/base/hash.hpp"
#include "core/calculus/chaining.hpp"
#include "core/calculus/paramodulation.hpp"
#include "strategies/clause_priority.hpp"

namespace pride {

struct ActiveClause : OrderedClause {
  ActiveClause(const Step* step, const LiteralOrder* order, Pedigree pedigree)
      : OrderedClause(step, order), pedigree(pedigree) {}

  Pedigree pedigree;
  mutable std::uint32_t offspring = 0;  // as far as a guide has seen them
};

// Every clause in a search's indexes is an active one.
inline const ActiveClause& active(const OrderedClause* clause) {
  return static_cast<const ActiveClause&>(*clause);
}

// A passive clause. Nearly all come from paramodulation and are never looked at again, so these are
// kept as the overlap that makes them: 40 bytes, whatever their size.
class Candidate {
 public:
  Candidate(const Step* step, Pedigree pedigree) : step_(step), pedigree_(pedigree) {}
  Candidate(const Overlap& overlap, std::size_t solution)
      : from_(overlap.from.clause),
        into_(overlap.into.clause),
        subterm_(overlap.subterm),
        from_site_(overlap.from.position << 1 | (overlap.from.right ? 1 : 0)),
        into_site_(overlap.into.position << 1 | (overlap.into.right ? 1 : 0)),
        pedigree_(active(from_).pedigree.child_with(active(into_).pedigree)),
        solution_(solution) {}

  Candidate(const Overlap& overlap, Cancellation cancellation, std::size_t solution)
      : Candidate(overlap, solution) {
    cancellation_ = cancellation;
  }

  Pedigree pedigree() const { return pedigree_; }
  // These are null unless it is an overlap.
  const ActiveClause* from() const { return static_cast<const ActiveClause*>(from_); }
  const ActiveClause* into() const { return static_cast<const ActiveClause*>(into_); }
  Term subterm() const { return from_ == nullptr ? nullptr : subterm_; }

  // Tells it from other candidates.
  std::uint64_t key() const {
    if (from_ == nullptr) return std::bit_cast<std::uintptr_t>(step_);
    std::uint64_t key = mix(mix(mix(from_site_, subterm_->id), into_site_), solution_);
    for (const OrderedClause* premise : {from_, into_})
      key = mix(key, std::bit_cast<std::uintptr_t>(premise));
    return key;
  }

  // A premise has been simplified away or has lost an assumption, so the inference is not needed.
  bool is_orphan() const { return from_ != nullptr && (from_->retired || into_->retired); }
  // Those that no premise vouches for.
  Assumptions own_assumptions() const {
    return from_ == nullptr ? step_->clause.assumptions : Assumptions{};
  }
  bool assumes(Assumption assumption) const {
    const auto has_it = [&](const Step* step) {
      return std::ranges::binary_search(step->clause.assumptions, assumption);
    };
    return from_ == nullptr ? has_it(step_) : has_it(from_->step) || has_it(into_->step);
  }

  const Step* derive(const Inference& inference) const {
    if (from_ == nullptr) return step_;
    const Overlap overlap{{from_, from_site_ >> 1, (from_site_ & 1) != 0},
                          {into_, into_site_ >> 1, (into_site_ & 1) != 0},
                          subterm_};
    if (cancellation_.from != kNoMonomial)
      return record_chaining(inference, overlap, cancellation_, solution_);
    return record_paramodulation(inference, overlap, solution_);
  }

 private:
  const OrderedClause* from_ = nullptr;
  const OrderedClause* into_ = nullptr;
  union {
    Term subterm_;
    const Step* step_;  // if there is no `from_`
  };
  std::uint32_t from_site_ = 0;
  std::uint32_t into_site_ = 0;
  Pedigree pedigree_;
  std::uint16_t solution_ = 0;
  Cancellation cancellation_{kNoMonomial, kNoMonomial};  // of a chain
};

}  // namespace pride
