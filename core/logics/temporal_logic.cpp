// Prior's tense logic: a box and a diamond over the order of instants, and over its converse.
#include <array>

#include "core/logics/catalogue.hpp"
#include "core/logics/modal_terms.hpp"
#include "core/specification/keys.hpp"

namespace pride {
namespace {

struct Row {
  std::string_view name;
  std::string_view text;
};

// In these, `{0} @ U @ V` says that U is before V, and `{1}` is the type of instants.
constexpr auto kTenses = std::to_array<Row>({
    {"$henceforth", "![V: {1}]: (({0} @ W @ V) => (P @ V))"},
    {"$future", "?[V: {1}]: (({0} @ W @ V) & (P @ V))"},
    {"$hitherto", "![V: {1}]: (({0} @ V @ W) => (P @ V))"},
    {"$past", "?[V: {1}]: (({0} @ V @ W) & (P @ V))"},
});

constexpr auto kProperties = std::to_array<Row>({
    {"$reflexivity", "![U: {1}]: ({0} @ U @ U)"},
    {"$irreflexivity", "![U: {1}]: ~ ({0} @ U @ U)"},
    {"$transitivity",
     "![U: {1}, V: {1}, W: {1}]: ((({0} @ U @ V) & ({0} @ V @ W)) => ({0} @ U @ W))"},
    {"$asymmetry", "![U: {1}, V: {1}]: ~ (({0} @ U @ V) & ({0} @ V @ U))"},
    {"$anti_symmetry", "![U: {1}, V: {1}]: ((({0} @ U @ V) & ({0} @ V @ U)) => (U = V))"},
    {"$linearity", "![U: {1}, V: {1}]: ((U = V) | ({0} @ U @ V) | ({0} @ V @ U))"},
    {"$forward_linearity", R"(![U: {1}, V: {1}, W: {1}]:
       ((({0} @ W @ U) & ({0} @ W @ V)) => ((U = V) | ({0} @ U @ V) | ({0} @ V @ U))))"},
    {"$backward_linearity", R"(![U: {1}, V: {1}, W: {1}]:
       ((({0} @ U @ W) & ({0} @ V @ W)) => ((U = V) | ({0} @ U @ V) | ({0} @ V @ U))))"},
    {"$beginning", "?[U: {1}]: ![V: {1}]: ~ ({0} @ V @ U)"},
    {"$end", "?[U: {1}]: ![V: {1}]: ~ ({0} @ U @ V)"},
    {"$no_beginning", "![U: {1}]: ?[V: {1}]: ({0} @ V @ U)"},
    {"$no_end", "![U: {1}]: ?[V: {1}]: ({0} @ U @ V)"},
    {"$density",
     "![U: {1}, W: {1}]: (({0} @ U @ W) => ?[V: {1}]: (({0} @ U @ V) & ({0} @ V @ W)))"},
    {"$forward_discreteness", R"(![U: {1}, W: {1}]: (({0} @ U @ W) => ?[V: {1}]: (({0} @ U @ V)
       & ((V = W) | ({0} @ V @ W)) & ~ ?[X: {1}]: (({0} @ U @ X) & ({0} @ X @ V)))))"},
    {"$backward_discreteness", R"(![U: {1}, W: {1}]: (({0} @ W @ U) => ?[V: {1}]: (({0} @ V @ U)
       & ((V = W) | ({0} @ W @ V)) & ~ ?[X: {1}]: (({0} @ V @ X) & ({0} @ X @ U)))))"},
});

constexpr auto kClashes = std::to_array<std::array<std::string_view, 2>>({
    {"$reflexivity", "$irreflexivity"},
    {"$reflexivity", "$asymmetry"},
    {"$reflexivity", "$beginning"},
    {"$reflexivity", "$end"},
    {"$reflexivity", "$forward_discreteness"},
    {"$reflexivity", "$backward_discreteness"},
    {"$beginning", "$no_beginning"},
    {"$end", "$no_end"},
});

constexpr std::string_view kOnlyIndex = "#";

class TemporalLogic : public Logic {
 public:
  TemporalLogic(const Specification& specification, Theory& theory)
      : Logic(theory), terms_(specification, theory), time_(specification.values_of(time_key())) {
    for (const auto& [one, other] : kClashes) {
      if (!has(one) || !has(other)) continue;
      theory.tree().fail(Status::kInputError, specification.logic()->at,
                         "`$time` cannot have both " + mention(one) + " and " + mention(other));
    }
  }

  Syntax connective(Syntax modality, Syntaxes operands) override {
    theory().require_no_parameters(modality);
    return theory().apply(theory().connective(1, modality->text.substr(1)), modality->at, operands);
  }

  void finish(Expressiveness expressiveness) override {
    const std::initializer_list<std::string_view> names{theory().name("accessible", kOnlyIndex),
                                                        theory().name("world")};
    theory().state("thf({accessible_type}, type, {0}: {1} > {1} > $o).", {}, names);
    for (const auto& [name, text] : kTenses) theory().define(name.substr(1), {"P"}, text, names);
    for (const auto& [name, text] : kProperties) {
      if (has(name)) theory().state("thf({time#}, axiom, " + std::string(text) + ").", name, names);
    }
    terms_.state({std::string(kOnlyIndex)}, false, expressiveness);
  }

  bool is_flexible(const Symbol& symbol) const override { return terms_.is_flexible(symbol); }
  void note_use(const Symbol& symbol, Location use) override { terms_.note_use(symbol, use); }
  bool has_constant_domains() const override { return terms_.has_constant_domains(); }
  std::optional<std::string_view> domain(Type type, Location use) override {
    return terms_.domain(type, use);
  }

 private:
  bool has(std::string_view property) const { return std::ranges::count(time_, property) > 0; }

  ModalTerms terms_;
  std::vector<std::string_view> time_;
};

}  // namespace

LogicRows temporal_logic_rows() {
  LogicRow row{"$temporal_instant",
               "tense logic over instants",
               {domains_key(), designation_key(), terms_key(), time_key()},
               {},
               make_logic<TemporalLogic>};
  for (const Row& tense : kTenses) row.connectives.push_back({tense.name});
  return {row};
}

}  // namespace pride
