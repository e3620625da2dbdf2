// Chellas's CK and its extensions. `selected @ W @ A @ V` says that V is among the worlds that W
// selects for the proposition A.
#include <array>

#include "core/logics/catalogue.hpp"
#include "core/specification/keys.hpp"

namespace pride {
namespace {

// `{0}` is the type of propositions. Each that is selected for is a variable, never a meet or a
// join, so that unification alone finds the instances for a problem's antecedents. For the same
// reason extensionality is stated.
constexpr std::string_view kSelection = R"(
  thf({selected_type}, type, {selected}: {world} > ({0}) > {world} > $o).
  thf({selection_extensional}, axiom, ![W: {world}, A: {0}, B: {0}, V: {world}]:
    ((({selected} @ W @ A @ V) & ![U: {world}]: ((A @ U) <=> (B @ U)))
     => ({selected} @ W @ B @ V))).)";

struct Condition {
  std::string_view axioms;     // from which it follows
  std::string_view variables;  // besides the worlds W and V and the proposition A
  std::string_view text;       // `{1}` is the selection of W
};

// In AC, RT and CV, B is the conjunction of A with the further antecedent. The last three are
// lemmas, whose proofs pass through an antecedent that a problem need not have.
constexpr auto kConditions = std::to_array<Condition>({
    {"$$ID", "", "({1} @ A @ V) => (A @ V)"},
    {"$$MP", "", "(A @ W) => ({1} @ A @ W)"},
    {"$$CS", "", "((A @ W) & ({1} @ A @ V)) => (V = W)"},
    {"$$CEM", ", U: {world}", "(({1} @ A @ U) & ({1} @ A @ V)) => (U = V)"},
    {"$$AC", ", B: {0}", R"((({1} @ B @ V) & (![U: {world}]: ((B @ U) => (A @ U)))
       & ![U: {world}]: ((({1} @ A @ U) & (A @ U)) => (B @ U))) => ({1} @ A @ V))"},
    {"$$RT", ", B: {0}", R"((({1} @ A @ V) & (![U: {world}]: ((B @ U) => (A @ U)))
       & ![U: {world}]: ((({1} @ A @ U) & (A @ U)) => (B @ U))) => ({1} @ B @ V))"},
    {"$$CV", ", B: {0}", R"((({1} @ B @ V) & (![U: {world}]: ((B @ U) => (A @ U)))
       & ?[U: {world}]: (({1} @ A @ U) & ((A @ U) => (B @ U)))) => ({1} @ A @ V))"},
    {"$$CA", ", B: {0}, C: {0}", R"((({1} @ C @ V)
       & ![U: {world}]: ((C @ U) <=> ((A @ U) | (B @ U)))) => (({1} @ A @ V) | ({1} @ B @ V)))"},
    {"$$AC $$RT", ", B: {0}", R"((({1} @ A @ V) & (![U: {world}]: (({1} @ A @ U) => (B @ U)))
       & ![U: {world}]: (({1} @ B @ U) => (A @ U))) => ({1} @ B @ V))"},
    {"$$ID $$CA", ", B: {0}", R"((({1} @ A @ V) & (B @ V)
       & ![U: {world}]: ((B @ U) => (A @ U))) => ({1} @ B @ V))"},
    {"$$ID $$CA $$AC", ", B: {0}", "(({1} @ A @ V) & (B @ V)) => ?[U: {world}]: ({1} @ B @ U)"},
});

class ConditionalLogic : public Logic {
 public:
  ConditionalLogic(const Specification& specification, Theory& theory)
      : Logic(theory), axioms_(specification.values_of(conditional_axioms_key())) {}

  Syntax connective(Syntax modality, Syntaxes operands) override {
    theory().require_no_parameters(modality);
    return theory().apply(theory().connective(2, modality->text.substr(2)), modality->at, operands);
  }

  void finish(Expressiveness /*expressiveness*/) override {
    const std::string set = std::string(theory().name("world")) + " > $o";
    theory().state(kSelection, {}, {set});
    theory().define("would", {"A", "P"}, "![V: {world}]: (({selected} @ W @ A @ V) => (P @ V))");
    theory().define("might", {"A", "P"}, "?[V: {world}]: (({selected} @ W @ A @ V) & (P @ V))");
    for (const auto& [axioms, variables, text] : kConditions) {
      if (!has_all(axioms)) continue;
      theory().state("thf({selection#}, axiom, ![W: {world}, V: {world}, A: {0}" +
                         std::string(variables) + "]: (" + std::string(text) + ")).",
                     axioms, {set, std::string(theory().name("selected")) + " @ W"});
    }
  }

  void explain(WorldNames& names) const override { names.selection = theory().name("selected"); }

 private:
  bool has_all(std::string_view axioms) const {
    return std::ranges::all_of(conditional_axioms_key().values, [&](std::string_view axiom) {
      return axioms.find(axiom) == std::string_view::npos || std::ranges::count(axioms_, axiom) > 0;
    });
  }

  std::vector<std::string_view> axioms_;
};

}  // namespace

LogicRows conditional_logic_rows() {
  return {{"$$conditional",
           "the conditional logic CK, with any further axioms",
           {conditional_axioms_key()},
           {{"$$would", {}, "IF, THEN"}, {"$$might", {}, "IF, THEN"}},
           make_logic<ConditionalLogic>}};
}

}  // namespace pride
