#include "agents/model/judge.hpp"

#include "agents/model/search.hpp"

namespace pride::model {

using Kind = Node::Kind;

Judge::Judge(const Setting& setting, const Candidate& candidate)
    : setting_(setting), candidate_(candidate), environment_(setting.domains) {}

Judge::~Judge() = default;

std::optional<Cells> Judge::counterexample(const Node& quantifier, CellSpan free,
                                           FunctionRef<bool(CellSpan)> is_new) {
  Type type = quantifier.variable.type;
  if (!can_list(type)) {
    std::optional<Cells> value = search(quantifier, free);
    return value && is_new(*value) ? value : std::nullopt;
  }
  stack_.clear();
  environment_.enter(quantifier, free);
  const std::uint64_t count = setting_.domains.count(type);
  for (std::uint64_t rank = find(quantifier, kFalse); rank < count;
       rank = find(quantifier, kFalse, rank + 1)) {
    Cells value;
    setting_.domains.append_value(type, rank, value);
    if (is_new(value)) return value;
  }
  return std::nullopt;
}

std::size_t Judge::bytes() const { return known_.bytes() + (search_ ? search_->bytes() : 0); }

bool Judge::can_list(Type type) const {
  constexpr std::uint64_t kMostFunctionsToList = 128;
  return !type->is_function() || setting_.domains.count(type) <= kMostFunctionsToList;
}

std::uint64_t Judge::find(const Node& binder, Element value, std::uint64_t first) {
  const std::uint64_t count = checked_count(setting_.domains, binder.variable.type);
  for (std::uint64_t rank = first; rank < count; ++rank) {
    const Environment::Binding binding(environment_, binder.variable, rank);
    if (evaluate(binder.body()) == value) return rank;
  }
  return count;
}

std::optional<Cells> Judge::search(const Node& quantifier, CellSpan free) {
  if (search_ == nullptr) {
    search_ = std::make_unique<Search>(setting_, &candidate_);
    witness_ = search_->grounder().refute(quantifier, free);
  }
  Search::State state{};
  while ((state = search_->advance({})) == Search::State::kSearching) {
    if (setting_.meter.work() > mark_) throw Pause();
  }
  const std::unique_ptr<Search> finished = std::move(search_);
  if (state == Search::State::kImpossible) return std::nullopt;
  for (Element& cell : witness_)
    cell = finished->cells().read(cell, quantifier.variable.type->result()).value();
  return witness_;
}

Element Judge::evaluate(const Node& node) {
  constexpr std::uint32_t kMostKnown = 1 << 22;
  if (node.kind == Kind::kVariable) return environment_.element(node.variable);
  setting_.meter.tick();
  if (!node.is_remembered()) return evaluate_anew(node);
  const std::size_t start = stack_.size();
  environment_.append_instance(node, stack_);
  setting_.meter.tick(3 + (stack_.size() - start) / 2);
  std::optional<Element> element = known_.find(CellSpan(stack_).subspan(start));
  if (!element) {
    element = evaluate_anew(node);
    if (known_.size() == kMostKnown) throw Overrun();
    known_.insert(CellSpan(stack_).subspan(start), *element);
    if (setting_.meter.work() > mark_) throw Pause();
  }
  stack_.resize(start);
  return *element;
}

Element Judge::evaluate_anew(const Node& node) {
  const std::size_t start = stack_.size();
  Element element = 0;
  switch (node.kind) {
    case Kind::kNot: return negated(evaluate(node.body()));
    case Kind::kOr:
      return std::ranges::any_of(node.args, [&](const Node* arg) { return evaluate(*arg); });
    case Kind::kEquals: {
      const Element left = evaluate(node.arg(0));
      return left == evaluate(node.arg(1)) ? kTrue : kFalse;
    }
    case Kind::kIf: return evaluate(node.arg(evaluate(node.arg(0)) == kTrue ? 1 : 2));
    case Kind::kChoice: return find(node, kTrue) % setting_.domains.size(node.type);
    case Kind::kForall:
      if (can_list(node.variable.type))
        return find(node, kFalse) == setting_.domains.count(node.variable.type) ? kTrue : kFalse;
      environment_.append_instance(node, stack_);
      element = search(node, CellSpan(stack_).subspan(start + 1)) ? kFalse : kTrue;
      break;
    case Kind::kApply: {
      Type function = node.arg(0).type;
      for (const Node* arg : node.args) push_cells(*arg);
      const CellSpan table = CellSpan(stack_).subspan(start);
      element = table[setting_.domains.position(function,
                                                table.subspan(setting_.domains.cells(function)))];
      break;
    }
    default:
      stack_.push_back(node.symbol);
      for (const Node* arg : node.args) push_cells(*arg);
      setting_.meter.tick(1 + (stack_.size() - start) / 2);
      const CellSpan key = CellSpan(stack_).subspan(start);
      const std::optional<Element> entry = candidate_.find(key);
      element = entry ? *entry : setting_.otherwise(key);
  }
  stack_.resize(start);
  return element;
}

void Judge::push_cells(const Node& node) {
  if (!node.type->is_function()) return stack_.push_back(evaluate(node));
  setting_.meter.tick(3 + checked_cells(setting_.domains, node.type) / 8);
  if (node.kind == Kind::kVariable) {
    const CellSpan cells = environment_[node.variable];
    stack_.insert(stack_.end(), cells.begin(), cells.end());
    return;
  }
  const std::uint64_t count = checked_count(setting_.domains, node.variable.type);
  if (node.kind == Kind::kChoice)
    return setting_.domains.append_value(node.type, find(node, kTrue) % count, stack_);
  for (std::uint64_t rank = 0; rank < count; ++rank) {
    const Environment::Binding binding(environment_, node.variable, rank);
    push_cells(node.body());
  }
}

}  // namespace pride::model
