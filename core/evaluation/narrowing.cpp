#include "core/evaluation/narrowing.hpp"

#include <bit>

#include "core/term/variables.hpp"

namespace pride::evaluation {

Narrowing::Narrowing(Machine& machine, Shapes& shapes, Literals clause, std::uint64_t seed)
    : machine_(machine), shapes_(shapes), clause_(clause.begin(), clause.end()) {
  holes_.resize(Clause::over(clause).variable_limit, {machine.bank().types().boolean()});
  const FreeVariables variables(machine.bank(), clause);
  for (Term variable : variables.terms()) holes_[variable->index()].type = variable->type;
  variables_ = holes_.size();
  if (seed != 0) random_.emplace(seed);
  was_cut_ = true;
  restart();
}

Narrowing::State Narrowing::advance() {
  machine_.forget_if_full();
  machine_.bank().meter().tick(10 + 3 * holes_.size());
  std::vector<Value> variables(variables_);
  for (std::size_t i = 0; i < variables_; ++i) variables[i] = value_of(i);
  const Value verdict = has_found_ ? Values::kTrue : machine_.evaluate(clause_, variables);
  has_found_ = verdict == Values::kFalse;
  if (has_found_) return State::kFound;
  if (verdict != Values::kUndefined && machine_.values.is_unknown(verdict)) {
    open_choice(machine_.values[verdict].tag);
  }
  if (--steps_left_ > 0 && take_next()) return State::kSearching;
  return restart() ? State::kSearching : State::kExhausted;
}

Value Narrowing::value_of(std::size_t hole) {
  const Shape* shape = holes_[hole].shape;
  if (shape == nullptr)
    return machine_.values.make(Kind::kUnknown, static_cast<std::int64_t>(hole));
  const std::size_t start = parts_.size();
  for (std::size_t i = 0; i < shape->fields.size(); ++i) {
    const Value part = value_of(holes_[hole].first_field + i);
    parts_.push_back(part);
  }
  const Value value =
      machine_.values.make(shape->kind, shape->tag, ValueSpan(parts_).subspan(start));
  parts_.resize(start);
  return value;
}

void Narrowing::open_choice(std::size_t hole) {
  Choice choice{hole, holes_.size(), size_, {}};
  const std::vector<Shape>& shapes = shapes_.of(holes_[hole].type);
  for (const Shape& shape : shapes) {
    const std::size_t excess = shape.least_size - shapes[0].least_size;
    // A random search bounds each number by itself.
    const bool fits =
        random_ && shape.fields.empty() ? excess <= largest_number_ : size_ + excess <= most_size_;
    if (fits) choice.untried.push_back(&shape);
    was_cut_ |= !fits;
  }
  std::ranges::reverse(choice.untried);
  if (random_ && (*random_)() % 2 < restarts_ % 3) std::ranges::shuffle(choice.untried, *random_);
  choices_.push_back(std::move(choice));
}

bool Narrowing::take_next() {
  for (; !choices_.empty(); choices_.pop_back()) {
    Choice& choice = choices_.back();
    holes_.resize(choice.holes_before);
    Hole& hole = holes_[choice.hole];
    hole.shape = nullptr;
    if (choice.untried.empty()) continue;
    const Shape& shape = *(hole.shape = choice.untried.back());
    choice.untried.pop_back();
    hole.first_field = holes_.size();
    size_ = choice.size_before;
    if (!random_ || !shape.fields.empty())
      size_ += shape.least_size - shapes_.least_size(hole.type);
    for (Type field : shape.fields) holes_.push_back({field});
    return true;
  }
  return false;
}

bool Narrowing::restart() {
  if (!was_cut_ && steps_left_ > 0) return false;
  was_cut_ = false;
  choices_.clear();
  holes_.resize(variables_);
  for (Hole& hole : holes_) hole.shape = nullptr;
  size_ = 0;
  ++restarts_;
  if (random_) {
    constexpr std::size_t kShortestRun = 300;
    most_size_ = std::size_t{8} << (*random_)() % 6;
    largest_number_ = (std::size_t{4} << (*random_)() % 4) + (*random_)() % 8;
    steps_left_ = kShortestRun << std::countr_zero(restarts_);
  } else {
    most_size_ = restarts_ + 1;
  }
  return true;
}

}  // namespace pride::evaluation
