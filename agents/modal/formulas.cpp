#include "agents/modal/formulas.hpp"

#include <algorithm>

namespace pride::modal {

Claim Formulas::add(Node node) {
  nodes_.push_back(std::move(node));
  return limit() - 2;
}

Claim Formulas::conjunction(std::vector<Claim> operands) {
  std::erase(operands, kTruth);
  if (operands.empty()) return kTruth;
  if (operands.size() == 1) return operands[0];
  if (std::ranges::count(operands, kFalsity) > 0) return kFalsity;
  const auto [known, is_new] = conjunctions_.try_emplace(operands);
  if (is_new) known->second = add({Node::Kind::kAnd, std::move(operands)});
  return known->second;
}

Claim Formulas::disjunction(std::vector<Claim> operands) {
  std::ranges::transform(operands, operands.begin(), denial);
  return denial(conjunction(std::move(operands)));
}

}  // namespace pride::modal
