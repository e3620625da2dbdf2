// Terms, connectives and tables.
#include "core/check/evaluator.hpp"

#include "core/check/rejection.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"
#include "core/text/source.hpp"

namespace pride::check {

Evaluator::Binding::Binding(Evaluator& owner, Type type) : owner_(owner) {
  const Domains& domains = owner.model_.domains;
  const std::uint64_t cells = domains.cells(type);
  const std::size_t count = cells > Domains::kMostCells ? 0 : cells;
  owner.bank_.meter().tick(1 + count / 4);
  owner.variables_.push_back({owner.cells_.size(), count});
  for (std::size_t i = 0; i < count; ++i)
    owner.cells_.push_back({{kUnknown, owner.cells_.size()}, domains.size(type->result())});
}

Evaluator::Binding::Binding(Evaluator& owner, Type type, std::uint64_t rank)
    : Binding(owner, type) {
  for (Cell& cell : std::span(owner.cells_).subspan(owner.variable(0).first_cell)) {
    cell.content = {static_cast<Element>(rank % cell.choices)};
    rank /= cell.choices;
  }
}

Evaluator::Binding::~Binding() {
  owner_.cells_.resize(owner_.variable(0).first_cell);
  owner_.variables_.pop_back();
}

Cells Evaluator::value_of(Term term) {
  require(term->is_ground(), "a polymorphic term has no single value");
  term = unfolded(term);
  require_domains(term);
  values_.clear();
  tabulate(term);
  return values_;
}

void Evaluator::require_domains(Term term) {
  bank_.meter().tick(4);
  if (!with_domains_.insert(term).second) return;
  require_domains(term->type);
  for (Term arg : term->args()) require_domains(arg);
}

void Evaluator::require_domains(Type type) const {
  if (type->is_function() || model_.domains.is_tuple(type)) {
    for (Type part : type->args) require_domains(part);
    if (!type->is_function() && model_.domains.size(type) == Domains::kCountless) throw Overrun();
  } else if (model_.domains.size(type) == 0) {
    throw Rejection("the model has no domain for " + mention(to_string(bank_, type)));
  }
}

Evaluator::Result Evaluator::evaluate(Term term) {
  bank_.meter().tick();
  if (!term->has_symbol_head()) {
    return term->arity == 0 ? cells_[variable(term->index()).first_cell].content
                            : evaluate_application(term);
  }
  switch (term->index()) {
    case logic::kTrue: return {1};
    case logic::kFalse: return {0};
    case logic::kNot: {
      const Result operand = evaluate(term->arg(0));
      return operand.is_unknown() ? operand : Result{1 - operand.value, operand.reasons};
    }
    case logic::kAnd:
    case logic::kOr:
    case logic::kImplies: return evaluate_junction(term);
    case logic::kEquals: return evaluate_equation(term);
    case logic::kForall:
    case logic::kExists: return evaluate_quantifier(term);
    case logic::kIfThenElse: {
      const Result condition = evaluate(term->arg(0));
      if (condition.is_unknown()) return condition;
      Result result =
          evaluate(bank_.apply(term->arg(condition.value != 0 ? 1 : 2), term->args().subspan(3)));
      if (!result.is_unknown()) result.reasons |= condition.reasons;
      return result;
    }
    default:
      return term->size > kMostPairwise && is_wide_distinct(bank_.signature(), term)
                 ? evaluate_distinct(term)
                 : evaluate_application(term);
  }
}

Evaluator::Result Evaluator::evaluate_junction(Term term) {
  const Element decisive = term->has_head(logic::kAnd) ? 0 : 1;
  const Result left = evaluate(term->arg(0));
  if (left.value == (term->has_head(logic::kOr) ? 1 : 0)) return {decisive, left.reasons};
  const Result right = evaluate(term->arg(1));
  if (right.value == decisive) return right;
  if (left.is_unknown()) return left;
  return right.is_unknown() ? right : Result{1 - decisive, left.reasons | right.reasons};
}

Evaluator::Result Evaluator::evaluate_equation(Term term) {
  // This settles a definition, however high its type.
  if (term->arg(0) == term->arg(1)) return {1};
  if (Type type = term->arg(0)->type; type->is_function()) {
    Term pointwise = equation(bank_, opened(term->arg(0)), opened(term->arg(1)));
    return evaluate(quantify(bank_, logic::kForall, bank_.lambda(type->domain(), pointwise)));
  }
  const Result left = evaluate(term->arg(0));
  if (left.is_unknown()) return left;
  const Result right = evaluate(term->arg(1));
  if (right.is_unknown()) return right;
  return {left.value == right.value ? 1U : 0U, left.reasons | right.reasons};
}

Evaluator::Result Evaluator::evaluate_distinct(Term term) {
  const std::size_t start = values_.size();
  std::unordered_set<Cells, CellsHash> taken;
  std::uint64_t reasons = 0;
  for (Term operand : operands_of_distinct(bank_.signature(), term)) {
    bank_.meter().tick(10);
    const Result result = tabulate(operand);
    Cells value(values_.begin() + static_cast<std::ptrdiff_t>(start), values_.end());
    values_.resize(start);
    if (result.is_unknown()) return result;
    reasons |= result.reasons;
    if (!taken.insert(std::move(value)).second) return {0, reasons};
  }
  return {1, reasons};
}

Evaluator::Result Evaluator::evaluate_application(Term term) {
  const std::size_t start = values_.size();
  Result result = is_choice(term) ? choose(term->arg(0)) : Result{0};
  const std::size_t first_argument = values_.size();
  for (Term arg : term->args().subspan(is_choice(term) ? 1 : 0)) {
    if (result.is_unknown()) break;
    const Result argument = tabulate(arg);
    result = argument.is_unknown() ? argument : Result{0, result.reasons | argument.reasons};
  }
  if (result.is_unknown()) {
    values_.resize(start);
    return result;
  }
  const CellSpan arguments = CellSpan(values_).subspan(first_argument);
  if (is_choice(term)) {
    result.value = values_[start + model_.domains.position(term->type_args()[0], arguments)];
  } else if (term->has_symbol_head()) {
    result.value = look_up(term, arguments);
  } else {
    const Variable& head = variable(term->index());
    if (head.cell_count == 0) throw Overrun();
    const Result cell =
        cells_[head.first_cell + model_.domains.position(term->annotation, arguments)].content;
    result = cell.is_unknown() ? cell : Result{cell.value, cell.reasons | result.reasons};
  }
  values_.resize(start);
  return result;
}

Element Evaluator::look_up(Term term, CellSpan arguments) {
  bank_.meter().tick(5);
  key_.assign(arguments.begin(), arguments.end());
  if (const Table* table = table_of(model_, term)) return table->at(key_);
  require(model_.domains.is_tuple(term->type), "the model does not interpret a built-in symbol");
  return model_.domains.position(bank_.prefix(term, 0)->type, arguments);
}

Evaluator::Result Evaluator::tabulate(Term term) {
  if (!term->type->is_function()) {
    const Result result = evaluate(term);
    values_.push_back(result.value);
    return result;
  }
  if (model_.domains.cells(term->type) > Domains::kMostCells) throw Overrun();
  Type domain = term->type->domain();
  Term body = opened(term);
  std::uint64_t reasons = 0;
  for (std::uint64_t rank = 0, count = model_.domains.count(domain); rank < count; ++rank) {
    const Binding argument(*this, domain, rank);
    const Result part = tabulate(body);
    if (part.is_unknown()) return part;
    reasons |= part.reasons;
  }
  return {0, reasons};
}

Evaluator::Result Evaluator::choose(Term predicate) {
  Type type = predicate->type->domain();
  const std::uint64_t count = model_.domains.count(type);
  if (std::max(count, model_.domains.cells(type)) > Domains::kMostCells) throw Overrun();
  std::uint64_t reasons = 0;
  std::uint64_t rank = 0;
  for (; rank < count; ++rank) {
    const Binding candidate(*this, type, rank);
    const Result is_member = evaluate(opened(predicate));
    if (is_member.is_unknown()) return is_member;
    reasons |= is_member.reasons;
    if (is_member.value != 0) break;
  }
  model_.domains.append_value(type, rank == count ? 0 : rank, values_);
  return {0, reasons};
}

Term Evaluator::opened(Term function) {
  if (function->is_lambda()) return function->body();
  Term& body = opened_[function];
  if (body == nullptr) body = bank_.open(function);
  return body;
}

}  // namespace pride::check
