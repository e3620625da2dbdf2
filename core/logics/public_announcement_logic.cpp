// S5 for each agent, common knowledge, and announcements. Below an announcement a variable stands
// for the worlds that are left, and each modality is confined to them.
#include <set>
#include <utility>

#include "core/logics/first_order_translation.hpp"
#include "core/logics/modal_logic.hpp"
#include "core/specification/modal_index.hpp"

namespace pride {
namespace {

constexpr std::string_view kCut = R"(
  thf({cut_type}, type, {cut}: {world} > ({world} > $o) > ({world} > ({world} > $o) > $o) > $o).
  thf({cut_definition}, definition, {cut} =
    (^[W: {world}, D: {world} > $o, P: {world} > ({world} > $o) > $o]: ((D @ W) => (P @ W @ D)))).)";

class PublicAnnouncementLogic : public ModalLogic, FirstOrderTranslation {
 public:
  PublicAnnouncementLogic(const Specification& /*specification*/, Theory& theory)
      : ModalLogic(theory.specification("S5"), theory), FirstOrderTranslation(theory) {}

  Syntax connective(Syntax modality, Syntaxes operands) override {
    const Location at = modality->at;
    if (modality->text == "$$common")
      return theory().apply(common(modality, "$$group"), at, operands);
    if (modality->text == "<.>") {
      diamonds_.insert(theory().name("dia", modal_index(theory().tree(), modality)));
      return modal("dia", modality, operands);
    }
    if (modality->text != "$$announce") return modal("box", modality, operands);
    std::vector<Syntax> all{parameter_value(theory().tree(), modality, "$$formula")};
    all.insert(all.end(), operands.begin(), operands.end());
    return theory().apply(theory().connective(2, "announce"), at, all);
  }

  Syntax rewrite(const Statement& statement) override { return translate(statement); }

  void finish(Expressiveness expressiveness) override {
    ModalLogic::finish(expressiveness);
    theory().state(kCut);
  }

 private:
  Syntax modality(Syntax head, Syntaxes operands) override {
    const Location at = head->at;
    Syntax operand = formula(operands[0]);
    if (head->text == theory().name("announce")) return announcement(operand, operands[1]);
    if (left_ == nullptr) return theory().apply(head->text, at, {&operand, 1});
    if (const std::string_view confined = groups().confined(head->text); !confined.empty())
      return theory().apply(confined, at, std::array{left_, operand});
    const Form guard = diamonds_.contains(head->text) ? Form::kAnd : Form::kImplies;
    return theory().apply(head->text, at, std::array{theory().make(guard, at, {left_, operand})});
  }

  Syntax announcement(Syntax news, Syntax body) {
    const Location at = news->at;
    const std::string_view variable = theory().name("Left");
    Syntax before = std::exchange(left_, theory().tree().make(Form::kVariable, variable, at));
    Syntax after = theory().abstraction(variable, formula(body));
    left_ = before;
    Syntax left = before == nullptr ? news : theory().make(Form::kAnd, at, {before, news});
    return theory().apply(theory().binding_connective(1, "cut"), at, std::array{left, after});
  }

  std::set<std::string_view> diamonds_;
  Syntax left_ = nullptr;  // null outside all announcements
};

}  // namespace

LogicRows public_announcement_logic_rows() {
  return {{"$$pal",
           "public announcement logic, with S5 for each agent",
           {},
           {{"$$knows", "#a"},
            {"$$common", "$$group := [a,b]"},
            {"$$announce", "$$formula := A"},
            {"[.]"},
            {"<.>"}},
           make_logic<PublicAnnouncementLogic>}};
}

}  // namespace pride
