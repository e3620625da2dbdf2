#include "core/calculus/defined_equality.hpp"

#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"
#include "core/unify/general_binding.hpp"

namespace pride {
namespace {

bool is_flex_atom(const Literal& literal) { return literal.is_atom() && literal.left->is_flex(); }

// The instance that falsifies the literal, given that `equal` holds of its arguments.
const Step* falsify(Workshop& workshop, Rule rule, const Step* premise, const Literal& literal,
                    const GeneralBinding& binding, Term equal) {
  Term value = binding.close(literal.positive ? negation(workshop.bank, equal) : equal);
  return workshop.instantiate(rule, premise, literal.left, value);
}

std::size_t occurrences(Literals literals, Head head) {
  std::size_t count = 0;
  walk(literals, [&](Term term) {
    count += term->head == head ? 1 : 0;
    return term->has(kHasVariable);
  });
  return count;
}

}  // namespace

bool replace_leibniz_equality(Workshop& workshop, const Step* premise, Steps& conclusions) {
  const Literals literals = premise->literals();
  for (const Literal& literal : literals) {
    if (!is_flex_atom(literal)) continue;
    Term flex = literal.left;
    const auto partner = std::ranges::find_if(literals, [&](const Literal& other) {
      return other.is_atom() && other.left->head == flex->head &&
             other.positive != literal.positive;
    });
    if (partner == literals.end()) continue;
    const GeneralBinding binding(workshop.bank, flex->annotation);
    Term equal = nullptr;
    for (std::size_t i = 0; i < flex->arity; ++i) {
      if (flex->arg(i) == partner->left->arg(i) || has_variable(flex->arg(i), flex->index()))
        continue;
      Term part = equation(workshop.bank, binding.parameters()[i], flex->arg(i));
      equal = equal == nullptr ? part : connect(workshop.bank, logic::kAnd, equal, part);
    }
    if (equal == nullptr) continue;
    conclusions.push_back(
        falsify(workshop, Rule::kLeibnizEquality, premise, literal, binding, equal));
    if (occurrences(literals, flex->head) == 2) return true;
  }
  return false;
}

void replace_andrews_equality(Workshop& workshop, const Step* premise, Steps& conclusions) {
  for (const Literal& literal : premise->literals()) {
    if (!is_flex_atom(literal)) continue;
    const Terms args = literal.left->args();
    for (std::size_t second = 1; second < args.size(); ++second) {
      const std::size_t first = std::ranges::find(args, args[second]) - args.begin();
      if (first == second) continue;
      const GeneralBinding binding(workshop.bank, literal.left->annotation);
      Term equal =
          equation(workshop.bank, binding.parameters()[first], binding.parameters()[second]);
      conclusions.push_back(
          falsify(workshop, Rule::kAndrewsEquality, premise, literal, binding, equal));
    }
  }
}

}  // namespace pride
