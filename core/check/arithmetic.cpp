#include "core/check/arithmetic.hpp"

#include <algorithm>
#include <charconv>

#include "core/check/polynomials.hpp"
#include "core/check/propositional.hpp"
#include "core/check/rejection.hpp"

namespace pride::check {
namespace {

using Comparisons = std::vector<Comparison>;

Comparisons literals_of(Polynomials& polynomials, Term clause) {
  Comparisons literals;
  for (Term literal : disjuncts_of(clause)) {
    const std::optional<Comparison> comparison = polynomials.read_comparison(literal);
    require(comparison.has_value(), "each of its literals must compare numbers");
    literals.push_back(*comparison);
  }
  return literals;
}

bool is_call(Syntax node, std::string_view name, std::size_t arity) {
  return node->is_word(name) && node->arity == arity;
}

class Certificate {
 public:
  Certificate(TermBank& bank, Term clause) : meter_(bank.meter()), polynomials_(bank) {
    for (const Comparison& literal : literals_of(polynomials_, clause))
      denials_.push_back(!literal);
  }

  void refute(Syntax node) {
    if (!is_call(node, "cases", 3))
      return require(derive(node).is_false(), "its certificate ends in no falsehood");
    Comparison& denial = denial_named(node->child(0));
    require(denial.relation == Relation::kUnequal, "only a disequation has `cases`");
    const Sum difference = denial.sum;
    denial = {-difference, Relation::kAbove};
    refute(node->child(1));
    denial = {difference, Relation::kAbove};
    refute(node->child(2));
    denial = {difference, Relation::kUnequal};
  }

 private:
  Comparison derive(Syntax node) {
    if (is_call(node, "round", 1)) return polynomials_.rounded(derive(node->child(0)));
    if (is_call(node, "product", 2))
      return multiply(operand(node->child(0)), operand(node->child(1)));
    if (is_call(node, "sum", 1) && node->child(0)->form == Form::kList)
      return add_up(node->child(0)->children());
    return denial_named(node);
  }

  Comparison operand(Syntax node) {
    Comparison fact = derive(node);
    meter_.tick(20 * (1 + fact.sum.size()));
    require(fact.relation != Relation::kUnequal, "a disequation cannot be added or multiplied");
    return fact;
  }

  Comparison& denial_named(Syntax node) {
    std::size_t number = 0;
    const char* end = node->text.data() + node->text.size();
    require(node->form == Form::kNumber &&
                std::from_chars(node->text.data(), end, number).ptr == end && number >= 1 &&
                number <= denials_.size(),
            "expected `sum`, `product`, `round` or the number of a literal in its certificate");
    return denials_[number - 1];
  }

  Comparison multiply(const Comparison& left, const Comparison& right) {
    Relation relation = left.relation == right.relation ? left.relation : Relation::kAtLeast;
    if (left.relation == Relation::kEqual || right.relation == Relation::kEqual)
      relation = Relation::kEqual;
    return {polynomials_.product(left.sum, right.sum), relation};
  }

  Comparison add_up(Syntaxes summands) {
    Comparison total{{}, Relation::kEqual};
    for (Syntax summand : summands) {
      mpz_class coefficient;
      require(summand->form == Form::kColon && summand->child(0)->form == Form::kNumber &&
                  coefficient.set_str(std::string(summand->child(0)->text), 10) == 0,
              "each summand of its certificate needs a whole coefficient");
      const Comparison fact = operand(summand->child(1));
      require(fact.relation == Relation::kEqual || coefficient > 0,
              "an inequality needs a positive coefficient");
      total.sum = std::move(total.sum) + coefficient * fact.sum;
      if (total.relation != Relation::kAbove && fact.relation != Relation::kEqual)
        total.relation = fact.relation;
    }
    return total;
  }

  Meter& meter_;
  Polynomials polynomials_;
  Comparisons denials_;
};

Comparison equal(const Sum& left, const Sum& right) { return {left - right, Relation::kEqual}; }
Comparison less(const Sum& left, const Sum& right) { return {right - left, Relation::kAbove}; }

class Definitions {
 public:
  explicit Definitions(TermBank& bank) : bank_(bank), polynomials_(bank) {}

  bool subsume(Term clause) {
    Comparisons literals = literals_of(polynomials_, clause);
    std::set<std::uint32_t> unknowns;
    for (Comparison& literal : literals) {
      for (const auto& [monomial, coefficient] : literal.sum)
        unknowns.insert(monomial.begin(), monomial.end());
      literal = polynomials_.normalised(literal);
    }
    for (const std::uint32_t id : unknowns) define(bank_.by_id(id));
    const auto is_covered = [&](const Comparison& comparison) {
      const Comparison normal = polynomials_.normalised(comparison);
      return normal.is_false() || std::ranges::count(literals, normal) > 0;
    };
    return std::ranges::any_of(
        clauses_, [&](const Comparisons& known) { return std::ranges::all_of(known, is_covered); });
  }

 private:
  void add(const Comparisons& conditions, const Comparison& consequence) {
    clauses_.push_back({consequence});
    for (const Comparison& condition : conditions) clauses_.back().push_back(!condition);
  }

  void define(Term term) {
    const std::string_view name = polynomials_.operation_of(term);
    if (name.starts_with("$quotient")) {
      define_quotient(term, name);
    } else if (name.starts_with("$remainder")) {
      const std::string quotient = "$quotient_" + std::string(1, name.back());
      add({!equal(polynomials_.read(term->arg(1)), {})},
          equal(unknown(term), rest_of(polynomials_.apply(quotient, term->args()))));
    } else if (!name.empty()) {
      define_rounding(term, name);
    }
  }

  Sum rest_of(Term quotient) {
    return polynomials_.read(quotient->arg(0)) -
           polynomials_.product(unknown(quotient), polynomials_.read(quotient->arg(1)));
  }

  Comparison is_whole(Term term) {
    return equal(polynomials_.read(term),
                 polynomials_.read(polynomials_.apply("$floor", {&term, 1})));
  }

  void define_quotient(Term term, std::string_view name) {
    const Sum dividend = polynomials_.read(term->arg(0));
    const Sum divisor = polynomials_.read(term->arg(1));
    const Sum rest = rest_of(term);
    const Comparison is_defined = !equal(divisor, {});
    if (name == "$quotient") return add({is_defined}, equal(rest, {}));
    add({is_defined}, is_whole(term));
    for (const Sum& size : {divisor, -divisor}) {
      add({less({}, size)}, less(rest, size));
      add({less({}, size)}, less(-size, rest));
    }
    // The three kinds differ in the sign of the rest.
    if (name == "$quotient_e") add({is_defined}, !less(rest, {}));
    if (name == "$quotient_f") {
      add({less({}, divisor)}, !less(rest, {}));
      add({less(divisor, {})}, !less({}, rest));
    }
    if (name == "$quotient_t") {
      add({is_defined, !less(dividend, {})}, !less(rest, {}));
      add({is_defined, !less({}, dividend)}, !less({}, rest));
    }
  }

  void define_rounding(Term term, std::string_view name) {
    const Sum exact = polynomials_.read(term->arg(0));
    const Sum gain = unknown(term) - exact;
    if (name == "$floor" || name == "$to_int") {
      add({}, !less({}, gain));
    } else if (name == "$ceiling") {
      add({}, !less(gain, {}));
    } else if (name == "$truncate") {
      add({!less(exact, {})}, !less({}, gain));
      add({!less({}, exact)}, !less(gain, {}));
    } else if (name == "$round") {
      define_nearest(term, gain);
    } else {
      return;
    }
    add({}, less(gain, constant(1)));
    add({}, less(constant(-1), gain));
  }

  // A tie goes to the even number.
  void define_nearest(Term term, const Sum& gain) {
    const Sum half = constant({1, 2});
    const std::optional<SymbolId> two =
        bank_.signature().find_symbol(term->type->is(constructor::kReal) ? "2.0" : "2/1");
    for (const Sum& error : {gain, -gain}) {
      add({}, !less(half, error));
      if (!two) continue;
      add({!less(error, half)},
          is_whole(polynomials_.apply("$quotient", std::array{term, bank_.symbol(*two)})));
    }
  }

  TermBank& bank_;
  Polynomials polynomials_;
  std::vector<Comparisons> clauses_;
};

}  // namespace

void check_certificate(TermBank& bank, Term clause, Syntax certificate) {
  Certificate(bank, clause).refute(certificate);
}

void check_arithmetic_definition(TermBank& bank, Term clause) {
  require(Definitions(bank).subsume(clause), "it defines no division or rounding");
}

}  // namespace pride::check
