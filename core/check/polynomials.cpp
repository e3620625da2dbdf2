#include "core/check/polynomials.hpp"

#include <algorithm>
#include <string>

#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride::check {
namespace {

mpq_class ceiling_of(const mpq_class& value) { return -floor_of(-value); }
mpq_class truncated(const mpq_class& value) {
  return value < 0 ? ceiling_of(value) : floor_of(value);
}

// The name is `-7`, `2/3`, `0.5` or `1.25E78`.
mpq_class value_named(std::string name) {
  long exponent = 0;
  if (const std::size_t mark = name.find('E'); mark != std::string::npos) {
    exponent = std::stol(name.substr(mark + 1));
    name.erase(mark);
  }
  if (const std::size_t point = name.find('.'); point != std::string::npos) {
    name.erase(point, 1);
    exponent -= static_cast<long>(name.size() - point);
  }
  mpz_class scale;
  mpz_ui_pow_ui(scale.get_mpz_t(), 10, std::abs(exponent));
  const mpq_class digits(name, 10);
  return exponent < 0 ? mpq_class(digits / scale) : mpq_class(digits * scale);
}

bool is_rounding(std::string_view name) {
  return name == "$floor" || name == "$to_int" || name == "$ceiling" || name == "$truncate" ||
         name == "$round";
}

mpq_class round_as(std::string_view name, const mpq_class& value) {
  if (name == "$ceiling") return ceiling_of(value);
  if (name == "$truncate") return truncated(value);
  if (name != "$round") return floor_of(value);
  const bool is_tie = value.get_den() == 2;
  return is_tie ? 2 * floor_of((value + 1) / 2) : floor_of(value + mpq_class(1, 2));
}

// For `$quotient_e`, `$remainder_t` and their like.
mpq_class divide_as(std::string_view name, const mpq_class& dividend, const mpq_class& divisor) {
  mpq_class whole = floor_of(dividend / divisor);
  if (name.ends_with("_t")) whole = truncated(dividend / divisor);
  if (name.ends_with("_e")) whole = sgn(divisor) * floor_of(dividend / abs(divisor));
  return name.starts_with("$quotient") ? whole : dividend - whole * divisor;
}

Work words_of(const Sum& sum) {
  Work words = 1;
  for (const auto& [monomial, coefficient] : sum) {
    words += monomial.size() + mpz_size(coefficient.get_num_mpz_t()) +
             mpz_size(coefficient.get_den_mpz_t());
  }
  return words;
}

bool is_numeral(const Signature& signature, Term term) {
  return term->has_symbol_head() && is_numeric(term->type) &&
         signature.symbol(term->index()).origin == Origin::kValue;
}

bool has_real_unknown(const TermBank& bank, const Sum& sum) {
  const auto is_real = [&](std::uint32_t id) {
    return bank.by_id(id)->type->is(constructor::kReal);
  };
  return std::ranges::any_of(
      sum, [&](const auto& entry) { return std::ranges::any_of(entry.first, is_real); });
}

class Evaluation {
 public:
  explicit Evaluation(TermBank& bank) : bank_(bank), polynomials_(bank) {}

  Term evaluate(Term term) {
    bank_.meter().tick();
    term = bank_.map_args(term, [&](Term arg) { return evaluate(arg); });
    const auto is_number = [&](Term arg) { return is_numeral(bank_.signature(), arg); };
    if (!std::ranges::all_of(term->args(), is_number)) return term;
    if (is_numeric(term->type)) {
      const std::optional<mpq_class> value = value_of(polynomials_.read(term));
      return value ? symbol_for(*value, term->type) : term;
    }
    const std::optional<Comparison> comparison = polynomials_.read_comparison(term);
    return comparison ? bank_.truth_value(!comparison->is_false()) : term;
  }

 private:
  // A symbol of this step alone, since not every real has a numeral. The space, which GMP skips,
  // keeps its name from those that a proof can spell.
  Term symbol_for(const mpq_class& value, Type type) {
    Term& symbol = symbols_[{type, value}];
    if (symbol == nullptr)
      symbol =
          bank_.symbol(bank_.signature().declare({' ' + value.get_str(), type, 0, Origin::kValue}));
    return symbol;
  }

  TermBank& bank_;
  Polynomials polynomials_;
  std::map<std::pair<Type, mpq_class>, Term> symbols_;
};

}  // namespace

mpq_class floor_of(const mpq_class& value) {
  mpz_class whole;
  mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
  return whole;
}

Sum constant(const mpq_class& value) { return value == 0 ? Sum{} : Sum{{Monomial{}, value}}; }

Sum unknown(Term term) { return {{Monomial{term->id}, 1}}; }

std::optional<mpq_class> value_of(const Sum& sum) {
  if (sum.empty()) return 0;
  return sum.rbegin()->first.empty() ? std::optional(sum.begin()->second) : std::nullopt;
}

Sum operator+(Sum left, const Sum& right) {
  for (const auto& [monomial, coefficient] : right) {
    left[monomial] += coefficient;
    if (left[monomial] == 0) left.erase(monomial);
  }
  return left;
}

Sum operator*(const mpq_class& factor, const Sum& sum) {
  Sum multiple = factor == 0 ? Sum{} : sum;
  for (auto& [monomial, coefficient] : multiple) coefficient *= factor;
  return multiple;
}

Comparison Comparison::operator!() const {
  switch (relation) {
    case Relation::kEqual: return {sum, Relation::kUnequal};
    case Relation::kUnequal: return {sum, Relation::kEqual};
    case Relation::kAtLeast: return {-sum, Relation::kAbove};
    case Relation::kAbove: break;
  }
  return {-sum, Relation::kAtLeast};
}

bool Comparison::is_false() const {
  const std::optional<mpq_class> value = value_of(sum);
  if (!value) return false;
  if (*value == 0) return relation == Relation::kUnequal || relation == Relation::kAbove;
  return relation == Relation::kEqual || (relation != Relation::kUnequal && *value < 0);
}

std::string_view Polynomials::operation_of(Term term) const {
  if (!term->has_symbol_head() || term->type->is_function() || term->arity == 0 ||
      !is_numeric(term->arg(0)->type))
    return {};
  const Symbol& symbol = bank_.signature().symbol(term->index());
  if (symbol.origin != Origin::kTheory || !arithmetic_symbol(bank_.signature(), symbol.name))
    return {};
  return symbol.name;
}

Term Polynomials::apply(std::string_view operation, Terms operands) {
  const SymbolId symbol = arithmetic_symbol(bank_.signature(), operation).value();
  const std::vector<Type> types(bank_.signature().symbol(symbol).type_arity, operands[0]->type);
  return bank_.symbol(symbol, types, operands);
}

Sum Polynomials::product(const Sum& left, const Sum& right) {
  bank_.meter().tick(words_of(left) * right.size() + words_of(right) * left.size());
  Sum result;
  for (const auto& [first, one] : left) {
    for (const auto& [second, other] : right) {
      bank_.meter().tick(20);
      Monomial both = first;
      both.insert(second.begin(), second.end());
      result = std::move(result) + Sum{{both, one * other}};
    }
  }
  return result;
}

Sum Polynomials::read(Term number) {
  if (is_numeral(bank_.signature(), number))
    return constant(value_named(bank_.signature().symbol(number->index()).name));
  const std::string_view name = operation_of(number);
  if (name.empty()) return unknown(number);
  Sum left = read(number->arg(0));
  const Sum right = number->arity == 2 ? read(number->arg(1)) : Sum{};
  bank_.meter().tick(10 * (words_of(left) + words_of(right)));
  if (name == "$sum") return left + right;
  if (name == "$difference") return left - right;
  if (name == "$uminus") return -left;
  if (name == "$product") return product(left, right);

  const std::optional<mpq_class> known = value_of(left);
  if (name == "$to_real") return left;
  // What this makes of an irrational number is not specified.
  if (name == "$to_rat") return has_real_unknown(bank_, left) ? unknown(number) : left;
  if (is_rounding(name)) {
    if (number->arg(0)->type->is(constructor::kInteger)) return left;
    return known ? constant(round_as(name, *known)) : unknown(number);
  }
  const mpq_class divisor = value_of(right).value_or(0);
  if (divisor == 0) return unknown(number);
  if (name == "$quotient") return 1 / divisor * left;
  return known ? constant(divide_as(name, *known, divisor)) : unknown(number);
}

std::optional<Comparison> Polynomials::read_comparison(Term formula) {
  if (is_negation(formula)) {
    const std::optional<Comparison> denied = read_comparison(formula->arg(0));
    return denied ? !*denied : denied;
  }
  const std::string_view name = operation_of(formula);
  const bool equates_numbers = is_equation(formula) && is_numeric(formula->arg(0)->type);
  if (!equates_numbers && name.empty()) return std::nullopt;
  Term other = formula->args().back();
  if (name == "$is_int") other = apply("$floor", formula->args());
  if (name == "$is_rat") other = apply("$to_rat", formula->args());
  const Sum excess = read(formula->arg(0)) - read(other);
  if (name == "$less") return {{-excess, Relation::kAbove}};
  if (name == "$lesseq") return {{-excess, Relation::kAtLeast}};
  if (name == "$greater") return {{excess, Relation::kAbove}};
  if (name == "$greatereq") return {{excess, Relation::kAtLeast}};
  if (equates_numbers || name.starts_with("$is_")) return {{excess, Relation::kEqual}};
  return std::nullopt;
}

// A quotient by zero may be any number of its type.
bool Polynomials::is_whole(Term term) {
  const std::string_view name = operation_of(term);
  return term->type->is(constructor::kInteger) || is_rounding(name) ||
         (name.starts_with("$quotient_") && value_of(read(term->arg(1))).value_or(0) != 0);
}

Comparison Polynomials::rounded(Comparison comparison) {
  if (value_of(comparison.sum)) return comparison;
  // The part with the unknowns is a whole multiple of this unit.
  mpq_class unit = 0;
  mpq_class offset = 0;
  for (const auto& [monomial, coefficient] : comparison.sum) {
    for (const std::uint32_t id : monomial) {
      if (!is_whole(bank_.by_id(id))) return comparison;
    }
    if (monomial.empty()) {
      offset = coefficient;
    } else {
      unit = {gcd(unit.get_num(), coefficient.get_num()),
              lcm(unit.get_den(), coefficient.get_den())};
    }
  }
  const mpq_class units = offset / unit;
  if (comparison.relation == Relation::kEqual || comparison.relation == Relation::kUnequal)
    return units.get_den() == 1 ? comparison : Comparison{constant(1), comparison.relation};
  const mpq_class whole =
      comparison.relation == Relation::kAbove ? ceiling_of(units) - 1 : floor_of(units);
  return {comparison.sum + constant(whole * unit - offset), Relation::kAtLeast};
}

Comparison Polynomials::normalised(const Comparison& comparison) {
  const auto [sum, relation] = rounded(comparison);
  if (sum.empty()) return {sum, relation};
  const mpq_class& leading = sum.rbegin()->second;
  const bool is_symmetric = relation == Relation::kEqual || relation == Relation::kUnequal;
  return {1 / (is_symmetric ? leading : abs(leading)) * sum, relation};
}

void evaluate_numbers(TermBank& bank, std::span<Term> formulas) {
  Evaluation evaluation(bank);
  for (Term& formula : formulas) formula = evaluation.evaluate(formula);
}

}  // namespace pride::check
