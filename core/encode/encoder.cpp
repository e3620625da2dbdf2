#include "core/encode/encoder.hpp"

#include <numeric>
#include <set>
#include <unordered_set>

#include "core/encode/clauses.hpp"
#include "core/encode/first_order.hpp"
#include "core/encode/lambda_elimination.hpp"
#include "core/encode/monomorphisation.hpp"
#include "core/encode/smtlib_printer.hpp"
#include "core/encode/transplant.hpp"
#include "core/notation/dialect.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/values.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

bool is_goal(Role role) { return role == Role::kConjecture || role == Role::kNegatedConjecture; }

bool has_type_variables(const NamedClause& clause) {
  return clause.step->clause.type_variable_limit > 0;
}

// For each clause, those that stand in for it.
std::vector<Steps> instances_of(Workshop& workshop, const std::vector<NamedClause>& clauses,
                                bool must_be_monomorphic) {
  std::vector<Steps> instances;
  for (const NamedClause& clause : clauses)
    instances.push_back({workshop.recorder.copy(clause.step)});
  if (!must_be_monomorphic) return instances;
  std::vector<std::size_t> order(clauses.size());
  std::iota(order.begin(), order.end(), 0);
  std::ranges::stable_partition(order, [&](std::size_t i) { return is_goal(clauses[i].role); });
  Steps goal_first;
  for (const std::size_t i : order) goal_first.push_back(instances[i][0]);
  std::vector<Steps> found = monomorphise(workshop, goal_first, {});
  for (std::size_t i = 0; i < order.size(); ++i) instances[order[i]] = std::move(found[i]);
  return instances;
}

Term formula_for(TermBank& bank, const Step* clause, Role role) {
  Term formula = universal_closure(bank, formula_of(bank, clause->literals()));
  if (role != Role::kConjecture) return formula;
  return is_negation(formula) ? formula->arg(0) : negation(bank, formula);
}

std::vector<std::string> declarations_of(Encoding& encoding, const FormulaPrinter& printer) {
  std::set<SymbolId> symbols;
  std::set<ConstructorId> constructors;
  std::unordered_set<const void*> seen;
  const auto note = [&](const auto& self, Type type) -> void {
    if (type == nullptr || type->is_variable || !seen.insert(type).second) return;
    constructors.insert(type->index);
    for (Type arg : type->args) self(self, arg);
  };
  for (const EncodedFormula& encoded : encoding.formulas) {
    walk(encoded.formula, [&](Term term) {
      note(note, term->annotation);
      if (term->has_symbol_head() && symbols.insert(term->index()).second)
        note(note, encoding.signature.symbol(term->index()).type);
      return seen.insert(term).second;
    });
  }
  std::vector<std::string> declarations;
  const auto declare = [&](const auto& entity) {
    if (entity.origin == Origin::kInput) declarations.push_back(printer.declaration(entity));
  };
  for (const ConstructorId id : constructors) declare(encoding.signature.constructor(id));
  for (const SymbolId id : symbols) declare(encoding.signature.symbol(id));
  return declarations;
}

std::string_view name_for(const EncodedFormula& encoded, const std::vector<NamedClause>& clauses) {
  return encoded.source ? clauses[*encoded.source].name : std::string_view("encoding");
}

Dialect dialect_for(Encoding& encoding, const Format& format) {
  if (format.language != Language::kClauses)
    return is_higher_order(format.target) ? Dialect::kThf : Dialect::kTff;
  const bool is_untyped = std::ranges::all_of(encoding.formulas, [&](const EncodedFormula& clause) {
    return least_dialect(encoding.bank, clause.formula) <= Dialect::kFof;
  });
  return is_untyped ? Dialect::kCnf : Dialect::kTcf;
}

void add_literals(TermBank& bank, Term disjunction, std::vector<Literal>& literals) {
  if (!disjunction->is(logic::kOr, 2)) return literals.push_back({disjunction, bank.truth(), true});
  for (Term side : disjunction->args()) add_literals(bank, side, literals);
}

std::string print_tptp(Encoding& encoding, const std::vector<NamedClause>& clauses,
                       const Format& format) {
  const Dialect dialect = dialect_for(encoding, format);
  FormulaPrinter printer(encoding.bank, dialect);
  PlainNames names;
  std::string text;
  const auto add = [&](std::string_view name, std::string_view role, const std::string& content) {
    encoding.bank.meter().tick(content.size());
    text.append(name_of(dialect)).append("(").append(names.like(name)).append(", ");
    text.append(role).append(", ").append(content).append(").\n");
  };
  if (dialect != Dialect::kCnf) {
    for (const std::string& declaration : declarations_of(encoding, printer))
      add(declaration.substr(0, declaration.find(':')) + "_type", "type", declaration);
  }
  for (const EncodedFormula& encoded : encoding.formulas) {
    std::vector<Literal> literals;
    if (format.language == Language::kClauses)
      add_literals(encoding.bank, encoded.formula, literals);
    add(name_for(encoded, clauses), name_of(encoded.role),
        format.language == Language::kClauses ? printer.clause({literals, {}})
                                              : printer.formula(encoded.formula));
  }
  // An empty file would be taken for a failure.
  if (text.empty()) add("encoding", "axiom", "$true");
  return text;
}

std::string print(Encoding& encoding, const std::vector<NamedClause>& clauses,
                  const Format& format) {
  if (format.language != Language::kSmtLib) return print_tptp(encoding, clauses, format);
  PlainNames plain;
  std::vector<std::string> names;
  for (const EncodedFormula& encoded : encoding.formulas)
    names.push_back(plain.like(name_for(encoded, clauses)));
  return print_smtlib(encoding, names) + "(check-sat)\n";
}

// SMT-LIB has formulas as terms even without its higher-order extension.
Format richest_for(const std::vector<EncodedFormula>& formulas, Format format) {
  if (format.language == Language::kSmtLib &&
      std::ranges::none_of(formulas, needs_higher_order_smtlib, &EncodedFormula::formula))
    format.target = Target::kTh0;
  return format;
}

}  // namespace

EncodedText encode(Workshop& workshop, const std::vector<NamedClause>& clauses,
                   const Format& wanted) {
  const bool is_generic = std::ranges::any_of(clauses, has_type_variables);
  const std::vector<Steps> instances =
      instances_of(workshop, clauses, is_generic && !is_polymorphic(wanted.target));
  std::vector<EncodedFormula> formulas;
  for (std::size_t i = 0; i < clauses.size(); ++i) {
    for (const Step* instance : instances[i])
      formulas.push_back(
          {formula_for(workshop.bank, instance, clauses[i].role), clauses[i].role, i});
  }

  const Format format = richest_for(formulas, wanted);
  std::unique_ptr<Encoding> encoding =
      transplant(workshop.bank.signature(), formulas, format, workshop.meter);
  if (!is_higher_order(format.target)) {
    eliminate_lambdas(*encoding, format.lambdas);
    make_first_order(*encoding);
  }
  // Even in TF1, type variables no longer range over `$o` and the function types.
  const bool is_lossless = encoding->is_lossless &&
                           (!is_generic || format.target == Target::kTh1) &&
                           !needs_room(workshop.bank.signature());
  // `fun` and `app` are polymorphic, and Skolem symbols are not declared like others.
  const auto make_plain = [&] {
    encoding = transplant(encoding->signature, encoding->formulas, {Target::kTf0}, workshop.meter);
  };
  if (format.target == Target::kTf0) make_plain();
  if (format.language == Language::kClauses) {
    make_clauses(*encoding);
    make_plain();
  }
  return {print(*encoding, clauses, format), is_lossless};
}

EncodedText encode(Workshop& workshop, const Statements& statements, const Format& format) {
  std::vector<NamedClause> clauses;
  for (const TypedStatement& statement : statements.all()) {
    if (const InputFormula* input = statement.step->input) {
      clauses.push_back({statement.step, input->role, input->name});
    } else if (statement.kind == TypedStatement::Kind::kGoal) {
      clauses.push_back({statement.step, Role::kConjecture, "goal"});
    } else {
      clauses.push_back({statement.step, Role::kHypothesis, "assumption"});
    }
  }
  return encode(workshop, clauses, format);
}

}  // namespace pride
