#include "agents/model/grounder.hpp"

namespace pride::model {
namespace {

using Kind = Node::Kind;

// What one quantifier may spend on instances that no counterexample has asked for.
constexpr Work kEagerWork = 10'000;

Cells key_of(Grounder::InstanceId id, CellSpan value) {
  Cells key(value.begin(), value.end());
  key.push_back(id);
  return key;
}

}  // namespace

void Grounder::require(Bit premise, const Node& formula) {
  is_particular_ = false;
  require(premise, formula, true);
}

Cells Grounder::refute(const Node& quantifier, CellSpan free) {
  environment_.enter(quantifier, free);
  return refute(kTrue, quantifier);
}

bool Grounder::meet_demand() {
  const std::optional<Circuit::Demand> demand = circuit_.next_demand();
  if (!demand) return false;
  const Instance instance = instances_[demand->promise];
  environment_.enter(*instance.quantifier, free_cells(demand->promise));
  is_particular_ = instance.is_particular || demand->value;
  if (demand->value) {
    expand_or_postpone(demand->promise);
  } else {
    refute(negated(instance.bit), *instance.quantifier);
  }
  return true;
}

bool Grounder::has_instantiated(InstanceId id, CellSpan value) const {
  return instantiated_.find(key_of(id, value)).has_value();
}

void Grounder::instantiate(InstanceId id, CellSpan value) {
  instantiated_.insert(key_of(id, value), 0);
  const Node& node = quantifier(id);
  environment_.enter(node, free_cells(id));
  is_particular_ = true;
  const Environment::Binding binding(environment_, node.variable, value);
  require(bit(id), node.body(), true);
}

std::size_t Grounder::bytes() const {
  return known_.bytes() + instantiated_.bytes() + bytes_of(instances_) + bytes_of(postponed_);
}

void Grounder::require(Bit premise, const Node& formula, bool value) {
  if (formula.kind == Kind::kNot) return require(premise, formula.body(), !value);
  if (formula.kind != Kind::kOr || formula.is_remembered()) {
    const Bit bit = ground(formula);
    return circuit_.imply(premise, std::array{value ? bit : negated(bit)});
  }
  if (!value) {
    for (const Node* disjunct : formula.args) require(premise, *disjunct, false);
    return;
  }
  const std::size_t start = stack_.size();
  if (push_disjuncts(formula)) circuit_.imply(premise, Bits(stack_).subspan(start));
  stack_.resize(start);
}

Cells Grounder::refute(Bit premise, const Node& quantifier) {
  Type type = quantifier.variable.type;
  Cells witness(checked_cells(setting_.domains, type));
  for (Element& cell : witness) cell = cells_.fresh(type->result());
  if (!is_particular_ && !type->is_function()) constants_.push_back({witness[0], type});
  const Environment::Binding binding(environment_, quantifier.variable, witness);
  require(premise, quantifier.body(), false);
  return witness;
}

void Grounder::expand_or_postpone(InstanceId id) {
  constexpr std::uint64_t kMostFunctionsToList = 32;
  const Node& node = quantifier(id);
  Type type = node.variable.type;
  checked_cells(setting_.domains, type);
  const std::uint64_t count = setting_.domains.count(type);
  Work& spent = spent_[&node];
  if (spent >= kEagerWork || (type->is_function() && count > kMostFunctionsToList))
    return postponed_.push_back(id);
  const Work start = setting_.meter.work();
  for (std::uint64_t rank = 0; rank < count; ++rank) {
    const Environment::Binding binding(environment_, node.variable, rank);
    require(bit(id), node.body(), true);
  }
  spent += setting_.meter.work() - start;
}

Element Grounder::ground(const Node& node) {
  setting_.meter.tick();
  if (node.kind == Kind::kVariable) return environment_.element(node.variable);
  if (!node.is_remembered()) return ground_anew(node);
  const std::size_t start = stack_.size();
  environment_.append_instance(node, stack_);
  setting_.meter.tick(3 + (stack_.size() - start) / 2);
  std::optional<Element> cell = known_.find(CellSpan(stack_).subspan(start));
  if (!cell) {
    cell = ground_anew(node);
    known_.insert(CellSpan(stack_).subspan(start), *cell);
  }
  stack_.resize(start);
  return *cell;
}

Element Grounder::ground_anew(const Node& node) {
  const std::size_t start = stack_.size();
  Element cell = kTrue;
  switch (node.kind) {
    case Kind::kNot: return negated(ground(node.body()));
    case Kind::kEquals: {
      const Element left = ground(node.arg(0));
      return cells_.equal(left, ground(node.arg(1)), node.arg(0).type);
    }
    case Kind::kIf: return ground_conditional(node);
    case Kind::kApply: return ground_application(node);
    case Kind::kForall:
      cell = circuit_.promise(instances_.size());
      instances_.push_back({&node, known_.size(), cell, is_particular_});
      break;
    case Kind::kOr:
      if (push_disjuncts(node)) cell = circuit_.any(Bits(stack_).subspan(start));
      break;
    case Kind::kChoice:
      push_choice(node);
      cell = stack_.back();
      break;
    default:
      stack_.push_back(node.symbol);
      for (const Node* arg : node.args) push_cells(*arg);
      cell = applications_.result_of(CellSpan(stack_).subspan(start));
  }
  stack_.resize(start);
  return cell;
}

Element Grounder::ground_application(const Node& node) {
  Type function = node.arg(0).type;
  const std::size_t start = stack_.size();
  std::vector<Type> sorts;
  for (const Node* arg : node.args) push_cells(*arg);
  for (const Node* arg : std::span(node.args).subspan(1)) cells_.append_sorts(arg->type, sorts);
  const CellSpan table = CellSpan(stack_).subspan(start);
  const CellSpan arguments = table.last(sorts.size());
  Element result = 0;
  if (cells_.count_cases(arguments, sorts) == 1) {
    result = table[setting_.domains.position(function, arguments)];
  } else {
    result = cells_.fresh(node.type);
    cells_.for_each_case({arguments.begin(), arguments.end()}, sorts,
                         [&](CellSpan concrete, std::vector<Bit>& excuses) {
                           const Element cell =
                               table[setting_.domains.position(function, concrete)];
                           cells_.equate(cell, result, node.type, excuses);
                         });
  }
  stack_.resize(start);
  return result;
}

Element Grounder::ground_conditional(const Node& node) {
  const Bit condition = ground(node.arg(0));
  if (condition <= kTrue) return ground(node.arg(condition == kTrue ? 1 : 2));
  const Element result = cells_.fresh(node.type);
  std::vector<Bit> excuses{negated(condition)};
  cells_.equate(ground(node.arg(1)), result, node.type, excuses);
  excuses = {condition};
  cells_.equate(ground(node.arg(2)), result, node.type, excuses);
  return result;
}

// Says whether none of them is plainly true.
bool Grounder::push_disjuncts(const Node& disjunction) {
  return std::ranges::none_of(disjunction.args, [&](const Node* disjunct) {
    return stack_.emplace_back(ground(*disjunct)) == kTrue;
  });
}

void Grounder::push_cells(const Node& node) {
  if (!node.type->is_function()) return stack_.push_back(ground(node));
  setting_.meter.tick(1 + checked_cells(setting_.domains, node.type) / 8);
  if (node.kind == Kind::kChoice) return push_choice(node);
  if (node.kind == Kind::kVariable) {
    const CellSpan cells = environment_[node.variable];
    stack_.insert(stack_.end(), cells.begin(), cells.end());
    return;
  }
  const bool was_particular = std::exchange(is_particular_, true);
  const std::uint64_t count = checked_count(setting_.domains, node.variable.type);
  for (std::uint64_t rank = 0; rank < count; ++rank) {
    const Environment::Binding binding(environment_, node.variable, rank);
    push_cells(node.body());
  }
  is_particular_ = was_particular;
}

// The value of least rank that meets the condition, or else the first of all.
void Grounder::push_choice(const Node& node) {
  Type sort = node.type->result();
  const std::uint64_t count = checked_count(setting_.domains, node.type);
  Cells chosen(setting_.domains.cells(node.type));
  for (Element& cell : chosen) cell = cells_.fresh(sort);
  const auto choose = [&](std::uint64_t rank, std::vector<Bit> excuses) {
    Cells value;
    setting_.domains.append_value(node.type, rank, value);
    for (std::size_t i = 0; i < value.size(); ++i)
      cells_.equate(value[i], chosen[i], sort, excuses);
  };
  const bool was_particular = std::exchange(is_particular_, true);
  Bit has_earlier = kFalse;
  for (std::uint64_t rank = 0; rank < count; ++rank) {
    const Environment::Binding binding(environment_, node.variable, rank);
    const Bit qualifies = ground(node.body());
    choose(rank, {has_earlier, negated(qualifies)});
    has_earlier = circuit_.any(std::array{has_earlier, qualifies});
  }
  choose(0, {has_earlier});
  is_particular_ = was_particular;
  stack_.insert(stack_.end(), chosen.begin(), chosen.end());
}

}  // namespace pride::model
