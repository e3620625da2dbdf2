// Formulas and quantifiers.
#include "core/check/number_evaluator.hpp"

#include <set>
#include <unordered_set>

#include "core/check/elimination.hpp"
#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"

namespace pride::check {

bool mentions_numbers(Meter& meter, Term term) {
  std::unordered_set<Term> seen;
  bool is_found = false;
  walk(term, [&](Term part) {
    meter.tick(3);
    is_found |= has_numbers(part->type);
    return !is_found && part->arity > 0 && seen.insert(part).second;
  });
  return is_found;
}

std::optional<bool> NumberEvaluator::holds(Term formula) {
  Condition condition = truth(unfolding_.of(formula));
  return condition->has_unknown ? std::nullopt : std::optional(condition->is_true());
}

std::vector<mpq_class> NumberEvaluator::samples(Term predicate, bool sought) {
  constexpr int kMostListed = 1000;
  predicate = unfolding_.of(predicate);
  Term variable = next_variable(predicate);
  Elimination elimination(conditions_, truth_at(predicate, unknown(variable), sought), variable);
  std::vector<mpq_class> values = elimination.samples();
  const std::optional<Elimination::Range> range = elimination.sufficient_range();
  if (range && elimination.result() == nullptr && *range->most - *range->least <= kMostListed) {
    for (mpq_class value = *range->least; value <= *range->most; ++value) values.push_back(value);
  }
  std::ranges::stable_sort(values, {},
                           [](const mpq_class& value) -> mpq_class { return abs(value); });
  return values;
}

Condition NumberEvaluator::truth(Term formula) {
  bank_.meter().tick(10);
  const auto& truths = memory_for(formula).truths;
  if (const auto known = truths.find(formula); known != truths.end()) return known->second;
  Condition condition = truth_anew(formula);
  return memory_for(formula).truths[formula] = condition;
}

Condition NumberEvaluator::truth_anew(Term formula) {
  if (formula->is_truth_value()) return conditions_.truth(formula->is_true());
  if (is_negation(formula)) return conditions_.negation(truth(formula->arg(0)));
  if (formula->is(logic::kExists, 1)) return exists(formula->arg(0), true);
  if (formula->is(logic::kForall, 1)) return conditions_.negation(exists(formula->arg(0), false));
  if (is_junction(formula)) {
    Condition left = truth(formula->arg(0));
    if (formula->has_head(logic::kAnd))
      return left->is_false() ? left : conditions_.both(left, truth(formula->arg(1)));
    if (formula->has_head(logic::kImplies)) left = conditions_.negation(left);
    return left->is_true() ? left : conditions_.either(left, truth(formula->arg(1)));
  }
  if (is_wide_distinct(bank_.signature(), formula)) return are_distinct(formula);
  const std::string_view name = polynomials_.operation_of(formula);
  if (name.empty() && !is_equation(formula))
    return compare(value_anew(formula), just(constant(1)), Relation::kEqual);

  Term left = formula->args().front();
  Term right = formula->args().back();
  if (name.empty() && left == right) return conditions_.truth(true);
  if (name.empty() && left->type->is_function()) {
    Term pointwise = equation(bank_, bank_.open(left), bank_.open(right));
    return conditions_.negation(exists(bank_.lambda(left->type->domain(), pointwise), false));
  }
  if (name == "$is_int") right = polynomials_.apply("$floor", {&left, 1});
  if (name == "$is_rat") right = polynomials_.apply("$to_rat", {&left, 1});
  if (name.starts_with("$less")) std::swap(left, right);
  const Relation relation = name.empty() || name.starts_with("$is_") ? Relation::kEqual
                            : name.ends_with("eq")                   ? Relation::kAtLeast
                                                                     : Relation::kAbove;
  const Cases first = value(left);
  return compare(first, value(right), relation);
}

Condition NumberEvaluator::are_distinct(Term atom) {
  std::set<mpq_class> taken;
  for (Term operand : operands_of_distinct(bank_.signature(), atom)) {
    const Cases& cases = value(operand);
    const std::optional<mpq_class> number =
        cases.size() == 1 && cases[0].value ? value_of(*cases[0].value) : std::nullopt;
    if (!number) return truth(expand_distinct_pairwise(bank_, atom));
    if (!taken.insert(*number).second) return conditions_.truth(false);
  }
  return conditions_.truth(true);
}

Condition NumberEvaluator::compare(const Cases& left, const Cases& right, Relation relation) {
  Condition any = conditions_.truth(false);
  for (const Case& one : left) {
    for (const Case& other : right) {
      bank_.meter().tick(30);
      Condition fits = one.value && other.value
                           ? conditions_.compare({*one.value - *other.value, relation})
                           : conditions_.unknown();
      any =
          conditions_.either(any, conditions_.both(one.guard, conditions_.both(other.guard, fits)));
    }
  }
  return any;
}

// A variable over functions or tuples stays unknown, which settles a definition.
Condition NumberEvaluator::exists(Term predicate, bool sought) {
  Type type = predicate->type->domain();
  if (is_numeric(type)) return exists_number(predicate, sought);
  const bool is_listed = !type->is_function() && !model_.domains.is_tuple(type);
  const std::uint32_t size = is_listed ? model_.domains.size(type) : 0;
  if (size == 0) return truth_at(predicate, std::nullopt, sought);
  Condition found = conditions_.truth(false);
  for (Element element = 0; element < size && !found->is_true(); ++element)
    found = conditions_.either(found, truth_at(predicate, constant(element), sought));
  return found;
}

Condition NumberEvaluator::exists_number(Term predicate, bool sought) {
  Term variable = next_variable(predicate);
  Elimination elimination(conditions_, truth_at(predicate, unknown(variable), sought), variable);
  if (Condition result = elimination.result()) return result;
  Condition found = conditions_.truth(false);
  const auto try_value = [&](const mpq_class& value) {
    if (!found->is_true())
      found = conditions_.either(found, truth_at(predicate, constant(value), sought));
  };
  if (const std::optional<Elimination::Range> range = elimination.sufficient_range()) {
    for (mpq_class value = *range->least; value <= *range->most && !found->is_true(); ++value)
      try_value(value);
    return found;
  }
  for (const mpq_class& value : elimination.samples()) try_value(value);
  return conditions_.either(found, conditions_.unknown());
}

Condition NumberEvaluator::truth_at(Term predicate, std::optional<Sum> value, bool sought) {
  Condition body = within(std::move(value), [&] { return truth(bank_.open(predicate)); });
  return sought ? body : conditions_.negation(body);
}

Term NumberEvaluator::next_variable(Term predicate) {
  return bank_.variable(variables_.size(), predicate->type->domain());
}

}  // namespace pride::check
