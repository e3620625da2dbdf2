#include "agents/instantiation/term_pool.hpp"

#include <bit>

#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

// The goal's terms and those of the axioms.
constexpr Generation kLastOfInput = 1;
constexpr std::size_t kMostGoalFormulas = 64;

}  // namespace

bool TermPool::is_new(Term term, Generation generation) {
  if (generations_.size() <= term->id) generations_.resize(workshop_.bank.size(), kUnseen);
  if (generations_[term->id] != kUnseen) return false;
  generations_[term->id] = generation;
  return true;
}

void TermPool::note(Term whole, Generation generation) {
  walk(whole, [&](Term term) {
    workshop_.meter.tick(2);
    if (!is_new(term, generation)) return false;
    if (term->has_symbol_head() && term->index() >= logic::kBuiltIn && term->arity > 0)
      note(workshop_.bank.prefix(term, term->arity - 1), generation);
    if (!term->is_ground() || !term->is_closed()) return true;
    if (generation == 0 && (is_junction(term) || is_quantified(term)) &&
        goal_formulas_.size() < kMostGoalFormulas)
      goal_formulas_.push_back(term);
    const bool is_input = generation <= kLastOfInput;
    if (term->type->is_function() || (is_input && !term->type->is_bool()))
      sorts_[term->type].known.push_back(term);
    if (term->arity == 0 && term->index() >= logic::kBuiltIn && is_input) guesser_.learn(term);
    return true;
  });
}

void TermPool::start_round(int guesses) {
  ++round_;
  guesses_ = guesses;
}

void TermPool::sort(std::vector<Term>& terms) const {
  workshop_.meter.tick(terms.size() * std::bit_width(terms.size()));
  std::ranges::stable_sort(
      terms, {}, [&](Term term) { return 2 * generation_of(term) + std::bit_width(term->size); });
}

// One term of each class.
void TermPool::gather_branch() {
  if (std::exchange(gathered_round_, round_) == round_) return;
  for (auto& [type, sort] : sorts_) {
    if (!type->is_extensional()) sort.values.clear();
  }
  workshop_.meter.tick(3 * branch_.size());
  // By a lemma of arithmetic.
  const auto is_made_up = [&](Term term) { return is_numeric(term->type) && !is_noted(term); };
  const auto cost = [&](Term term) {
    return std::tuple(is_made_up(term), generation_of(term), term->size);
  };
  for (Congruence::Node leader = 0; leader < branch_.size(); ++leader) {
    Term best = branch_.term(leader);
    if (branch_.leader(leader) != leader || best->type->is_extensional()) continue;
    for (auto node = branch_.next_member(leader); node != leader; node = branch_.next_member(node))
      best = std::ranges::min(best, branch_.term(node), {}, cost);
    if (!is_made_up(best)) sorts_[best->type].values.push_back(best);
  }
}

void TermPool::guess(Type type) {
  constexpr int kAttemptsPerGuess = 4;
  for (int made = 0, attempt = 0; made < guesses_ && attempt < kAttemptsPerGuess * guesses_;
       ++attempt) {
    const auto [term, choices] = guesser_.guess(type);
    if (term == nullptr || !is_new(term, (choices + 1) / 2)) continue;
    sorts_[type].known.push_back(term);
    ++made;
  }
}

// 0, 1, -1, 2 and so on.
void TermPool::guess_number(Type type) {
  constexpr int kMostSmallNumbers = 25;
  Sort& pool = sorts_[type];
  if (pool.small_numbers == kMostSmallNumbers) return;
  const int position = ++pool.small_numbers;
  Term number = algebra_.number(position % 2 == 0 ? position / 2 : -(position / 2), type);
  is_new(number, std::bit_width(static_cast<unsigned>(position)));
  if (std::ranges::count(pool.known, number) == 0) pool.known.push_back(number);
}

Terms TermPool::values_of(Type type) {
  TermBank& bank = workshop_.bank;
  Sort& pool = sorts_[type];
  if (std::exchange(pool.round, round_) == round_) return pool.values;
  if (type->is_bool()) return pool.values = {bank.falsity(), bank.truth()};
  if (type->is_function()) {
    guess(type);
    sort(pool.known);
    pool.values = pool.known;
  } else {
    if (is_numeric(type)) guess_number(type);
    gather_branch();
    workshop_.meter.tick(pool.known.size());
    for (Term term : pool.known) {
      if (branch_.node_of(term) == Congruence::kAbsent) pool.values.push_back(term);
    }
    sort(pool.values);
  }
  if (pool.values.empty()) {
    pool.values = {workshop_.inventor.witness(bank, bank.lambda(type, bank.truth()))};
    note(pool.values[0], kLastOfInput);
  }
  return pool.values;
}

std::size_t TermPool::bytes() const {
  return generations_.size() * (sizeof(Generation) + sizeof(Term));
}

}  // namespace pride
