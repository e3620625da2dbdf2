// Definitional clausification. A subformula is named at the last moment, when the clause at hand
// shows what multiplying it out would cost, and defined only in the directions that are used.
#include "core/preprocess/clausification.hpp"
#include "core/preprocess/wide_conjunctions.hpp"
#include "core/term/formula.hpp"

namespace pride {
namespace {

constexpr std::size_t kDeepestUncut = 500;
constexpr std::size_t kLayer = 32;

std::uint32_t capped(std::uint64_t count) {
  constexpr std::uint64_t kMany = 1U << 20;
  return std::min(count, kMany);
}

std::uint32_t times(std::uint64_t left, std::uint64_t right) { return capped(left * right); }

}  // namespace

Clausifier::Counts Clausifier::count_equivalence(Term left, Term right) {
  const Counts a = count(left);
  const Counts b = count(right);
  return {capped(times(a.denied, b.asserted) + times(a.asserted, b.denied)),
          capped(times(a.asserted, b.asserted) + times(a.denied, b.denied))};
}

Clausifier::Counts Clausifier::count(Term formula) {
  if (is_negation(formula)) {
    const Counts inner = count(formula->arg(0));
    return {inner.denied, inner.asserted};
  }
  if (is_quantified(formula) && formula->arg(0)->is_lambda()) return count(formula->arg(0)->body());
  if (!is_junction(formula) && !is_equivalence(formula)) return {1, 1};
  workshop_.meter.tick(6);
  if (const auto known = counts_.find(formula); known != counts_.end()) return known->second;
  if (is_equivalence(formula))
    return counts_[formula] = count_equivalence(formula->arg(0), formula->arg(1));
  Counts a = count(formula->arg(0));
  const Counts b = count(formula->arg(1));
  if (formula->has_head(logic::kImplies)) std::swap(a.asserted, a.denied);
  return counts_[formula] =
             formula->has_head(logic::kAnd)
                 ? Counts{capped(a.asserted + b.asserted), times(a.denied, b.denied)}
                 : Counts{times(a.asserted, b.asserted), capped(a.denied + b.denied)};
}

std::uint32_t Clausifier::count(const Literal& literal) {
  if (is_clausal(literal)) return 1;
  const Counts counts =
      literal.is_atom() ? count(literal.left) : count_equivalence(literal.left, literal.right);
  return literal.positive ? counts.asserted : counts.denied;
}

bool Clausifier::name_something(const Step* premise, Steps& conclusions) {
  const auto is_deep = [](const Literal& literal) {
    return std::max(literal.left->depth, literal.right->depth) >= kDeepestUncut;
  };
  if (std::ranges::any_of(premise->literals(), is_deep) && name_layers(premise, conclusions))
    return true;
  TermBank& bank = workshop_.bank;
  std::vector<Literal> literals(premise->literals().begin(), premise->literals().end());
  Literal& worst = *std::ranges::max_element(
      literals, {}, [&](const Literal& literal) { return count(literal); });
  std::uint32_t others = 1;
  for (const Literal& literal : literals)
    others = &literal == &worst ? others : times(others, count(literal));
  if (times(others, count(worst)) <= naming_threshold_) return false;

  constexpr std::size_t kCheapContext = 4;
  Premise definition{};
  if (others > 1 || literals.size() > kCheapContext) {
    Term formula = formula_of(bank, {worst.left, worst.right, true});
    worst = {name(formula, worst.positive, !worst.positive, definition, conclusions), bank.truth(),
             worst.positive};
  } else if (!worst.is_atom()) {
    // Each side of an equivalence is about to be copied, and nested ones would double each time.
    Term& side = worst.left->size > worst.right->size ? worst.left : worst.right;
    const Counts counts = count(side);
    if (std::min(counts.asserted, counts.denied) <= naming_threshold_) return false;
    side = name(side, true, true, definition, conclusions);
  } else {
    return false;
  }
  conclusions.push_back(workshop_.recorder.derive(Rule::kName, literals, {{premise}, definition}));
  return true;
}

// An embedded modal formula then gives clauses that look one world ahead, on which ordered
// resolution often ends, and a subformula that occurs again is known for the same.
bool Clausifier::name_quantifier(const Step* premise, Steps& conclusions) {
  std::vector<Literal> literals(premise->literals().begin(), premise->literals().end());
  Term first = literals[0].left;
  const bool is_definition =
      premise->rule == Rule::kBooleanExtensionality && first->has_symbol_head() &&
      workshop_.bank.signature().symbol(first->index()).origin == Origin::kDefinition;
  const auto quantified = std::ranges::find_if(literals, [](const Literal& literal) {
    return literal.is_atom() && is_quantified(literal.left);
  });
  if (is_definition || quantified == literals.end()) return false;
  Premise definition{};
  quantified->left =
      name(quantified->left, quantified->positive, !quantified->positive, definition, conclusions);
  conclusions.push_back(workshop_.recorder.derive(Rule::kName, literals, {{premise}, definition}));
  return true;
}

// A search that resolves away the literals of a clause one by one copies all the others each time.
// So a wide clause becomes a tree of short ones. Returns its root.
const Step* Clausifier::name_groups(const Step* premise, Steps& definitions) {
  TermBank& bank = workshop_.bank;
  while (premise->literals().size() > kGroupSize) {
    std::vector<Literal> names;
    std::vector<Premise> premises{{premise}};
    for (Literals rest = premise->literals(); !rest.empty();) {
      const Literals group = rest.first(std::min(kGroupSize, rest.size()));
      rest = rest.subspan(group.size());
      names.push_back(literal_of(
          bank, name(formula_of(bank, group), true, false, premises.emplace_back(), definitions)));
    }
    premise = workshop_.recorder.derive(Rule::kName, names, premises);
  }
  return premise;
}

// A name costs as much as its formula is large. Naming a deep nest from the outside would take most
// of it again for each level, so it is cut into layers from the inside first.
bool Clausifier::name_layers(const Step* premise, Steps& conclusions) {
  std::vector<Literal> literals(premise->literals().begin(), premise->literals().end());
  std::vector<Premise> premises;
  const auto cut = [&](const auto& self, Term formula, bool asserted, bool denied,
                       std::size_t level) -> Term {
    if (formula->depth < kLayer || !takes_formulas(formula)) return formula;
    std::size_t position = 0;
    formula = workshop_.bank.map_args(formula, [&](Term operand) {
      if (is_equivalence(formula)) return self(self, operand, true, true, level + 1);
      const bool flips =
          is_negation(formula) || (formula->has_head(logic::kImplies) && position++ == 0);
      return self(self, operand, flips ? denied : asserted, flips ? asserted : denied, level + 1);
    });
    if (level % kLayer != 0) return formula;
    return name(formula, asserted, denied, premises.emplace_back(), conclusions);
  };
  for (Literal& literal : literals) {
    for (Term* side : {&literal.left, &literal.right}) {
      *side = cut(cut, *side, literal.positive || !literal.is_atom(),
                  !literal.positive || !literal.is_atom(), 1);
    }
  }
  if (premises.empty()) return false;
  // With the definitions first, the checker finds all the layers equal in one sweep.
  premises.push_back({premise});
  conclusions.push_back(workshop_.recorder.derive(Rule::kName, literals, premises));
  return true;
}

Term Clausifier::name(Term formula, bool asserted, bool denied, Premise& definition,
                      Steps& conclusions) {
  TermBank& bank = workshop_.bank;
  const Definition named = workshop_.inventor.define(bank, formula);
  definition = named.premise(workshop_.recorder);
  const auto symbol = static_cast<Assumption>(named.name->index());
  for (const bool sign : {true, false}) {
    if (!(sign ? asserted : denied) || !defined_.insert(sign ? symbol : -symbol).second) continue;
    const std::array clause{literal_of(bank, named.name, !sign), literal_of(bank, formula, sign)};
    conclusions.push_back(
        workshop_.recorder.derive(Rule::kBooleanExtensionality, clause, {definition}));
  }
  return named.name;
}

}  // namespace pride
