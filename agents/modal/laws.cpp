#include "agents/modal/laws.hpp"

#include "core/preprocess/clausification.hpp"
#include "core/term/variables.hpp"

namespace pride::modal {
namespace {

// The last edge follows from the others.
struct Pattern {
  Law Frame::*law;
  std::size_t variables;
  std::vector<std::array<std::size_t, 2>> edges;
};

bool matches(TermBank& bank, const Pattern& pattern, Literals literals, Terms variables) {
  Term relation = bank.prefix(literals[0].left, 0);
  std::vector<Literal> expected;
  for (const auto [from, to] : pattern.edges) {
    expected.push_back({bank.apply(relation, std::array{variables[from], variables[to]}),
                        bank.truth(), expected.size() + 1 == pattern.edges.size()});
  }
  return std::ranges::is_permutation(literals, expected);
}

// Null unless the statement comes to one clause without a witness.
const Step* as_clause(Workshop& workshop, const Step* step) {
  Clausifier clausifier(workshop, 0);
  while (!is_clausal(step->literals())) {
    const auto branches = [](const Literal& literal) {
      return shape_of(literal) >= Shape::kExistential;
    };
    if (std::ranges::any_of(step->literals(), branches)) return nullptr;
    Steps conclusions;
    clausifier.expand(step, conclusions);
    step = conclusions[0];
  }
  return step;
}

bool relates_variables(const Literal& literal) {
  Term atom = literal.left;
  return literal.is_atom() && atom->has_symbol_head() && atom->index() >= logic::kBuiltIn &&
         atom->arity == 2 && std::ranges::all_of(atom->args(), &TermNode::is_variable);
}

}  // namespace

FrameId frame_for(std::vector<Frame>& frames, Term relation) {
  const FrameId frame = std::ranges::find(frames, relation, &Frame::relation) - frames.begin();
  if (frame == frames.size()) frames.push_back({relation});
  return frame;
}

bool add_law(Workshop& workshop, const Step* statement, std::vector<Frame>& frames) {
  constexpr std::uint32_t kLargestLaw = 40;
  const Step* clause =
      statement->clause.size() > kLargestLaw ? nullptr : as_clause(workshop, statement);
  if (clause == nullptr || !std::ranges::all_of(clause->literals(), relates_variables))
    return false;
  const Literals literals = clause->literals();
  std::vector<Term> variables = FreeVariables(workshop.bank, literals).terms();
  const std::array patterns{Pattern{&Frame::reflexive, 1, {{0, 0}}},
                            Pattern{&Frame::symmetric, 2, {{0, 1}, {1, 0}}},
                            Pattern{&Frame::transitive, 3, {{0, 1}, {1, 2}, {0, 2}}},
                            Pattern{&Frame::euclidean, 3, {{0, 1}, {0, 2}, {1, 2}}}};
  for (const Pattern& pattern : patterns) {
    if (pattern.variables != variables.size()) continue;
    std::ranges::sort(variables, {}, &TermNode::index);
    do {
      if (!matches(workshop.bank, pattern, literals, variables)) continue;
      const FrameId frame = frame_for(frames, workshop.bank.prefix(literals[0].left, 0));
      frames[frame].*pattern.law = {clause, variables};
      return true;
    } while (std::ranges::next_permutation(variables, {}, &TermNode::index).found);
  }
  return false;
}

}  // namespace pride::modal
