#include "core/arithmetic/algebra.hpp"

#include <algorithm>

#include "core/numbers/evaluation.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

using enum Operation;

// A product that would have more monomials stays an unknown.
constexpr std::size_t kLargestExpansion = 2000;

Work weight_of(const Polynomial& polynomial) {
  Work weight = 1 + polynomial.constant().excess();
  for (const Monomial& monomial : polynomial.monomials())
    weight += monomial.factors.size() + monomial.coefficient.excess();
  return weight;
}

}  // namespace

Algebra::Algebra(TermBank& bank)
    : bank_(bank), integer_(bank.types().construct(constructor::kInteger)) {}

const Algebra::Meaning& Algebra::learn(Term term) {
  const Signature& signature = bank_.signature();
  if (meanings_.size() <= term->index()) meanings_.resize(term->index() + 1);
  Meaning& meaning = meanings_[term->index()];
  const std::string& name = signature.symbol(term->index()).name;
  if (is_arithmetic(signature, term)) meaning.operation = operation_named(name);
  if (is_numeral(signature, term)) meaning.value = Rational::parse(name);
  meaning.is_known = true;
  return meaning;
}

std::optional<Rational> Algebra::value_of_numeral(Term term) {
  return term->has_symbol_head() && term->arity == 0 ? meaning_of(term).value : std::nullopt;
}

bool Algebra::is_comparison(const Literal& literal) {
  return literal.is_atom() ? operation_of(literal.left) != kNone : is_numeric(literal.left->type);
}

bool Algebra::is_linear(Term term) {
  const Operation operation = operation_of(term);
  if (operation == kProduct)
    return value_of_numeral(term->arg(0)) || value_of_numeral(term->arg(1));
  if (operation == kQuotient) return !value_of_numeral(term->arg(1)).value_or(0).is_zero();
  return operation < kProduct || operation == kMinus || operation == kToReal;
}

// Nothing is known of a quotient by zero but its type.
bool Algebra::is_whole(Term unknown) {
  if (unknown->type == integer_) return true;
  const Operation operation = operation_of(unknown);
  if (operation >= kQuotientE && operation <= kQuotientF)
    return !value_of_numeral(unknown->arg(1)).value_or(0).is_zero();
  return operation >= kFloor && operation <= kRound;
}

bool Algebra::are_whole(Terms unknowns) {
  return std::ranges::all_of(unknowns, [&](Term unknown) { return is_whole(unknown); });
}

bool Algebra::has_whole_unknowns(const Polynomial& polynomial) {
  return std::ranges::all_of(polynomial.monomials(),
                             [&](const Monomial& monomial) { return are_whole(monomial.factors); });
}

Polynomial Algebra::polynomial_of(Term number) {
  bank_.meter().tick(4);
  if (std::optional<Rational> value = value_of_numeral(number)) return std::move(*value);
  const Operation operation = operation_of(number);
  if (operation == kNone) return Polynomial::unknown(number);
  const Polynomial left = polynomial_of(number->arg(0));
  const Polynomial right = number->arity == 2 ? polynomial_of(number->arg(1)) : left;
  bank_.meter().tick(4 * (weight_of(left) + weight_of(right)));
  std::optional<Polynomial> result = combine(number, operation, left, right);
  return result ? std::move(*result) : Polynomial::unknown(number);
}

std::optional<Polynomial> Algebra::combine(Term term, Operation operation, const Polynomial& left,
                                           const Polynomial& right) {
  if (left.is_constant() && right.is_constant())
    return calculate(operation, left.constant(), right.constant());
  switch (operation) {
    case kSum: return left + right;
    case kDifference: return left - right;
    case kMinus: return -left;
    case kProduct:
      if (left.monomials().size() * right.monomials().size() > kLargestExpansion) break;
      bank_.meter().tick(4 * weight_of(left) * weight_of(right));
      return left * right;
    case kQuotient:
      if (!right.is_constant() || right.constant().is_zero()) break;
      return left * (1 / right.constant());
    case kToRat:
    case kToReal:
      if (is_narrower(term->type, type_of(left))) break;
      return left;
    default:
      if (term->arity == 1 && term->arg(0)->type == integer_) return left;
  }
  return std::nullopt;
}

Constraint Algebra::constraint_of(const Literal& comparison) {
  if (!comparison.positive) return constraint_of(comparison.negated()).negated();
  const auto excess = [&](Term left, Term right, Sign sign) {
    return Constraint{polynomial_of(left) - polynomial_of(right), sign};
  };
  if (!comparison.is_atom()) return excess(comparison.left, comparison.right, Sign::kZero);
  Term first = comparison.left->args().front();
  Term last = comparison.left->args().back();
  switch (operation_of(comparison.left)) {
    case kLess: return excess(last, first, Sign::kPositive);
    case kLessEq: return excess(last, first, Sign::kNonNegative);
    case kGreater: return excess(first, last, Sign::kPositive);
    case kGreaterEq: return excess(first, last, Sign::kNonNegative);
    case kIsInt: return excess(first, apply(kFloor, first), Sign::kZero);
    default: return excess(first, apply(kToRat, first), Sign::kZero);
  }
}

Constraint Algebra::rounded(Constraint constraint) {
  const auto& [polynomial, sign] = constraint;
  if (polynomial.is_constant() || !has_whole_unknowns(polynomial)) return constraint;
  const Rational unit = polynomial.content();
  const Rational units = polynomial.constant() / unit;
  if (sign == Sign::kZero || sign == Sign::kNonZero)
    return units.is_integer() ? constraint : Constraint{Rational(1), sign};
  const Rational whole = sign == Sign::kPositive ? units.ceiling() - 1 : units.floor();
  return {polynomial + (whole - units) * unit, Sign::kNonNegative};
}

Term Algebra::number(const Rational& value, Type type) {
  std::unordered_map<Rational, SymbolId>& known = numerals_[type];
  if (const auto found = known.find(value); found != known.end())
    return bank_.symbol(found->second);
  bank_.meter().tick(100 + 80 * value.excess());
  if (Term numeral = numeral_for(bank_, value, type)) {
    known.emplace(value, numeral->index());
    return numeral;
  }
  if (value.is_integer()) throw Overrun();
  const Rational denominator = value.denominator();
  Term dividend = number(value * denominator, type);
  return apply(kQuotient, dividend, number(denominator, type));
}

Term Algebra::apply(Operation operation, Terms operands) {
  Signature& signature = bank_.signature();
  SymbolId& symbol = symbols_[static_cast<std::size_t>(operation)];
  if (symbol == 0) {
    // Two threads may declare it at once, and then both must go on with the first.
    arithmetic_symbol(signature, name_of(operation));
    symbol = signature.find_symbol(name_of(operation)).value();
  }
  Type type = operands[0]->type;
  if (operation != kQuotient) return bank_.symbol(symbol, {&type, 1}, operands);
  Type result = type == integer_ ? bank_.types().construct(constructor::kRational) : type;
  return bank_.symbol(symbol, std::array{type, result}, operands);
}

Type Algebra::type_of(const Polynomial& polynomial) const {
  Type type = integer_;
  bool is_fractional = !polynomial.constant().is_integer();
  for (const Monomial& monomial : polynomial.monomials()) {
    is_fractional |= !monomial.coefficient.is_integer();
    for (Term factor : monomial.factors) type = std::max(type, factor->type, is_narrower);
  }
  return is_fractional && type == integer_ ? bank_.types().construct(constructor::kRational) : type;
}

Term Algebra::term_for(const Monomial& monomial, Type type) {
  Term product = nullptr;
  for (Term factor : monomial.factors) {
    if (factor->type != type)
      factor = apply(type->is(constructor::kReal) ? kToReal : kToRat, factor);
    product = product == nullptr ? factor : apply(kProduct, product, factor);
  }
  if (monomial.coefficient == 1) return product;
  if (monomial.coefficient == -1) return apply(kMinus, product);
  return apply(kProduct, number(monomial.coefficient, type), product);
}

Term Algebra::term_for(const Polynomial& polynomial, Type type) {
  bank_.meter().tick(4 * weight_of(polynomial));
  Term sum = nullptr;
  const auto add = [&](Term summand) {
    sum = sum == nullptr ? summand : apply(kSum, sum, summand);
  };
  for (const Monomial& monomial : polynomial.monomials()) add(term_for(monomial, type));
  if (sum == nullptr || !polynomial.constant().is_zero()) add(number(polynomial.constant(), type));
  return sum;
}

Literal Algebra::literal_for(const Constraint& constraint) {
  const Constraint tight = rounded(constraint);
  if (const std::optional<bool> truth = tight.truth())
    return {bank_.truth(), bank_.truth(), *truth};
  if (tight.sign == Sign::kNonZero || tight.sign == Sign::kPositive)
    return literal_for(tight.negated()).negated();
  const bool is_falling = tight.polynomial.monomials().back().coefficient < 0;
  const bool is_equation = tight.sign == Sign::kZero;
  if (is_falling && !is_equation && has_whole_unknowns(tight.polynomial))
    return literal_for(tight.negated()).negated();

  const Rational scale = (is_falling && is_equation ? -1 : 1) / tight.polynomial.content();
  const Polynomial whole = tight.polynomial * scale;
  Polynomial greater;
  for (const Monomial& monomial : whole.monomials()) {
    if (monomial.coefficient > 0)
      greater = greater + Polynomial(monomial.factors) * monomial.coefficient;
  }
  if (greater.is_constant()) greater = whole.constant();
  Type type = type_of(whole);
  Term high = term_for(greater, type);
  Term low = term_for(greater - whole, type);
  return is_equation ? Literal{high, low, true}
                     : Literal{apply(kLessEq, low, high), bank_.truth(), true};
}

}  // namespace pride
