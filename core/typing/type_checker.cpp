// Connectives and binders.

#include "core/typing/type_checker.hpp"
#include "core/term/formula.hpp"
#include "core/term/junction.hpp"

namespace pride {
namespace {

bool has_implicit_quantifier(Syntax formula, Dialect dialect) {
  return dialect == Dialect::kCnf || (dialect == Dialect::kTcf && formula->form != Form::kForall);
}

// The other side of an equation may have to say what type such a term has.
bool needs_context(Syntax node) {
  if (node->arity > 0) return false;
  return node->form == Form::kNumber || node->form == Form::kEqual ||
         node->form == Form::kUnequal || (node->form == Form::kWord && node->text[0] == '$');
}

}  // namespace

TypeChecker::TypeChecker(const SyntaxTree& tree, TermBank& bank)
    : tree_(tree),
      bank_(bank),
      signature_(bank.signature()),
      types_(bank.types()),
      scope_(signature_) {}

Term TypeChecker::formula(Syntax node, Dialect dialect) {
  start(dialect, {});
  std::vector<Syntax> variables;
  if (has_implicit_quantifier(node, dialect)) bind_clause_variables(node, variables);
  Term result = check(node, types_.boolean(), Polarity::kPositive);
  while (!binders_.empty()) result = quantify(bank_, logic::kForall, unbind(result));
  return result;
}

OpenFormula TypeChecker::open(Syntax node, Dialect dialect) {
  start(dialect, {});
  std::vector<Syntax> variables;
  if (has_implicit_quantifier(node, dialect)) bind_clause_variables(node, variables);
  for (; node->form == Form::kForall; node = node->body())
    variables.insert(variables.end(), node->variables().begin(), node->variables().end());

  NamedVariables named;
  for (Syntax variable : variables) {
    if (ranges_over_types(variable)) {
      named.types.emplace_back(variable->text, bind_type_variable(variable));
    } else {
      Term value = bank_.variable(named.terms.size(), type_of_variable(variable));
      named.terms.emplace_back(variable->text, value);
    }
  }
  return {std::move(named), node};
}

Term TypeChecker::term(Syntax node, Dialect dialect, const NamedVariables& variables,
                       Type expected) {
  start(dialect, variables);
  return check(node, expected);
}

Type TypeChecker::type(Syntax node, const NamedVariables& variables) {
  start(Dialect::kThf, variables);
  return type_of(node);
}

void TypeChecker::start(Dialect dialect, const NamedVariables& variables) {
  dialect_ = dialect;
  binders_.clear();
  type_variables_ = 0;
  scope_.roll_back(0);
  for (const auto& [name, type] : variables.types) scope_.bind(name, {.type = type});
  for (const auto& [name, value] : variables.terms) scope_.bind(name, {.value = value});
}

TypeChecker::Polarity TypeChecker::flipped(Polarity polarity) {
  if (polarity == Polarity::kNone) return polarity;
  return polarity == Polarity::kPositive ? Polarity::kNegative : Polarity::kPositive;
}

Term TypeChecker::check(Syntax node, Type expected, Polarity polarity, Syntax demander) {
  Term result = infer(node, expected, polarity);
  if (expected != nullptr && result->type != expected)
    fail_mismatch(node, expected, result->type, demander);
  return result;
}

Term TypeChecker::infer(Syntax node, Type expected, Polarity polarity) {
  if (node->form >= Form::kNot && node->form <= Form::kUnequal)
    return node->arity == 0 ? apply_connective(node, {}, expected) : connective(node, polarity);
  switch (node->form) {
    case Form::kWord:
    case Form::kApply: return application(node, expected, polarity);
    case Form::kVariable: return apply_word(node, {}, expected);
    case Form::kNumber: return number(node, expected);
    case Form::kObject: return value(meaning_of(node, node->text), types_.individual());
    case Form::kList: return tuple_of(node, expected);
    case Form::kForall:
    case Form::kExists: return quantified(node, polarity);
    case Form::kLambda:
    case Form::kChoice:
    case Form::kDescription: return abstraction(node, expected);
    default: refuse_form(node);
  }
}

Term TypeChecker::connective(Syntax node, Polarity polarity) {
  const Form form = node->form;
  if (form == Form::kEqual || form == Form::kUnequal) return equality(node);
  if (form == Form::kIff || form == Form::kXor) polarity = Polarity::kNone;
  TermBuffer operands(node->arity);
  for (std::size_t i = 0; i < node->arity; ++i) {
    const bool negated = form == Form::kNot || form == Form::kNor || form == Form::kNand ||
                         form == (i == 0 ? Form::kImplies : Form::kImpliedBy);
    operands[i] =
        check(node->child(i), types_.boolean(), negated ? flipped(polarity) : polarity, node);
  }
  if (form == Form::kNot) return negation(bank_, operands[0]);
  if (node->arity == 2) return combine(form, operands[0], operands[1]);
  return junction(bank_, form == Form::kAnd ? logic::kAnd : logic::kOr, operands.terms());
}

Term TypeChecker::combine(Form form, Term left, Term right) {
  switch (form) {
    case Form::kAnd: return connect(bank_, logic::kAnd, left, right);
    case Form::kOr: return connect(bank_, logic::kOr, left, right);
    case Form::kImplies: return connect(bank_, logic::kImplies, left, right);
    case Form::kImpliedBy: return connect(bank_, logic::kImplies, right, left);
    case Form::kNand: return negation(bank_, connect(bank_, logic::kAnd, left, right));
    case Form::kNor: return negation(bank_, connect(bank_, logic::kOr, left, right));
    case Form::kIff:
    case Form::kEqual: return equation(bank_, left, right);
    default: return negation(bank_, equation(bank_, left, right));
  }
}

Term TypeChecker::equality(Syntax node) {
  const std::size_t first = needs_context(node->child(0)) ? 1 : 0;
  Term sides[2];
  sides[first] = infer(node->child(first), nullptr);
  if (dialect_ <= Dialect::kFof && sides[first]->type->is_bool())
    fail(node->child(first), "this is a formula, and formulas are compared with `<=>`",
         {node->child(first)});
  sides[1 - first] =
      check(node->child(1 - first), sides[first]->type, Polarity::kNone, node->child(first));
  return combine(node->form, sides[0], sides[1]);
}

// A type quantifier can be dropped if it is universal in effect, and can move to the front. It
// cannot pass an existential quantifier, whose witness would come to depend on the type.
Term TypeChecker::quantified(Syntax node, Polarity polarity) {
  const bool is_forall = node->form == Form::kForall;
  if (polarity != (is_forall ? Polarity::kPositive : Polarity::kNegative))
    polarity = Polarity::kNone;
  const std::size_t mark = scope_.mark();
  const std::size_t outer = binders_.size();
  for (Syntax variable : node->variables()) {
    if (!ranges_over_types(variable)) {
      bind(variable, type_of_variable(variable));
    } else if (polarity != Polarity::kNone) {
      bind_type_variable(variable);
    } else {
      refuse(variable, "a type quantifier must be universal, and able to move to the front");
    }
  }
  Term result = check(node->body(), types_.boolean(), polarity);
  while (binders_.size() > outer)
    result = quantify(bank_, is_forall ? logic::kForall : logic::kExists, unbind(result));
  scope_.roll_back(mark);
  return result;
}

Term TypeChecker::abstraction(Syntax node, Type expected) {
  const bool is_lambda = node->form == Form::kLambda;
  if (!is_lambda && node->arity > 2) refuse(node, mention(node->text) + " binds one variable only");
  const std::size_t mark = scope_.mark();
  const std::size_t outer = binders_.size();
  for (Syntax variable : node->variables()) {
    if (ranges_over_types(variable)) refuse(variable, "a term cannot take a type as its parameter");
    bind(variable, type_of_variable(variable));
    expected = expected != nullptr && expected->is_function() ? expected->range() : nullptr;
  }
  Term result = is_lambda ? infer(node->body(), expected) : check(node->body(), types_.boolean());
  while (binders_.size() > outer) result = unbind(result);
  scope_.roll_back(mark);
  if (is_lambda) return result;
  return quantify(bank_, node->form == Form::kChoice ? logic::kChoice : logic::kDescription,
                  result);
}

void TypeChecker::bind(Syntax variable, Type type) {
  binders_.push_back(type);
  scope_.bind(variable->text, {.value = bank_.bound(0, type), .depth = depth()});
}

Term TypeChecker::unbind(Term body) {
  Type type = binders_.back();
  binders_.pop_back();
  return bank_.lambda(type, body);
}

void TypeChecker::bind_clause_variables(Syntax node, std::vector<Syntax>& variables) {
  if (node->form >= Form::kForall && node->form <= Form::kExistsTypes)
    tree_.fail(Status::kSyntaxError, node->at, "a clause has no quantifier inside it");
  if (node->form == Form::kVariable && !scope_[node->text].is_local()) {
    bind(node, types_.individual());
    variables.push_back(node);
  }
  for (Syntax child : node->children()) {
    if (child->form == Form::kOr && node->form != Form::kOr)
      tree_.fail(Status::kSyntaxError, child->at, "a literal has no `|` inside it");
    bind_clause_variables(child, variables);
  }
}

}  // namespace pride
