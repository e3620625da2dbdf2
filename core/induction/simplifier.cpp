#include "core/induction/simplifier.hpp"

#include "core/preprocess/clausification.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride::induction {
namespace {

constexpr std::size_t kMostSteps = 30'000;
constexpr std::uint32_t kLargestTerm = 3000;

}  // namespace

Simplifier::Simplifier(Workshop& workshop, const Program& program, const Lemmas& lemmas, Laws& laws)
    : workshop_(workshop),
      bank_(workshop.bank),
      program_(program),
      lemmas_(lemmas),
      laws_(laws),
      order_(bank_, program),
      algebra_(bank_),
      matcher_(bank_) {}

void Simplifier::start(bool records) {
  result_ = {};
  records_ = records;
  steps_ = 0;
  backchaining_ = 0;
}

Simplified Simplifier::simplify(Literals literals) {
  start(true);
  Goal goal(literals.begin(), literals.end());
  for (bool has_changed = true; has_changed && !result_.is_valid;) {
    has_changed = false;
    result_.obstacles.clear();
    // Comparisons that contradict each other would decide every condition, and unfold for ever.
    result_.is_valid = follows_by_arithmetic(goal);
    for (std::size_t i = 0; i < goal.size() && !result_.is_valid;)
      has_changed |= simplify_literal(goal, i);
  }
  result_.goal = std::move(goal);
  return std::move(result_);
}

Term Simplifier::normal_form(Term term, Literals context) {
  start(false);
  assume_failure_of(context, context.size());
  return rewritten(term);
}

// Moves on unless the literal has made way for others. Whether it changed.
bool Simplifier::simplify_literal(Goal& goal, std::size_t& position) {
  const Literal old = goal[position];
  const auto place = goal.begin() + static_cast<std::ptrdiff_t>(position);
  if (old.is_atom() && is_junction(old.left) && shape_of(old) == Shape::kDisjunction) {
    *place = literal_of(bank_, old.left->arg(1), old.positive);
    goal.insert(place, literal_of(bank_, old.left->arg(0),
                                  old.positive != old.left->has_head(logic::kImplies)));
    return true;
  }
  assume_failure_of(goal, position);
  *place =
      literal_of(bank_, rewritten(formula_of(bank_, {old.left, old.right, true})), old.positive);
  if (!place->left->is_true()) {
    if (place->is_atom() && is_junction(place->left) && shape_of(*place) == Shape::kDisjunction)
      return true;
    ++position;
    return *place != old;
  }
  result_.is_valid = place->positive;
  goal.erase(place);
  return true;
}

void Simplifier::assume_failure_of(Literals literals, std::size_t except) {
  bank_.meter().tick(10 + 6 * literals.size());
  if (!normal_forms_.empty()) normal_forms_ = {};
  changes_.clear();
  context_.clear();
  facts_.clear();
  for (std::size_t i = 0; i < literals.size(); ++i) {
    if (i == except) continue;
    const auto [left, right, positive] = context_.emplace_back(literals[i]);
    if (right->is_true()) {
      facts_.push_back({left, bank_.truth_value(!positive)});
      continue;
    }
    facts_.push_back({equation(bank_, left, right), bank_.truth_value(!positive)});
    facts_.push_back({equation(bank_, right, left), bank_.truth_value(!positive)});
    if (positive || left == right) continue;
    // A value that is known by its shape lets more be unfolded.
    const auto is_shape_of = [&](Term shape, Term other) {
      return program_.is_construction(shape) && !program_.is_construction(other) &&
             !occurs_in(shape, other);
    };
    const bool goes_right =
        is_shape_of(right, left) || (!is_shape_of(left, right) && order_.greater(left, right));
    Term from = goes_right ? left : right;
    if (!program_.is_construction(from) && algebra_.operation_of(from) == Operation::kNone)
      facts_.push_back({from, goes_right ? right : left});
  }
}

Term Simplifier::rewritten(Term term) {
  if (term->is_lambda() || term->is_truth_value()) return term;
  bank_.meter().tick(3);
  if (const auto known = normal_forms_.find(term); known != normal_forms_.end())
    return known->second;
  bank_.meter().tick(8 + facts_.size() / 4);
  if (++steps_ > kMostSteps || term->size > kLargestTerm) throw Overrun();
  Term result = rewritten_anew(term);
  if (result != term) changes_.push_back(term);
  normal_forms_.emplace(term, result);
  normal_forms_.emplace(result, result);
  return result;
}

Term Simplifier::rewritten_anew(Term term) {
  if (term->is(logic::kIfThenElse, 3)) return rewritten_conditional(term);
  if (is_junction(term)) {
    Term left = rewritten(term->arg(0));
    if (left == bank_.truth_value(term->has_head(logic::kOr)))
      return bank_.truth_value(!term->has_head(logic::kAnd));
  }
  term = bank_.map_args(term, [&](Term arg) { return rewritten(arg); });
  Term next = rewrite(term);
  return next == nullptr ? term : rewritten(next);
}

// A branch may recur for ever where it is not taken, so it waits.
Term Simplifier::rewritten_conditional(Term conditional) {
  Term condition = rewritten(conditional->arg(0));
  if (!condition->is_truth_value()) {
    note_condition(condition, nullptr, nullptr);
    return if_then_else(bank_, condition, conditional->arg(1), conditional->arg(2));
  }
  if (records_) result_.reasons.push_back(laws_.conditional(conditional, condition->is_true()));
  return rewritten(conditional->arg(condition->is_true() ? 1 : 2));
}

// One step at the top, or null.
Term Simplifier::rewrite(Term term) {
  const auto fact = std::ranges::find(facts_, term, &Fact::from);
  if (fact != facts_.end()) return fact->to;
  if (!term->has_symbol_head() || term->type->is_function()) return nullptr;
  Term next = nullptr;
  if (const Function* function = program_.function_of(term)) {
    next = unfold(term, *function);
  } else if (is_equation(term)) {
    next = rewrite_equation(term);
  } else if (takes_formulas(term)) {
    next = rewrite_connective(term);
  } else if (algebra_.operation_of(term) != Operation::kNone) {
    next = term->type->is_bool() ? compare(term) : calculate(term);
  }
  return next != nullptr ? next : apply_lemmas(term);
}

Term Simplifier::rewrite_connective(Term formula) {
  Term left = formula->arg(0);
  if (is_negation(formula)) {
    if (left->is_truth_value()) return bank_.truth_value(left->is_false());
    return is_negation(left) ? by_tautology(formula, left->arg(0)) : nullptr;
  }
  Term right = formula->arg(1);
  const bool is_implication = formula->has_head(logic::kImplies);
  if (left->is_truth_value()) return by_tautology(formula, right);
  if (right == bank_.truth_value(!formula->has_head(logic::kAnd))) return right;
  if (right->is_truth_value())
    return by_tautology(formula, is_implication ? negation(bank_, left) : left);
  if (left == right) return by_tautology(formula, is_implication ? bank_.truth() : left);
  return nullptr;
}

Term Simplifier::rewrite_equation(Term formula) {
  Term left = formula->arg(0);
  Term right = formula->arg(1);
  if (left == right) return bank_.truth();
  if (left->is_truth_value()) std::swap(left, right);
  if (right->is_truth_value())
    return by_tautology(formula, right->is_true() ? left : negation(bank_, left));
  if (is_numeric(left->type)) {
    if (Term simpler = compare(formula)) return simpler;
  }
  if (program_.is_construction(left) && left->head == right->head && left->arity > 0) {
    Term fields = nullptr;
    const Premise law = laws_.injectivity(left, right, fields);
    if (law.step != nullptr) {
      if (records_) result_.reasons.push_back(law);
      return fields;
    }
  }
  if (order_.greater(right, left)) return equation(bank_, right, left);
  if (Term tested = program_.tested_by(formula);
      tested != nullptr && occurs_in(left, tested) && left != tested)
    note(Obstacle::Kind::kShape, tested, nullptr);
  const bool is_cycle = program_.is_construction(left) && occurs_in(left, right) &&
                        laws_.acyclicity(left, right, result_.reasons);
  return is_cycle ? bank_.falsity() : nullptr;
}

// Congruence alone does not make two formulas equal whose value is open.
Term Simplifier::by_tautology(Term formula, Term result) {
  if (records_ && (!result->is_truth_value() || formula->arg(0) == formula->arg(1))) {
    const Literal law = literal_of(bank_, formula, result, true);
    cite(workshop_.recorder.derive(Rule::kTautology, {&law, 1}, {}));
  }
  return result;
}

void Simplifier::cite(const Step* step, Terms values, Types type_values) {
  if (records_) result_.reasons.push_back(workshop_.recorder.instance(step, values, type_values));
}

void Simplifier::note(Obstacle::Kind kind, Term subject, Term call) {
  if (backchaining_ == 0) result_.obstacles.push_back({kind, subject, call});
}

void Simplifier::roll_back(const Mark& mark) {
  result_.reasons.resize(mark.reasons);
  for (; changes_.size() > mark.changes; changes_.pop_back()) normal_forms_.erase(changes_.back());
}

}  // namespace pride::induction
