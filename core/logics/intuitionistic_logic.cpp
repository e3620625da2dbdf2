// First-order intuitionistic logic, by Gödel's translation into S4.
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
    const std::vector<const Symbol*> symbols = theory().first_order_symbols();
    for (Type sort : theory().plain_sorts()) {
      const std::string name = theory().text_of(sort);
      if (!theory().signature().find_symbol(theory().name("equal", name)))
        theory().state("thf({equal_type#}, type, {equal#}: {world} > {0} > {0} > $o).", name,
                       {name});
      theory().state(kEquivalence, name, {name});
    }
    for (const Symbol* symbol : symbols) {
      for (std::size_t place = 0; place < symbol->type->arity; ++place)
        state_congruence(*symbol, place);
    }
  }

  void explain(WorldNames& names) const override { names.sense = WorldNames::Sense::kStages; }

  // What holds now holds at all later stages, and no others matter.
  std::optional<bool> is_local(const Statement& /*statement*/) const override { return true; }

 private:
  Syntax atom(Syntax node) override { return necessary(node); }
  Syntax compound(Syntax node) override { return necessary(node); }

  Syntax equation(Syntax node, Type sort) override {
    has_equations_ = true;
    const std::string_view equal = theory().relation(std::array{sort, sort}, "equal");
    return necessary(theory().apply(equal, node->at, node->children()));
  }

  std::string equal(Type sort, const std::string& left, const std::string& right) const {
    return '(' + std::string(theory().name("equal", theory().text_of(sort))) + " @ W @ " + left +
           " @ " + right + ')';
  }

  void state_congruence(const Symbol& symbol, std::size_t place) const {
    const bool is_relation = is_predicate(symbol.type);
    Type sort = symbol.type->after(place)->domain();
    const std::string head = symbol.name + (is_relation ? " @ W" : "");
    const std::string before = '(' + head + Theory::arguments(symbol.type->arity) + ')';
    const std::string after = '(' + head + Theory::arguments(symbol.type->arity, place) + ')';
    theory().state("thf({congruence#}, axiom, ![W: {world}{0}, Y: {1}]: ({2} => {3})).",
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
