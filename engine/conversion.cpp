#include "engine/conversion.hpp"

#include "core/encode/encoder.hpp"

namespace pride {

Result convert(Goal& goal, const Format& format, const smtlib::Script* script) {
  Workshop& workshop = goal.typed().groundwork.workshop;
  EncodedText encoded =
      encode(workshop, Statements(workshop, goal.typed().problem(), WideAxioms::kKeep), format);
  const char* const caveat =
      "This encoding is sound but incomplete: its proofs carry over, its models need not.";
  const bool is_lossless = encoded.is_lossless &&
                           (script == nullptr || script->queries.back().inexact_theory == nullptr);
  Result result{Status::kSuccess};
  result.solutions.push_back(
      {"ListOfFormulae", std::move(encoded.text), is_lossless ? "" : caveat,
       format.language == Language::kSmtLib ? Notation::kSmtLib : Notation::kTptp});
  return result;
}

}  // namespace pride
