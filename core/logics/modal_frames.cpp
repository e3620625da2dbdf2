#include "core/logics/modal_frames.hpp"

#include <array>

#include "core/specification/keys.hpp"
#include "core/specification/modal_index.hpp"
#include "core/text/spelling.hpp"

namespace pride {
namespace {

enum : std::uint32_t {
  kD = 1 << 0,
  kM = 1 << 1,
  kB = 1 << 2,
  k4 = 1 << 3,
  k5 = 1 << 4,
  kCD = 1 << 5,
  kBoxM = 1 << 6,
  kC4 = 1 << 7,
  kC = 1 << 8,
  kUniversal = 1 << 9,
  kS5 = kM | kB | k4,
};

struct Row {
  std::string_view text;
  std::uint32_t conditions;
};

// clang-format off
constexpr auto kValues = std::to_array<Row>({
    {"$modal_system_K", 0},        {"$modal_system_KB", kB},       {"$modal_system_K4", k4},
    {"$modal_system_K5", k5},      {"$modal_system_K45", k4 | k5}, {"$modal_system_KB5", kB | k4},
    {"$modal_system_D", kD},       {"$modal_system_DB", kD | kB},  {"$modal_system_D4", kD | k4},
    {"$modal_system_D5", kD | k5}, {"$modal_system_D45", kD | k4 | k5},
    {"$modal_system_M", kM},       {"$modal_system_T", kM},        {"$modal_system_B", kM | kB},
    {"$modal_system_S4", kM | k4}, {"$modal_system_S5", kS5},
    {"$modal_system_S5U", kS5 | kUniversal},
    {"$modal_axiom_K", 0},   {"$modal_axiom_M", kM},   {"$modal_axiom_T", kM},
    {"$modal_axiom_B", kB},  {"$modal_axiom_D", kD},   {"$modal_axiom_4", k4},
    {"$modal_axiom_5", k5},  {"$modal_axiom_CD", kCD}, {"$modal_axiom_BoxM", kBoxM},
    {"$modal_axiom_C4", kC4}, {"$modal_axiom_C", kC},
});

// `{0}` is the relation.
constexpr auto kAxioms = std::to_array<Row>({
    {"thf({serial#}, axiom, ![U: {world}]: ?[V: {world}]: ({0} @ U @ V)).", kD},
    {"thf({reflexive#}, axiom, ![U: {world}]: ({0} @ U @ U)).", kM},
    {"thf({symmetric#}, axiom, ![U: {world}, V: {world}]: (({0} @ U @ V) => ({0} @ V @ U))).", kB},
    {R"(thf({transitive#}, axiom, ![U: {world}, V: {world}, W: {world}]:
          ((({0} @ U @ V) & ({0} @ V @ W)) => ({0} @ U @ W))).)", k4},
    {R"(thf({euclidean#}, axiom, ![U: {world}, V: {world}, W: {world}]:
          ((({0} @ U @ V) & ({0} @ U @ W)) => ({0} @ V @ W))).)", k5},
    {R"(thf({functional#}, axiom, ![U: {world}, V: {world}, W: {world}]:
          ((({0} @ U @ V) & ({0} @ U @ W)) => (V = W))).)", kCD},
    {R"(thf({shift_reflexive#}, axiom, ![U: {world}, V: {world}]:
          (({0} @ U @ V) => ({0} @ V @ V))).)", kBoxM},
    {R"(thf({dense#}, axiom, ![U: {world}, W: {world}]:
          (({0} @ U @ W) => ?[V: {world}]: (({0} @ U @ V) & ({0} @ V @ W)))).)", kC4},
    {R"(thf({confluent#}, axiom, ![U: {world}, V: {world}, W: {world}]:
          ((({0} @ U @ V) & ({0} @ U @ W)) => ?[X: {world}]: (({0} @ V @ X) & ({0} @ W @ X)))).)", kC},
});
// clang-format on

constexpr std::string_view kModalities = R"(
  thf({accessible_type#}, type, {accessible#}: {world} > {world} > $o).
  thf({box_type#}, type, {box#}: {world} > ({world} > $o) > $o).
  thf({dia_type#}, type, {dia#}: {world} > ({world} > $o) > $o).
  thf({box_definition#}, definition, {box#} = (^[W: {world}, P: {world} > $o]:
    ![V: {world}]: (({accessible#} @ W @ V) => (P @ V)))).
  thf({dia_definition#}, definition, {dia#} = (^[W: {world}, P: {world} > $o]:
    ?[V: {world}]: (({accessible#} @ W @ V) & (P @ V)))).)";

constexpr std::string_view kForbidden = R"(
  thf({forbidden_type#}, type, {forbidden#}: {world} > ({world} > $o) > $o).
  thf({forbidden_definition#}, definition,
    {forbidden#} = (^[W: {world}, P: {world} > $o]: ~ ({dia#} @ W @ P))).)";

constexpr std::string_view kUniversalRelation =
    "thf({universal#}, definition, {accessible#} = (^[W: {world}, V: {world}]: $true)).";

bool is_equivalence(std::uint32_t conditions) {
  const auto has = [&](std::uint32_t all) { return (conditions & all) == all; };
  return has(kM | k5) || ((has(kM) || has(kD)) && has(kB) && (has(k4) || has(k5)));
}

}  // namespace

Frames::Frames(const Specification& specification, Theory& theory)
    : theory_(theory), modalities_(specification.read(modalities_key(), [&](Syntax node) {
        return modal_index(theory.tree(), node);
      })) {
  if (modalities_.overrides().empty())
    modalities_.require({}, specification.logic()->at, mention(specification.logic()->text));
  conditions_of(modalities_.values_for({}));
  for (const auto& [subject, entry] : modalities_.overrides())
    frames_[subject] = conditions_of(entry.values);
}

Frames::Conditions Frames::conditions_of(Syntaxes values) const {
  Conditions conditions = 0;
  bool has_system = false;
  for (Syntax value : values) {
    if (value->text.starts_with(kSystemPrefix) && std::exchange(has_system, true)) {
      theory_.tree().fail(
          Status::kInputError, value->at,
          "`$modalities` takes just one system among " + one_of(modalities_key().values));
    }
    conditions |= std::ranges::find(kValues, value->text, &Row::text)->conditions;
  }
  return is_equivalence(conditions) ? kS5 | (conditions & (kCD | kUniversal)) : conditions;
}

void Frames::add(const std::string& subject, Location use) {
  used_.insert(subject);
  modalities_.require({subject}, use, "this connective");
  frames_[subject] = conditions_of(modalities_.values_for({subject}));
}

// A misspelt index would leave the default in force.
void Frames::warn_of_idle_overrides() const {
  constexpr std::size_t kMostWarnings = 10;
  std::vector<std::string_view> indices(used_.upper_bound("#"), used_.end());
  for (const auto& [subject, entry] : modalities_.overrides()) {
    if (used_.contains(subject) || theory_.warnings().size() == kMostWarnings) continue;
    std::string cause =
        "`$modalities` names the index " + mention(subject) + ", which no connective has";
    if (subject == "#")
      cause = "`$modalities` names a connective without an index, and there is none";
    if (!indices.empty()) cause += "; the nearest is " + mention(nearest_name(subject, indices));
    theory_.warn(entry.subject->arity == 0 ? entry.subject->at : entry.subject->child(0)->at,
                 cause);
  }
}

// Any other relation could be the identity, and says nothing until a connective uses it.
void Frames::add_universal_default() {
  const Conditions conditions = conditions_of(modalities_.values_for({}));
  const auto is_default = [&](const auto& frame) { return frame.second == conditions; };
  if ((conditions & kUniversal) != 0 && std::ranges::none_of(frames_, is_default))
    frames_["default"] = conditions;
}

std::vector<std::string> Frames::subjects() const {
  std::vector<std::string> subjects;
  for (const auto& [subject, conditions] : frames_) subjects.push_back(subject);
  return subjects;
}

bool Frames::are_symmetric() const {
  return std::ranges::all_of(frames_, [](const auto& frame) { return (frame.second & kB) != 0; });
}

void Frames::state(Expressiveness expressiveness) const {
  // A lone S5 modality never leaves the class of the current world.
  const bool has_one_class = frames_.size() == 1 && expressiveness != Expressiveness::kAcrossWorlds;
  for (auto [subject, conditions] : frames_) {
    theory_.state(kModalities, subject);
    if (theory_.signature().find_symbol(theory_.name("forbidden", subject)))
      theory_.state(kForbidden, subject);
    if ((conditions & kUniversal) != 0 || (has_one_class && is_equivalence(conditions))) {
      theory_.state(kUniversalRelation, subject);
      conditions &= kCD;
    }
    for (const Row& axiom : kAxioms) {
      if ((conditions & axiom.conditions) != 0)
        theory_.state(axiom.text, subject, {theory_.name("accessible", subject)});
    }
  }
}

}  // namespace pride
