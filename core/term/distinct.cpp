#include "core/term/distinct.hpp"

#include <algorithm>
#include <unordered_set>

#include "core/term/formula.hpp"
#include "core/term/junction.hpp"
#include "core/term/subterms.hpp"

namespace pride {
namespace {

// No input can spell these.
constexpr std::string_view kAtom = "<distinct>";
constexpr std::string_view kFork = "<operands>";

SymbolId own_symbol(Signature& signature, std::string_view name, Type type) {
  const std::optional<SymbolId> known = signature.find_symbol(name);
  return known ? *known : signature.declare({std::string(name), type, 1, Origin::kLogic});
}

bool is_own(const Signature& signature, Term term, std::size_t arity) {
  return term->arity == arity && term->has_symbol_head() && term->index() >= logic::kBuiltIn &&
         signature.symbol(term->index()).origin == Origin::kLogic;
}

Term tree_of(TermBank& bank, Term fork, Terms operands) {
  if (operands.size() == 1) return operands[0];
  const std::size_t half = operands.size() / 2;
  return bank.apply(fork, std::array{tree_of(bank, fork, operands.first(half)),
                                     tree_of(bank, fork, operands.subspan(half))});
}

Term pairwise_unequal(TermBank& bank, Terms operands) {
  std::vector<Term> pairs;
  for (std::size_t i = 0; i < operands.size(); ++i) {
    for (Term later : operands.subspan(i + 1))
      pairs.push_back(negation(bank, equation(bank, operands[i], later)));
  }
  return pairs.empty() ? bank.truth() : junction(bank, logic::kAnd, pairs);
}

// That one of the formulas holds. Adds to `clashes` the ways in which two can.
Term any_of(TermBank& bank, Terms formulas, std::vector<Term>& clashes) {
  if (formulas.size() == 1) return formulas[0];
  Term left = any_of(bank, formulas.first(formulas.size() / 2), clashes);
  Term right = any_of(bank, formulas.subspan(formulas.size() / 2), clashes);
  clashes.push_back(connect(bank, logic::kAnd, left, right));
  return connect(bank, logic::kOr, left, right);
}

Term nothing_equals_two(TermBank& bank, Terms operands) {
  const auto is_value = [&](Term term) {
    return term->has_symbol_head() &&
           bank.signature().symbol(term->index()).origin == Origin::kValue;
  };
  const std::unordered_set<Term> different(operands.begin(), operands.end());
  if (different.size() < operands.size()) return bank.falsity();
  if (std::ranges::all_of(operands, is_value)) return bank.truth();

  Term element = bank.bound(0, operands[0]->type);
  std::vector<Term> cases;
  for (Term operand : operands) cases.push_back(equation(bank, element, bank.shift(operand, 1)));
  std::vector<Term> clashes;
  any_of(bank, cases, clashes);
  Term is_two = bank.lambda(element->type, junction(bank, logic::kOr, clashes));
  return negation(bank, quantify(bank, logic::kExists, is_two));
}

Term expand(TermBank& bank, Term term, Term (*meaning)(TermBank&, Terms)) {
  if (term->size <= kMostPairwise) return term;
  bank.meter().tick();
  term = bank.map_args(term, [&](Term arg) { return expand(bank, arg, meaning); });
  if (!is_wide_distinct(bank.signature(), term)) return term;
  return meaning(bank, operands_of_distinct(bank.signature(), term));
}

}  // namespace

Term distinct(TermBank& bank, Terms operands) {
  if (operands.size() <= kMostPairwise) return pairwise_unequal(bank, operands);
  TypeTable& types = bank.types();
  Type any = types.variable(0);
  const SymbolId fork = own_symbol(bank.signature(), kFork, types.arrow(std::array{any, any}, any));
  const SymbolId atom = own_symbol(bank.signature(), kAtom, types.arrow(any, types.boolean()));
  const Types type_args{&operands[0]->type, 1};
  Term tree = tree_of(bank, bank.symbol(fork, type_args), operands);
  return bank.symbol(atom, type_args, {&tree, 1});
}

bool has_wide_distinct(const Signature& signature) {
  return signature.find_symbol(kAtom).has_value();
}

bool is_wide_distinct(const Signature& signature, Term term) { return is_own(signature, term, 1); }

std::vector<Term> operands_of_distinct(const Signature& signature, Term atom) {
  std::vector<Term> operands;
  walk(atom->arg(0), [&](Term term) {
    const bool is_fork = is_own(signature, term, 2);
    if (!is_fork) operands.push_back(term);
    return is_fork;
  });
  return operands;
}

std::vector<Term> wide_distincts_in(const Signature& signature, Term term) {
  std::vector<Term> atoms;
  std::unordered_set<Term> seen;
  walk(term, [&](Term part) {
    if (part->size <= kMostPairwise || !seen.insert(part).second) return false;
    if (is_wide_distinct(signature, part)) atoms.push_back(part);
    return true;
  });
  return atoms;
}

Term expand_distinct(TermBank& bank, Term term) { return expand(bank, term, nothing_equals_two); }

Term expand_distinct_pairwise(TermBank& bank, Term term) {
  return expand(bank, term, [](TermBank& own, Terms operands) {
    // Each pair adds at least five to the size.
    if (operands.size() * (operands.size() - 1) / 2 * 5 > TermBank::kLargestTerm) throw Overrun();
    return pairwise_unequal(own, operands);
  });
}

}  // namespace pride
