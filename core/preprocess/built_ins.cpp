#include "core/preprocess/built_ins.hpp"

#include <algorithm>

#include "core/preprocess/simplification.hpp"
#include "core/preprocess/tuples.hpp"
#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/values.hpp"

namespace pride {
namespace {

constexpr std::size_t kSpareOperands = 16;

// Whether `formula`, with this sign, has the atom as a conjunct.
bool asserts(Term formula, bool positive, Term atom) {
  if (formula->size <= atom->size) return positive && formula == atom;
  if (is_negation(formula)) return asserts(formula->arg(0), !positive, atom);
  if (!is_junction(formula) || formula->has_head(logic::kAnd) != positive) return false;
  return asserts(formula->arg(0), positive || formula->has_head(logic::kImplies), atom) ||
         asserts(formula->arg(1), positive, atom);
}

}  // namespace

BuiltIns::BuiltIns(Workshop& workshop, const Problem& problem, bool exactly)
    : workshop_(workshop),
      bank_(workshop.bank),
      problem_(problem),
      exactly_(exactly),
      lemmas_(tuple_axioms(workshop, problem)) {
  if (has_wide_distinct(bank_.signature()) && !exactly) count_mentions();
}

void BuiltIns::count_mentions() {
  mentions_.resize(bank_.signature().symbol_count());
  for (const InputFormula& input : problem_.formulas) {
    walk(input.formula, [&](Term term) {
      bank_.meter().tick();
      if (term->has_symbol_head() && mentions_[term->index()] < 2) ++mentions_[term->index()];
      if (is_equation(term) && std::ranges::any_of(term->args(), &TermNode::has_bound_head))
        ++equations_with_variable_;
      return true;
    });
  }
}

const Step* BuiltIns::restate(const Step* statement) {
  const auto formula = [&] { return statement->literals()[0].left; };
  const Signature& signature = bank_.signature();
  if (!exactly_) {
    // The embedding of a modal logic leaves an idle quantifier in front.
    statement = with_formula(Rule::kSimplify, statement, simplify(bank_, formula()), nullptr);
    for (Term atom : wide_distincts_in(signature, formula())) {
      if (const Step* reason = reason_for(atom, statement)) {
        statement = with_formula(Rule::kRewrite, statement,
                                 replace(bank_, formula(), atom, bank_.truth()), reason);
      }
    }
  }
  return with_formula(Rule::kExpandDistinct, statement, expand_distinct(bank_, formula()), nullptr);
}

const Step* BuiltIns::with_formula(Rule rule, const Step* statement, Term formula,
                                   const Step* reason) {
  Literal literal = statement->literals()[0];
  if (std::exchange(literal.left, formula) == formula) return statement;
  std::vector<Premise> premises{{statement}};
  if (reason != nullptr) premises.push_back({reason});
  return workshop_.recorder.derive(rule, {&literal, 1}, premises);
}

// A step that asserts the atom and that the lemmas stand in for, or null.
const Step* BuiltIns::reason_for(Term atom, const Step* statement) {
  const Signature& signature = bank_.signature();
  if (!atom->is_closed() || !atom->is_ground() || wide_distincts_in(signature, atom).size() > 1)
    return nullptr;
  const std::vector<Term> operands = operands_of_distinct(signature, atom);
  std::unordered_set<Term> different(operands.begin(), operands.end());
  if (different.size() < operands.size()) return nullptr;

  const Literal literal{atom, bank_.truth(), true};
  for (const Asserted& wider : asserted_) {
    bank_.meter().tick();
    if (std::ranges::all_of(operands, [&](Term term) { return wider.operands.contains(term); }))
      return workshop_.recorder.derive(Rule::kDistinct, {&literal, 1}, {{wider.step}});
  }
  const Literal whole = statement->literals()[0];
  if (!asserts(whole.left, whole.positive, atom)) return nullptr;
  const Step* assertion = whole == literal
                              ? statement
                              : workshop_.exchange(Rule::kClausify, statement, 0, {&literal, 1});
  add_lemmas(assertion, operands);
  asserted_.push_back({assertion, std::move(different)});
  return assertion;
}

void BuiltIns::add_lemmas(const Step* assertion, Terms operands) {
  const std::vector<std::size_t> positions = positions_that_count(operands);
  if (positions.size() > kMostPairwise) return add_positions(assertion, operands, positions);
  for (std::size_t i = 0; i < positions.size(); ++i) {
    for (const std::size_t later : std::span(positions).subspan(i + 1)) {
      Term same = equation(bank_, operands[positions[i]], operands[later]);
      const Literal differ{negation(bank_, same), bank_.truth(), true};
      lemmas_.push_back(workshop_.exchange(Rule::kDistinct, assertion, 0, {&differ, 1}));
    }
  }
}

std::vector<std::size_t> BuiltIns::positions_that_count(Terms operands) {
  const Signature& signature = bank_.signature();
  Type type = operands[0]->type;
  const bool may_be_any_size =
      !type->is_extensional() && signature.constructor(type->index).origin != Origin::kTheory;
  std::size_t spare = kSpareOperands + equations_with_variable_;
  std::vector<std::size_t> positions;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    const bool is_idle =
        may_be_any_size && operands[i]->arity == 0 && mentions_[operands[i]->index()] == 1;
    if (is_idle && spare == 0) continue;
    spare -= is_idle ? 1 : 0;
    positions.push_back(i);
  }
  return positions;
}

void BuiltIns::add_positions(const Step* assertion, Terms operands,
                             std::span<const std::size_t> positions) {
  Signature& signature = bank_.signature();
  Type integer = bank_.types().construct(constructor::kInteger);
  Type type = bank_.types().arrow(operands[0]->type, integer);
  Term function =
      bank_.symbol(signature.declare({signature.fresh_name("sK"), type, 0, Origin::kSkolem}));
  for (const std::size_t position : positions) {
    Term lemma = equation(bank_, bank_.apply(function, operands[position]),
                          natural_number(bank_, position, integer));
    const Literal literal{lemma, bank_.truth(), true};
    lemmas_.push_back(workshop_.exchange(Rule::kPosition, assertion, 0, {&literal, 1}, function));
  }
}

}  // namespace pride
