// Conditional norms, which take their meaning from the deontic logic that the specification names.
#include "core/logics/dyadic_deontic_logic.hpp"
#include "core/logics/modal_logic.hpp"
#include "core/specification/keys.hpp"

namespace pride {
namespace {

class NormativeLogic : public Logic {
 public:
  NormativeLogic(const Specification& specification, Theory& theory) : Logic(theory) {
    std::string_view system = specification.value_of(normative_logic_key());
    system.remove_prefix(system.find_first_not_of('$'));
    is_dyadic_ = system != "sdl";
    target_ = is_dyadic_ ? make_logic<DyadicDeonticLogic>(theory.specification(system), theory)
                         : make_logic<ModalLogic>(theory.specification("D"), theory);
  }

  Syntax connective(Syntax modality, Syntaxes operands) override {
    const Location at = modality->at;
    theory().require_no_parameters(modality);
    if (operands.empty() || operands.size() > 2) {
      theory().tree().fail(Status::kInputError, at,
                           mention(modality->text) + " takes a body and a head, or a head alone");
    }
    Syntax body = operands.size() == 2 ? operands[0] : theory().apply("$true", at);
    Syntax head = operands.back();
    if (modality->text == "$$obligation") return obligation(body, head);
    if (modality->text == "$$prohibition") return obligation(body, negation(head));
    if (modality->text == "$$permission") {
      return is_dyadic_ ? negation(obligation(body, negation(head)))
                        : implication(body, in_target("$dia", {head}));
    }
    return is_dyadic_ ? in_target("$$box", {implication(body, head)}) : implication(body, head);
  }

  void finish(Expressiveness expressiveness) override { target_->finish(expressiveness); }

 private:
  Syntax obligation(Syntax body, Syntax head) {
    return is_dyadic_ ? in_target("$$obl", {head, body})
                      : implication(body, in_target("$box", {head}));
  }

  Syntax in_target(std::string_view name, std::initializer_list<Syntax> operands) {
    return target_->connective(theory().tree().make(Form::kModality, name, (*operands.begin())->at),
                               operands);
  }

  Syntax negation(Syntax operand) { return theory().make(Form::kNot, operand->at, {operand}); }

  Syntax implication(Syntax premise, Syntax conclusion) {
    return theory().make(Form::kImplies, premise->at, {premise, conclusion});
  }

  bool is_dyadic_;
  std::unique_ptr<Logic> target_;
};

}  // namespace

LogicRows normative_logic_rows() {
  constexpr std::string_view kOperands = "BODY, HEAD";
  return {{"$$normative",
           "conditional norms in a deontic logic; the body is optional",
           {normative_logic_key()},
           {{"$$obligation", {}, kOperands},
            {"$$permission", {}, kOperands},
            {"$$prohibition", {}, kOperands},
            {"$$constitutive", {}, kOperands}},
           make_logic<NormativeLogic>}};
}

}  // namespace pride
