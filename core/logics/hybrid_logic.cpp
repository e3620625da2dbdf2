// Modal logic with names for worlds. A nominal is a proposition that holds at just one.
#include <set>

#include "core/logics/modal_logic.hpp"

namespace pride {
namespace {

constexpr std::string_view kConnectives = R"(
  thf({nominal_type}, type, {nominal}: {world} > ({world} > $o) > $o).
  thf({shift_type}, type, {shift}: {world} > ({world} > $o) > ({world} > $o) > $o).
  thf({bind_type}, type, {bind}: {world} > ({world} > ({world} > $o) > $o) > $o).
  thf({nominal_definition}, definition, {nominal} = (^[W: {world}, N: {world} > $o]: (N @ W))).
  thf({shift_definition}, definition, {shift} = (^[W: {world}, N: {world} > $o, P: {world} > $o]:
    ![V: {world}]: ((N @ V) => (P @ V)))).
  thf({bind_definition}, definition, {bind} = (^[W: {world}, P: {world} > ({world} > $o) > $o]:
    (P @ W @ (^[V: {world}]: (V = W))))).)";

constexpr std::string_view kNominal = R"(
  thf({named_type#}, type, {named#}: {world}).
  thf({names_one_world#}, axiom, ![W: {world}]: (({0} @ W) <=> (W = {named#}))).)";

class HybridLogic : public ModalLogic {
 public:
  using ModalLogic::ModalLogic;

  Syntax connective(Syntax modality, Syntaxes operands) override {
    const Location at = modality->at;
    if (!modality->text.starts_with("$$")) return ModalLogic::connective(modality, operands);
    if (operands.size() != 1) fail(at, mention(modality->text) + " takes one operand");
    if (modality->text == "$$nominal") {
      if (modality->arity > 0) fail(at, "`$$nominal` takes no index");
      return theory().apply(theory().connective(1, "nominal"), at,
                            std::array{nominal(operands[0])});
    }
    if (modality->arity != 1 || modality->child(0)->form != Form::kIndex)
      fail(at,
           mention(modality->text) + " takes one index, as in `{$$shift(#n)}` or `{$$bind(#X)}`");
    Syntax index = modality->child(0)->child(0);
    if (modality->text == "$$shift")
      return theory().apply(theory().connective(2, "shift"), at,
                            std::array{nominal(index), operands[0]});
    if (index->form != Form::kVariable) fail(index->at, "`$$bind` binds a variable");
    return theory().apply(theory().binding_connective(0, "bind"), at,
                          std::array{theory().abstraction(index->text, operands[0])});
  }

  Syntax rewrite(const Statement& statement) override {
    check_variables(statement.formula, false);
    return statement.formula;
  }

  // A shift may lead to a world that is not accessible.
  void finish(Expressiveness /*expressiveness*/) override {
    ModalLogic::finish(Expressiveness::kAcrossWorlds);
    theory().state(kConnectives);
    for (const std::string_view name : nominals_) theory().state(kNominal, name, {name});
  }

  void explain(WorldNames& names) const override {
    for (const std::string_view name : nominals_)
      names.nominals.emplace(theory().name("named", name), name);
  }

 private:
  Syntax nominal(Syntax name) {
    if (name->form == Form::kVariable) return name;
    if (!is_bare_word(name) || name->text.starts_with('$'))
      fail(name->at, "expected the name of a nominal, or a variable of `$$bind`");
    theory().checker().declare(
        theory().make(Form::kColon, name->at, {name, theory().apply("$o", name->at)}),
        Dialect::kThf);
    if (!is_flexible(*theory().symbol_of(name, 0, Dialect::kThf)))
      fail(name->at, "a nominal cannot be `$rigid`");
    nominals_.insert(name->text);
    return name;
  }

  // A variable of any other binder may hold at many worlds, or at none.
  void check_variables(Syntax node, bool is_operand_of_bind) {
    const auto applies = [&](std::string_view stem) {
      return node->form == Form::kApply && node->child(0)->is_word(theory().name(stem));
    };
    if ((applies("shift") || applies("nominal")) && node->child(1)->form == Form::kVariable) {
      const std::vector<bool>& binders = is_nominal_[node->child(1)->text];
      if (binders.empty() || !binders.back())
        fail(node->child(1)->at, "a variable is a nominal only if `$$bind` binds it");
    }
    const bool binds = node->form >= Form::kForall && node->form <= Form::kDescription;
    const Spine defined(node->form == Form::kAssign ? node->child(0) : node);
    Syntaxes variables = binds ? node->variables() : Syntaxes();
    if (node->form == Form::kAssign) {
      variables = defined.args();
      Syntax names = defined.head();
      for (Syntax name : one_or_many(names)) {
        if (nominals_.contains(name->text)) fail(name->at, "`$let` cannot define a nominal");
      }
    }
    for (Syntax variable : variables) is_nominal_[variable->text].push_back(is_operand_of_bind);
    for (Syntax child : node->children()) check_variables(child, applies("bind"));
    for (Syntax variable : variables) is_nominal_[variable->text].pop_back();
  }

  [[noreturn]] void fail(Location at, const std::string& cause) const {
    theory().tree().fail(Status::kInputError, at, cause);
  }

  std::set<std::string_view> nominals_;
  std::map<std::string_view, std::vector<bool>> is_nominal_;  // by variable; the innermost is last
};

}  // namespace

LogicRows hybrid_logic_rows() {
  LogicRow row = ModalLogic::row();
  row.connectives.insert(row.connectives.begin(),
                         {{"$$nominal", {}, "n"}, {"$$shift", "#n"}, {"$$bind", "#X"}});
  return {{"$$hybrid", "$modal with names for worlds", row.keys, row.connectives,
           make_logic<HybridLogic>}};
}

}  // namespace pride
