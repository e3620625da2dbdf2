// Quantified normal modal logics, in their alethic, deontic, epistemic and doxastic spellings.
#include <array>

#include "core/logics/modal_terms.hpp"
#include "core/specification/keys.hpp"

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
    {"$doxastic_modal", "$believes", "box"},
    {"$doxastic_modal", "$canBelieve", "dia"},
});

class ModalLogic : public Logic {
 public:
  ModalLogic(const Specification& specification, Theory& theory)
      : theory_(theory),
        spelling_(specification.logic()->text),
        frames_(specification, theory),
        terms_(specification, theory),
        consequence_(specification.read(consequence_key(),
                                        [&](Syntax node) { return formula_name(node); })) {}

  std::string_view connective(Syntax modality) override {
    // The first spelling that is used rules out the others, or knowing would be believing.
    std::vector<std::string_view> valid;
    for (const Spelling& spelling : kSpellings) {
      if (spelling.logic != kAnySpelling && spelling_ != kAnySpelling &&
          spelling.logic != spelling_)
        continue;
      if (spelling.connective == modality->text) {
        if (spelling_ == kAnySpelling) spelling_ = spelling.logic;
        return theory_.connective(1, spelling.meaning, frames_.add(modality));
      }
      valid.push_back(spelling.connective);
    }
    theory_.tree().fail(Status::kInputError, modality->at,
                        "a connective of " + mention(spelling_) + " is " + one_of(valid));
  }

  void finish(Expressiveness expressiveness) override {
    frames_.warn_of_idle_overrides();
    frames_.add_universal_default();
    frames_.state(terms_.is_closed_under_intensions() ? Expressiveness::kAcrossWorlds
                                                      : expressiveness);
    terms_.state(frames_, expressiveness);
  }

  bool is_flexible(const Symbol& symbol) const override { return terms_.is_flexible(symbol); }
  void note_use(const Symbol& symbol, Location use) override { terms_.note_use(symbol, use); }

  std::optional<std::string_view> domain(Type type, Location use) override {
    return terms_.domain(type, use);
  }

  std::optional<bool> is_local(const Statement& statement) const override {
    const std::string_view name = statement.name->text;
    if (consequence_.overrides().contains(name)) return consequence_.is("$local", {name});
    if (is_goal(statement)) return {};
    if (!consequence_.values_for({}).empty() && !statement.role->is_word("definition"))
      return consequence_.is("$local");
    return statement.is_qmltp ? std::optional(true) : std::nullopt;
  }

 private:
  std::string formula_name(Syntax subject) const {
    const auto has_name = [&](const Statement& statement) {
      return subject->arity == 0 && statement.name->text == subject->text;
    };
    if (std::ranges::any_of(theory_.tree().statements(), has_name) ||
        std::ranges::any_of(theory_.tree().statements_set_aside(), has_name))
      return std::string(subject->text);
    theory_.tree().fail(Status::kInputError, subject->at, "expected the name of a formula");
  }

  Theory& theory_;
  std::string_view spelling_;
  Frames frames_;
  ModalTerms terms_;
  Setting consequence_;
};

}  // namespace

std::unique_ptr<Logic> make_modal_logic(const Specification& specification, Theory& theory) {
  if (std::ranges::count(kSpellings, specification.logic()->text, &Spelling::logic) == 0)
    return nullptr;
  specification.allow(
      {domains_key(), designation_key(), terms_key(), modalities_key(), consequence_key()});
  return std::make_unique<ModalLogic>(specification, theory);
}

}  // namespace pride
