// Makes and owns terms. One thread uses a bank at a time. Every function here takes and returns
// normal terms of this bank, and trusts its caller that they are well typed.
//
// Most terms of a search are built, weighed and never seen again. Rolling the bank back to a mark
// forgets them, which keeps the table small enough for the processor's cache.
#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/base/arena.hpp"
#include "core/base/meter.hpp"
#include "core/term/signature.hpp"
#include "core/term/term.hpp"

namespace pride {

class TermBank {
 public:
  // Building a larger or deeper term throws Overrun. Recursion on terms is therefore safe on a
  // stack of kStackBytes.
  static constexpr std::uint32_t kLargestTerm = 1U << 24;
  static constexpr std::uint32_t kDeepestTerm = 30'000;
  static constexpr std::size_t kStackBytes = std::size_t{256} << 20;

  TermBank(Signature& signature, Meter& meter);
  TermBank(const TermBank&) = delete;
  TermBank& operator=(const TermBank&) = delete;

  Signature& signature() const { return signature_; }
  TypeTable& types() const { return signature_.types(); }
  Meter& meter() const { return meter_; }

  Term truth() const { return truth_; }
  Term falsity() const { return falsity_; }
  Term truth_value(bool value) const { return value ? truth_ : falsity_; }
  Term symbol(SymbolId id, Types type_args = {}, Terms args = {});
  Term variable(std::uint32_t index, Type type) {
    Term& last = last_variables_[index % last_variables_.size()];
    if (last == nullptr || last->type != type || last->index() != index)
      last = spine({Head::kVariable, index}, type, type, {});
    return last;
  }
  Term bound(std::uint32_t index, Type type) {
    return spine({Head::kBound, index}, type, type, {});
  }
  Term lambda(Type binder, Term body);
  Term lambda(Types binders, Term body);
  Term apply(Term function, Terms args);
  Term apply(Term function, Term argument) { return apply(function, Terms{&argument, 1}); }

  // The node with exactly these parts. `type` is that of the whole term.
  Term spine(Head head, Type annotation, Type type, Terms args);

  // `term` with other arguments, or another body, of the same types.
  Term with_args(Term term, Terms args) {
    if (term->is_lambda()) return lambda(term->annotation, args[0]);
    return spine(term->head, term->annotation, term->type, args);
  }

  template <class Function>
  Term map_args(Term term, const Function& function) {
    TermBuffer args(term->arity);
    bool changed = false;
    for (std::size_t i = 0; i < term->arity; ++i) {
      args[i] = function(term->arg(i));
      changed |= args[i] != term->arg(i);
    }
    return changed ? with_args(term, args.terms()) : term;
  }

  // The head of a spine with only its first `arguments`.
  Term prefix(Term term, std::size_t arguments);

  // Adds `amount` to the loose indices from `cutoff` up.
  Term shift(Term term, int amount, std::uint32_t cutoff = 0);
  // The body of a term of function type, eta-expanded if it is no lambda.
  Term open(Term function);

  // Copies a term of any bank over the same signature.
  Term import(Term foreign);

  struct Mark {
    std::size_t terms;
    Arena::Mark memory;
  };
  Mark mark() const { return {terms_.size(), arena_.mark()}; }
  void roll_back(const Mark& mark);

  Term by_id(std::uint32_t id) const { return terms_[id]; }
  std::size_t size() const { return terms_.size(); }
  std::size_t bytes() const;

 private:
  Term create(Head head, Type annotation, Type type, Terms args, std::uint32_t hash);
  void grow_table();
  Type head_type(SymbolId id, Type annotation) const;
  Term instantiate(Term term, Terms values, std::uint32_t depth);

  Signature& signature_;
  Meter& meter_;
  Arena arena_;
  std::vector<Term> terms_;
  // Linear probing. The hash sits beside the id so that a miss touches no node.
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t id_plus_one = 0;
  };
  std::vector<Slot> table_;
  std::array<Term, 32> last_variables_{};
  Term truth_;
  Term falsity_;
};

// Whether the de Bruijn index, counted at the top of `term`, occurs in it.
bool has_loose_index(Term term, std::uint32_t index);

}  // namespace pride
