// Instances that unification would find late or never.
#pragma once

#include <vector>

#include "core/proof/workshop.hpp"

namespace pride {

// Replaces a variable of type $o, or of a function type over $o with fewer than `arity_limit`
// arguments, by each of its values. The conclusions together can replace the premise. False if
// there is no such variable.
bool instantiate_finite_variable(Workshop& workshop, const Step* premise, std::size_t arity_limit,
                                 Steps& conclusions);

// The properties that an induction on the goal would be about. Each abstracts one universal
// variable from `conjecture`, or one constant from the denial of the goal's clauses.
std::vector<Term> abstractions_of_conjecture(TermBank& bank, Term conjecture);
std::vector<Term> abstractions_of_goal(TermBank& bank, const Steps& goal);

// The ground sets and relations that stand as arguments in the clauses.
std::vector<Term> predicates_in(TermBank& bank, const Steps& clauses);

// Binds the head of each flex atom to each of the `predicates` that fits its type.
void instantiate_predicates(Workshop& workshop, const Step* premise, Terms predicates,
                            Steps& conclusions);

}  // namespace pride
