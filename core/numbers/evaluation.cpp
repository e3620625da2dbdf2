#include "core/numbers/evaluation.hpp"

#include <gmpxx.h>

#include <optional>

#include "core/numbers/number.hpp"
#include "core/numbers/operation.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

using Value = std::optional<Rational>;

// Beyond this, a number has more digits than any numeral.
constexpr std::size_t kMostWords = (kMostDigits + kLargestExponent) / 19;

std::optional<std::string> name_for(const Rational& value, Type type) {
  if (type->is(constructor::kInteger)) return value.text();
  if (type->is(constructor::kRational)) return value.text() + (value.is_integer() ? "/1" : "");
  mpz_class rest(value.denominator().text());
  const auto remove = [&](int prime) {
    return mpz_remove(rest.get_mpz_t(), rest.get_mpz_t(), mpz_class(prime).get_mpz_t());
  };
  const std::string places = std::to_string(std::max(remove(2), remove(5)));
  if (rest != 1) return std::nullopt;
  const Rational digits = value.abs() * Rational::parse("1.0E" + places);
  const std::optional<std::string> name = real_name(digits.text() + "E-" + places);
  return name && value < 0 ? '-' + *name : name;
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
    if (!right) return atom;
    return bank_.truth_value(
        is_equation(atom) ? *left == *right : holds(operation_named(name_of(atom)), *left, *right));
  }

  Term with_numeral(Term term) {
    const Value value = value_of(term);
    Term numeral = value ? numeral_for(bank_, *value, term->type) : nullptr;
    return numeral == nullptr ? term : numeral;
  }

  Value value_of(Term term) {
    Value value;
    if (is_numeral(signature_, term)) {
      value = Rational::parse(name_of(term));
    } else if (is_numeric(term->type) && is_arithmetic(signature_, term)) {
      const Value left = value_of(term->arg(0));
      const Value right = left && term->arity == 2 ? value_of(term->arg(1)) : left;
      if (right) value = calculate(operation_named(name_of(term)), *left, *right);
    }
    if (!value) return value;
    bank_.meter().tick(24 + 80 * value->excess());
    return value->excess() <= kMostWords ? value : std::nullopt;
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

Term numeral_for(TermBank& bank, const Rational& value, Type type) {
  const std::optional<std::string> name = name_for(value, type);
  if (!name || name->size() > kMostDigits) return nullptr;
  Signature& signature = bank.signature();
  // Two threads may declare the same number, and then both must go on with the first.
  if (!signature.find_symbol(*name)) signature.declare({*name, type, 0, Origin::kValue});
  return bank.symbol(signature.find_symbol(*name).value());
}

Term evaluate(TermBank& bank, Term term) { return Evaluator(bank).evaluate(term); }

}  // namespace pride
