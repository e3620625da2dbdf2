// Lambda terms in spine form with de Bruijn indices: beta-normal, eta-short and perfectly shared
// within their bank. Apart from its cache, a node never changes, so any thread may read it.
#pragma once

#include <cstdint>
#include <memory>
#include <span>

#include "core/term/signature.hpp"
#include "core/term/type.hpp"

namespace pride {

struct TermNode;
using Term = const TermNode*;
using Terms = std::span<const Term>;

// What a spine starts with. A lambda has its body as its only argument.
class Head {
 public:
  enum Kind : std::uint32_t { kSymbol, kBound, kLambda, kVariable };

  constexpr Head(Kind kind, std::uint32_t index) : code_(index << 2 | kind) {}
  static constexpr Head symbol(SymbolId id) { return {kSymbol, id}; }

  constexpr Kind kind() const { return static_cast<Kind>(code_ & 3); }
  constexpr std::uint32_t index() const { return code_ >> 2; }
  constexpr std::uint32_t code() const { return code_; }
  constexpr bool operator==(const Head&) const = default;

 private:
  std::uint32_t code_;
};

// Each holds of a term if it holds of any subterm.
enum TermFlag : std::uint16_t {
  kHasVariable = 1,
  kHasTypeVariable = 2,
  kHasLambda = 4,
  kHasAppliedVariable = 8,
  kHasLogic = 16,              // a logical constant other than $true and $false
  kHasBooleanArgument = 32,    // a proper subterm of type $o
  kHasFunctionalSubterm = 64,  // the term itself included
  kHasChoice = 128,            // a subterm of the shape `op @ set`, with op: (A > $o) > A
};

struct TermNode {
  // Belongs to the one thread that owns the bank. Zero means not known.
  struct Cache {
    std::uint32_t rewrite_stamp = 0;
    std::uint32_t normal_form = 0;  // an id; holds while the stamp is current
    std::uint32_t order_weight = 0;
    std::uint32_t goal_weight = 0;
  };

  Head head;
  std::uint32_t hash;  // structural, so the same in every bank
  // For a symbol, the list of its type arguments, or null. For a variable, free or bound, its
  // type. For a lambda, the type that it binds.
  Type annotation;
  Type type;
  std::uint16_t arity;
  std::uint16_t flags;
  std::uint16_t loose;  // above every loose de Bruijn index
  std::uint16_t depth;
  std::uint32_t size;
  std::uint32_t id;                    // dense within the bank
  std::uint32_t variable_mask;         // bit i % 32 for each free variable i
  std::uint16_t variable_limit;        // above every free variable
  std::uint16_t variable_occurrences;  // saturates
  mutable Cache cache;

  Terms args() const { return {reinterpret_cast<const Term*>(this + 1), arity}; }
  Term arg(std::size_t position) const { return args()[position]; }
  Term body() const { return arg(0); }
  std::uint32_t index() const { return head.index(); }
  Types type_args() const { return annotation == nullptr ? Types{} : annotation->args; }

  // Large type arguments count, or a search would let them grow for free.
  std::uint32_t head_size() const {
    return has_symbol_head() && annotation != nullptr ? 1 + annotation->size / 4 : 1;
  }

  bool has(unsigned any_of_flags) const { return (flags & any_of_flags) != 0; }
  bool has_symbol_head() const { return head.kind() == Head::kSymbol; }
  bool has_bound_head() const { return head.kind() == Head::kBound; }
  bool has_head(SymbolId symbol) const { return head == Head::symbol(symbol); }
  bool is(SymbolId symbol, std::size_t arguments) const {
    return has_head(symbol) && arity == arguments;
  }
  bool is_lambda() const { return head.kind() == Head::kLambda; }
  bool is_flex() const { return head.kind() == Head::kVariable; }
  bool is_variable() const { return is_flex() && arity == 0; }
  bool is_true() const { return has_head(logic::kTrue); }
  bool is_false() const { return has_head(logic::kFalse); }
  bool is_truth_value() const { return is_true() || is_false(); }
  bool is_closed() const { return loose == 0; }
  bool is_ground() const { return !has(kHasVariable | kHasTypeVariable); }
  // Substitution cannot change the shape of such a term, only fill in its variables.
  bool is_first_order() const { return !has(kHasLambda | kHasAppliedVariable); }
};

// Room for the arguments of a term under construction: on the stack, unless there are many.
class TermBuffer {
 public:
  explicit TermBuffer(std::size_t size) : size_(size) {
    if (size > kInline) {
      heap_ = std::make_unique<Term[]>(size);
      data_ = heap_.get();
    }
  }

  Term& operator[](std::size_t position) { return data_[position]; }
  Term* begin() { return data_; }
  Terms terms() const { return {data_, size_}; }

 private:
  static constexpr std::size_t kInline = 8;
  Term inline_[kInline];
  std::unique_ptr<Term[]> heap_;
  Term* data_ = inline_;
  std::size_t size_;
};

}  // namespace pride
