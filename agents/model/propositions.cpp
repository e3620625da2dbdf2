#include "agents/model/propositions.hpp"

#include "core/term/formula.hpp"

namespace pride::model {

Propositions::Propositions(TermBank& bank) : bank_(bank), solver_(bank.meter()), gates_(1) {}

void Propositions::require(Term formula) {
  observe(formula);
  add_clause({roots_.back()});
}

bool Propositions::add_consequence(Term literal, Term consequence) {
  const int premise = encode(literal);
  const int conclusion = encode(consequence);
  if (!consequences_[premise].insert(conclusion).second) return false;
  add_clause({-premise, conclusion});
  return true;
}

void Propositions::forbid(Terms literals) {
  std::vector<int> clause;
  for (Term literal : literals) clause.push_back(-encode(literal));
  solver_.add_clause(clause);
}

void Propositions::wish(Term formula) {
  const int literal = encode(formula);
  if (wished_.emplace(literal, formula).second) wishes_.push_back(literal);
}

Term Propositions::give_up_a_wish() {
  for (auto wish = wishes_.end(); wish-- != wishes_.begin();) {
    if (!solver_.was_needed(*wish)) continue;
    Term formula = wished_.at(*wish);
    wishes_.erase(wish);
    return formula;
  }
  return nullptr;
}

std::vector<Term> Propositions::needed_literals() {
  bank_.meter().tick(4 * gates_.size());
  values_.resize(gates_.size());
  for (int variable = 1; variable < std::ssize(gates_); ++variable)
    values_[variable] = solver_.is_true(variable);
  std::vector<int> pending = wishes_;
  pending.insert(pending.end(), roots_.rbegin(), roots_.rend());
  std::vector<bool> is_justified(gates_.size());
  std::vector<Term> literals;
  while (!pending.empty()) {
    const int variable = std::abs(pending.back());
    pending.pop_back();
    if (!is_justified[variable]) justify(variable, pending, literals);
    is_justified[variable] = true;
  }
  return literals;
}

void Propositions::justify(int variable, std::vector<int>& pending, std::vector<Term>& literals) {
  bank_.meter().tick(10);
  const auto& [kind, formula, inputs] = gates_[variable];
  const bool value = values_[variable];
  if (kind == Gate::Kind::kIf) {
    pending.insert(pending.end(), {inputs[0], inputs[is_true(inputs[0]) ? 1 : 2]});
  } else if (kind == Gate::Kind::kAtom) {
    literals.push_back(value ? formula : negation(bank_, formula));
    if (const auto more = consequences_.find(value ? variable : -variable);
        more != consequences_.end())
      pending.insert(pending.end(), more->second.begin(), more->second.end());
  } else if (value) {
    pending.insert(pending.end(), inputs.begin(), inputs.end());
  } else {
    pending.push_back(inputs[is_true(inputs[0]) ? 1 : 0]);
  }
}

std::size_t Propositions::bytes() const {
  constexpr std::size_t kBytesPerGate = 500;
  return gates_.size() * kBytesPerGate;
}

int Propositions::encode(Term formula) {
  bank_.meter().tick(4);
  if (is_negation(formula)) return -encode(formula->arg(0));
  if (const auto known = literals_.find(formula); known != literals_.end()) return known->second;
  const int literal = encode_anew(formula);
  return literals_[formula] = literal;
}

int Propositions::encode_anew(Term formula) {
  using enum Gate::Kind;
  if (formula->is_true()) return add_gate({kAnd, formula});
  if (formula->is_false()) return -encode(bank_.truth());
  if (is_equation(formula) && formula->arg(0) == formula->arg(1)) return encode(bank_.truth());
  if (!takes_formulas(formula) && !formula->is(logic::kIfThenElse, 3)) {
    atoms_.push_back(formula);
    return add_gate({kAtom, formula});
  }
  std::vector<int> inputs;
  for (Term arg : formula->args()) inputs.push_back(encode(arg));
  switch (formula->index()) {
    case logic::kAnd: return add_gate({kAnd, formula, inputs});
    case logic::kOr: return -add_gate({kAnd, formula, {-inputs[0], -inputs[1]}});
    case logic::kImplies: return -add_gate({kAnd, formula, {inputs[0], -inputs[1]}});
    case logic::kEquals: return add_gate({kIf, formula, {inputs[0], inputs[1], -inputs[1]}});
    default: return add_gate({kIf, formula, inputs});
  }
}

int Propositions::add_gate(Gate gate) {
  const int output = static_cast<int>(gates_.size());
  const std::vector<int>& inputs = gate.inputs;
  if (gate.kind == Gate::Kind::kAnd) {
    std::vector<int> clause{output};
    for (const int input : inputs) {
      add_clause({-output, input});
      clause.push_back(-input);
    }
    solver_.add_clause(clause);
  } else if (gate.kind == Gate::Kind::kIf) {
    for (const int sign : {1, -1}) {
      add_clause({-inputs[0], -sign * inputs[1], sign * output});
      add_clause({inputs[0], -sign * inputs[2], sign * output});
    }
  } else {
    // The solver has a value only for a variable that it has seen.
    add_clause({output, -output});
  }
  gates_.push_back(std::move(gate));
  return output;
}

}  // namespace pride::model
