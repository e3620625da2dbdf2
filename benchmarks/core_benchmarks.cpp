// The operations of the hot loop, on seeded random terms. An item is one term, pair or query.
//
//   build/benchmarks/core_benchmarks --benchmark_filter=unify
#include <benchmark/benchmark.h>

#include "core/index/discrimination_tree.hpp"
#include "core/index/term_index.hpp"
#include "core/term/variables.hpp"
#include "core/unify/matcher.hpp"
#include "core/unify/unifier.hpp"
#include "tests/support/random_terms.hpp"

namespace pride {
namespace {

struct Sample {
  explicit Sample(Fragment fragment) : terms(draw(kSize, fragment)) {}

  // Leaves out the shallow terms, which would meet nearly all others.
  std::vector<Term> draw(std::size_t count, Fragment fragment) {
    std::vector<Term> drawn;
    while (drawn.size() < count) {
      if (Term term = random.term(fragment, kDepth); term->depth > 2) drawn.push_back(term);
    }
    return drawn;
  }

  // Times `operation(term, next term)` over the sample. As in a search, what it builds is scratch.
  template <class Operation>
  void measure(benchmark::State& state, const Operation& operation) {
    const TermBank::Mark mark = bank.mark();
    while (state.KeepRunning()) {
      for (std::size_t i = 0; i < kSize; ++i)
        benchmark::DoNotOptimize(operation(terms[i], terms[(i + 1) % kSize]));
      bank.roll_back(mark);
    }
    state.SetItemsProcessed(state.iterations() * kSize);
  }

  static constexpr std::size_t kSize = 1000;
  static constexpr int kDepth = 4;

  Signature signature;
  Meter meter;
  TermBank bank{signature, meter};
  RandomTerms random{bank};
  std::vector<Term> terms;
};

struct Entry {
  bool is_stale() const { return false; }
  bool operator==(const Entry&) const = default;
};

void construct_known_terms(benchmark::State& state) {
  Sample sample(Fragment::kFirstOrder);
  sample.measure(state, [&](Term term, Term) { return sample.bank.import(term); });
}
BENCHMARK(construct_known_terms);

void construct_new_terms(benchmark::State& state) {
  Sample sample(Fragment::kFirstOrder);
  TermBank other(sample.signature, sample.meter);
  const TermBank::Mark empty = other.mark();
  sample.measure(state, [&](Term term, Term) {
    const std::uint32_t hash = other.import(term)->hash;
    other.roll_back(empty);
    return hash;
  });
}
BENCHMARK(construct_new_terms);

void substitute_and_normalise(benchmark::State& state, Fragment fragment) {
  Sample sample(fragment);
  const std::vector<Term> values = sample.random.values(fragment);
  sample.measure(state, [&](Term term, Term) { return substitute(sample.bank, term, values); });
}
BENCHMARK_CAPTURE(substitute_and_normalise, first_order, Fragment::kFirstOrder);
BENCHMARK_CAPTURE(substitute_and_normalise, higher_order, Fragment::kHigherOrder);

void unify(benchmark::State& state, Fragment fragment) {
  Sample sample(fragment);
  Unifier unifier(sample.bank, {});
  sample.measure(state, [&](Term left, Term right) {
    int solutions = 0;
    unifier.unify({left, VariableBank::kLeft}, {right, VariableBank::kRight},
                  [&] { return ++solutions > 0; });
    return solutions;
  });
}
BENCHMARK_CAPTURE(unify, first_order, Fragment::kFirstOrder);
BENCHMARK_CAPTURE(unify, patterns, Fragment::kPatterns);
BENCHMARK_CAPTURE(unify, higher_order, Fragment::kHigherOrder);

void match(benchmark::State& state, Fragment fragment) {
  Sample sample(fragment);
  Matcher matcher(sample.bank);
  sample.measure(state, [&](Term pattern, Term target) {
    matcher.start({{}, {}, pattern->variable_limit});
    return matcher.match(pattern, target);
  });
}
BENCHMARK_CAPTURE(match, first_order, Fragment::kFirstOrder);
BENCHMARK_CAPTURE(match, higher_order, Fragment::kHigherOrder);

// The argument is the number of insertions.
void retrieve_generalisations(benchmark::State& state) {
  Sample sample(Fragment::kFirstOrder);
  GeneralisationIndex<Entry> index(sample.meter);
  for (Term term : sample.draw(state.range(), Fragment::kFirstOrder)) index.insert({&term, 1}, {});
  sample.measure(state, [&](Term query, Term) {
    int candidates = 0;
    index.find({&query, 1}, [&](Entry) { return ++candidates == 0; });
    return candidates;
  });
}
BENCHMARK(retrieve_generalisations)->Arg(1000)->Arg(30'000);

void retrieve(benchmark::State& state, Retrieval retrieval) {
  Sample sample(Fragment::kFirstOrder);
  TermIndex<Entry> index(sample.meter);
  for (Term term : sample.draw(state.range(), Fragment::kFirstOrder)) index.insert(term, {});
  sample.measure(state, [&](Term query, Term) {
    int candidates = 0;
    index.find(query, retrieval, [&](Term, std::span<const Entry>) { ++candidates; });
    return candidates;
  });
}
BENCHMARK_CAPTURE(retrieve, unifiable, Retrieval::kUnifiable)->Arg(1000)->Arg(30'000);
BENCHMARK_CAPTURE(retrieve, instances, Retrieval::kInstances)->Arg(1000)->Arg(30'000);

}  // namespace
}  // namespace pride
