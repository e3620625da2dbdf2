#include "agents/model/ground_solver.hpp"

#include <map>

#include "agents/model/reading.hpp"
#include "core/arithmetic/definitions.hpp"
#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride::model {
namespace {

Term atom_of(Term literal) { return is_negation(literal) ? literal->arg(0) : literal; }

}  // namespace

GroundSolver::GroundSolver(Algebra& algebra)
    : algebra_(algebra),
      bank_(algebra.bank()),
      propositions_(bank_),
      simplex_(algebra),
      code_(bank_.signature().declare(
          {"#code", bank_.types().arrow(bank_.types().variable(0), algebra.integer()), 1,
           Origin::kDefinition})) {}

bool GroundSolver::add_instance(Term universal, Term instance) {
  has_instances_ = true;
  return propositions_.add_consequence(universal, instance);
}

Term GroundSolver::fresh_constant(Type type) {
  Term constant = bank_.symbol(bank_.signature().declare({"#constant", type, 0, Origin::kSkolem}));
  note(constant);
  return constant;
}

void GroundSolver::note(Term term) {
  if (term->type->is_bool()) return propositions_.observe(term);
  if (!is_numeric(term->type)) return note_element(term);
  const Polynomial polynomial = algebra_.polynomial_of(term);
  for (const Monomial& monomial : polynomial.monomials()) {
    for (Term factor : monomial.factors) note_unknown(factor);
  }
}

GroundSolver::State GroundSolver::advance() {
  if (atoms_taken_in_ < propositions_.atoms().size()) {
    take_in(propositions_.atoms()[atoms_taken_in_++]);
    return State::kSearching;
  }
  const SatSolver::Answer answer = propositions_.solve();
  if (answer == SatSolver::Answer::kUnfinished) return State::kSearching;
  if (answer == SatSolver::Answer::kUnsatisfiable)
    return give_up_a_wish() ? State::kSearching : State::kImpossible;
  const std::vector<Term> literals = propositions_.needed_literals();
  const bool stands = solve_comparisons(literals) && give_witnesses(literals) &&
                      check_distinctness(literals) && check_products() && check_congruence();
  return stands ? State::kSolved : State::kSearching;
}

Rational GroundSolver::value(Term term) {
  if (term->type->is_bool()) return propositions_.is_true(term) ? 1 : 0;
  const Polynomial polynomial = algebra_.polynomial_of(number_for(term));
  Rational sum = polynomial.constant();
  for (auto [product, factors] : polynomial.monomials()) {
    bank_.meter().tick(10 * factors.size());
    for (Term factor : factors) product *= values_[factor];
    sum += product;
  }
  return sum;
}

std::optional<std::vector<Rational>> GroundSolver::arguments_of(Term application) {
  std::vector<Rational> values;
  for (Term arg : application->args()) values.push_back(value(arg));
  if (algebra_.operation_of(application) == Operation::kNone) return values;
  if (!values[1].is_zero()) return std::nullopt;
  return std::vector{values[0]};
}

void GroundSolver::take_in(Term atom) {
  if (is_quantified(atom)) return;
  if (is_wide_distinct(bank_.signature(), atom)) {
    for (Term operand : operands_of_distinct(bank_.signature(), atom)) note(operand);
    return;
  }
  const std::optional<Constraint> constraint = constraint_of(atom);
  if (!constraint) return note_unknown(atom);
  for (const Monomial& monomial : constraint->polynomial.monomials()) {
    for (Term factor : monomial.factors) note_unknown(factor);
  }
}

void GroundSolver::note_unknown(Term term) {
  bank_.meter().tick(10);
  if (term->has_head(code_)) return note_element(term->arg(0));
  if (!noted_.insert(term).second) return;
  const Operation operation = algebra_.operation_of(term);
  if (term->is(logic::kIfThenElse, 3)) {
    return require(
        if_then_else(bank_, term->arg(0), equal(term, term->arg(1)), equal(term, term->arg(2))));
  }
  if (!term->has_symbol_head() || (term->annotation != nullptr && operation == Operation::kNone))
    throw Unsupported();
  for (Term arg : term->args()) note(arg);
  if (operation == Operation::kNone || is_division(operation)) applications_.push_back(term);
  if (operation == Operation::kToRat)
    require(equal(algebra_.apply(Operation::kToReal, term), term->arg(0)));
  for (const std::vector<Literal>& clause : definition_of(algebra_, term))
    require(formula_of(bank_, clause));
}

// Instances would breed elements without end, so theirs had better be old ones.
void GroundSolver::note_element(Term term) {
  constexpr std::size_t kMostOffered = 8;
  if (term->type->is_function() || !term->type->args.empty()) throw Unsupported();
  if (noted_.contains(term)) return;
  note_unknown(term);
  std::vector<Term>& known = elements_[term->type];
  if (term->has_symbol_head() && is_distinct_object(bank_.signature().symbol(term->index()))) {
    require(equal(number_for(term), algebra_.number(objects_++, algebra_.integer())));
  } else if (has_instances_ && !known.empty()) {
    Term is_old = bank_.falsity();
    for (Term old : known) is_old = connect(bank_, logic::kOr, is_old, equal(term, old));
    propositions_.wish(is_old);
  }
  if (known.size() < kMostOffered) known.push_back(term);
}

Term GroundSolver::number_for(Term term) {
  return is_numeric(term->type) ? term : bank_.symbol(code_, {&term->type, 1}, {&term, 1});
}

Term GroundSolver::equal(Term left, Term right) {
  return left->id < right->id ? equation(bank_, left, right) : equation(bank_, right, left);
}

Term GroundSolver::formula_for(const Constraint& constraint) {
  return formula_of(bank_, algebra_.literal_for(constraint));
}

std::optional<Constraint> GroundSolver::constraint_of(Term literal) {
  Term atom = atom_of(literal);
  if (is_equation(atom)) {
    return algebra_.constraint_of(
        {number_for(atom->arg(0)), number_for(atom->arg(1)), atom == literal});
  }
  if (algebra_.operation_of(atom) == Operation::kNone) return std::nullopt;
  return algebra_.constraint_of({atom, bank_.truth(), atom == literal});
}

bool GroundSolver::solve_comparisons(const std::vector<Term>& literals) {
  constexpr int kMostSplits = 30;
  simplex_.undo(0);
  bool is_feasible = true;
  for (LinearSolver::Tag tag = 0; is_feasible && tag < literals.size(); ++tag) {
    bank_.meter().tick(10);
    const auto [row, is_new] = rows_.try_emplace(literals[tag]);
    if (const auto constraint = is_new ? constraint_of(literals[tag]) : std::nullopt)
      row->second = simplex_.row_for(*constraint);
    is_feasible = !row->second || simplex_.assume(*row->second, tag);
  }
  if (!is_feasible || !simplex_.solve()) {
    std::vector<Term> conflict;
    for (const Simplex::Share& share : simplex_.conflict()) conflict.push_back(literals[share.tag]);
    propositions_.forbid(conflict);
    return false;
  }
  if (simplex_.search(kMostSplits) != LinearSolver::Answer::kSolved) simplex_.solve();

  const std::vector<LinearSolver::Tag> collisions = simplex_.collisions();
  for (const LinearSolver::Tag tag : collisions) {
    const Polynomial gap = constraint_of(literals[tag]).value().polynomial;
    propositions_.add_consequence(literals[tag],
                                  connect(bank_, logic::kOr, formula_for({gap, Sign::kPositive}),
                                          formula_for({-gap, Sign::kPositive})));
  }
  const std::optional<Polynomial> part = simplex_.fraction(fractions_);
  if (part) {
    ++fractions_;
    propositions_.observe(formula_for({simplex_.value(*part).floor() - *part, Sign::kNonNegative}));
  }
  values_.clear();
  for (const Factors& factors : simplex_.monomials()) {
    if (factors.size() == 1) values_[factors[0]] = simplex_.value(factors);
  }
  return collisions.empty() && !part;
}

bool GroundSolver::give_witnesses(const std::vector<Term>& literals) {
  const std::size_t before = with_witness_.size();
  universals_.clear();
  for (Term literal : literals) {
    Term atom = atom_of(literal);
    if (!is_quantified(atom)) continue;
    if (atom->has_head(logic::kForall) == (atom == literal)) {
      universals_.push_back(literal);
    } else if (with_witness_.insert(literal).second) {
      Term instance = bank_.apply(atom->arg(0), fresh_constant(atom->type_args()[0]));
      propositions_.add_consequence(literal,
                                    atom == literal ? instance : negation(bank_, instance));
    }
  }
  return with_witness_.size() == before;
}

bool GroundSolver::check_distinctness(const std::vector<Term>& literals) {
  bool stands = true;
  for (Term literal : literals) {
    if (!is_wide_distinct(bank_.signature(), atom_of(literal))) continue;
    stands &= is_negation(literal) ? !propositions_.add_consequence(
                                         literal, expand_distinct_pairwise(bank_, literal))
                                   : keep_apart(literal);
  }
  return stands;
}

// An operand that nothing constrains gets a new number. Of the others, only pairs that have met
// are said to differ.
bool GroundSolver::keep_apart(Term atom) {
  const std::vector<Term> operands = operands_of_distinct(bank_.signature(), atom);
  Rational highest = 0;
  for (const auto& [unknown, number] : values_) highest = std::max(highest, number.floor());
  std::map<Rational, Term> holders;
  for (Term operand : operands) {
    bank_.meter().tick(50);
    if (values_.try_emplace(number_for(operand), highest + 1).second) highest += 1;
    if (Term other = std::exchange(holders[value(operand)], operand))
      propositions_.add_consequence(atom, negation(bank_, equal(other, operand)));
  }
  return holders.size() == operands.size();
}

// With all factors but the first fixed at their values, a product is linear.
bool GroundSolver::check_products() {
  bool stands = true;
  for (const Factors& factors : simplex_.monomials()) {
    Rational scale = 1;
    for (Term factor : Terms(factors).subspan(1)) scale *= values_[factor];
    if (scale * values_[factors[0]] == simplex_.value(factors)) continue;
    stands = false;
    Term are_fixed = bank_.truth();
    for (Term factor : Terms(factors).subspan(1)) {
      are_fixed =
          connect(bank_, logic::kAnd, are_fixed,
                  formula_for({Polynomial::unknown(factor) - values_[factor], Sign::kZero}));
    }
    const Polynomial error = Polynomial(factors) - Polynomial::unknown(factors[0]) * scale;
    require(connect(bank_, logic::kImplies, are_fixed, formula_for({error, Sign::kZero})));
    for (Term factor : Terms(factors).subspan(1)) {
      if (boxed_.insert(factor).second) wish_for({factor, 0});
    }
    propositions_.wish(are_fixed);
  }
  return stands;
}

bool GroundSolver::check_congruence() {
  std::map<std::tuple<SymbolId, Type, std::vector<Rational>>, Term> firsts;
  std::vector<Term> lemmas;
  for (Term application : applications_) {
    if (application->arity == 0) continue;
    bank_.meter().tick(50);
    std::optional<std::vector<Rational>> arguments = arguments_of(application);
    if (!arguments) continue;
    Term& first = firsts[{application->index(), application->annotation, std::move(*arguments)}];
    if (first == nullptr) first = application;
    if (value(first) == value(application)) continue;
    Term lemma = equal(first, application);
    for (std::size_t i = 0; i < application->arity; ++i)
      lemma = connect(bank_, logic::kImplies, equal(first->arg(i), application->arg(i)), lemma);
    lemmas.push_back(lemma);
  }
  for (Term lemma : lemmas) require(lemma);
  return lemmas.empty();
}

// The rounds take turns at whole numbers that grow, and small fractions that get finer.
void GroundSolver::wish_for(const Box& box) {
  constexpr int kLastRound = 24;
  constexpr int kFirstLimit = 4;
  if (box.round > kLastRound) return;
  const bool is_whole = algebra_.is_whole(box.factor);
  const bool tries_fractions = !is_whole && box.round % 2 == 1;
  const Polynomial factor = Polynomial::unknown(box.factor);
  const Rational limit = tries_fractions ? kFirstLimit : kFirstLimit << box.round;
  Term wish = connect(bank_, logic::kAnd, formula_for({limit - factor, Sign::kNonNegative}),
                      formula_for({limit + factor, Sign::kNonNegative}));
  if (!is_whole) {
    Term scaled =
        algebra_.term_for(factor * Rational(tries_fractions ? box.round + 1 : 1), box.factor->type);
    wish = connect(bank_, logic::kAnd, wish, algebra_.apply(Operation::kIsInt, scaled));
  }
  boxes_.emplace(wish, box);
  propositions_.wish(wish);
}

bool GroundSolver::give_up_a_wish() {
  Term wish = propositions_.give_up_a_wish();
  if (const auto box = boxes_.extract(wish))
    wish_for({box.mapped().factor, box.mapped().round + 1});
  return wish != nullptr;
}

}  // namespace pride::model
