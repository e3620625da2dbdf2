#include "core/output/input_names.hpp"

#include <unordered_set>

#include "core/term/formula.hpp"

namespace pride {
namespace {

bool is_type_variable(Syntax node) {
  return node->form == Form::kVariable && node->arity == 1 && node->child(0)->is_word("$tType");
}

void flatten(Form junction, Syntax node, std::vector<Syntax>& operands) {
  if (node->form != junction) return operands.push_back(node);
  for (Syntax child : node->children()) flatten(junction, child, operands);
}

void flatten(SymbolId junction, Term term, std::vector<Term>& operands) {
  if (!term->is(junction, 2)) return operands.push_back(term);
  for (Term arg : term->args()) flatten(junction, arg, operands);
}

class Aligner {
 public:
  explicit Aligner(TermBank& bank) : bank_(bank) {}

  VariableNames of(const Statement& statement, Term formula) && {
    name_types(statement.formula);
    const bool is_clause = statement.dialect == Dialect::kCnf || statement.dialect == Dialect::kTcf;
    if (is_clause && statement.formula->form != Form::kForall) {
      name_clause_variables(statement.formula, formula);
    } else {
      align(statement.formula, formula);
    }
    return std::move(names_);
  }

 private:
  void name_types(Syntax node) {
    if (is_type_variable(node)) names_.types.emplace(names_.types.size(), node->text);
    for (Syntax child : node->children()) name_types(child);
  }

  // They are quantified in the order of their first occurrence.
  void name_clause_variables(Syntax node, Term& rest) {
    if (node->form == Form::kVariable && is_quantified(rest) && seen_.insert(node->text).second)
      rest = bind(node, rest->arg(0));
    for (Syntax child : node->children()) name_clause_variables(child, rest);
  }

  void align(Syntax node, Term term) {
    const Form form = node->form;
    if (node->arity == 0) return;
    if (form == Form::kXor || form == Form::kNor || form == Form::kNand || form == Form::kUnequal) {
      if (is_negation(term)) align_all(node->children(), term->arg(0)->args());
    } else if (form == Form::kImpliedBy) {
      align_all(std::array{node->child(1), node->child(0)}, term->args());
    } else if (form == Form::kAnd || form == Form::kOr) {
      std::vector<Syntax> nodes;
      std::vector<Term> terms;
      flatten(form, node, nodes);
      flatten(form == Form::kAnd ? logic::kAnd : logic::kOr, term, terms);
      align_all(nodes, terms);
    } else if (form >= Form::kForall && form <= Form::kDescription) {
      align_binder(node, term);
    } else if (node->is_word("$let")) {
      align(node->body(), term);
    } else if (form == Form::kApply) {
      align_application(Spine(node), term);
    } else {
      align_all(node->children(), term->args());
    }
  }

  // An embedding applies a whole formula, as a lambda, to a world.
  void align_application(const Spine& spine, Term term) {
    if (spine.head()->form == Form::kLambda) return align(spine.head()->body(), term);
    align_all(spine.args(), term->args());
  }

  // From the right, since type arguments come first.
  void align_all(Syntaxes nodes, Terms terms) {
    const std::size_t count = std::min(nodes.size(), terms.size());
    for (std::size_t i = 0; i < count; ++i) align(nodes.last(count)[i], terms.last(count)[i]);
  }

  void align_binder(Syntax node, Term term) {
    const bool is_lambda = node->form == Form::kLambda;
    for (Syntax variable : node->variables()) {
      if (is_type_variable(variable)) continue;
      const bool binds = is_lambda ? term->type->is_function()
                                   : is_quantified(term) || (is_choice(term) && term->arity > 0);
      if (!binds) return;
      term = bind(variable, is_lambda ? term : term->arg(0));
    }
    align(node->body(), term);
  }

  Term bind(Syntax variable, Term function) {
    names_.bound.emplace(function, variable->text);
    return bank_.open(function);
  }

  TermBank& bank_;
  VariableNames names_;
  std::unordered_set<std::string_view> seen_;
};

}  // namespace

InputNames::InputNames(const SyntaxTree& syntax, TermBank& bank) : bank_(bank) {
  for (const Statement& statement : syntax.statements()) {
    if (!statement.role->is_word("type")) statements_.emplace(statement.name->text, &statement);
  }
}

VariableNames InputNames::of(const InputFormula& input) const {
  const auto statement = statements_.find(input.name);
  if (statement == statements_.end()) return {};
  return Aligner(bank_).of(*statement->second, bank_.import(input.formula));
}

}  // namespace pride
