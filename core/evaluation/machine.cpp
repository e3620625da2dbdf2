#include "core/evaluation/machine.hpp"

#include <charconv>

#include "core/base/hash.hpp"
#include "core/term/formula.hpp"

namespace pride::evaluation {
namespace {

constexpr std::size_t kDeepestCall = 2000;
constexpr std::size_t kMostValues = 60'000;
// Two such numbers have a product.
constexpr std::int64_t kLargestNumber = std::int64_t{1} << 31;

constexpr Value kFalse = Values::kFalse;
constexpr Value kTrue = Values::kTrue;
constexpr Value kUndefined = Values::kUndefined;

Value negated(Value value) { return value <= kTrue ? kTrue - value : value; }

std::optional<std::int64_t> quotient(Operation operation, std::int64_t left, std::int64_t right) {
  if (right == 0) return std::nullopt;
  const std::int64_t towards_zero = left / right;
  const std::int64_t rest = left % right;
  switch (operation) {
    case Operation::kQuotientE:
    case Operation::kRemainderE:
      return rest >= 0 ? towards_zero : towards_zero - (right > 0 ? 1 : -1);
    case Operation::kQuotientF:
    case Operation::kRemainderF:
      return towards_zero - (rest != 0 && (rest < 0) != (right < 0) ? 1 : 0);
    default: return towards_zero;
  }
}

std::optional<std::int64_t> result_of(Operation operation, std::int64_t left, std::int64_t right) {
  switch (operation) {
    case Operation::kSum: return left + right;
    case Operation::kDifference: return left - right;
    case Operation::kProduct: return left * right;
    case Operation::kMinus: return -left;
    case Operation::kQuotientE:
    case Operation::kQuotientT:
    case Operation::kQuotientF: return quotient(operation, left, right);
    case Operation::kRemainderE:
    case Operation::kRemainderT:
    case Operation::kRemainderF: {
      const std::optional<std::int64_t> times = quotient(operation, left, right);
      return times ? std::optional(left - *times * right) : times;
    }
    default: return std::nullopt;
  }
}

}  // namespace

Machine::Frame Machine::enter(ValueSpan variables) {
  stack_.assign(variables.begin(), variables.end());
  fuel_left_ = fuel_;
  depth_ = 0;
  return {0, stack_.size()};
}

Value Machine::evaluate(Term term, ValueSpan variables) { return run(term, enter(variables)); }

Value Machine::evaluate(Literals clause, ValueSpan variables) {
  return run(clause, enter(variables));
}

void Machine::forget_if_full() {
  if (values.size() > kMostValues) forget();
}

Value Machine::run(Literals clause, Frame frame) {
  Value verdict = kFalse;
  for (const Literal& literal : clause) {
    Value value = run(literal.left, frame);
    if (!literal.is_atom()) value = values.equal(value, run(literal.right, frame));
    if (!literal.positive) value = negated(value);
    if (value == kTrue) return kTrue;
    if (value != kFalse) verdict = verdict == kFalse ? value : Values::either(verdict, value);
  }
  return verdict;
}

Value Machine::run(Term term, Frame frame) {
  if (term->is_lambda()) return close(term, frame);
  if (!term->has_symbol_head()) {
    const Value head =
        stack_[term->is_flex() ? frame.start + term->index() : frame.end - 1 - term->index()];
    return term->arity == 0 ? head : apply_all(head, term->args(), frame);
  }
  bank_.meter().tick(2);
  const SymbolId id = term->index();
  if (id < logic::kBuiltIn) return run_logic(term, frame);
  if (term->annotation != nullptr && program_.function(id) == nullptr) {
    if (const Operation operation = algebra_.operation_of(term); operation != Operation::kNone) {
      const Value left = run(term->arg(0), frame);
      return calculate(operation, left, term->arity > 1 ? run(term->arg(1), frame) : left);
    }
  }
  const Symbol& symbol = bank_.signature().symbol(id);
  if (symbol.origin == Origin::kValue) return number(term);
  const std::size_t count = std::min<std::size_t>(term->arity, symbol.type->arity);
  for (Term arg : term->args().first(count)) {
    const Value value = run(arg, frame);
    stack_.push_back(value);
  }
  const Value result = apply_symbol(id, count);
  stack_.resize(stack_.size() - count);
  return apply_all(result, term->args().subspan(count), frame);
}

Value Machine::run_logic(Term term, Frame frame) {
  if (term->is_truth_value()) return Values::truth(term->is_true());
  if (is_junction(term)) return run_junction(term, frame);
  if (is_negation(term)) return negated(run(term->arg(0), frame));
  if (is_equation(term)) {
    // The fields of a test need not be selected, and on another constructor they cannot be.
    Term tested = program_.tested_by(term);
    const Value left = run(tested == nullptr ? term->arg(0) : tested, frame);
    if (tested == nullptr) return values.equal(left, run(term->arg(1), frame));
    Term construction = term->arg(term->arg(0) == tested ? 1 : 0);
    return values.is_unknown(left) ? left
                                   : Values::truth(values[left].tag == construction->index());
  }
  if (term->has_head(logic::kIfThenElse) && term->arity >= 3) {
    const Value condition = run(term->arg(0), frame);
    if (condition > kTrue) return run_either_branch(term, condition, frame);
    return apply_all(run(term->arg(condition == kTrue ? 1 : 2), frame), term->args().subspan(3),
                     frame);
  }
  const bool is_section = term->type->is_function() && term->index() <= logic::kEquals;
  if (!is_section) return kUndefined;
  const std::size_t count = term->arity;
  for (Term arg : term->args()) {
    const Value value = run(arg, frame);
    stack_.push_back(value);
  }
  const Value section = values.make(Kind::kPartial, term->index(), top(count));
  stack_.resize(stack_.size() - count);
  return section;
}

// With a truth value for one branch, a conditional is a conjunction or a disjunction.
Value Machine::run_either_branch(Term conditional, Value condition, Frame frame) {
  for (const std::size_t branch : {1, 2}) {
    if (!conditional->arg(branch)->is_truth_value()) continue;
    const Value known = Values::truth(conditional->arg(branch)->is_true());
    return run(conditional->arg(3 - branch), frame) == known ? known : condition;
  }
  return condition;
}

Value Machine::run_junction(Term term, Frame frame) {
  const Value decisive = Values::truth(!term->has_head(logic::kAnd));
  Value left = run(term->arg(0), frame);
  if (term->has_head(logic::kImplies)) left = negated(left);
  if (left == decisive) return left;
  const Value right = run(term->arg(1), frame);
  if (left <= kTrue || right == decisive) return right;
  return right <= kTrue ? left : Values::either(left, right);
}

Value Machine::close(Term lambda, Frame frame) {
  if (lambda->is_closed() && !lambda->has(kHasVariable)) frame.start = frame.end;
  return values.make(Kind::kClosure, lambda->id,
                     ValueSpan(stack_).subspan(frame.start, frame.end - frame.start));
}

Value Machine::apply_all(Value function, Terms args, Frame frame) {
  for (Term arg : args) function = apply(function, run(arg, frame));
  return function;
}

Value Machine::apply(Value function, Value argument) {
  const Values::Node node = values[function];
  if (node.kind == Kind::kUnknown) return function;
  if (node.kind == Kind::kConstant) return values.part(function, 0);
  if (node.kind == Kind::kTable) {
    if (!values[argument].is_plain) return kUndefined;
    return values.part(function, mix(node.tag, argument) % node.arity);
  }
  if (fuel_left_ == 0) return kUndefined;
  --fuel_left_;
  const std::size_t start = stack_.size();
  for (std::size_t i = 0; i < node.arity; ++i) stack_.push_back(values.part(function, i));
  stack_.push_back(argument);
  const Value result = node.kind == Kind::kClosure
                           ? run(bank_.by_id(node.tag)->body(), {start, stack_.size()})
                           : apply_symbol(node.tag, node.arity + 1);
  stack_.resize(start);
  return result;
}

Value Machine::apply_symbol(SymbolId id, std::size_t count) {
  if (count < bank_.signature().symbol(id).type->arity)
    return values.make(Kind::kPartial, id, top(count));
  if (id == logic::kEquals) return values.equal(top(2)[0], top(2)[1]);
  if (id == logic::kNot) return negated(stack_.back());
  const Function* function = program_.function(id);
  if (function == nullptr)
    return program_.is_constructor(id) ? values.make(Kind::kData, id, top(count)) : kUndefined;
  const Value memo = values.make(Kind::kCall, id, top(count));
  if (values[memo].result != Values::kNone) return values[memo].result;
  if (depth_ == kDeepestCall) fuel_left_ = 0;
  if (fuel_left_ == 0) return kUndefined;
  bank_.meter().tick(4);
  --fuel_left_;
  // A call that comes back to itself has no result.
  values[memo].result = kUndefined;
  ++depth_;
  const Value result = call(*function, stack_.size() - count);
  --depth_;
  values[memo].result = fuel_left_ == 0 ? Values::kNone : result;
  return result;
}

Value Machine::call(const Function& function, std::size_t first) {
  const std::size_t start = stack_.size();
  Value obstacle = kUndefined;
  for (const Equation& equation : function.equations) {
    if (equation.left->arity != start - first) continue;
    bank_.meter().tick();
    stack_.resize(start);
    stack_.resize(start + equation.step->clause.variable_limit, Values::kNone);
    const Frame frame{start, stack_.size()};
    Value fits = kTrue;
    for (std::size_t i = 0; i < equation.left->arity && fits != kFalse; ++i) {
      const Value here = match(equation.left->arg(i), stack_[first + i], start);
      if (here == kFalse || fits == kTrue) fits = here;
    }
    std::replace(stack_.begin() + static_cast<std::ptrdiff_t>(start), stack_.end(), Values::kNone,
                 kUndefined);
    if (fits == kTrue) fits = negated(run(Literals(equation.escapes), frame));
    if (fits == kTrue) {
      obstacle = run(equation.right, frame);
      break;
    }
    if (fits != kFalse) obstacle = Values::either(obstacle, fits);
  }
  stack_.resize(start);
  return obstacle;
}

// A truth value, or unknown.
Value Machine::match(Term pattern, Value value, std::size_t frame) {
  if (pattern->is_flex()) {
    Value& slot = stack_[frame + pattern->index()];
    if (slot != Values::kNone) return values.equal(slot, value);
    slot = value;
    return kTrue;
  }
  const Values::Node& node = values[value];
  if (node.kind == Kind::kUnknown) return value;
  if (node.kind == Kind::kInteger) return values.equal(value, number(pattern));
  if (node.kind != Kind::kData) return kUndefined;
  if (node.tag != pattern->index()) return kFalse;
  Value fits = kTrue;
  for (std::size_t i = 0; i < pattern->arity && fits != kFalse; ++i) {
    const Value here = match(pattern->arg(i), values.part(value, i), frame);
    if (here == kFalse || fits == kTrue) fits = here;
  }
  return fits;
}

Value Machine::calculate(Operation operation, Value left, Value right) {
  if (values[left].kind != Kind::kInteger) return values.is_unknown(left) ? left : kUndefined;
  if (values[right].kind != Kind::kInteger) return values.is_unknown(right) ? right : kUndefined;
  const std::int64_t first = values[left].tag;
  const std::int64_t second = values[right].tag;
  switch (operation) {
    case Operation::kLess: return Values::truth(first < second);
    case Operation::kLessEq: return Values::truth(first <= second);
    case Operation::kGreater: return Values::truth(first > second);
    case Operation::kGreaterEq: return Values::truth(first >= second);
    default: break;
  }
  const std::optional<std::int64_t> result = result_of(operation, first, second);
  return result && std::abs(*result) < kLargestNumber ? values.integer(*result) : kUndefined;
}

Value Machine::number(Term numeral) {
  const auto [entry, is_new] = numbers_.try_emplace(numeral->index());
  if (is_new && numeral->type == algebra_.integer()) {
    const std::string& digits = bank_.signature().symbol(numeral->index()).name;
    std::int32_t parsed = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), parsed).ec == std::errc())
      entry->second = parsed;
  }
  return entry->second ? values.integer(*entry->second) : kUndefined;
}

}  // namespace pride::evaluation
