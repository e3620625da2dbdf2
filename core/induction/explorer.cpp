#include "core/induction/explorer.hpp"

#include "core/base/hash.hpp"
#include "core/induction/generalisation.hpp"
#include "core/numbers/evaluation.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride::induction {
namespace {

using evaluation::Value;
using evaluation::Values;

constexpr std::size_t kFuel = 1000;
constexpr std::size_t kLargestSize = 9;
constexpr std::size_t kMostValues = 3'000'000;
constexpr std::size_t kMostInBatch = 20'000;
constexpr std::size_t kMostOfSize = 3000;
constexpr std::size_t kMostConjectures = 600;
// Of the formulas in a clause of two and of three.
constexpr std::size_t kLargestInPair = 5;
constexpr std::size_t kLargestInTriple = 3;
constexpr std::size_t kMostFormulas = 150;

}  // namespace

Explorer::Explorer(Workshop& workshop, const Program& program, evaluation::Tester& tester)
    : workshop_(workshop),
      bank_(workshop.bank),
      program_(program),
      tester_(tester),
      machine_(bank_, program, kFuel),
      assumed_(bank_, program),
      laws_(workshop, program),
      simplifier_(workshop, program, assumed_, laws_),
      operators_(operators_of(bank_, program)) {
  size_ = 1;
  add_variables();
  size_ = 0;
}

void Explorer::add_variables() {
  std::vector<Type> types;
  std::vector<std::size_t> counts;
  for (Term pattern : operators_) {
    for (Term arg : pattern->has(kHasVariable) ? pattern->args() : Terms()) {
      const std::size_t i = std::ranges::find(types, arg->type) - types.begin();
      if (i == types.size()) {
        types.push_back(arg->type);
        counts.push_back(arg->type->is_function() ? 1 : 2);
      }
      // Laws such as associativity and transitivity need a third.
      if (!arg->type->is_function() &&
          std::ranges::count(pattern->args(), arg->type, &TermNode::type) > 1)
        counts[i] = 3;
    }
  }
  evaluation::Shapes shapes(machine_);
  std::mt19937_64 random;
  std::uint32_t index = 0;
  for (std::size_t i = 0; i < types.size(); ++i) {
    for (std::size_t copy = 0; copy < counts[i]; ++copy) {
      Results results;
      for (std::size_t test = 0; test < kTests; ++test)
        results[test] = shapes.draw(types[i], random() % (3 + test / 12), random);
      classify(bank_.variable(index++, types[i]), results);
    }
  }
}

bool Explorer::advance(std::vector<Goal>& conjectures) {
  if (machine_.values.size() > kMostValues ||
      assumed_.size() > program_.facts().size() + kMostConjectures)
    return false;
  if (!batches_.empty()) {
    try_application(batches_.front(), next_++);
    if (next_ < std::min(batches_.front().count, kMostInBatch)) return true;
    next_ = 0;
    batches_.pop_front();
    if (!batches_.empty()) return true;
    sort_twins();
    plan_clauses();
  } else if (!twins_.empty()) {
    equate(twins_.back().first, twins_.back().second, conjectures);
    twins_.pop_back();
  } else if (!clauses_.empty()) {
    conjecture(std::move(clauses_.front()), conjectures);
    clauses_.pop_front();
  } else {
    if (size_ == kLargestSize) return false;
    ++size_;
    for (Term pattern : operators_) add_batches({pattern, {}}, size_ - 1);
  }
  return true;
}

void Explorer::add_batches(Batch batch, std::size_t size_left) {
  bank_.meter().tick(10);
  const std::size_t arity = batch.pattern->has(kHasVariable) ? batch.pattern->arity : 0;
  if (batch.operands.size() == arity) {
    if (size_left == 0) batches_.push_back(std::move(batch));
    return;
  }
  for (std::size_t size = 1; size <= size_left; ++size) {
    const auto classes = by_size_.find({batch.pattern->arg(batch.operands.size())->type, size});
    if (classes == by_size_.end()) continue;
    Batch longer = batch;
    longer.operands.push_back(&classes->second);
    longer.count = std::min(longer.count * classes->second.size(), kMostInBatch);
    add_batches(std::move(longer), size_left - size);
  }
}

void Explorer::try_application(const Batch& batch, std::size_t number) {
  ++terms_;
  const Signature& signature = bank_.signature();
  std::vector<const Class*> operands;
  std::vector<Term> args;
  for (const Classes* classes : batch.operands) {
    operands.push_back((*classes)[number % classes->size()]);
    args.push_back(operands.back()->term);
    number /= classes->size();
    // Sums are for the results of functions. As arguments they would crowd out all else.
    if (is_arithmetic(signature, args.back()) && !is_arithmetic(signature, batch.pattern)) return;
  }
  Results results;
  std::vector<Value> values(operands.size());
  std::size_t undefined = 0;
  for (std::size_t test = 0; test < kTests; ++test) {
    for (std::size_t i = 0; i < operands.size(); ++i) values[i] = operands[i]->results[test];
    bank_.meter().tick(3);
    results[test] = machine_.evaluate(batch.pattern, values);
    if (!machine_.values[results[test]].is_plain && !batch.pattern->type->is_function()) {
      results[test] = Values::kUndefined;
      if (++undefined > kTests / 8) return;
    }
  }
  classify(substitute(bank_, batch.pattern, args), results);
}

void Explorer::classify(Term term, const Results& results) {
  std::uint64_t hash = term->type->hash;
  for (const Value result : results) hash = mix(hash, result);
  const auto known = by_results_.find(hash);
  const bool is_constant_formula =
      term->type->is_bool() && std::ranges::count(results, results[0]) == kTests;
  if (known == by_results_.end() && !is_constant_formula) {
    if (const auto same = by_size_.find({term->type, size_});
        same != by_size_.end() && same->second.size() == kMostOfSize)
      return;
    const Class* added = &classes_.emplace_back(term, results);
    by_size_[{term->type, size_}].push_back(added);
    by_results_.emplace(hash, added);
    return;
  }
  Term other =
      is_constant_formula ? bank_.truth_value(results[0] == Values::kTrue) : known->second->term;
  twins_.emplace_back(term, other);
}

// The most general come last, and so are tried first. They rewrite their instances away.
void Explorer::sort_twins() {
  std::vector<std::pair<std::size_t, std::size_t>> ranking;
  for (std::size_t i = 0; i < twins_.size(); ++i)
    ranking.emplace_back(FreeVariables(bank_, twins_[i].first).terms().size(), twins_.size() - i);
  std::ranges::sort(ranking);
  const auto unsorted = twins_;
  for (std::size_t i = 0; i < ranking.size(); ++i)
    twins_[i] = unsorted[unsorted.size() - ranking[i].second];
}

void Explorer::equate(Term term, Term other, std::vector<Goal>& conjectures) {
  try {
    Term normal = simplifier_.normal_form(term);
    // A term that is no larger has its own turn.
    if (normal != term && normal->size <= term->size) return;
    Term other_normal = simplifier_.normal_form(other);
    if (normal != other_normal)
      conjecture({literal_of(bank_, normal, other_normal, true)}, conjectures);
  } catch (const Overrun&) {
    return;
  }
}

void Explorer::plan_clauses() {
  struct Signed {
    Literal literal;
    std::uint64_t holds;  // by test
  };
  constexpr std::uint64_t kAlways = (std::uint64_t{1} << kTests) - 1;
  if (size_ > kLargestInPair) return;
  std::vector<Signed> literals;
  for (const Class& one : classes_) {
    if (!one.term->type->is_bool() || one.term->is_variable() ||
        literals.size() == 2 * kMostFormulas)
      continue;
    for (const bool sign : {false, true}) {
      std::uint64_t holds = 0;
      for (const Value result : one.results)
        holds = 2 * holds + (result == Values::truth(!sign) ? 0 : 1);
      literals.push_back({literal_of(bank_, one.term, sign), holds});
    }
  }
  const auto size_of = [](const Signed& one) {
    return one.literal.size() + (one.literal.is_atom() ? 0 : 1);
  };
  for (std::size_t i = 0; i < literals.size(); ++i) {
    bank_.meter().tick(i);
    for (std::size_t j = 0; j < i / 2 * 2 && size_of(literals[i]) == size_; ++j) {
      const std::uint64_t either = literals[i].holds | literals[j].holds;
      if (either == kAlways) clauses_.push_back({literals[j].literal, literals[i].literal});
      for (std::size_t k = 0; k < j / 2 * 2 && either != kAlways && size_ <= kLargestInTriple;
           ++k) {
        const std::uint64_t third = literals[k].holds;
        if ((either | third) == kAlways && (literals[i].holds | third) != kAlways &&
            (literals[j].holds | third) != kAlways)
          clauses_.push_back({literals[k].literal, literals[j].literal, literals[i].literal});
      }
    }
  }
  std::ranges::stable_sort(clauses_, {}, &Goal::size);
}

// From here on it is taken for true, which only decides what else is worth a guess.
void Explorer::conjecture(Goal claim, std::vector<Goal>& conjectures) {
  try {
    const Simplified simple = simplifier_.simplify(claim);
    if (simple.is_valid || simple.goal.size() != claim.size() || find_solved_variable(claim))
      return;
  } catch (const Overrun&) {
    return;
  }
  if (tester_.test(claim) != evaluation::Opinion::kPlausible) return;
  assumed_.add(workshop_.recorder.derive(Rule::kTautology, claim, {}));
  conjectures.push_back(std::move(claim));
}

}  // namespace pride::induction
