// Facts and proved lemmas, filed by the way in which each is used.
#pragma once

#include <unordered_map>
#include <vector>

#include "core/arithmetic/algebra.hpp"
#include "core/induction/order.hpp"

namespace pride::induction {

struct Rewrite : Equation {
  bool always_decreases;
  bool has_spare_variables;  // which only the escapes have
};

// A unit comparison, and the call in it that has all its variables.
struct Bound {
  const Step* step;
  Term call;
};

class Lemmas {
 public:
  Lemmas(TermBank& bank, const Program& program);

  // The clause has no `∀`, `∨` or `∧` at the top of a literal.
  void add(const Step* clause);
  std::size_t size() const { return all_.size(); }
  // Forgets all but the first ones.
  void truncate(std::size_t size);
  const Steps& all() const { return all_; }
  // A lemma that is likely to be the clause but for the names of its variables, or null.
  const Step* variant_of(Literals clause) const;

  std::span<const Rewrite> rewrites_for(Term term) const { return filed(rewrites_, term); }
  std::span<const Bound> bounds_for(Term term) const { return filed(bounds_, term); }
  // Clauses that conclude `X = Y`.
  const Steps& identities() const { return identities_; }

 private:
  template <class Item>
  using Shelves = std::unordered_map<SymbolId, std::vector<Item>>;
  template <class Item>
  static std::span<const Item> filed(const Shelves<Item>& shelves, Term term) {
    const auto shelf = shelves.find(term->index());
    if (!term->has_symbol_head() || shelf == shelves.end()) return {};
    return shelf->second;
  }

  bool add_bound(const Step* clause);
  void add_literal(const Step* clause, std::size_t position);
  bool add_rewrite(Equation equation);

  TermBank& bank_;
  Order order_;
  Algebra algebra_;
  Steps all_;
  std::unordered_multimap<std::uint64_t, const Step*> by_outline_;
  Shelves<Rewrite> rewrites_;
  Shelves<Bound> bounds_;
  Steps identities_;
};

}  // namespace pride::induction
