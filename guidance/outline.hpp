// What formulas are made of.
#pragma once

#include "core/term/term.hpp"
#include "guidance/network.hpp"

namespace pride {

struct Outline {
  static constexpr std::size_t kInputs = 13;

  // Looks at no more than the start of a huge formula.
  void count(Term formula);

  template <std::size_t kSize>
  void describe(Inputs<kSize>& inputs) const {
    for (const std::uint32_t amount :
         {nodes, depth, constants, applications, equations, equivalences, junctions, negations,
          universals, existentials, lambdas, applied_variables, boolean_variables})
      inputs.add_magnitudes(static_cast<float>(amount) /
                            static_cast<float>(std::max(formulas, 1U)));
  }

  std::uint32_t formulas = 0;
  std::uint32_t nodes = 0;
  std::uint32_t depth = 0;
  std::uint32_t constants = 0;
  std::uint32_t applications = 0;
  std::uint32_t equations = 0;
  std::uint32_t equivalences = 0;
  std::uint32_t junctions = 0;
  std::uint32_t negations = 0;
  std::uint32_t universals = 0;
  std::uint32_t existentials = 0;
  std::uint32_t lambdas = 0;  // other than those of quantifiers
  std::uint32_t applied_variables = 0;
  std::uint32_t boolean_variables = 0;
};

}  // namespace pride
