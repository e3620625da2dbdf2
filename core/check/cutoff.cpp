// A quantifier is outer if it is universal in effect and only connectives and outer quantifiers
// stand above it. In a counterexample the outer variables have fixed values, and their terms name a
// few elements. An inner quantifier can do no more with the other elements than count them, up to
// its depth. So a counterexample shrinks to the named elements and one for each inner variable.
#include "core/check/cutoff.hpp"

#include <limits>
#include <unordered_set>

#include "core/check/rejection.hpp"
#include "core/proof/model.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride::check {
namespace {

bool is_tuple(const Signature& signature, Type type) {
  return !type->is_variable && names_tuple(signature.constructor(type->index).name);
}

class Census {
 public:
  Census(TermBank& bank, Term formula)
      : bank_(bank), signature_(bank.signature()), needs_(type_variable_limit(formula)) {
    visit_outer(formula, true);
  }

  // Without inner variables, a counterexample stays one when elements are added.
  std::vector<Cutoff> cutoffs() const {
    std::vector<Cutoff> cutoffs;
    for (const Need& need : needs_) {
      const std::uint32_t most = std::max(need.named + need.inner, 1U);
      cutoffs.push_back({need.inner > 0 ? 1 : most, most});
    }
    return cutoffs;
  }

 private:
  struct Need {
    std::uint32_t named = 0;
    std::uint32_t inner = 0;
  };

  void visit_outer(Term formula, bool is_positive) {
    bank_.meter().tick(4);
    if (!formula->has(kHasTypeVariable)) return;
    if (is_negation(formula)) {
      visit_outer(formula->arg(0), !is_positive);
    } else if (is_junction(formula)) {
      visit_outer(formula->arg(0), is_positive != formula->has_head(logic::kImplies));
      visit_outer(formula->arg(1), is_positive);
    } else if (formula->is(is_positive ? logic::kForall : logic::kExists, 1)) {
      if (outer_variables_ == std::numeric_limits<std::int16_t>::max()) throw Overrun();
      Term variable = bank_.variable(outer_variables_++, formula->type_args()[0]);
      visit_outer(bank_.apply(formula->arg(0), variable), is_positive);
    } else {
      visit(formula);
    }
  }

  void visit(Term term) {
    bank_.meter().tick(4);
    if (!term->has(kHasTypeVariable) || !seen_.insert(term).second) return;
    demand(is_flat(signature_, term->type));
    if (is_quantified(term)) {
      count(term->type_args()[0], &Need::inner);
      return visit(bank_.open(term->arg(0)));
    }
    if (is_first_value(term) && term->arity == 1) return count(term->type, &Need::named);
    if (term->is_flex() && is_open(signature_, term->annotation)) {
      demand(term->is_closed());
      count(term->type, &Need::named);
    }
    for (Term arg : term->args()) visit(arg);
  }

  void count(Type type, std::uint32_t Need::*kind) {
    demand(is_flat(signature_, type));
    if (type->is_variable) {
      ++(needs_[type->index].*kind);
    } else if (is_tuple(signature_, type)) {
      for (Type component : type->args) count(component, kind);
    }
  }

  static void demand(bool condition) {
    require(condition,
            "a polymorphic formula uses functions or choice over an unknown type in a way that no "
            "finite case decides");
  }

  TermBank& bank_;
  const Signature& signature_;
  std::vector<Need> needs_;
  std::unordered_set<Term> seen_;
  std::uint32_t outer_variables_ = 0;
};

}  // namespace

bool is_open(const Signature& signature, Type type) {
  if (type->is_variable) return true;
  return (type->is_function() || is_tuple(signature, type)) &&
         std::ranges::any_of(type->args, [&](Type part) { return is_open(signature, part); });
}

bool is_flat(const Signature& signature, Type type) {
  if (!is_tuple(signature, type)) return !type->is_function() || !is_open(signature, type);
  return std::ranges::all_of(type->args, [&](Type part) { return is_flat(signature, part); });
}

std::vector<Cutoff> cutoffs_of(TermBank& bank, Term formula) {
  return Census(bank, formula).cutoffs();
}

}  // namespace pride::check
