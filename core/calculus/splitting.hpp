// A clause whose literals fall into groups with no variable in common holds only if one of the
// groups does. Each group gets a propositional name, and the choice among them goes to a SAT
// solver.
#pragma once

#include <vector>

#include "core/proof/workshop.hpp"

namespace pride {

struct Component {
  std::vector<Literal> literals;
  Term meaning;   // closed, and mostly the same for variants
  bool positive;  // false for a denied ground atom, whose meaning is the atom
};

// Empty if there is only one, or the clause is polymorphic.
std::vector<Component> components_of(TermBank& bank, const Clause& clause);

Component component_of(TermBank& bank, const Literal& ground);

// What a clause assumes when it takes the component for granted.
Assumption assumption_of(const Step* definition, bool positive);

// The component as a clause under its assumption.
const Step* assume_component(Workshop& workshop, const Component& component,
                             const Step* definition);

// The clause that says that not all components fail. The definitions are in the components' order.
const Step* split(Workshop& workshop, const Step* premise, std::span<const Component> components,
                  const Steps& definitions);

}  // namespace pride
