#include "core/logics/dyadic_deontic_logic.hpp"

#include <array>

#include "core/specification/keys.hpp"

namespace pride {
namespace {

constexpr std::string_view kAqvist = "$$aqvistE";
constexpr std::string_view kCarmoJones = "$$carmoJones";

// A world is best in A if it is at least as good as all A-worlds.
constexpr std::string_view kBetterness = R"(
  thf({as_good_type}, type, {as_good}: {world} > {world} > $o).)";

constexpr std::string_view kVersions = R"(
  thf({actual_type}, type, {actual}: {world} > {world} > $o).
  thf({potential_type}, type, {potential}: {world} > {world} > $o).
  thf({ob_type}, type, {ob}: ({world} > $o) > ({world} > $o) > $o).
  thf({actual_version_exists}, axiom, ![W: {world}]: ?[V: {world}]: ({actual} @ W @ V)).
  thf({actual_is_potential}, axiom, ![W: {world}, V: {world}]:
    (({actual} @ W @ V) => ({potential} @ W @ V))).
  thf({potential_reflexive}, axiom, ![W: {world}]: ({potential} @ W @ W)).)";

// `ob @ X @ Y` says that Y is obligatory in the context X. `{0}` is the type of sets of worlds. The
// meet of two follows from the meet of a family, but is hard to guess from it.
constexpr std::string_view kObligations = R"(
  thf({ob_not_empty}, axiom, ![X: {0}]: ~ ({ob} @ X @ (^[W: {world}]: $false))).
  thf({ob_within_context}, axiom, ![X: {0}, Y: {0}, Z: {0}]:
    ((![W: {world}]: ((X @ W) => ((Y @ W) <=> (Z @ W)))) => (({ob} @ X @ Y) => ({ob} @ X @ Z)))).
  thf({ob_meet}, axiom, ![X: {0}, F: ({0}) > $o]:
    (((![Y: {0}]: ((F @ Y) => ({ob} @ X @ Y))) & (?[Y: {0}]: (F @ Y))
      & (?[W: {world}]: ((X @ W) & ![Y: {0}]: ((F @ Y) => (Y @ W)))))
     => ({ob} @ X @ (^[W: {world}]: ![Y: {0}]: ((F @ Y) => (Y @ W)))))).
  thf({ob_meet_of_two}, axiom, ![X: {0}, Y: {0}, Z: {0}]:
    ((({ob} @ X @ Y) & ({ob} @ X @ Z) & (?[W: {world}]: ((X @ W) & (Y @ W) & (Z @ W))))
     => ({ob} @ X @ (^[W: {world}]: ((Y @ W) & (Z @ W)))))).
  thf({ob_wider_context}, axiom, ![X: {0}, Y: {0}, Z: {0}]:
    (((![W: {world}]: ((Y @ W) => (X @ W))) & (![W: {world}]: ((X @ W) => (Z @ W)))
      & ({ob} @ X @ Y))
     => ({ob} @ Z @ (^[W: {world}]: (((Z @ W) & ~ (X @ W)) | (Y @ W)))))).
  thf({ob_narrower_context}, axiom, ![X: {0}, Y: {0}, Z: {0}]:
    (((![W: {world}]: ((Y @ W) => (X @ W))) & ({ob} @ X @ Z)
      & (?[W: {world}]: ((Y @ W) & (Z @ W))))
     => ({ob} @ Y @ Z))).)";

struct Connective {
  std::string_view system;  // empty for both
  std::string_view spelling;
  std::string_view stem;
  std::size_t arity;
  std::string_view meaning;  // at the world W, of the operand P under the condition C
};

constexpr auto kConnectives = std::to_array<Connective>({
    {{}, "$$box", "box", 1, "![V: {world}]: (P @ V)"},
    {{}, "$$dia", "dia", 1, "?[V: {world}]: (P @ V)"},
    {kAqvist, "$$obl", "obligatory", 2,
     "![V: {world}]: (((C @ V) & ![U: {world}]: ((C @ U) => ({as_good} @ V @ U))) => (P @ V))"},
    {kCarmoJones, "$$obl", "obligatory", 2, "{ob} @ C @ P"},
    {kCarmoJones, "$$actualBox", "actual_box", 1, "![V: {world}]: (({actual} @ W @ V) => (P @ V))"},
    {kCarmoJones, "$$actualDia", "actual_dia", 1, "?[V: {world}]: (({actual} @ W @ V) & (P @ V))"},
    {kCarmoJones, "$$potentialBox", "potential_box", 1,
     "![V: {world}]: (({potential} @ W @ V) => (P @ V))"},
    {kCarmoJones, "$$potentialDia", "potential_dia", 1,
     "?[V: {world}]: (({potential} @ W @ V) & (P @ V))"},
    {kCarmoJones, "$$actualObl", "actually_obligatory", 1,
     "({ob} @ ({actual} @ W) @ P) & ?[V: {world}]: (({actual} @ W @ V) & ~ (P @ V))"},
    {kCarmoJones, "$$primaryObl", "primarily_obligatory", 1,
     "({ob} @ ({potential} @ W) @ P) & ?[V: {world}]: (({potential} @ W @ V) & ~ (P @ V))"},
});

}  // namespace

DyadicDeonticLogic::DyadicDeonticLogic(const Specification& specification, Theory& theory)
    : Logic(theory), system_(specification.value_of(deontic_system_key())) {}

Syntax DyadicDeonticLogic::connective(Syntax modality, Syntaxes operands) {
  std::vector<std::string_view> valid;
  for (const Connective& known : kConnectives) {
    if (!known.system.empty() && known.system != system_) continue;
    if (known.spelling == modality->text && modality->arity == 0) {
      used_.insert(&known - kConnectives.data());
      return theory().apply(theory().connective(known.arity, known.stem), modality->at, operands);
    }
    valid.push_back(known.spelling);
  }
  theory().tree().fail(
      Status::kInputError, modality->at,
      "a connective of " + mention(system_) + " is " + one_of(valid) + ", with no index");
}

void DyadicDeonticLogic::finish(Expressiveness /*expressiveness*/) {
  const std::string set = std::string(theory().name("world")) + " > $o";
  theory().state(system_ == kAqvist ? kBetterness : kVersions);
  // An empty `ob` meets its conditions, and without them a problem can stay first-order.
  const auto uses_ob = [](std::size_t place) {
    return kConnectives[place].meaning.find("{ob}") != std::string_view::npos;
  };
  if (std::ranges::any_of(used_, uses_ob)) theory().state(kObligations, {}, {set});
  for (const std::size_t place : used_) {
    const Connective& used = kConnectives[place];
    if (used.arity == 2) {
      theory().define(used.stem, {"P", "C"}, used.meaning);
    } else {
      theory().define(used.stem, {"P"}, used.meaning);
    }
  }
}

LogicRows dyadic_deontic_logic_rows() {
  LogicRow row{"$$ddl",
               "dyadic deontic logic; $$aqvistE has only the first three connectives",
               {deontic_system_key()},
               {},
               make_logic<DyadicDeonticLogic>};
  for (const Connective& known : kConnectives) {
    if (std::ranges::count(row.connectives, known.spelling, &ConnectiveForm::name) == 0)
      row.connectives.push_back({known.spelling, {}, known.arity == 2 ? "P, CONDITION" : "P"});
  }
  return {row};
}

}  // namespace pride
