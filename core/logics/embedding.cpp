// The problem is first type-checked as it is, with ordinary symbols for its modalities. So errors
// speak of the user's types, and the lifting can rely on well-typed formulas.
#include "core/logics/embedding.hpp"

#include <unordered_set>

#include "core/logics/catalogue.hpp"
#include "core/logics/lifting.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/specification/clause_closure.hpp"
#include "core/specification/logic_option.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/typing/problem_checker.hpp"

namespace pride {
namespace {

// Whether a function or a tuple is an argument, also of `=`. Quantifiers do not count.
bool passes_structures(Term term, std::unordered_set<Term>& seen) {
  if (term->arity == 0 || !seen.insert(term).second) return false;
  const bool binds = term->is_lambda() || is_quantified(term);
  return std::ranges::any_of(term->args(), [&](Term arg) {
    return (!binds && !arg->type->args.empty()) || passes_structures(arg, seen);
  });
}

class Embedding {
 public:
  Embedding(SyntaxTree& tree, Meter& meter) : tree_(tree), meter_(meter), theory_(tree, meter) {}

  std::vector<Statement> run(Expressiveness least) {
    std::vector<Statement> formulas = read_preamble();
    std::unordered_set<Term> seen;
    for_each(formulas, [&](Statement& statement) {
      statement.formula = without_modalities(statement.formula);
      if (passes_structures(theory_.checker().formula(statement.formula, statement.dialect), seen))
        least = std::max(least, Expressiveness::kHigherOrder);
      statement.formula = closed_clause(tree_, statement);
    });
    Lifter lifter(theory_, *logic_);
    for_each(formulas, [&](Statement& statement) {
      statement.formula = logic_->rewrite(statement);
      statement.formula = lifter.closed_formula(statement, is_local(statement));
      statement.role = tree_.make(Form::kWord, statement.role->text, statement.role->at);
      statement.dialect = Dialect::kThf;
    });
    declare_vocabulary();
    logic_->finish(std::max(least, lifter.expressiveness()));
    std::vector<Statement> statements =
        parse_statements(tree_, kEmbeddingFile, theory_.statements(), meter_);
    statements.insert(statements.end(), formulas.begin(), formulas.end());
    return statements;
  }

  Embedded result() {
    WorldNames names{std::string(theory_.name("world")), theory_.names("exists"), theory_.names(),
                     std::string(theory_.name("current_world"))};
    logic_->explain(names);
    return {std::move(names), theory_.warnings()};
  }

 private:
  void for_each(std::vector<Statement>& statements, const auto& treat) {
    for (Statement& statement : statements) {
      try {
        treat(statement);
      } catch (const Overrun&) {
        refuse_size(tree_, statement);
      }
    }
  }

  // Takes in the declarations and the specification, and returns the other statements.
  std::vector<Statement> read_preamble() {
    std::vector<Statement> formulas;
    std::vector<Syntax> types;
    Syntax formula = nullptr;
    for (const Statement& statement : tree_.statements()) {
      if (statement.role->is_word("type")) {
        theory_.checker().declare(statement.formula, statement.dialect);
        if (Syntax type = statement.formula->child(1); !type->is_word("$tType"))
          types.push_back(type);
      } else if (!is_specification(statement)) {
        formulas.push_back(statement);
      } else if (std::exchange(formula, statement.formula) != nullptr) {
        tree_.fail(Status::kInputError, statement.role->at, "the logic is specified twice");
      }
    }
    choose_logic({tree_, formula});
    for (Syntax type : types) require_constant_domains(type);
    return formulas;
  }

  void choose_logic(const Specification& specification) {
    Syntax name = specification.logic();
    const LogicRows rows = all_logics();
    const auto row = std::ranges::find(rows, name->text, &LogicRow::name);
    if (row == rows.end() || row->make == nullptr) {
      tree_.fail(
          Status::kInappropriate, name->at,
          "there is no embedding of " + mention(name->text) +
              (name->text == "$$iol" ? ", since input/output logic has no possible worlds" : "") +
              "; `pride logics` lists those that there are");
    }
    row_ = *row;
    specification.allow(row_.keys);
    logic_ = row_.make(specification, theory_);
  }

  // A domain for each type would have to agree with the one for all types.
  void require_constant_domains(Syntax node) const {
    if (node->is_word("$tType") && !logic_->has_constant_domains())
      tree_.fail(Status::kInappropriate, node->at, "polymorphism needs constant domains");
    for (Syntax child : node->children()) require_constant_domains(child);
  }

  Syntax without_modalities(Syntax node) {
    meter_.tick();
    if (node->form == Form::kVariable) require_constant_domains(node);
    Syntax head = node;
    while (head->form == Form::kApply) head = head->child(0);
    const bool is_older_modality = (head->is_word("$box") || head->is_word("$dia")) &&
                                   !theory_.signature().find_symbol(head->text);
    if (head->form != Form::kModality && !is_older_modality)
      return tree_.make(node->form, node->text, node->at, without_modalities(node->children()));
    require_connective(head);
    const Syntaxes parameters = is_older_modality ? Syntaxes() : head->children();
    Syntax modality =
        tree_.make(Form::kModality, head->text, head->at, without_modalities(parameters));
    return logic_->connective(modality, without_modalities(Spine(node).args()));
  }

  std::vector<Syntax> without_modalities(Syntaxes nodes) {
    std::vector<Syntax> results;
    for (Syntax node : nodes) results.push_back(without_modalities(node));
    return results;
  }

  void require_connective(Syntax modality) const {
    if (std::ranges::count(row_.connectives, modality->text, &ConnectiveForm::name) > 0) return;
    std::vector<std::string_view> valid;
    for (const ConnectiveForm& form : row_.connectives) valid.push_back(form.name);
    tree_.fail(Status::kInputError, modality->at,
               valid.empty() ? mention(row_.name) + " has only the usual connectives"
                             : "a connective of " + mention(row_.name) + " is " + one_of(valid));
  }

  bool is_local(const Statement& statement) {
    Syntax role = statement.role;
    if (role->arity > 0) {
      Syntax suffix = role->child(0);
      if (!is_bare_word(suffix) || (suffix->text != "local" && suffix->text != "global"))
        tree_.fail(Status::kInputError, suffix->at, "the suffix of a role is `local` or `global`");
    }
    if (!logic_->has_global_formulas()) return true;
    if (role->arity > 0) return role->child(0)->text == "local";
    return logic_->is_local(statement).value_or(is_goal(statement) || role->text == "hypothesis");
  }

  void declare_vocabulary() {
    const Signature& signature = theory_.signature();
    const FormulaPrinter printer(theory_.bank(), Dialect::kThf);
    const auto declare = [&](const auto& entry) {
      theory_.state("thf({type#}, type, {0}).", entry.name, {printer.declaration(entry)});
    };
    for (ConstructorId id = constructor::kBuiltIn; id < signature.constructor_count(); ++id) {
      if (!names_tuple(signature.constructor(id).name)) declare(signature.constructor(id));
    }
    theory_.state("thf({type#}, type, {current_world}: {world}).", theory_.name("current_world"));
    for (const Symbol* symbol : theory_.own_symbols()) {
      declare(Symbol{symbol->name, theory_.lifted(symbol->type, logic_->is_flexible(*symbol)),
                     symbol->type_arity});
    }
  }

  SyntaxTree& tree_;
  Meter& meter_;
  Theory theory_;
  LogicRow row_;
  std::unique_ptr<Logic> logic_;
};

}  // namespace

Embedded embed_logic(SyntaxTree& tree, std::string_view specification, Meter& meter,
                     Expressiveness least) {
  if (!specification.empty()) {
    std::erase_if(tree.statements(), is_specification);
    tree.statements().push_back(read_logic_option(tree, specification, meter));
  }
  if (std::ranges::none_of(tree.statements(), is_specification)) return {};
  Embedding embedding(tree, meter);
  tree.statements() = embedding.run(least);
  return embedding.result();
}

}  // namespace pride
