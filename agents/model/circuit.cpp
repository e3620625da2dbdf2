#include "agents/model/circuit.hpp"

#include <algorithm>

namespace pride::model {
namespace {

// No search on a larger circuit would end.
constexpr std::size_t kMostBytes = std::size_t{400} << 20;

int literal_of(Bit bit) {
  const int variable = static_cast<int>(bit / 2);
  return bit % 2 == 0 ? variable : -variable;
}

}  // namespace

Bit Circuit::add_gate(Kind kind, std::uint32_t number) {
  meter_.tick(10);
  gates_.push_back({number, kind});
  return 2 * (gates_.size() - 1);
}

Bit Circuit::any(Bits inputs) {
  key_.assign(inputs.begin(), inputs.end());
  std::erase(key_, kFalse);
  std::ranges::sort(key_);
  key_.erase(std::ranges::unique(key_).begin(), key_.end());
  if (key_.empty()) return kFalse;
  const auto clash = [](Bit first, Bit second) { return first == negated(second); };
  if (key_[0] == kTrue || std::ranges::adjacent_find(key_, clash) != key_.end()) return kTrue;
  return key_.size() == 1 ? key_[0] : shared_gate(Kind::kAny);
}

Bit Circuit::same(Bits first, Bits second) {
  if (second[0] < first[0]) std::swap(first, second);
  key_.assign(first.begin(), first.end());
  key_.insert(key_.end(), second.begin(), second.end());
  return shared_gate(Kind::kSame);
}

// The inputs are in `key_`.
Bit Circuit::shared_gate(Kind kind) {
  meter_.tick(4 + key_.size());
  key_.push_back(static_cast<Bit>(kind));
  if (const std::optional<Bit> known = shared_.find(key_)) return *known;
  const Bit bit = add_gate(kind, shared_.size());
  shared_.insert(key_, bit);
  return bit;
}

void Circuit::imply(Bit premise, Bits bits) {
  emit(premise, bits);
  define_needed();
}

void Circuit::define(Bit bit) {
  need(bit);
  need(negated(bit));
  define_needed();
}

std::optional<Circuit::Demand> Circuit::next_demand() {
  if (demands_.empty()) return std::nullopt;
  const Demand demand = demands_.front();
  demands_.pop_front();
  return demand;
}

void Circuit::emit(Bit premise, Bits bits) {
  if (std::ranges::count(bits, kTrue) > 0) return;
  clause_.clear();
  if (premise != kTrue) clause_.push_back(-literal_of(premise));
  for (const Bit bit : bits) {
    if (bit != kFalse) clause_.push_back(literal_of(bit));
  }
  solver_.add_clause(clause_);
  for (const Bit bit : bits) need(bit);
  ++clauses_;
  literals_ += clause_.size();
  if (clauses_ % 1024 == 0 && bytes() > kMostBytes) throw Overrun();
}

void Circuit::need(Bit bit) {
  Gate& gate = gates_[bit / 2];
  if (gate.kind == Kind::kInput || gate.is_needed[bit % 2]) return;
  gate.is_needed[bit % 2] = true;
  needed_.push_back(bit);
}

void Circuit::define_needed() {
  while (!needed_.empty()) {
    const Bit bit = needed_.back();
    needed_.pop_back();
    const Gate gate = gates_[bit / 2];
    if (gate.kind == Kind::kPromise) {
      demands_.push_back({gate.number, bit % 2 == 0});
      continue;
    }
    const Bits key = shared_.key(gate.number);
    const Bits inputs = key.first(key.size() - 1);
    if (gate.kind == Kind::kAny) {
      define_any(bit, inputs);
    } else {
      define_same(bit, inputs);
    }
  }
}

void Circuit::define_any(Bit bit, Bits inputs) {
  if (bit % 2 == 0) return emit(bit, inputs);
  for (const Bit input : inputs) emit(bit, std::array{negated(input)});
}

void Circuit::define_same(Bit bit, Bits inputs) {
  const std::size_t width = inputs.size() / 2;
  for (std::size_t i = 0; i < width; ++i) {
    const Bit first = inputs[i];
    const Bit second = inputs[width + i];
    if (bit % 2 == 1) {
      emit(bit, std::array{negated(first), negated(second)});
      continue;
    }
    emit(bit, std::array{negated(first), second});
    if (width > 2) emit(bit, std::array{first, negated(second)});
  }
}

SatSolver::Answer Circuit::solve(Bits assumptions) {
  clause_.clear();
  for (const Bit bit : assumptions) clause_.push_back(literal_of(bit));
  const SatSolver::Answer answer = solver_.solve(clause_);
  if (answer != SatSolver::Answer::kSatisfiable) return answer;
  meter_.tick(gates_.size());
  solution_.resize(gates_.size());
  for (std::size_t variable = 1; variable < gates_.size(); ++variable)
    solution_[variable] = solver_.is_true(static_cast<int>(variable));
  return answer;
}

bool Circuit::was_needed(Bit assumption) const {
  return solver_.was_needed(literal_of(assumption));
}

std::size_t Circuit::bytes() const {
  constexpr std::size_t kPerVariable = 200;
  constexpr std::size_t kPerClause = 90;
  return shared_.bytes() + bytes_of(gates_) + kPerVariable * gates_.size() + kPerClause * clauses_ +
         sizeof(int) * literals_;
}

}  // namespace pride::model
