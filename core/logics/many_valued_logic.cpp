// K3, LP, L3 and FDE. A truth value is a pair of Booleans: a formula is true if it holds at the
// current world, and false if it fails at the dual one. Negation swaps the two, as Routley's star
// does.
#include <utility>

#include "core/logics/catalogue.hpp"
#include "core/logics/first_order_translation.hpp"
#include "core/specification/keys.hpp"

namespace pride {
namespace {

constexpr std::string_view kDual = R"(
  thf({dual_world_type}, type, {dual_world}: {world}).
  thf({dual_type}, type, {dual}: {world} > {world}).
  thf({dual_of_current}, axiom, ({dual} @ {current_world}) = {dual_world}).
  thf({dual_of_dual}, axiom, ({dual} @ {dual_world}) = {current_world}).)";

constexpr std::string_view kMaterial = "(P @ ({dual} @ W)) => (Q @ W)";
// It is true if the value of P is at most that of Q.
constexpr std::string_view kLukasiewicz =
    "((P @ {current_world}) => (Q @ W)) & ((P @ ({dual} @ W)) => (Q @ {dual_world}))";

class ManyValuedLogic : public Logic, FirstOrderTranslation {
 public:
  ManyValuedLogic(const Specification& specification, Theory& theory)
      : Logic(theory),
        FirstOrderTranslation(theory),
        system_(specification.value_of(many_valued_system_key())) {}

  Syntax rewrite(const Statement& statement) override {
    Syntax formula = translate(statement);
    if (definitions_.empty()) return formula;
    const std::vector<Syntax> all = std::exchange(definitions_, {});
    Syntax given =
        all.size() == 1 ? all[0] : theory().tree().make(Form::kAnd, {}, formula->at, all);
    const bool is_denied =
        statement.role->is_word("conjecture") || statement.role->is_word("question");
    return theory().make(is_denied ? Form::kImplies : Form::kAnd, formula->at, {given, formula});
  }

  void finish(Expressiveness /*expressiveness*/) override {
    theory().state(kDual);
    theory().define("negation", {"P"}, "~ (P @ ({dual} @ W))");
    theory().define("implication", {"P", "Q"}, system_ == "$$L3" ? kLukasiewicz : kMaterial);
    theory().define("equivalence", {"P", "Q"},
                    "({implication} @ W @ P @ Q) & ({implication} @ W @ Q @ P)");
    theory().define("same_value", {"P", "Q"},
                    "((P @ W) <=> (Q @ W)) & ((P @ {dual_world}) <=> (Q @ {dual_world}))");
    if (system_ == "$$FDE") return;
    for (const Symbol* symbol : theory().first_order_symbols()) {
      if (!is_predicate(symbol->type)) continue;
      const std::string variables = theory().variables(symbol->type);
      theory().state(
          system_ == "$$LP"
              ? "thf({no_gap#}, axiom, {0}(({1} @ {dual_world}{2}) => ({1} @ {current_world}{2})))."
              : "thf({no_glut#}, axiom, {0}(({1} @ {current_world}{2}) => ({1} @ "
                "{dual_world}{2}))).",
          symbol->name,
          {variables.empty() ? "" : "![" + variables + "]: ", symbol->name,
           Theory::arguments(symbol->type->arity)});
    }
  }

  void explain(WorldNames& names) const override {
    names.sense = WorldNames::Sense::kTruthValues;
    names.other = theory().name("dual_world");
  }

  bool has_global_formulas() const override { return false; }

 private:
  Syntax compound(Syntax node) override {
    if (node->form == Form::kForall) return node;
    std::string_view stem = node->form == Form::kNot ? "negation" : "implication";
    if (node->form == Form::kIff) stem = "equivalence";
    const std::string_view connective = theory().connective(node->arity, stem);
    std::vector<Syntax> operands;
    for (Syntax operand : node->children())
      operands.push_back(doubles(connective) && has_doubling(operand) ? named(operand) : operand);
    return theory().apply(connective, node->at, operands);
  }

  // Whether the connective needs each operand at both worlds. Nested, those would blow up.
  bool doubles(std::string_view connective) const {
    return connective == theory().name("equivalence") ||
           (system_ == "$$L3" && connective == theory().name("implication"));
  }

  bool has_doubling(Syntax node) const {
    return doubles(node->text) ||
           std::ranges::any_of(node->children(), [&](Syntax child) { return has_doubling(child); });
  }

  // A new atom over the variables in scope, with the value of the formula.
  Syntax named(Syntax formula) {
    const Location at = formula->at;
    std::vector<Syntax> variables = variables_in_scope();
    std::vector<Type> sorts;
    for (Syntax variable : variables) sorts.push_back(theory().type_of_variable(variable));
    Syntax atom =
        theory().apply(theory().relation(sorts, "part", std::to_string(++parts_)), at, variables);
    variables.push_back(
        theory().apply(theory().connective(2, "same_value"), at, std::array{atom, formula}));
    definitions_.push_back(sorts.empty() ? variables[0]
                                         : theory().tree().make(Form::kForall, {}, at, variables));
    return atom;
  }

  std::string_view system_;
  std::vector<Syntax> definitions_;  // of the parts of one formula
  std::size_t parts_ = 0;
};

}  // namespace

LogicRows many_valued_logic_rows() {
  return {{"$$many_valued",
           "a formula may be neither true nor false, or both",
           {many_valued_system_key()},
           {},
           make_logic<ManyValuedLogic>}};
}

}  // namespace pride
