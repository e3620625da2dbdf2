// Finds the answers to a question that has been proved. One search shows where the question leads,
// and a second proves the answer that was read off it. So every agent can take part, and none knows
// about answers.
#pragma once

#include "engine/contest.hpp"
#include "engine/goal.hpp"

namespace pride {

// Adds answers to the result of `first`, and puts their proofs in the place of its own.
void find_answers(const Engine& engine, Goal& goal, const Contest& first, Result& result);

}  // namespace pride
