#include "core/proof/workshop.hpp"

#include "core/term/variables.hpp"

namespace pride {

const Step* Workshop::excluded_middle(const Literal& literal) {
  return recorder.derive(Rule::kTautology, std::array{literal.negated(), literal}, {});
}

const Step* Workshop::exchange(Rule rule, const Step* premise, std::size_t position,
                               Literals replacement, Term subject) {
  const Literals old = premise->literals();
  std::vector<Literal> literals;
  literals.reserve(old.size() + replacement.size());
  for (const Literals part : {old.first(position), replacement, old.subspan(position + 1)}) {
    literals.insert(literals.end(), part.begin(), part.end());
  }
  return recorder.derive(rule, literals, {{premise}}, subject);
}

const Step* Workshop::instantiate(Rule rule, const Step* premise, Term variable, Term value) {
  return instantiate(rule, premise, assignment(variable, value));
}

const Step* Workshop::instantiate(Rule rule, const Step* premise, Terms values, Types type_values) {
  std::vector<Literal> literals;
  for (const Literal& literal : premise->literals()) {
    literals.push_back(literal_of(bank, substitute(bank, literal.left, values, type_values),
                                  substitute(bank, literal.right, values, type_values),
                                  literal.positive));
  }
  return recorder.derive(rule, literals, {recorder.instance(premise, values, type_values)});
}

}  // namespace pride
