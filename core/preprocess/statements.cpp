#include "core/preprocess/statements.hpp"

#include "core/preprocess/built_ins.hpp"
#include "core/preprocess/definitions.hpp"
#include "core/preprocess/wide_conjunctions.hpp"
#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"
#include "core/term/junction.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

using Kind = TypedStatement::Kind;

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
  const Literal denial{conjunction_in_halves(bank, formulas), bank.truth(), false};
  return workshop.recorder.derive(Rule::kNegateConjecture, {&denial, 1}, premises);
}

}  // namespace

Statements::Statements(Workshop& workshop, const Problem& problem, WideAxioms wide_axioms) {
  extend(workshop, problem, wide_axioms);
  deny_conjectures(workshop);
}

void Statements::extend(Workshop& workshop, const Problem& problem, WideAxioms wide_axioms) {
  const std::size_t earlier_statements = size();
  const std::size_t earlier_candidates = candidates_.size();
  problem_ = &problem;
  wide_axioms_ = wide_axioms;
  signature_ = &workshop.bank.signature();
  admit_symbols();
  for (; formulas_ < problem.formulas.size(); ++formulas_) {
    const InputFormula& formula = problem.formulas[formulas_];
    const Step* step = workshop.recorder.input(formula);
    if (formula.is_schema) {
      schemas_.push_back(step);
      continue;
    }
    switch (formula.role) {
      case Role::kConjecture: conjectures_.push_back(step); break;
      case Role::kNegatedConjecture: add(step, Kind::kGoal); break;
      case Role::kHypothesis: add_assumption(workshop, step, Kind::kHypothesis); break;
      default:
        const Steps parts =
            wide_axioms == WideAxioms::kSplit ? split_if_wide(workshop, step) : Steps();
        if (parts.empty()) add_assumption(workshop, step, Kind::kAxiom);
        for (const Step* part : parts) add(part, Kind::kAxiom);
    }
  }
  if (candidates_.size() > earlier_candidates) choose_definitions(earlier_statements);
}

void Statements::admit_symbols() {
  has_wide_distinct_ = has_wide_distinct(*signature_);
  chosen_.resize(signature_->symbol_count(), kNone);
  last_seen_in_.resize(signature_->symbol_count());
}

bool Statements::must_wait(const Step* step) const {
  return has_wide_distinct_ && !wide_distincts_in(*signature_, step->literals()[0].left).empty();
}

void Statements::add(const Step* step, Kind kind, SymbolId first_ignored) {
  if (must_wait(step)) return waiting_.push_back({step, kind});
  gathered_.clear();
  walk(step->literals(), [&](Term term) {
    if (term->has_symbol_head() && term->index() >= logic::kBuiltIn &&
        term->index() < first_ignored && last_seen_in_[term->index()] <= size()) {
      last_seen_in_[term->index()] = size() + 1;
      gathered_.push_back(term->index());
    }
    return true;
  });
  std::ranges::sort(gathered_);
  statements_.push_back({step, kind, symbol_lists_.copy<SymbolId>(gathered_), std::nullopt});
  largest_size_ = std::max(largest_size_, step->clause.size());
}

void Statements::add_assumption(Workshop& workshop, const Step* step, Kind kind) {
  const auto [constant, value] = as_definition(workshop.bank, step->literals()[0].left);
  if (constant != nullptr && !must_wait(step))
    candidates_.push_back({constant, value, size(), step->input->role == Role::kDefinition});
  add(step, kind);
}

// A symbol gets the first of its declared definitions, or else the first of the others.
void Statements::choose_definitions(std::size_t earlier_statements) {
  std::ranges::fill(chosen_, kNone);
  for (std::uint32_t i = 0; i < candidates_.size(); ++i) {
    std::uint32_t& chosen = chosen_[candidates_[i].constant->index()];
    if (chosen == kNone || candidates_[i].is_declared > candidates_[chosen].is_declared) chosen = i;
  }
  drop_cyclic_definitions();
  definitions_ = declared_definitions_ = 0;
  for (const ConstantDefinition& candidate : candidates_) {
    const SymbolId symbol = candidate.constant->index();
    const bool is_chosen = definition_of(symbol) == &candidate;
    definitions_ += is_chosen ? 1 : 0;
    declared_definitions_ += is_chosen && candidate.is_declared ? 1 : 0;
    std::optional<SymbolId>& defines = statements_[candidate.statement].defines;
    if (defines.has_value() == is_chosen) continue;
    defines = is_chosen ? std::optional(symbol) : std::nullopt;
    if (candidate.statement < earlier_statements) ++revision_;
  }
}

// Depth first, and a definition that closes a cycle becomes an ordinary axiom.
void Statements::drop_cyclic_definitions() {
  enum class Visit : std::uint8_t { kNone, kOpen, kDone };
  std::vector<Visit> visits(symbol_limit());
  const auto visit = [&](const auto& self, SymbolId symbol, std::size_t depth) -> void {
    if (chosen_[symbol] == kNone || visits[symbol] != Visit::kNone) return;
    visits[symbol] = Visit::kOpen;
    const Symbols uses = statements_[definition_of(symbol)->statement].symbols;
    const bool is_cyclic =
        depth > TermBank::kDeepestTerm || std::ranges::any_of(uses, [&](SymbolId used) {
          return used != symbol && visits[used] == Visit::kOpen;
        });
    if (is_cyclic) {
      chosen_[symbol] = kNone;
    } else {
      for (SymbolId used : uses) self(self, used, depth + 1);
    }
    visits[symbol] = Visit::kDone;
  };
  for (SymbolId symbol = 0; symbol < symbol_limit(); ++symbol) visit(visit, symbol, 0);
}

void Statements::deny_conjectures(Workshop& workshop) {
  if (!conjectures_.empty()) add_goal(workshop, deny(workshop, conjectures_));
  if (problem_ == nullptr) return;
  BuiltIns built_ins(workshop, *problem_, wide_axioms_ == WideAxioms::kKeep);
  for (const auto& [step, kind] : std::exchange(waiting_, {})) add(built_ins.restate(step), kind);
  // What the lemmas have brought in would hide them from a relevance filter.
  const SymbolId first_invented = symbol_limit();
  admit_symbols();
  for (const Step* lemma : built_ins.lemmas()) add(lemma, Kind::kAxiom, first_invented);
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
