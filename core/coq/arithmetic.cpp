#include "core/coq/arithmetic.hpp"

#include "core/arithmetic/algebra.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/text/joining.hpp"

namespace pride::coq {
namespace {

using enum Operation;
using Words = std::vector<std::string>;

class Lemma {
 public:
  Lemma(Script& script, Terms comparisons, Definitions definitions)
      : script_(script),
        bank_(script.bank()),
        algebra_(bank_),
        notation_(script),
        definitions_(definitions) {
    for (Term comparison : comparisons) comparisons_.push_back(generalised(comparison));
  }

  const std::vector<Term>& unknowns() const { return unknowns_; }

  // Returns its name.
  std::string write() {
    const std::string binders = notation_.declare({}, variables_);
    for (Term comparison : comparisons_) define_operations(comparison);
    const bool is_whole = types_ == std::set{algebra_.integer()};
    if (!is_whole) {
      for (Term comparison : comparisons_)
        cut(algebra_.constraint_of(literal_of(bank_, comparison)));
      premises_.insert(premises_.end(), cuts_.begin(), cuts_.end());
    }
    std::string tactics;
    for (Term variable : variables_) tactics += "intro " + notation_.term(variable) + ". ";
    if (!premises_.empty()) tactics += "generalize " + joined(premises_, " ") + ". cbv zeta. ";
    if (std::ranges::any_of(types_, [](Type type) { return type->is(constructor::kRational); }))
      tactics += "rats_to_reals. ";
    std::string name = script_.numbered("arithmetic");
    script_.add_lemma(name, for_all(binders, notation_.formula(refutation_of(bank_, comparisons_))),
                      tactics + (is_whole ? "by_integers" : "by_reals"));
    return name;
  }

 private:
  Term generalised(Term term) {
    if (is_numeric(term->type)) types_.insert(term->type);
    if (term->type->is_bool() || algebra_.operation_of(term) != kNone ||
        algebra_.value_of_numeral(term))
      return bank_.map_args(term, [&](Term arg) { return generalised(arg); });
    const std::size_t position = std::ranges::find(unknowns_, term) - unknowns_.begin();
    if (position == unknowns_.size()) {
      unknowns_.push_back(term);
      variables_.push_back(bank_.variable(position, term->type));
    }
    return variables_[position];
  }

  void define_operations(Term term) {
    if (!defined_.insert(term).second) return;
    for (Term arg : term->args()) define_operations(arg);
    const Operation operation = algebra_.operation_of(term);
    if (operation == kNone) return;
    Term operand = term->arg(0);
    const bool is_real = operand->type->is(constructor::kReal);
    if (operation == kIsInt) define_operations(algebra_.apply(kFloor, operand));
    if (operation == kIsRat && is_real) define_operations(algebra_.apply(kToRat, operand));
    if (operation == kToRat && is_real) define_conversion(operand);
    if (operation == kQuotient && definitions_ == Definitions::kNeeded)
      premises_.push_back(call("quotient_rest", {real(operand), real(term->arg(1))}));
    if (has_whole_part(operation, operand->type)) define_whole_part(term, operation);
  }

  std::string real(Term number) { return as_real(notation_.term(number), number->type); }

  void define_conversion(Term operand) {
    const Polynomial value = algebra_.polynomial_of(operand);
    if (algebra_.type_of(value) == operand->type) return;
    Type rational = bank_.types().construct(constructor::kRational);
    types_.insert(rational);
    premises_.push_back(
        call("rat_of_real_rest",
             {notation_.term(operand), notation_.term(algebra_.term_for(value, rational))}));
  }

  void define_whole_part(Term term, Operation operation) {
    const Polynomial first = algebra_.polynomial_of(term->args().front());
    const Polynomial last = algebra_.polynomial_of(term->args().back());
    const bool is_known = first.is_constant() && last.is_constant();
    if (!is_known && definitions_ == Definitions::kUnneeded) return;
    const Calculation calculation = notation_.calculation(term);
    premises_.push_back(calculation.definition());
    if (operation >= kRemainderE && operation <= kRemainderF)
      operation = operation == kRemainderE   ? kQuotientE
                  : operation == kRemainderT ? kQuotientT
                                             : kQuotientF;
    const std::optional<Rational> value =
        is_known ? calculate(operation, first.constant(), last.constant()) : std::nullopt;
    if (!value) return;
    cut_around(calculation.whole_part(), *value);
    if (operation == kRound)
      cut_around("(floor_real (IZR " + calculation.whole_part() + " / 2))", (*value / 2).floor());
  }

  void cut_above(const std::string& whole, const Rational& level) {
    cuts_.push_back(call("cut_at", {whole, numeral(level, algebra_.integer())}));
  }

  void cut_around(const std::string& whole, const Rational& value) {
    cut_above(whole, value - 1);
    cut_above(whole, value);
  }

  // The cuts that round the constraint.
  void cut(const Constraint& constraint) {
    const auto& [polynomial, sign] = constraint;
    if (polynomial.is_constant() || !algebra_.has_whole_unknowns(polynomial)) return;
    const Rational unit = polynomial.content();
    const Rational root = -polynomial.constant() / unit;
    Words summands;
    for (const auto& [coefficient, factors] : polynomial.monomials()) {
      summands.push_back(numeral(coefficient / unit, algebra_.integer()));
      for (Term factor : factors) {
        summands.back() += " * " + (factor->type == algebra_.integer()
                                        ? notation_.term(factor)
                                        : notation_.calculation(factor).whole_part());
      }
    }
    const std::string sum = '(' + joined(summands, " + ") + ")%Z";
    if (!root.is_integer() || sign == Sign::kPositive) return cut_above(sum, root.floor());
    if (sign == Sign::kNonZero) cut_around(sum, root);
  }

  Script& script_;
  TermBank& bank_;
  Algebra algebra_;
  Notation notation_;
  Definitions definitions_;
  std::vector<Term> unknowns_;
  std::vector<Term> variables_;  // for them
  std::vector<Term> comparisons_;
  std::set<Type> types_;
  std::unordered_set<Term> defined_;
  Words premises_;
  Words cuts_;
};

}  // namespace

std::string refute_comparisons(Script& script, Notation& notation, Terms comparisons,
                               Definitions definitions) {
  Lemma lemma(script, comparisons, definitions);
  Words values;
  for (Term unknown : lemma.unknowns()) values.push_back(notation.term(unknown));
  return call(lemma.write(), values);
}

Term refutation_of(TermBank& bank, Terms comparisons) {
  if (comparisons.empty()) return bank.falsity();
  return connect(bank, logic::kImplies, comparisons[0],
                 refutation_of(bank, comparisons.subspan(1)));
}

}  // namespace pride::coq
