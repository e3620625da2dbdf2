#include "core/numbers/evaluation.hpp"

#include <gmpxx.h>

#include <optional>

#include "core/numbers/number.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

using Value = std::optional<mpq_class>;

mpz_class power_of_ten(unsigned long exponent) {
  mpz_class power;
  mpz_ui_pow_ui(power.get_mpz_t(), 10, exponent);
  return power;
}

mpq_class value_of_numeral(const std::string& name) {
  const std::size_t point = name.find('.');
  if (point == std::string::npos) return mpq_class(name, 10);
  const std::size_t mark = std::min(name.find('E'), name.size());
  const long exponent = (mark < name.size() ? std::stol(name.substr(mark + 1)) : 0) -
                        static_cast<long>(mark - point - 1);
  const mpq_class digits(name.substr(0, mark).erase(point, 1), 10);
  if (exponent < 0) return digits / power_of_ten(-exponent);
  return digits * power_of_ten(exponent);
}

std::size_t digits_of(const mpq_class& value) {
  return mpz_sizeinbase(value.get_num_mpz_t(), 10) + mpz_sizeinbase(value.get_den_mpz_t(), 10);
}

std::optional<std::string> numeral_for(const mpq_class& value, Type type) {
  if (type->is(constructor::kInteger)) return value.get_str();
  if (type->is(constructor::kRational))
    return value.get_num().get_str() + '/' + value.get_den().get_str();
  mpz_class rest = value.get_den();
  const auto remove = [&](int prime) {
    return mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(prime).get_mpz_t());
  };
  const unsigned long places = std::max(remove(2), remove(5));
  if (rest != 1) return std::nullopt;
  const mpq_class digits = abs(value) * power_of_ten(places);
  const std::optional<std::string> name =
      real_name(digits.get_str() + "E-" + std::to_string(places));
  return name && value < 0 ? '-' + *name : name;
}

mpq_class floor_of(const mpq_class& value) {
  mpz_class whole;
  mpz_fdiv_q(whole.get_mpz_t(), value.get_num_mpz_t(), value.get_den_mpz_t());
  return whole;
}

mpq_class rounded(const mpq_class& value, bool upwards) {
  return upwards ? mpq_class(-floor_of(-value)) : floor_of(value);
}

Value calculate(std::string_view operation, const mpq_class& operand) {
  if (operation == "$uminus") return -operand;
  if (operation == "$floor" || operation == "$to_int") return floor_of(operand);
  if (operation == "$ceiling") return rounded(operand, true);
  if (operation == "$truncate") return rounded(operand, operand < 0);
  if (operation != "$round") return operand;  // the other conversions
  const mpq_class raised = operand + mpq_class(1, 2);
  const bool is_tie_at_odd = raised.get_den() == 1 && raised.get_num() % 2 != 0;
  return floor_of(raised) - (is_tie_at_odd ? 1 : 0);
}

Value calculate(std::string_view operation, const mpq_class& left, const mpq_class& right) {
  if (operation == "$sum") return left + right;
  if (operation == "$difference") return left - right;
  if (operation == "$product") return left * right;
  if (right == 0) return std::nullopt;
  const mpq_class ratio = left / right;
  if (operation == "$quotient") return ratio;
  const mpq_class whole = rounded(
      ratio, (operation.ends_with("_e") && right < 0) || (operation.ends_with("_t") && ratio < 0));
  if (operation.starts_with("$quotient")) return whole;
  return left - whole * right;
}

bool holds(std::string_view relation, const mpq_class& left, const mpq_class& right) {
  if (relation == "$less") return left < right;
  if (relation == "$lesseq") return left <= right;
  if (relation == "$greater") return left > right;
  if (relation == "$greatereq") return left >= right;
  if (relation == "$is_int") return left.get_den() == 1;
  return relation == "$is_rat" || left == right;
}

class Evaluator {
 public:
  explicit Evaluator(TermBank& bank) : bank_(bank), signature_(bank.signature()) {}

  Term evaluate(Term term) {
    if (term->arity == 0) return term;
    bank_.meter().tick();
    term = bank_.map_args(term, [&](Term arg) { return evaluate(arg); });
    if (!is_arithmetic(signature_, term) && !is_equation(term)) return term;
    return term->type->is_bool() ? compare(term) : with_numeral(term);
  }

 private:
  const std::string& name_of(Term term) const { return signature_.symbol(term->index()).name; }

  Term compare(Term atom) {
    const Value left = value_of(atom->args().front());
    const Value right = left ? value_of(atom->args().back()) : std::nullopt;
    return right ? bank_.truth_value(holds(name_of(atom), *left, *right)) : atom;
  }

  Term with_numeral(Term term) {
    const Value value = value_of(term);
    const std::optional<std::string> name = value ? numeral_for(*value, term->type) : std::nullopt;
    if (!name || name->size() > kMostDigits) return term;
    // Two threads may declare the same number, and then both must go on with the first.
    if (!signature_.find_symbol(*name)) signature_.declare({*name, term->type, 0, Origin::kValue});
    return bank_.symbol(signature_.find_symbol(*name).value());
  }

  Value value_of(Term term) {
    Value value;
    if (is_numeral(signature_, term)) {
      value = value_of_numeral(name_of(term));
    } else if (is_numeric(term->type) && is_arithmetic(signature_, term)) {
      const Value left = value_of(term->arg(0));
      if (left && term->arity == 1) {
        value = calculate(name_of(term), *left);
      } else if (const Value right = left ? value_of(term->arg(1)) : std::nullopt) {
        value = calculate(name_of(term), *left, *right);
      }
    }
    if (!value) return value;
    bank_.meter().tick(20 + 4 * digits_of(*value));
    return digits_of(*value) <= kMostDigits + kLargestExponent ? value : std::nullopt;
  }

  TermBank& bank_;
  Signature& signature_;
};

}  // namespace

bool is_numeral(const Signature& signature, Term term) {
  return term->has_symbol_head() && is_numeric(term->type) &&
         signature.symbol(term->index()).origin == Origin::kValue &&
         !signature.symbol(term->index()).name.starts_with('"');
}

bool is_arithmetic(const Signature& signature, Term term) {
  if (!term->has_symbol_head()) return false;
  const Symbol& symbol = signature.symbol(term->index());
  return symbol.origin == Origin::kTheory && !names_tuple(symbol.name);
}

Term evaluate(TermBank& bank, Term term) { return Evaluator(bank).evaluate(term); }

}  // namespace pride
