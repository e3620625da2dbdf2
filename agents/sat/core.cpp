#include "agents/sat/core.hpp"

#include <algorithm>
#include <numeric>

#include "agents/sat/sat_solver.hpp"

namespace pride {
namespace {

using Clauses = std::vector<std::vector<int>>;

// Drops the clauses that a literal with no opposite satisfies, until there is none. Among
// instances, that is most of them.
std::vector<std::size_t> without_pure(Meter& meter, const Clauses& clauses, int variables) {
  std::vector<std::vector<std::size_t>> occurrences(2 * variables + 1);
  std::vector<std::size_t> counts(occurrences.size());
  for (std::size_t position = 0; position < clauses.size(); ++position) {
    meter.tick(4 * clauses[position].size());
    for (const int literal : clauses[position]) {
      occurrences[variables + literal].push_back(position);
      ++counts[variables + literal];
    }
  }
  std::vector<int> pure;
  for (int literal = -variables; literal <= variables; ++literal) {
    if (counts[variables - literal] == 0) pure.push_back(literal);
  }
  std::vector<bool> is_dropped(clauses.size());
  for (std::size_t i = 0; i < pure.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
    for (const std::size_t position : occurrences[variables + pure[i]]) {
      if (is_dropped[position]) continue;
      is_dropped[position] = true;
      for (const int literal : clauses[position]) {
        if (--counts[variables + literal] == 0) pure.push_back(-literal);
      }
    }
  }
  std::vector<std::size_t> kept;
  for (std::size_t position = 0; position < clauses.size(); ++position) {
    if (!is_dropped[position]) kept.push_back(position);
  }
  return kept;
}

}  // namespace

// Solves again with a selector for each clause.
std::vector<std::size_t> unsatisfiable_core(Meter& meter, const Clauses& clauses) {
  int variables = 0;
  for (const std::vector<int>& clause : clauses) {
    for (const int literal : clause) variables = std::max(variables, std::abs(literal));
  }
  const std::vector<std::size_t> candidates = without_pure(meter, clauses, variables);
  std::vector<int> selectors(candidates.size());
  std::iota(selectors.begin(), selectors.end(), variables + 1);
  SatSolver solver(meter);
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    std::vector<int> literals = clauses[candidates[i]];
    literals.push_back(-selectors[i]);
    solver.add_clause(literals);
  }
  while (solver.solve(selectors) == SatSolver::Answer::kUnfinished) {
  }
  std::vector<std::size_t> core;
  for (std::size_t i = 0; i < candidates.size(); ++i) {
    if (solver.was_needed(selectors[i])) core.push_back(candidates[i]);
  }
  return core;
}

}  // namespace pride
