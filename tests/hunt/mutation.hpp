// Printed proofs as text, and small changes to their steps.
#pragma once

#include <map>
#include <string>
#include <vector>

namespace pride::hunt {

struct PrintedStep {
  std::string dialect;
  std::string name;
  std::string role;
  std::string formula;
  std::string rule;  // or `input`, or the kind of an introduced formula
  std::string source;
  std::vector<std::string> parents;  // with their bindings
};

struct PrintedProof {
  std::string declarations;
  std::vector<PrintedStep> steps;

  explicit PrintedProof(const std::string& text);
  std::string text() const;
  // The problem of proving the step from its parents.
  std::string obligation(const PrintedStep& step) const;
};

// By the kind of change, for those that apply. The step stays in its place.
std::map<std::string, PrintedStep> mutants_of(const PrintedProof& proof, std::size_t position);

}  // namespace pride::hunt
