#include "agents/instantiation/branch_matcher.hpp"

#include "core/term/theory.hpp"

namespace pride {
namespace {

constexpr Congruence::Node kAbsent = Congruence::kAbsent;

Congruence::Node opposite(Congruence::Node value) {
  return value > Congruence::kTrue ? kAbsent : Congruence::truth_value(value == Congruence::kFalse);
}

bool is_constant(Term function) {
  while (function->is_lambda()) function = function->body();
  return function->is_closed() && !function->type->is_function();
}

}  // namespace

void BranchMatcher::start(const Schema& schema, Work deadline) {
  bindings_.start({.literals = {}, .assumptions = {}, .variable_limit = schema.variable_limit});
  deadline_ = deadline;
}

bool BranchMatcher::bind(Term variable, Term value, Then then) {
  const std::size_t mark = bindings_.mark();
  const bool goes_on = !bindings_.match(variable, value) || then();
  bindings_.undo(mark);
  return goes_on && has_time();
}

BranchMatcher::Node BranchMatcher::class_of(Term term) {
  std::uint32_t novelty = 0;
  return evaluate(term, novelty);
}

// The nodes with the pattern's head, or the parents of a known argument if those are fewer.
Congruence::Nodes BranchMatcher::targets_of(Term pattern) {
  Congruence::Nodes targets = branch_.with_head(pattern->index());
  if (!is_transparent(pattern)) return targets;
  for (Term arg : pattern->args()) {
    const bool is_known = arg->is_ground() || (arg->is_variable() && value_of(arg) != nullptr);
    if (!is_known || arg->type->is_function()) continue;
    const Node leader = class_of(arg);
    if (leader == kAbsent) return {};
    if (branch_.parents(leader).size() < targets.size()) targets = branch_.parents(leader);
  }
  return targets;
}

bool BranchMatcher::match(const Pattern& pattern, FunctionRef<bool(Node)> then) {
  Term term = pattern.term->is_first_order() ? pattern.term : bindings_.instantiate(pattern.term);
  if (term->is_ground()) return then(Congruence::kTrue);
  if (term->is_flex()) return match_flex(term, pattern.truth, then);
  for (const Node target : targets_of(term)) {
    bank_.meter().tick();
    if (pattern.truth && branch_.leader(target) != Congruence::truth_value(*pattern.truth))
      continue;
    if (!match_node(term, target, [&] { return then(target); })) return false;
  }
  return has_time();
}

// A formula with the wrong truth value serves when negated.
bool BranchMatcher::match_flex(Term pattern, std::optional<bool> truth,
                               FunctionRef<bool(Node)> then) {
  const auto abstract = [&](Term term, Node target) {
    return bind(pattern, term, [&] { return is_constant(value_of(pattern)) || then(target); });
  };
  for (Term formula : pattern->type->is_bool() ? formulas_ : Terms()) {
    if (!abstract(formula, Congruence::kTrue) ||
        !abstract(negation(bank_, formula), Congruence::kTrue))
      return false;
  }
  for (Node target = Congruence::kTrue + 1; target < branch_.size(); ++target) {
    bank_.meter().tick();
    Term term = branch_.term(target);
    if (term->type != pattern->type || branch_.is_duplicate(target)) continue;
    if (truth && branch_.leader(target) != Congruence::truth_value(*truth))
      term = negation(bank_, term);
    if (!abstract(term, target)) return false;
  }
  return has_time();
}

bool BranchMatcher::match_class(Term pattern, Node target, Then then) {
  if (pattern->is_variable() && value_of(pattern) == nullptr)
    return bind(pattern, branch_.term(target), then);
  if (!pattern->is_first_order()) pattern = bindings_.instantiate(pattern);
  if (pattern->is_ground() || (pattern->is_variable() && value_of(pattern) != nullptr))
    return class_of(pattern) != branch_.leader(target) || then();
  if (is_numeric(pattern->type) && algebra_.operation_of(pattern) != Operation::kNone)
    return match_calculation(pattern, target, then);
  return match_members(pattern, target, then);
}

bool BranchMatcher::match_members(Term pattern, Node target, Then then) {
  Node member = target;
  do {
    bank_.meter().tick();
    if (!branch_.is_duplicate(member) && !match_node(pattern, member, then)) return false;
    member = branch_.next_member(member);
  } while (member != target);
  return has_time();
}

bool BranchMatcher::match_node(Term pattern, Node target, Then then) {
  Term term = branch_.term(target);
  if (!is_transparent(pattern)) return bind(pattern, term, then);
  if (pattern->head != term->head || pattern->annotation != term->annotation ||
      pattern->arity != term->arity)
    return true;
  const Congruence::Nodes args = branch_.args(target);
  if (!match_args(pattern, args, 0, then)) return false;
  const Operation operation = algebra_.operation_of(pattern);
  const bool commutes =
      is_equation(pattern) || operation == Operation::kProduct || operation == Operation::kSum;
  return !commutes || match_args(pattern, std::array{args[1], args[0]}, 0, then);
}

bool BranchMatcher::match_args(Term pattern, Congruence::Nodes targets, std::size_t position,
                               Then then) {
  if (position == targets.size()) return then();
  bank_.meter().tick();
  return match_class(pattern->arg(position), targets[position],
                     [&] { return match_args(pattern, targets, position + 1, then); });
}

BranchMatcher::Node BranchMatcher::evaluate(Term term, std::uint32_t& novelty) {
  bank_.meter().tick();
  if (term->is_variable()) {
    term = value_of(term);
  } else if (!term->is_ground() && (!term->has_symbol_head() || is_quantified(term))) {
    term = bindings_.instantiate(term);
  }
  if (const Node node = branch_.node_of(term); node != kAbsent) return branch_.leader(node);
  if (is_negation(term)) return opposite(evaluate(term->arg(0), novelty));
  if (is_junction(term)) return evaluate_junction(term, novelty);
  if (is_equation(term)) return evaluate_equation(term->arg(0), term->arg(1), novelty);
  if (algebra_.operation_of(term) != Operation::kNone || algebra_.value_of_numeral(term))
    return evaluate_operation(term, novelty);
  if (!is_transparent(term) || term->arity == 0) {
    novelty += std::bit_width(term->size);
    return kAbsent;
  }
  const std::size_t base = stack_.size();
  for (Term arg : term->args()) stack_.push_back(evaluate(arg, novelty));
  const Congruence::Nodes args = std::span(stack_).subspan(base);
  const Node node = std::ranges::count(args, kAbsent) > 0 ? kAbsent : branch_.find(term, args);
  stack_.resize(base);
  if (node != kAbsent) return branch_.leader(node);
  ++novelty;
  return kAbsent;
}

BranchMatcher::Node BranchMatcher::evaluate(const Literal& literal, std::uint32_t& novelty) {
  const Node value = literal.is_atom() ? evaluate(literal.left, novelty)
                                       : evaluate_equation(literal.left, literal.right, novelty);
  return literal.positive ? value : opposite(value);
}

bool BranchMatcher::satisfies_any(Literals literals) {
  std::uint32_t novelty = 0;
  return std::ranges::any_of(literals, [&](const Literal& literal) {
    return is_bound(literal.left) && is_bound(literal.right) &&
           evaluate(literal, novelty) == Congruence::kTrue;
  });
}

BranchMatcher::Node BranchMatcher::evaluate_junction(Term formula, std::uint32_t& novelty) {
  const Node absorbing = Congruence::truth_value(!formula->has_head(logic::kAnd));
  Node left = evaluate(formula->arg(0), novelty);
  if (formula->has_head(logic::kImplies)) left = opposite(left);
  if (left == absorbing) return left;
  const Node right = evaluate(formula->arg(1), novelty);
  return right == absorbing || left != kAbsent ? right : kAbsent;
}

BranchMatcher::Node BranchMatcher::evaluate_equation(Term left, Term right,
                                                     std::uint32_t& novelty) {
  if (is_numeric(left->type)) return compare_numbers(left, right, novelty);
  std::array sides{evaluate(left, novelty), evaluate(right, novelty)};
  if (sides[0] == kAbsent || sides[1] == kAbsent) return kAbsent;
  if (sides[0] == sides[1]) return Congruence::kTrue;
  if (branch_.is_value(sides[0]) && branch_.is_value(sides[1])) return Congruence::kFalse;
  Term shape = bank_.symbol(logic::kEquals, {&left->type, 1});
  for (int turn = 0; turn < 2; ++turn, std::swap(sides[0], sides[1])) {
    if (const Node node = branch_.find(shape, sides); node != kAbsent) return branch_.leader(node);
  }
  return kAbsent;
}

}  // namespace pride
