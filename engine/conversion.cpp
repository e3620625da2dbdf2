#include "engine/conversion.hpp"

#include "core/encode/encoder.hpp"

namespace pride {

Result convert(Goal& goal, const Format& format) {
  Workshop& workshop = goal.typed().groundwork.workshop;
  EncodedText encoded =
      encode(workshop, Statements(workshop, goal.typed().problem(), WideAxioms::kKeep), format);
  const std::string_view caveat =
      "This encoding is sound but incomplete: its proofs carry over, its models need not.";
  Result result{Status::kSuccess};
  result.solutions.push_back(
      {"ListOfFormulae", std::move(encoded.text), encoded.is_lossless ? "" : caveat});
  return result;
}

}  // namespace pride
