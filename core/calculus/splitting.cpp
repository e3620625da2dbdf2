#include "core/calculus/splitting.hpp"

#include <numeric>
#include <tuple>

#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

// For each literal, the first literal of its group.
std::vector<std::size_t> group_literals(Meter& meter, const Clause& clause) {
  const std::size_t count = clause.literals.size();
  std::vector<std::size_t> leaders(count);
  std::iota(leaders.begin(), leaders.end(), 0);
  const auto leader_of = [&](std::size_t literal) {
    while (leaders[literal] != literal) literal = leaders[literal];
    return literal;
  };
  std::vector<std::size_t> first_user(clause.variable_limit, count);
  for (std::size_t i = 0; i < count; ++i) {
    walk(clause.literals.subspan(i, 1), [&](Term term) {
      meter.tick();
      if (term->is_flex()) {
        std::size_t& user = first_user[term->index()];
        user = std::min(user, i);
        const std::size_t mine = leader_of(i);
        const std::size_t theirs = leader_of(user);
        leaders[std::max(mine, theirs)] = std::min(mine, theirs);
      }
      return term->has(kHasVariable);
    });
  }
  for (std::size_t i = 0; i < count; ++i) leaders[i] = leader_of(i);
  return leaders;
}

// Does not depend on the names of variables.
auto sort_key(Term term) {
  return std::tuple(term->size, term->is_flex() ? 0 : term->head.code(),
                    term->is_ground() ? term->hash : 0);
}

void name_meaning(TermBank& bank, Component& component) {
  std::vector<Literal>& literals = component.literals;
  for (Literal& literal : literals) {
    if (!literal.is_atom() && sort_key(literal.left) < sort_key(literal.right))
      std::swap(literal.left, literal.right);
  }
  std::ranges::stable_sort(literals, {}, [](const Literal& literal) {
    return std::tuple(literal.positive, sort_key(literal.left), sort_key(literal.right));
  });
  component.positive = !literals[0].is_ground() || literals[0].positive;
  component.meaning = component.positive ? universal_closure(bank, formula_of(bank, literals))
                                         : formula_of(bank, literals[0].negated());
}

}  // namespace

std::vector<Component> components_of(TermBank& bank, const Clause& clause) {
  if (clause.literals.size() < 2 || clause.type_variable_limit > 0) return {};
  const std::vector<std::size_t> leaders = group_literals(bank.meter(), clause);
  if (std::ranges::max(leaders) == 0) return {};
  std::vector<Component> components(leaders.size());
  for (std::size_t i = 0; i < leaders.size(); ++i)
    components[leaders[i]].literals.push_back(clause.literals[i]);
  std::erase_if(components, [](const Component& component) { return component.literals.empty(); });
  for (Component& component : components) name_meaning(bank, component);
  return components;
}

Component component_of(TermBank& bank, const Literal& ground) {
  Component component{{ground}, nullptr, true};
  name_meaning(bank, component);
  return component;
}

Assumption assumption_of(const Step* definition, bool positive) {
  const auto name = static_cast<Assumption>(definition->subject->index());
  return positive ? name : -name;
}

const Step* assume_component(Workshop& workshop, const Component& component,
                             const Step* definition) {
  const Assumption assumption = assumption_of(definition, component.positive);
  const FreeVariables variables(workshop.bank, component.literals);
  std::vector<Literal> literals = component.literals;
  for (Literal& literal : literals)
    literal = {variables.renumber(literal.left), variables.renumber(literal.right),
               literal.positive};
  const Premise premise{definition};
  return workshop.recorder.derive(Rule::kComponent, literals, {&premise, 1}, nullptr,
                                  {&assumption, 1});
}

const Step* split(Workshop& workshop, const Step* premise, std::span<const Component> components,
                  const Steps& definitions) {
  std::vector<Premise> premises{{premise}};
  std::vector<Assumption> all_fail;
  for (std::size_t i = 0; i < components.size(); ++i) {
    const FreeVariables variables(workshop.bank, components[i].literals);
    premises.push_back(workshop.recorder.instance(definitions[i], variables.terms()));
    all_fail.push_back(assumption_of(definitions[i], !components[i].positive));
  }
  return workshop.recorder.derive(Rule::kSplit, {}, premises, nullptr, all_fail);
}

}  // namespace pride
