#include "core/kripke/semantics.hpp"

#include <algorithm>
#include <array>

#include "core/notation/formula_printer.hpp"
#include "core/specification/keys.hpp"
#include "core/specification/modal_index.hpp"
#include "core/text/words.hpp"

namespace pride::kripke {
namespace {

// The name of most systems lists their axioms.
void add_axioms(std::string_view value, std::set<std::string_view>& axioms) {
  std::string_view name = value.substr(value.rfind('_') + 1);
  if (name == "T") name = "M";
  if (!value.starts_with(kSystemPrefix)) {
    axioms.insert(name);
    return;
  }
  if (name == "B") name = "MB";
  if (name == "S4") name = "M4";
  if (name == "S5") name = "M5";
  if (name == "S5U") name = "U";
  for (std::size_t i = 0; i < name.size(); ++i) axioms.insert(name.substr(i, 1));
}

// `accessible`, then each run of letters and digits in the index.
std::string relation_name(std::string_view subject) {
  std::string name = "accessible_";
  for (const char letter : subject) {
    const char kept = is_word_character(letter) ? letter : '_';
    if (kept != '_' || name.back() != '_') name += kept;
  }
  if (name.back() == '_') name.pop_back();
  return name;
}

std::string text_of(Syntax subject) { return std::string(subject->text); }

}  // namespace

Semantics::Semantics(const SyntaxTree& tree, Syntax formula, Vocabulary& vocabulary)
    : vocabulary_(vocabulary),
      specification_(tree, formula),
      systems_(specification_.read(modalities_key(),
                                   [&](Syntax node) { return modal_index(tree, node); })),
      domains_(specification_.read(
          domains_key(),
          [&](Syntax node) { return name_of(vocabulary.passed(vocabulary.read_type(node))); })),
      designation_(specification_.read(designation_key(), [](Syntax at) { return text_of(at); })),
      terms_(specification_.read(terms_key(), [](Syntax at) { return text_of(at); })),
      consequence_(specification_.read(consequence_key(), [](Syntax at) { return text_of(at); })) {
  choose_family(tree);
  for (const auto& [subject, entry] : systems_.overrides()) modality(subject);
  if (systems_.is("$modal_system_S5U")) modality("default");
}

void Semantics::choose_family(const SyntaxTree& tree) {
  const std::string_view logic = specification_.logic()->text;
  if (logic == "$$ddl") {
    choose_deontic_system(specification_.value_of(deontic_system_key()));
  } else if (logic == "$$normative") {
    choose_deontic_system(specification_.value_of(normative_logic_key()));
  } else if (logic == "$$pal") {
    fixed_axioms_ = {"M", "5"};
  } else if (logic == "$temporal_instant") {
    family_ = Family::kTemporal;
    modality("#");
  } else if (logic == "$$intuitionistic") {
    family_ = Family::kIntuitionistic;
    fixed_axioms_ = {"M", "4"};
    modality("#");
  } else if (logic == "$$conditional") {
    family_ = Family::kConditional;
  } else if (logic == "$$free") {
    family_ = Family::kFree;
    system_ = specification_.value_of(free_variant_key());
  } else if (logic == "$$many_valued") {
    family_ = Family::kManyValued;
    system_ = specification_.value_of(many_valued_system_key());
  } else if (!is_among(logic, {"$modal", "$alethic_modal", "$deontic_modal", "$epistemic_modal",
                               "$doxastic_modal", "$$hybrid"})) {
    tree.fail(Status::kInappropriate, specification_.logic()->at,
              "models of this logic cannot be checked");
  }
}

void Semantics::choose_deontic_system(std::string_view system) {
  if (system.ends_with("sdl")) {
    fixed_axioms_ = {"D"};
    return;
  }
  family_ = Family::kDyadic;
  system_ = system.ends_with("carmoJones") ? "$$carmoJones" : "$$aqvistE";
  modalities_ = {{"all", "", {"U"}}, {"best", "as_good"}};
  if (is_carmo_jones())
    modalities_ = {{"all", "", {"U"}}, {"actual", "actual", {"D"}}, {"any", "potential", {"M"}}};
}

std::vector<std::string_view> Semantics::time() const {
  return specification_.values_of(time_key());
}

std::vector<std::string_view> Semantics::selection_axioms() const {
  return specification_.values_of(conditional_axioms_key());
}

std::uint32_t Semantics::modality(const std::string& subject) {
  const auto [place, is_new] = places_.emplace(subject, modalities_.size());
  if (is_new) {
    Modality& added =
        modalities_.emplace_back(Modality{subject, relation_name(subject), fixed_axioms_});
    for (Syntax value : systems_.values_for({subject})) add_axioms(value->text, added.axioms);
  }
  return place->second;
}

std::string Semantics::name_of(Type type) const { return to_string(vocabulary_.bank(), type); }

std::string_view Semantics::domains(Type type) const {
  if (family_ == Family::kIntuitionistic) return "$cumulative";
  const Syntaxes values = domains_.values_for({name_of(type)});
  return values.empty() ? "$constant" : values[0]->text;
}

bool Semantics::is_flexible(const Vocabulary::Word& word) const {
  if (word.is_object() || family_ == Family::kFree) return false;
  const std::string result = name_of(word.type->result());
  const auto& overrides = designation_.overrides();
  const bool is_overridden = overrides.contains(word.name) || overrides.contains(result);
  if (is_predicate(word.type) && !is_overridden) return true;
  return designation_.is("$flexible", {word.name, result});
}

bool Semantics::is_local(const Vocabulary::Word& word) const {
  return family_ == Family::kIntuitionistic ||
         terms_.is("$local", {word.name, name_of(word.type->result())});
}

bool Semantics::is_local(const Statement& statement) const {
  const std::string_view role = statement.role->text;
  if (family_ == Family::kFree || family_ == Family::kIntuitionistic) return true;
  if (statement.role->arity > 0) return statement.role->child(0)->is_word("local");
  if (consequence_.overrides().contains(statement.name->text))
    return consequence_.is("$local", {statement.name->text});
  if (is_among(role, {"conjecture", "question", "negated_conjecture"})) return true;
  if (role != "definition" && !consequence_.values_for({}).empty())
    return consequence_.is("$local");
  return role == "hypothesis" ||
         (statement.is_qmltp && family_ == Family::kModal && !is_normative());
}

}  // namespace pride::kripke
