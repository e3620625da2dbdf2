#include "core/check/conditions.hpp"

namespace pride::check {

using Kind = ConditionNode::Kind;

Conditions::Conditions(TermBank& bank) : bank_(bank) {
  true_.opposite = &false_;
  false_.opposite = &true_;
  unknown_.opposite = &unknown_;
  unknown_.has_unknown = true;
}

Condition Conditions::compare(Comparison comparison) {
  bank_.meter().tick(10);
  if (value_of(comparison.sum)) return truth(!comparison.is_false());
  return add_atom(Kind::kCompare, std::move(comparison));
}

Condition Conditions::whole(const Sum& sum) {
  if (!is_within(sum, constructor::kInteger)) return unknown();
  Sum fractions;
  for (const auto& [monomial, coefficient] : sum) {
    if (coefficient.get_den() != 1) fractions[monomial] = coefficient - floor_of(coefficient);
  }
  if (value_of(fractions)) return truth(fractions.empty());
  return add_atom(Kind::kWhole, {std::move(fractions), Relation::kEqual});
}

Condition Conditions::both(Condition left, Condition right) {
  if (left->is_false() || right->is_true() || left == right) return left;
  return right->is_false() || left->is_true() ? right : add_junction(Kind::kAnd, left, right);
}

Condition Conditions::either(Condition left, Condition right) {
  if (left->is_true() || right->is_false() || left == right) return left;
  return right->is_true() || left->is_false() ? right : add_junction(Kind::kOr, left, right);
}

Condition Conditions::negation(Condition condition) {
  if (condition->opposite != nullptr) return condition->opposite;
  Condition opposite = condition->is_junction()
                           ? add_junction(condition->kind == Kind::kAnd ? Kind::kOr : Kind::kAnd,
                                          negation(condition->left), negation(condition->right))
                           : add_atom(condition->kind, !condition->atom);
  opposite->opposite = condition;
  return condition->opposite = opposite;
}

// The variables' part is a multiple of one over their common denominator.
Cases Conditions::floor(const Sum& sum) {
  constexpr int kMostCases = 1000;
  Sum varying = sum;
  varying.erase(Monomial{});
  const mpq_class offset = value_of(sum - varying).value();
  mpz_class denominator = 1;
  for (const auto& [monomial, coefficient] : varying)
    denominator = lcm(denominator, coefficient.get_den());
  if (denominator > kMostCases || !is_within(sum, constructor::kInteger))
    return {{truth(true), std::nullopt}};
  Cases cases;
  for (mpq_class excess = 0; excess < 1; excess += 1 / mpq_class(denominator)) {
    const Sum rounded = varying - constant(excess);
    cases.push_back({whole(rounded), rounded + constant(floor_of(excess + offset))});
  }
  return cases;
}

bool Conditions::is_within(const Sum& sum, ConstructorId type) const {
  return std::ranges::all_of(sum, [&](const auto& entry) {
    return std::ranges::all_of(
        entry.first, [&](std::uint32_t id) { return bank_.by_id(id)->type->index <= type; });
  });
}

Condition Conditions::add_atom(Kind kind, Comparison atom) {
  bank_.meter().tick(40 * (1 + atom.sum.size()));
  ConditionNode& node = nodes_.emplace_back(ConditionNode{kind, std::move(atom)});
  for (const auto& [monomial, coefficient] : node.atom.sum) {
    for (const std::uint32_t id : monomial)
      node.variable_limit = std::max(node.variable_limit, bank_.by_id(id)->index() + 1);
  }
  return &node;
}

Condition Conditions::add_junction(Kind kind, Condition left, Condition right) {
  bank_.meter().tick(20);
  const std::uint32_t limit = std::max(left->variable_limit, right->variable_limit);
  return &nodes_.emplace_back(
      ConditionNode{kind, {}, left, right, limit, left->has_unknown || right->has_unknown});
}

}  // namespace pride::check
