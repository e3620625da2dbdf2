// Terms, as cases with a polynomial each.
#include "core/check/number_evaluator.hpp"
#include "core/check/rejection.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride::check {

const Cases& NumberEvaluator::value(Term term) {
  bank_.meter().tick(20);
  const auto& values = memory_for(term).values;
  if (const auto known = values.find(term); known != values.end()) return known->second;
  Cases cases = term->type->is_bool() ? choose(truth(term), just(constant(1)), just(constant(0)))
                                      : value_anew(term);
  return memory_for(term).values[term] = std::move(cases);
}

Cases NumberEvaluator::value_anew(Term term) {
  if (term->has_bound_head() && term->arity == 0) return just(variables_.rbegin()[term->index()]);
  if (!term->has_symbol_head() || term->type->is_function()) return just(std::nullopt);
  if (term->has_head(logic::kIfThenElse)) {
    Condition condition = truth(term->arg(0));
    const auto branch = [&](std::size_t position, bool is_dead) {
      return is_dead ? Cases() : value(bank_.apply(term->arg(position), term->args().subspan(3)));
    };
    return choose(condition, branch(1, condition->is_false()), branch(2, condition->is_true()));
  }
  if (is_first_value(term) && !model_.domains.is_tuple(term->type)) return just(constant(0));
  if (const Table* table = table_of(model_, term)) return look_up(*table, term);
  if (bank_.signature().symbol(term->index()).origin == Origin::kValue)
    return just(polynomials_.read(term));
  const std::string_view operation = polynomials_.operation_of(term);
  return operation.empty() ? just(std::nullopt) : calculate(term, operation);
}

// No value here is a function, so an argument that is known is an element.
Cases NumberEvaluator::look_up(const Table& table, Term application) {
  if (model_.domains.is_tuple(application->type)) return just(std::nullopt);
  Cells key;
  const auto from = [&](const auto& self, std::size_t position) -> Cases {
    if (position == application->arity || table.entries.empty())
      return just(constant(table.at(key)));
    return map(Cases(value(application->arg(position))), [&](const Sum& element) {
      key.push_back(value_of(element).value().get_num().get_ui());
      Cases results = self(self, position + 1);
      key.pop_back();
      return results;
    });
  };
  return from(from, 0);
}

Cases NumberEvaluator::calculate(Term term, std::string_view operation) {
  const Cases first = value(term->args().front());
  if (term->arity == 1) {
    return map(first, [&](const Sum& number) {
      if (operation == "$uminus") return just(-number);
      if (operation == "$to_real") return just(number);
      if (operation != "$to_rat") return round(operation, number);
      const bool is_rational = conditions_.is_within(number, constructor::kRational);
      return just(is_rational ? std::optional(number) : std::nullopt);
    });
  }
  const Cases second = value(term->args().back());
  return map(first, [&](const Sum& left) {
    return map(second, [&](const Sum& right) {
      if (operation == "$sum") return just(left + right);
      if (operation == "$difference") return just(left - right);
      if (operation == "$product") return just(polynomials_.product(left, right));
      return divide(term, operation, left, right);
    });
  });
}

Cases NumberEvaluator::divide(Term term, std::string_view operation, const Sum& dividend,
                              const Sum& divisor) {
  const std::optional<mpq_class> known = value_of(divisor);
  if (!known) return just(std::nullopt);
  if (*known == 0) return divide_by_zero(term, dividend);
  const Sum exact = mpq_class(1 / *known) * dividend;
  if (operation == "$quotient") return just(exact);
  const bool goes_up = operation.ends_with("_e") && *known < 0;
  const char* rounding = operation.ends_with("_t") ? "$truncate" : goes_up ? "$ceiling" : "$floor";
  return map(round(rounding, exact), [&](const Sum& whole) {
    return just(operation.starts_with("$quotient") ? whole : dividend - *known * whole);
  });
}

// The model's meaning for it may not divide by zero again.
Cases NumberEvaluator::divide_by_zero(Term term, const Sum& dividend) {
  const auto meaning = model_.by_zero.find(Instance::at_head_of(term));
  if (meaning == model_.by_zero.end()) return just(std::nullopt);
  require(!std::exchange(divides_by_zero_, true), "a division by zero depends on another");
  Term body = bank_.open(unfolding_.of(bank_.import(meaning->second)));
  Cases results = within(dividend, [&] { return value(body); });
  divides_by_zero_ = false;
  return results;
}

// `$round` takes a tie to the even neighbour.
Cases NumberEvaluator::round(std::string_view operation, const Sum& number) {
  if (operation == "$floor" || operation == "$to_int") return conditions_.floor(number);
  if (operation == "$ceiling")
    return map(conditions_.floor(-number), [&](const Sum& whole) { return just(-whole); });
  if (operation == "$truncate") {
    return choose(conditions_.compare({number, Relation::kAtLeast}), round("$floor", number),
                  round("$ceiling", number));
  }
  const mpq_class half(1, 2);
  const Sum raised = number + constant(half);
  const Cases even = map(conditions_.floor(half * raised),
                         [&](const Sum& pairs) { return just(mpq_class(2) * pairs); });
  return choose(conditions_.whole(raised), even, conditions_.floor(raised));
}

Cases NumberEvaluator::choose(Condition condition, const Cases& then, const Cases& otherwise) {
  Cases cases;
  add(cases, condition, then);
  add(cases, conditions_.negation(condition), otherwise);
  return cases;
}

Cases NumberEvaluator::map(const Cases& cases, FunctionRef<Cases(const Sum&)> next) {
  Cases results;
  for (const auto& [guard, value] : cases)
    add(results, guard, value ? next(*value) : just(std::nullopt));
  return results;
}

void NumberEvaluator::add(Cases& cases, Condition guard, const Cases& more) {
  for (const Case& one : more) {
    bank_.meter().tick(30 + 2 * cases.size());
    Condition both = conditions_.both(guard, one.guard);
    if (both->is_false()) continue;
    const auto same = std::ranges::find(cases, one.value, &Case::value);
    if (same == cases.end()) {
      cases.push_back({both, one.value});
    } else {
      same->guard = conditions_.either(same->guard, both);
    }
  }
}

}  // namespace pride::check
