#include "core/check/term_evaluator.hpp"

#include "core/check/polynomials.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride::check {
namespace {

constexpr std::size_t kDeepestEvaluation = 20'000;

bool match(Term pattern, Term term, std::vector<Term>& values) {
  if (!pattern->is_variable()) {
    return pattern->head == term->head &&
           std::ranges::equal(pattern->args(), term->args(),
                              [&](Term part, Term arg) { return match(part, arg, values); });
  }
  Term& value = values[pattern->index()];
  if (value == nullptr) value = term;
  return value == term;
}

}  // namespace

bool is_literal_value(const Signature& signature, Term term) {
  return term->is_truth_value() ||
         (term->has_symbol_head() && signature.symbol(term->index()).origin == Origin::kValue);
}

Term TermEvaluator::evaluate(Term term) {
  if (term->is_lambda()) return term;
  if (const auto known = results_.find(term); known != results_.end()) return known->second;
  bank_.meter().tick(20);
  if (++depth_ > kDeepestEvaluation) throw Overrun();
  Term result = evaluate_anew(term);
  --depth_;
  results_.emplace(result, result);
  return results_[term] = result;
}

Term TermEvaluator::evaluate_anew(Term term) {
  if (is_junction(term)) return evaluate_junction(term);
  if (term->has_head(logic::kIfThenElse) && term->arity >= 3) {
    Term condition = evaluate(term->arg(0));
    if (!condition->is_truth_value()) return term;
    return evaluate(bank_.apply(term->arg(condition->is_true() ? 1 : 2), term->args().subspan(3)));
  }
  term = bank_.map_args(term, [&](Term arg) { return evaluate(arg); });
  if (!term->has_symbol_head()) return term;
  if (is_equation(term)) return compare(term->arg(0), term->arg(1));
  if (is_negation(term))
    return term->arg(0)->is_truth_value() ? bank_.truth_value(term->arg(0)->is_false()) : term;
  if (const auto given = parameters_.find(term->index()); given != parameters_.end())
    return evaluate(bank_.apply(given->second, term->args()));
  const auto equations = theory_.definitions().find(term->index());
  if (equations == theory_.definitions().end()) return calculate(term);
  if (unfolding_ == Unfolding::kNothing ||
      (unfolding_ == Unfolding::kSelectors && !theory_.is_selector(term->index())))
    return term;
  for (const DefiningEquation& equation : equations->second) {
    if (term->arity < equation.left->arity) break;
    Term call = bank_.prefix(term, equation.left->arity);
    Term condition = instance_at(equation, equation.condition, call);
    if (condition != nullptr && evaluate(condition)->is_true())
      return evaluate(bank_.apply(instance_at(equation, equation.right, call),
                                  term->args().subspan(call->arity)));
  }
  return term;
}

Term TermEvaluator::evaluate_junction(Term junction) {
  Term decided = bank_.truth_value(!junction->has_head(logic::kAnd));
  Term left = evaluate(junction->arg(0));
  if (left == bank_.truth_value(junction->has_head(logic::kOr))) return decided;
  Term right = evaluate(junction->arg(1));
  return left->is_truth_value() || right == decided
             ? right
             : connect(bank_, junction->index(), left, right);
}

Term TermEvaluator::compare(Term left, Term right) {
  bank_.meter().tick();
  if (left == right) return bank_.truth();
  if (is_constant_value(left) && is_constant_value(right)) return bank_.falsity();
  if (theory_.is_construction(left) && theory_.is_construction(right)) {
    if (left->head != right->head) return bank_.falsity();
    for (std::size_t i = 0; i < left->arity; ++i) {
      if (compare(left->arg(i), right->arg(i))->is_false()) return bank_.falsity();
    }
  }
  return equation(bank_, left, right);
}

bool TermEvaluator::is_constant_value(Term term) const {
  return is_literal_value(bank_.signature(), term) || elements_.contains(term);
}

Term TermEvaluator::calculate(Term term) {
  const auto is_number = [&](Term arg) {
    return arg->type->is(constructor::kInteger) && is_constant_value(arg);
  };
  Polynomials polynomials(bank_);
  if (polynomials.operation_of(term).empty() || !std::ranges::all_of(term->args(), is_number))
    return term;
  if (const std::optional<Comparison> comparison = polynomials.read_comparison(term))
    return bank_.truth_value(!comparison->is_false());
  const std::optional<mpq_class> value =
      term->type->is(constructor::kInteger) ? value_of(polynomials.read(term)) : std::nullopt;
  if (!value) return term;
  Signature& signature = bank_.signature();
  const std::string name = value->get_str();
  const std::optional<SymbolId> known = signature.find_symbol(name);
  const SymbolId id = known ? *known : signature.declare({name, term->type, 0, Origin::kValue});
  return signature.symbol(id).type == term->type ? bank_.symbol(id) : term;
}

Term TermEvaluator::instance_at(const DefiningEquation& equation, Term part, Term call) {
  std::vector<Term> values(equation.left->variable_limit);
  if (!match(equation.left, call, values)) return nullptr;
  std::vector<Type> types(type_variable_limit(equation.left));
  for (std::size_t i = 0; i < call->type_args().size(); ++i)
    types[equation.left->type_args()[i]->index] = call->type_args()[i];
  return substitute(bank_, part, values, types);
}

}  // namespace pride::check
