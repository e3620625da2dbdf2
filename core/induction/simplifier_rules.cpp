// Rewriting with the equations of functions, and with lemmas.
#include "core/induction/simplifier.hpp"
#include "core/preprocess/inductive_shapes.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride::induction {
namespace {

constexpr int kDeepestBackchaining = 2;

Term instance_of(TermBank& bank, const Literal& literal, Terms values, Types type_values) {
  return substitute(bank, formula_of(bank, literal), values, type_values);
}

}  // namespace

Term Simplifier::unfold(Term call, const Function& function) {
  Term first_obstacle = nullptr;
  for (const Equation& equation : function.equations) {
    if (equation.left->arity != call->arity) continue;
    Term obstacle = nullptr;
    if (!std::ranges::equal(equation.left->args(), call->args(),
                            [&](Term pattern, Term arg) { return fits(pattern, arg, obstacle); }))
      continue;
    if (obstacle == nullptr) {
      if (Term body = unfold(call, function, equation)) return body;
    } else if (first_obstacle == nullptr) {
      first_obstacle = obstacle;
    }
  }
  if (first_obstacle == nullptr) return nullptr;
  if (first_obstacle->type->is_bool()) {
    note_condition(first_obstacle, call, &function);
    return nullptr;
  }
  bool is_begun = !function.is_recursive;
  for (std::size_t i = 0; i < function.inspects.size() && i < call->arity; ++i)
    is_begun |= function.inspects[i] && program_.is_construction(call->arg(i));
  note(is_begun ? Obstacle::Kind::kShape : Obstacle::Kind::kArgument, first_obstacle, call);
  return nullptr;
}

// Whether the term may turn out to match. Sets the obstacle to the first thing not yet known.
bool Simplifier::fits(Term pattern, Term term, Term& obstacle) {
  bank_.meter().tick();
  if (pattern->is_flex() || pattern == term) return true;
  if (program_.is_construction(term) || term->is_truth_value()) {
    return pattern->head == term->head &&
           std::ranges::equal(pattern->args(), term->args(),
                              [&](Term part, Term arg) { return fits(part, arg, obstacle); });
  }
  if (is_numeric(term->type)) {
    const Mark before = mark();
    term = rewritten(equation(bank_, term, pattern));
    roll_back(before);
    if (term->is_truth_value()) return false;
  }
  if (obstacle == nullptr) obstacle = term;
  return true;
}

Term Simplifier::unfold(Term call, const Function& function, const Equation& equation) {
  matcher_.start(equation.step->clause);
  if (is_closure(equation.right) || !matcher_.match(equation.left, call)) return nullptr;
  const Mark before = mark();
  cite(equation.step, matcher_.values(), matcher_.type_values());
  Term body = matcher_.instantiate(equation.right);
  std::vector<Term> escapes;
  for (const Literal& escape : equation.escapes)
    escapes.push_back(instance_of(bank_, escape, matcher_.values(), matcher_.type_values()));
  // An escape that recurs is tried only once the others have failed.
  std::ranges::stable_partition(escapes, [&](Term escape) {
    return (is_negation(escape) ? escape->arg(0) : escape)->head != call->head;
  });
  const auto give_up = [&](Term condition) -> Term {
    roll_back(before);
    if (!condition->is_truth_value()) note_condition(condition, call, &function);
    return nullptr;
  };
  for (Term escape : escapes) {
    if (Term value = rewritten(escape); !value->is_false()) return give_up(value);
  }
  while (body->is(logic::kIfThenElse, 3)) {
    Term condition = rewritten(body->arg(0));
    if (!condition->is_truth_value()) return give_up(condition);
    if (records_) result_.reasons.push_back(laws_.conditional(body, condition->is_true()));
    body = body->arg(condition->is_true() ? 1 : 2);
  }
  return body;
}

void Simplifier::note_condition(Term condition, Term call, const Function* function) {
  while (is_negation(condition) || is_junction(condition)) condition = condition->arg(0);
  Term tested = program_.tested_by(condition);
  if (function != nullptr && function->is_recursive) {
    bool is_begun = false;
    Term unknown = nullptr;
    for (std::size_t i = 0; i < function->inspects.size() && i < call->arity; ++i) {
      if (!function->inspects[i] || program_.datatype_of(call->arg(i)->type) == nullptr) continue;
      is_begun |= program_.is_construction(call->arg(i));
      if (unknown == nullptr && !program_.is_construction(call->arg(i))) unknown = call->arg(i);
    }
    if (unknown != nullptr && !is_begun) return note(Obstacle::Kind::kArgument, unknown, call);
  }
  if (tested != nullptr) return note(Obstacle::Kind::kShape, tested, call);
  const bool may_go_on = function != nullptr && !function->is_structural;
  note(may_go_on ? Obstacle::Kind::kRecursion : Obstacle::Kind::kCondition, condition, call);
}

Term Simplifier::apply_lemmas(Term term) {
  Term flipped = is_equation(term) ? equation(bank_, term->arg(1), term->arg(0)) : nullptr;
  for (const Rewrite& rule : lemmas_.rewrites_for(term)) {
    if (Term result = apply(rule, term)) return result;
    if (Term result = flipped == nullptr ? nullptr : apply(rule, flipped)) return result;
  }
  return nullptr;
}

Term Simplifier::apply(const Rewrite& rule, Term term) {
  bank_.meter().tick();
  if (rule.left->size > term->size) return nullptr;
  matcher_.start(rule.step->clause);
  if (!matcher_.match(rule.left, term)) return nullptr;
  Term result = matcher_.instantiate(rule.right);
  if (!rule.always_decreases && !order_.greater(term, result)) return nullptr;
  if (rule.has_spare_variables && !bind_spare_variables(rule.escapes)) return nullptr;
  const Mark before = mark();
  cite(rule.step, matcher_.values(), matcher_.type_values());
  if (rule.escapes.empty()) return result;
  const std::vector<Term> values(matcher_.values().begin(), matcher_.values().end());
  const std::vector<Type> types(matcher_.type_values().begin(), matcher_.type_values().end());
  if (refute(rule.escapes, values, types, term->size + 2)) return result;
  roll_back(before);
  return nullptr;
}

// They get their values from literals of the context.
bool Simplifier::bind_spare_variables(Literals escapes) {
  if (escapes.empty()) return std::ranges::count(matcher_.type_values(), nullptr) == 0;
  const Literal& escape = escapes[0];
  const FreeVariables variables(bank_, escapes.first(1));
  const std::size_t before = matcher_.mark();
  for (const Literal& known : context_) {
    for (const bool is_flipped : {false, true}) {
      if (known.positive != escape.positive || (is_flipped && known.is_atom())) continue;
      if (matcher_.match(escape, known, is_flipped) && bind_spare_variables(escapes.subspan(1)))
        return true;
      matcher_.undo(before);
    }
  }
  return std::ranges::all_of(
             variables.terms(),
             [&](Term variable) { return matcher_.values()[variable->index()] != nullptr; }) &&
         bind_spare_variables(escapes.subspan(1));
}

// An escape that is larger, or far down a chain, must be known to fail.
bool Simplifier::refute(Literals escapes, Terms values, Types type_values, std::uint32_t largest) {
  return std::ranges::all_of(escapes, [&](const Literal& escape) {
    Term atom = instance_of(bank_, {escape.left, escape.right, true}, values, type_values);
    Term wanted = bank_.truth_value(!escape.positive);
    const auto fact = std::ranges::find(facts_, atom, &Fact::from);
    if (fact != facts_.end() && fact->to->is_truth_value()) return fact->to == wanted;
    if (backchaining_ == kDeepestBackchaining || atom->size > largest) return false;
    const std::size_t remembered = changes_.size();
    ++backchaining_;
    Term value = rewritten(atom);
    --backchaining_;
    // What is stuck down here may not be at the top, and has obstacles to report there.
    if (value == atom && changes_.size() == remembered) normal_forms_.erase(atom);
    return value == wanted;
  });
}

}  // namespace pride::induction
