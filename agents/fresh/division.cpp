#include "agents/fresh/division.hpp"

#include "core/preprocess/clausification.hpp"

namespace pride {
namespace {

constexpr std::size_t kMostCases = 64;
constexpr std::uint32_t kLargestGoal = 10'000;

}  // namespace

std::optional<Division> divide(Workshop& workshop, const Statements& statements) {
  Steps context;
  for (const TypedStatement& statement : statements.all()) {
    if (statement.kind != TypedStatement::Kind::kGoal) continue;
    const Clause& goal = statement.step->clause;
    if (goal.size() > kLargestGoal || goal.variable_limit + goal.type_variable_limit > 0) return {};
    context.push_back(workshop.recorder.copy(statement.step));
  }
  Clausifier clausifier(workshop, 0);
  while (!context.empty()) {
    const Step* last = context.back();
    if (last->literals().size() > kMostCases || last->literals().empty()) break;
    context.pop_back();
    if (last->literals().size() > 1) return Division{context, last};
    const Shape shape = shape_of(last->literals()[0]);
    if (shape == Shape::kClausal || shape == Shape::kUniversal) break;
    Steps parts;
    clausifier.expand_literal(last, 0, parts);
    if (shape == Shape::kEquivalence) {
      // One of its two clauses gives the cases, and it stays to give the other.
      context.push_back(last);
      parts.resize(1);
    }
    context.insert(context.end(), parts.begin(), parts.end());
  }
  return {};
}

}  // namespace pride
