// A polymorphic formula speaks of every type. In a uniform model, finitely many monomorphic cases
// decide it: each type variable is a type at which some symbol has a table, or else a stand-in for
// all the others. docs/models.md says why that is enough.
#pragma once

#include <unordered_map>
#include <vector>

#include "core/base/function_ref.hpp"
#include "core/proof/model.hpp"

namespace pride::check {

class TypeCases {
 public:
  static constexpr std::size_t kMostCases = 20'000;

  explicit TypeCases(TermBank& bank) : bank_(bank) {}

  // Symbols may have tables at these ground types, and at their parts.
  void list(Types types);
  bool is_listed(Type type) const { return std::ranges::count(listed_, type) > 0; }
  // The ways to give each type variable of the formula a listed type or none, up to kMostCases.
  std::size_t count(Term formula) const;

  // The formula holds at all types just if these hold. `unfold` must replace each polymorphic
  // symbol that has no table. Throws Overrun, and Rejection if no such cases are known.
  std::vector<Term> of(Term formula, FunctionRef<Term(Term)> unfold);

  bool is_stand_in(Type sort) const { return std::ranges::count(stand_ins_, sort) > 0; }
  void size_stand_ins(Domains& domains) const;

 private:
  void add_sizes(Term formula, std::vector<Term>& cases);
  Type stand_in(std::uint32_t size);
  Term tidy(Term term);

  TermBank& bank_;
  std::vector<Type> listed_;
  std::vector<Type> stand_ins_;  // of the sizes 1, 2, …
  std::unordered_map<Term, Term> tidied_;
};

}  // namespace pride::check
