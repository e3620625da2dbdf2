#include "core/induction/lemmas.hpp"

#include "core/base/hash.hpp"
#include "core/term/digest.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride::induction {
namespace {

constexpr std::size_t kMostLiterals = 5;

bool covers(const FreeVariables& given, const FreeVariables& needed) {
  const auto includes = [](const auto& all, const auto& some) {
    return std::ranges::all_of(some, [&](auto item) { return std::ranges::count(all, item) > 0; });
  };
  return includes(given.terms(), needed.terms()) && includes(given.types(), needed.types());
}

// Quicker than a digest.
std::uint64_t outline_of(Literals clause) {
  std::uint64_t outline = 0;
  for (const Literal& literal : clause)
    outline = mix(mix(outline, literal.left->size), literal.right->size);
  return outline;
}

}  // namespace

Lemmas::Lemmas(TermBank& bank, const Program& program)
    : bank_(bank), order_(bank, program), algebra_(bank) {
  for (const Step* fact : program.facts()) add(fact);
}

void Lemmas::add(const Step* clause) {
  bank_.meter().tick(20 + 5 * clause->clause.size());
  all_.push_back(clause);
  by_outline_.emplace(outline_of(clause->literals()), clause);
  const Literals literals = clause->literals();
  const auto is_flexible = [](const Literal& literal) {
    return literal.is_atom() && literal.left->is_flex() && literal.left->arity > 0;
  };
  if (literals.size() > kMostLiterals || std::ranges::all_of(literals, is_flexible) ||
      add_bound(clause))
    return;
  for (std::size_t i = 0; i < literals.size(); ++i) add_literal(clause, i);
}

void Lemmas::truncate(std::size_t size) {
  for (; all_.size() > size; all_.pop_back()) {
    const auto drop_from = [&](auto& shelves) {
      for (auto& [symbol, shelf] : shelves) {
        while (!shelf.empty() && shelf.back().step == all_.back()) shelf.pop_back();
      }
    };
    drop_from(rewrites_);
    drop_from(bounds_);
    const auto [first, last] = by_outline_.equal_range(outline_of(all_.back()->literals()));
    by_outline_.erase(
        std::find_if(first, last, [&](const auto& entry) { return entry.second == all_.back(); }));
    std::erase(identities_, all_.back());
  }
}

const Step* Lemmas::variant_of(Literals clause) const {
  const auto [first, last] = by_outline_.equal_range(outline_of(clause));
  if (first == last) return nullptr;
  const std::uint64_t digest = digest_of(clause);
  const auto found = std::find_if(first, last, [&](const auto& entry) {
    bank_.meter().tick(4 * entry.second->clause.size());
    return digest_of(entry.second->literals()) == digest;
  });
  return found == last ? nullptr : found->second;
}

bool Lemmas::add_bound(const Step* clause) {
  const Literals literals = clause->literals();
  if (literals.size() != 1 || !literals[0].is_atom() || !algebra_.is_comparison(literals[0]))
    return false;
  const FreeVariables needed(bank_, literals);
  bool is_filed = false;
  walk(literals, [&](Term term) {
    if (algebra_.operation_of(term) != Operation::kNone) return true;
    if (term->has_symbol_head() && term->arity > 0 && covers(FreeVariables(bank_, term), needed)) {
      bounds_[term->index()].push_back({clause, term});
      is_filed = true;
    }
    return false;
  });
  return is_filed;
}

void Lemmas::add_literal(const Step* clause, std::size_t position) {
  const Literal& literal = clause->literals()[position];
  Equation forwards = Equation::from(bank_, clause, position, false);
  if (literal.is_atom() || !literal.positive) {
    if (literal.is_atom() || !literal.left->is_variable() || !literal.right->is_variable())
      add_rewrite(std::move(forwards));
    return;
  }
  if (literal.left->is_variable() && literal.right->is_variable())
    return identities_.push_back(clause);
  const bool goes_forwards = add_rewrite(forwards);
  const bool goes_backwards = add_rewrite(Equation::from(bank_, clause, position, true));
  if (goes_forwards || goes_backwards) return;
  forwards.left = equation(bank_, literal.left, literal.right);
  forwards.right = bank_.truth();
  add_rewrite(std::move(forwards));
}

bool Lemmas::add_rewrite(Equation equation) {
  Term left = equation.left;
  const FreeVariables given(bank_, left);
  if (!left->has_symbol_head() || is_quantified(left) ||
      order_.always_greater(equation.right, left) ||
      !covers(given, FreeVariables(bank_, equation.right)))
    return false;
  const bool always_decreases =
      equation.right->is_truth_value() || order_.always_greater(left, equation.right);
  const bool has_spare_variables = !covers(given, FreeVariables(bank_, equation.escapes));
  rewrites_[left->index()].push_back({std::move(equation), always_decreases, has_spare_variables});
  return true;
}

}  // namespace pride::induction
