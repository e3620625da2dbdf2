// First-order intuitionistic logic, by Gödel's translation into S4.
#include <utility>

#include "core/logics/first_order_translation.hpp"
#include "core/logics/modal_logic.hpp"

namespace pride {
namespace {

constexpr std::string_view kS4 = R"($modal == [$modalities == $modal_system_S4,
  $domains == $cumulative, $designation == $rigid, $terms == $local])";

// Things may turn out to be equal at a later stage, so equality is a predicate of the sort `{0}`.
constexpr std::string_view kEquivalence = R"(
  thf({equal_reflexive#}, axiom, ![W: {world}, X: {0}]: ({equal#} @ W @ X @ X)).
  thf({equal_symmetric#}, axiom, ![W: {world}, X: {0}, Y: {0}]:
    (({equal#} @ W @ X @ Y) => ({equal#} @ W @ Y @ X))).
  thf({equal_transitive#}, axiom, ![W: {world}, X: {0}, Y: {0}, Z: {0}]:
    ((({equal#} @ W @ X @ Y) & ({equal#} @ W @ Y @ Z)) => ({equal#} @ W @ X @ Z))).)";

class IntuitionisticLogic : public ModalLogic, FirstOrderTranslation {
 public:
  IntuitionisticLogic(const Specification& /*specification*/, Theory& theory)
      : ModalLogic(theory.specification(kS4), theory), FirstOrderTranslation(theory) {}

  Syntax rewrite(const Statement& statement) override { return translate(statement); }

  void finish(Expressiveness expressiveness) override {
    ModalLogic::finish(expressiveness);
    if (!has_equations_) return;
    for (Type sort : theory().plain_sorts())
      theory().state(kEquivalence, theory().text_of(sort), {theory().text_of(sort)});
    const std::string_view answer = answer_predicate();
    for (const Symbol* symbol : theory().first_order_symbols()) {
      if (symbol->name == answer) continue;
      for (std::size_t place = 0; place < symbol->type->arity; ++place)
        state_congruence(*symbol, place);
    }
  }

  void explain(WorldNames& names) const override { names.sense = WorldNames::Sense::kStages; }

  // What holds now holds at all later stages, and no others matter.
  bool has_global_formulas() const override { return false; }

 private:
  Syntax atom(Syntax node) override { return necessary(node); }
  Syntax compound(Syntax node) override { return necessary(node); }

  Syntax equation(Syntax node, Type sort) override {
    if (!std::exchange(has_equations_, true)) {
      for (Type any : theory().plain_sorts()) equality_of(any);
    }
    return necessary(theory().apply(equality_of(sort), node->at, node->children()));
  }

  // A question comes with a made-up predicate, which is denied of the answers. If that respected
  // equality, whatever is not unequal to an answer would pass for one.
  std::string_view answer_predicate() const {
    for (const Statement& statement : theory().tree().statements()) {
      if (statement.role->is_word("type") && statement.start == nullptr &&
          statement.formula->child(0)->is_word("$answer"))
        return statement.formula->child(0)->text;
    }
    return {};
  }

  std::string_view equality_of(Type sort) const {
    return theory().relation(std::array{sort, sort}, "equal", theory().text_of(sort));
  }

  std::string equal(Type sort, const std::string& left, const std::string& right) const {
    return '(' + std::string(equality_of(sort)) + " @ W @ " + left + " @ " + right + ')';
  }

  void state_congruence(const Symbol& symbol, std::size_t place) const {
    const bool is_relation = is_predicate(symbol.type);
    Type sort = symbol.type->after(place)->domain();
    const std::string head = symbol.name + (is_relation ? " @ W" : "");
    const std::string before = '(' + head + Theory::arguments(symbol.type->arity) + ')';
    const std::string after = '(' + head + Theory::arguments(symbol.type->arity, place) + ')';
    theory().state("thf({congruence#}, axiom, ![W: {world}, {0}, Y: {1}]: ({2} => {3})).",
                   symbol.name + '#' + std::to_string(place),
                   {theory().variables(symbol.type), theory().text_of(sort),
                    equal(sort, 'X' + std::to_string(place), "Y"),
                    is_relation ? '(' + before + " => " + after + ')'
                                : equal(symbol.type->result(), before, after)});
  }

  bool has_equations_ = false;
};

}  // namespace

LogicRows intuitionistic_logic_rows() {
  return {{"$$intuitionistic",
           "first-order intuitionistic logic with equality",
           {},
           {},
           make_logic<IntuitionisticLogic>}};
}

}  // namespace pride
