// A clause with the reason why it holds. Steps never change, and a proof is the last step.
#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "core/proof/rule.hpp"
#include "core/term/clause.hpp"
#include "core/term/problem.hpp"

namespace pride {

struct Step;

// A premise, and the instance of it that was used: values by variable index, in the conclusion's
// variables. A variable whose value is null or missing stands for itself.
struct Premise {
  const Step* step;
  Terms values = {};
  Types type_values = {};
};
using Premises = std::span<const Premise>;

// A position in the portfolio.
using AgentId = std::uint16_t;
inline constexpr AgentId kPreprocessing = 0xFFFF;

struct Step {
  Clause clause;
  Premises premises;       // the one that is changed comes first
  Term subject = nullptr;  // see Rule
  const InputFormula* input = nullptr;
  Rule rule = Rule::kInput;
  AgentId agent = kPreprocessing;

  Literals literals() const { return clause.literals; }
};

// Each step that `last` rests on, once, with premises before their conclusions.
std::vector<const Step*> derivation_of(const Step* last);

}  // namespace pride
