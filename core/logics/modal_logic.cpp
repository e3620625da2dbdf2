// The alethic, deontic, epistemic and doxastic spellings differ only in their connectives.
#include "core/logics/modal_logic.hpp"

#include <array>

#include "core/specification/keys.hpp"
#include "core/specification/modal_index.hpp"

namespace pride {
namespace {

constexpr std::string_view kAnySpelling = "$modal";

struct Spelling {
  std::string_view logic;
  std::string_view connective;
  std::string_view meaning;
};

constexpr auto kSpellings = std::to_array<Spelling>({
    {kAnySpelling, "$box", "box"},
    {kAnySpelling, "$dia", "dia"},
    {kAnySpelling, "[.]", "box"},
    {kAnySpelling, "<.>", "dia"},
    {"$alethic_modal", "$necessary", "box"},
    {"$alethic_modal", "$possible", "dia"},
    {"$deontic_modal", "$obligatory", "box"},
    {"$deontic_modal", "$permissible", "dia"},
    {"$deontic_modal", "$forbidden", "forbidden"},
    {"$epistemic_modal", "$knows", "box"},
    {"$epistemic_modal", "$canKnow", "dia"},
    {"$epistemic_modal", "$common", "common"},
    {"$doxastic_modal", "$believes", "box"},
    {"$doxastic_modal", "$canBelieve", "dia"},
});

bool belongs_to(const Spelling& spelling, std::string_view logic) {
  return spelling.logic == kAnySpelling || logic == kAnySpelling || spelling.logic == logic;
}

LogicRow row_of(std::string_view logic, std::string_view summary) {
  LogicRow row{logic,
               summary,
               {domains_key(), designation_key(), terms_key(), modalities_key(), consequence_key()},
               {},
               make_logic<ModalLogic>};
  for (const Spelling& spelling : kSpellings) {
    if (belongs_to(spelling, logic)) {
      row.connectives.push_back(
          {spelling.connective, spelling.meaning == "common" ? "$agents := [a,b]" : ""});
    }
  }
  return row;
}

}  // namespace

LogicRow ModalLogic::row() {
  return row_of(kAnySpelling, "normal modal logics; each index, as in {$box(#a)}, is a modality");
}

ModalLogic::ModalLogic(const Specification& specification, Theory& theory)
    : Logic(theory),
      spelling_(kAnySpelling),
      frames_(specification, theory),
      terms_(specification, theory),
      consequence_(
          specification.read(consequence_key(), [&](Syntax node) { return formula_name(node); })),
      groups_(theory) {}

Syntax ModalLogic::connective(Syntax modality, Syntaxes operands) {
  // The first spelling that is used rules out the others, or knowing would be believing.
  std::vector<std::string_view> valid;
  for (const Spelling& spelling : kSpellings) {
    if (!belongs_to(spelling, spelling_)) continue;
    valid.push_back(spelling.connective);
    if (spelling.connective != modality->text) continue;
    if (spelling_ == kAnySpelling) spelling_ = spelling.logic;
    if (spelling.meaning != "common") return modal(spelling.meaning, modality, operands);
    return theory().apply(common(modality, "$agents"), modality->at, operands);
  }
  theory().tree().fail(Status::kInputError, modality->at,
                       "a connective of " + mention(spelling_) + " is " + one_of(valid));
}

Syntax ModalLogic::modal(std::string_view meaning, Syntax modality, Syntaxes operands) {
  const std::string subject = modal_index(theory().tree(), modality);
  frames_.add(subject, modality->at);
  return theory().apply(theory().connective(1, meaning, subject), modality->at, operands);
}

Syntax ModalLogic::necessary(Syntax operand) {
  return modal("box", theory().make(Form::kModality, operand->at, {}), {&operand, 1});
}

std::string_view ModalLogic::common(Syntax modality, std::string_view key) {
  const std::set<std::string> agents = group_indices(theory().tree(), modality, key);
  for (const std::string& agent : agents) frames_.add(agent, modality->at);
  return groups_.of(agents);
}

void ModalLogic::finish(Expressiveness expressiveness) {
  frames_.warn_of_idle_overrides();
  frames_.add_universal_default();
  frames_.state(terms_.is_closed_under_intensions() ? Expressiveness::kAcrossWorlds
                                                    : expressiveness);
  terms_.state(frames_.subjects(), frames_.are_symmetric(), expressiveness);
  groups_.state();
}

std::optional<bool> ModalLogic::is_local(const Statement& statement) const {
  const std::string_view name = statement.name->text;
  if (consequence_.overrides().contains(name)) return consequence_.is("$local", {name});
  if (is_goal(statement)) return {};
  if (!consequence_.values_for({}).empty() && !statement.role->is_word("definition"))
    return consequence_.is("$local");
  return statement.is_qmltp ? std::optional(true) : std::nullopt;
}

std::string ModalLogic::formula_name(Syntax subject) const {
  const SyntaxTree& tree = theory().tree();
  const auto has_name = [&](const Statement& statement) {
    return subject->arity == 0 && statement.name->text == subject->text;
  };
  if (std::ranges::any_of(tree.statements(), has_name) ||
      std::ranges::any_of(tree.statements_set_aside(), has_name))
    return std::string(subject->text);
  tree.fail(Status::kInputError, subject->at, "expected the name of a formula");
}

LogicRows modal_logic_rows() {
  return {ModalLogic::row(), row_of("$alethic_modal", "$modal, of necessity and possibility"),
          row_of("$deontic_modal", "$modal, of obligation and permission"),
          row_of("$epistemic_modal", "$modal, of knowledge and common knowledge"),
          row_of("$doxastic_modal", "$modal, of belief")};
}

}  // namespace pride
