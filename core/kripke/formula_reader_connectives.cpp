// The usual connectives, whose meaning depends on the logic, and those of the logic itself.
#include <utility>

#include "core/check/rejection.hpp"
#include "core/kripke/formula_reader.hpp"
#include "core/specification/modal_index.hpp"

namespace pride::kripke {

using check::require;
using Kind = Expression::Kind;

// A connective that lacks operands is a function of propositions.
const Expression* FormulaReader::connective(Syntax node, Syntaxes args) {
  if (node->form == Form::kModality) {
    if (const Expression* formula = special_connective(node, args)) return formula;
  }
  std::size_t arity = node->form == Form::kNot ? 1 : 2;
  if (!is_connective(node)) arity = semantics_.connective(problem_, node).arity();
  if (args.size() == arity) return connect(node, formulas(args));
  Type proposition = vocabulary_.intension(types_.boolean());
  scope_.insert(scope_.end(), arity, {{}, proposition, true});
  Expressions operands;
  for (std::size_t index = arity; index-- > 0;) operands.push_back(variable(index));
  const Expression* function = connect(node, std::move(operands));
  for (; arity > 0; --arity, scope_.pop_back())
    function = pool_.binder(Kind::kLambda, proposition, function);
  return apply(function, args, false);
}

const Expression* FormulaReader::connect(Syntax node, Expressions operands) {
  switch (node->form) {
    case Form::kNot: return negation(operands[0]);
    case Form::kAnd: return pool_.formula(Kind::kAnd, std::move(operands));
    case Form::kOr: return pool_.formula(Kind::kOr, std::move(operands));
    case Form::kImplies: return lasting(pool_.formula(Kind::kImplies, std::move(operands)));
    case Form::kImpliedBy:
      return lasting(pool_.formula(Kind::kImplies, {operands[1], operands[0]}));
    case Form::kIff: return lasting(pool_.formula(Kind::kEquivalent, std::move(operands)));
    case Form::kXor:
      return negation(lasting(pool_.formula(Kind::kEquivalent, std::move(operands))));
    case Form::kNor: return negation(pool_.formula(Kind::kOr, std::move(operands)));
    case Form::kNand: return negation(pool_.formula(Kind::kAnd, std::move(operands)));
    default: return modal(semantics_.connective(problem_, node), std::move(operands));
  }
}

const Expression* FormulaReader::negation(const Expression* operand) {
  return lasting(pool_.negation(operand));
}

// A stage of an intuitionistic model forces an atom, an implication or a universal formula only if
// all later stages bear it out.
const Expression* FormulaReader::lasting(const Expression* formula) {
  if (semantics_.family() != Family::kIntuitionistic || !formula->type->is_bool()) return formula;
  return pool_.formula(Kind::kNecessary, {formula}, 0);
}

const Expression* FormulaReader::equation(Syntaxes sides) {
  const Expression* differ = distinct(sides);
  if (semantics_.family() == Family::kIntuitionistic)
    return lasting(pool_.add({Kind::kIdentified, types_.boolean(), differ->parts}));
  if (!semantics_.is_negative_free()) return pool_.negation(differ);
  return pool_.formula(Kind::kAnd, {existence(differ->parts[0]), pool_.negation(differ)});
}

const Expression* FormulaReader::existence(const Expression* term) {
  return pool_.add({Kind::kExisting, types_.boolean(), {term}});
}

const Expression* FormulaReader::modal(const Connective& meaning, Expressions operands) {
  const Expression*& operand = meaning.kind == Kind::kSelected ? operands[1] : operands[0];
  if (meaning.negates_operand) operand = pool_.negation(operand);
  const Expression* formula = pool_.formula(meaning.kind, std::move(operands), meaning.modality);
  return meaning.negates_result ? pool_.negation(formula) : formula;
}

// Null for one whose operands are just a fixed number of formulas.
const Expression* FormulaReader::special_connective(Syntax node, Syntaxes args) {
  const std::string_view name = node->text;
  if (semantics_.is_normative()) return norm(name, formulas(args));
  if (name == "$$announce") {
    require(args.size() == 1, "an announcement has one operand");
    const std::array operands{parameter_value(problem_, node, "$$formula"), args[0]};
    return pool_.formula(Kind::kAnnouncement, formulas(operands));
  }
  if (name != "$$exists" && name != "$$nominal" && name != "$$shift" && name != "$$bind")
    return nullptr;
  require(args.size() == 1, "a connective has the wrong number of operands");
  if (name == "$$exists") return existence(read(args[0], nullptr));
  if (name == "$$nominal") return nominal(args[0]);
  require(node->arity == 1 && node->child(0)->form == Form::kIndex, "a connective lacks its index");
  Syntax index = node->child(0)->child(0);
  if (name == "$$shift") return pool_.formula(Kind::kShift, {nominal(index), formulas(args)[0]});
  Type proposition = vocabulary_.intension(types_.boolean());
  scope_.push_back({index->text, proposition, true});
  const Expression* function = pool_.binder(Kind::kLambda, proposition, formulas(args)[0]);
  scope_.pop_back();
  return pool_.application(function, {pool_.add({Kind::kThisWorld, proposition})});
}

const Expression* FormulaReader::nominal(Syntax name) {
  if (name->form == Form::kWord)
    semantics_.add_nominal(symbol(name->text, 0, types_.boolean())->index);
  return read(name, types_.boolean());
}

const Expression* FormulaReader::norm(std::string_view name, Expressions operands) {
  require(operands.size() == 1 || operands.size() == 2, "a norm has one operand or two");
  const Expression* body = operands.size() == 2 ? operands[0] : pool_.truth(true);
  const Expression* head = operands.back();
  const bool is_dyadic = semantics_.family() == Family::kDyadic;
  if (name == "$$constitutive") {
    const Expression* rule = pool_.implication(body, head);
    return is_dyadic ? pool_.formula(Kind::kNecessary, {rule}, 0) : rule;
  }
  Connective meaning = semantics_.obligation();
  meaning.negates_operand = name != "$$obligation";
  meaning.negates_result = name == "$$permission";
  return is_dyadic ? modal(meaning, {head, body}) : pool_.implication(body, modal(meaning, {head}));
}

}  // namespace pride::kripke
