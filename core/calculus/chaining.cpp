#include "core/calculus/chaining.hpp"

#include <algorithm>

namespace pride {
namespace {

Constraint constraint_of(Algebra& algebra, const Literal& literal) {
  return algebra.rounded(algebra.constraint_of(literal));
}

Term term_of(Algebra& algebra, const Monomial& monomial) {
  const Polynomial product(monomial.factors);
  return algebra.term_for(product, algebra.type_of(product));
}

Summand::Role role_of(const Literal& literal, Term term, const Rational& coefficient) {
  using enum Summand::Role;
  if (literal.is_atom()) return coefficient > 0 ? kBoundedBelow : kBoundedAbove;
  return literal.positive && literal.left != term && literal.right != term ? kDetermined : kOther;
}

// One premise, and what is to cancel in it.
struct Link {
  Link(const Inference& inference, const Site& site, std::size_t position, VariableBank bank)
      : literal(inference.instance(site.literal(), bank)),
        constraint(constraint_of(*inference.algebra, literal)) {
    const Constraint original = constraint_of(*inference.algebra, site.literal());
    const Monomial& monomial = original.polynomial.monomials()[position];
    coefficient = monomial.coefficient;
    general = term_of(*inference.algebra, monomial);
    term = inference.unifier.substitution().apply(general, bank);
  }

  Literal literal;
  Constraint constraint;
  Rational coefficient;
  Term general;
  Term term;  // its instance
};

// What follows if the two terms are equal.
Literal consequence_of(Algebra& algebra, const Link& from, const Link& into) {
  const Rational factor = -into.coefficient / from.coefficient;
  Constraint sum{into.constraint.polynomial + from.constraint.polynomial * factor,
                 from.constraint.sign == Sign::kPositive ? Sign::kPositive : into.constraint.sign};
  if (from.term != into.term) {
    sum.polynomial =
        sum.polynomial +
        (algebra.polynomial_of(from.term) - algebra.polynomial_of(into.term)) * into.coefficient;
  }
  // Two bounds that meet make an equation.
  if (from.constraint.sign == Sign::kNonNegative && sum == Constraint{{}, Sign::kNonNegative})
    sum = {from.constraint.polynomial, Sign::kZero};
  if (sum.sign != Sign::kZero || algebra.rounded(sum) == sum) return algebra.literal_for(sum);
  // That no whole numbers solve it takes a lemma of its own, which normalisation will give.
  Type type = algebra.type_of(sum.polynomial);
  return {algebra.term_for(sum.polynomial, type), algebra.number(0, type), true};
}

// The lemma is a valid clause of comparisons, by which the conclusion follows.
bool build(const Inference& inference, const Overlap& overlap, Cancellation cancellation,
           std::vector<Literal>& conclusion, std::vector<Literal>& lemma) {
  const Link from(inference, overlap.from, cancellation.from, kFromBank);
  const Link into(inference, overlap.into, cancellation.into, kIntoBank);
  const Literal consequence = consequence_of(*inference.algebra, from, into);
  const bool is_decided = consequence.left->is_true();
  if (is_decided && consequence.positive) return false;

  lemma = {from.literal.negated(), into.literal.negated()};
  if (from.term != into.term) lemma.push_back({from.term, into.term, false});
  if (!is_decided) {
    lemma.push_back(consequence);
    conclusion.push_back(consequence);
  }
  inference.add_rest(overlap.into.clause->step, overlap.into.position, kIntoBank, conclusion);
  inference.add_rest(overlap.from.clause->step, overlap.from.position, kFromBank, conclusion);
  inference.unifier.add_constraints({from.general, kFromBank}, {into.general, kIntoBank},
                                    conclusion);
  return true;
}

}  // namespace

std::vector<Summand> greatest_summands(Algebra& algebra, TermOrder& order,
                                       const OrderedClause& clause) {
  std::vector<Summand> summands;
  for (std::uint32_t position = 0; position < clause.marks.size(); ++position) {
    const Literal& literal = clause.literals()[position];
    if (!clause.marks[position].eligible || !algebra.is_comparison(literal)) continue;
    const Constraint constraint = constraint_of(algebra, literal);
    const std::span<const Monomial> monomials = constraint.polynomial.monomials();
    const bool is_inequality = constraint.sign >= Sign::kNonNegative;
    if (monomials.size() > kNoMonomial || literal.is_atom() != is_inequality) continue;
    std::vector<Term> terms;
    for (const Monomial& monomial : monomials) terms.push_back(term_of(algebra, monomial));
    for (std::size_t i = 0; i < terms.size(); ++i) {
      const auto is_above = [&](Term other) { return order.greater(other, terms[i]); };
      if (terms[i]->is_flex() || std::ranges::any_of(terms, is_above)) continue;
      summands.push_back({&clause, terms[i], position, static_cast<std::uint8_t>(i),
                          role_of(literal, terms[i], monomials[i].coefficient)});
    }
  }
  return summands;
}

bool chain(const Inference& inference, const Overlap& overlap, Cancellation cancellation,
           std::vector<Literal>& conclusion) {
  const auto stays_open = [&](const Site& site, VariableBank bank) {
    return !site.literal().is_atom() || inference.stays_open(site, bank);
  };
  std::vector<Literal> lemma;
  return stays_open(overlap.from, kFromBank) && stays_open(overlap.into, kIntoBank) &&
         build(inference, overlap, cancellation, conclusion, lemma);
}

const Step* record_chaining(const Inference& inference, const Overlap& overlap,
                            Cancellation cancellation, std::size_t solution) {
  Algebra& algebra = *inference.algebra;
  Recorder& recorder = inference.workshop.recorder;
  const Constraint from = constraint_of(algebra, overlap.from.literal());
  Term source = term_of(algebra, from.polynomial.monomials()[cancellation.from]);
  const Step* step = nullptr;
  inference.unifier.unify({source, kFromBank}, {overlap.subterm, kIntoBank}, [&] {
    if (solution-- > 0) return true;
    std::vector<Literal> conclusion;
    std::vector<Literal> lemma;
    build(inference, overlap, cancellation, conclusion, lemma);
    step = recorder.derive(Rule::kChaining, conclusion,
                           {inference.premise(overlap.into.clause->step, kIntoBank),
                            inference.premise(overlap.from.clause->step, kFromBank),
                            {recorder.derive(Rule::kArithmetic, lemma, {})}});
    return false;
  });
  return step;
}

}  // namespace pride
