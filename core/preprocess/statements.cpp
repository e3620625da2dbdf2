#include "core/preprocess/statements.hpp"

#include "core/preprocess/definitions.hpp"
#include "core/preprocess/wide_conjunctions.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

using Kind = TypedStatement::Kind;

Term conjunction_of(TermBank& bank, Terms formulas) {
  if (formulas.size() == 1) return formulas[0];
  Term first = conjunction_of(bank, formulas.first(formulas.size() / 2));
  return connect(bank, logic::kAnd, first,
                 conjunction_of(bank, formulas.subspan(formulas.size() / 2)));
}

const Step* deny(Workshop& workshop, const Steps& conjectures) {
  TermBank& bank = workshop.bank;
  Signature& signature = bank.signature();
  std::vector<Premise> premises;
  std::vector<Term> formulas;
  for (const Step* conjecture : conjectures) {
    std::vector<Type> counterexample(conjecture->clause.type_variable_limit);
    const FreeVariables variables(bank, conjecture->literals());
    for (Type variable : variables.types()) {
      counterexample[variable->index] = bank.types().construct(
          signature.declare_constructor({signature.fresh_name("sT"), 0, Origin::kSkolem}));
    }
    premises.push_back(workshop.recorder.instance(conjecture, {}, counterexample));
    formulas.push_back(substitute(bank, conjecture->literals()[0].left, {}, counterexample));
  }
  const Literal denial{conjunction_of(bank, formulas), bank.truth(), false};
  return workshop.recorder.derive(Rule::kNegateConjecture, {&denial, 1}, premises);
}

}  // namespace

Statements::Statements(Workshop& workshop, const Problem& problem, WideAxioms wide_axioms)
    : definitions_(workshop.bank.signature().symbol_count()), last_seen_in_(definitions_.size()) {
  Steps conjectures;
  Steps conjuncts;
  for (const InputFormula& formula : problem.formulas) {
    const Step* step = workshop.recorder.input(formula);
    switch (formula.role) {
      case Role::kConjecture: conjectures.push_back(step); break;
      case Role::kNegatedConjecture: add(step, Kind::kGoal); break;
      case Role::kHypothesis: add(step, Kind::kHypothesis); break;
      default:
        const Steps parts =
            wide_axioms == WideAxioms::kSplit ? split_if_wide(workshop, step) : Steps();
        if (parts.empty()) add(step, Kind::kAxiom);
        conjuncts.insert(conjuncts.end(), parts.begin(), parts.end());
    }
  }
  find_definitions(workshop.bank, true);
  find_definitions(workshop.bank, false);
  drop_cyclic_definitions();
  for (const Step* conjunct : conjuncts) add(conjunct, Kind::kAxiom);
  if (!conjectures.empty()) add_goal(workshop, deny(workshop, conjectures));
}

void Statements::add(const Step* step, Kind kind) {
  std::vector<SymbolId> symbols;
  walk(step->literals(), [&](Term term) {
    if (term->has_symbol_head() && term->index() >= logic::kBuiltIn &&
        last_seen_in_[term->index()] <= size()) {
      last_seen_in_[term->index()] = size() + 1;
      symbols.push_back(term->index());
    }
    return true;
  });
  std::ranges::sort(symbols);
  statements_.push_back({step, kind, std::move(symbols), std::nullopt});
}

void Statements::find_definitions(TermBank& bank, bool declared) {
  for (std::size_t i = 0; i < size(); ++i) {
    TypedStatement& statement = statements_[i];
    const InputFormula& input = *statement.step->input;
    if (statement.kind == Kind::kGoal || (input.role == Role::kDefinition) != declared) continue;
    const auto [constant, value] = as_definition(bank, statement.step->literals()[0].left);
    if (constant == nullptr || definitions_[constant->index()]) continue;
    definitions_[constant->index()] = {constant, value, i, declared};
    statement.defines = constant->index();
  }
}

// Depth first, and a definition that closes a cycle becomes an ordinary axiom.
void Statements::drop_cyclic_definitions() {
  enum class Visit : std::uint8_t { kNone, kOpen, kDone };
  std::vector<Visit> visits(definitions_.size());
  const auto visit = [&](const auto& self, SymbolId symbol, std::size_t depth) -> void {
    if (!definitions_[symbol] || visits[symbol] != Visit::kNone) return;
    visits[symbol] = Visit::kOpen;
    TypedStatement& statement = statements_[definitions_[symbol]->statement];
    const bool is_cyclic = depth > TermBank::kDeepestTerm ||
                           std::ranges::any_of(statement.symbols, [&](SymbolId used) {
                             return used != symbol && visits[used] == Visit::kOpen;
                           });
    if (is_cyclic) {
      definitions_[symbol].reset();
      statement.defines.reset();
    } else {
      for (SymbolId used : statement.symbols) self(self, used, depth + 1);
    }
    visits[symbol] = Visit::kDone;
  };
  for (SymbolId symbol = 0; symbol < definitions_.size(); ++symbol) visit(visit, symbol, 0);
}

// A conjecture `a₁ => … => aₙ => goal` in which each `aᵢ` abbreviates a formula is a way to write
// axioms. They become statements of their own, so that relevance can tell them from the goal.
void Statements::add_goal(Workshop& workshop, const Step* denial) {
  Term truth = workshop.bank.truth();
  for (Term goal = denial->literals()[0].left; goal->is(logic::kImplies, 2); goal = goal->arg(1)) {
    Term name = goal->arg(0);
    const ConstantDefinition* definition =
        name->has_symbol_head() ? definition_of(name->index()) : nullptr;
    if (definition == nullptr || definition->constant != name) break;
    const Literal named{name, truth, true};
    const Literal unfolded{definition->value, truth, true};
    const Literal rest{goal->arg(1), truth, false};
    const Step* assumed = workshop.exchange(Rule::kClausify, denial, 0, {&named, 1});
    add(workshop.recorder.derive(Rule::kUnfold, {&unfolded, 1},
                                 {{assumed}, {statements_[definition->statement].step}}),
        Kind::kAxiom);
    denial = workshop.exchange(Rule::kClausify, denial, 0, {&rest, 1});
  }
  add(denial, Kind::kGoal);
}

}  // namespace pride
