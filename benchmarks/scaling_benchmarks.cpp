// How reading and relevance filtering grow with a library of axioms. The largest has 60 MB. Both
// `time_per_axiom` and `bytes_per_axiom` should stay level.
//
//   build/benchmarks/scaling_benchmarks
#include <benchmark/benchmark.h>
#include <malloc.h>

#include <cmath>
#include <random>

#include "core/preprocess/groundwork.hpp"
#include "core/tptp/loader.hpp"
#include "core/typing/problem_checker.hpp"

namespace pride {
namespace {

// As in real libraries, a few symbols are everywhere and most are rare.
std::string library_of(std::size_t axioms) {
  const std::size_t symbols = axioms / 4;
  std::mt19937 random(1);
  const auto any = [&](const char* prefix) {
    const double rank = std::pow(symbols, std::uniform_real_distribution()(random));
    return prefix + std::to_string(static_cast<std::size_t>(rank) - 1);
  };
  const auto atom = [&] {
    std::string text = '(' + any("relation_");
    text += " @ (" + any("function_") + " @ X @ Y)";
    return text + " @ (^[Z: $i]: (" + any("function_") + " @ Z @ X)))";
  };
  std::string text;
  for (std::size_t i = 0; i < symbols; ++i) {
    text += "thf(f, type, function_" + std::to_string(i) + ": $i > $i > $i).\n";
    text += "thf(r, type, relation_" + std::to_string(i) + ": $i > ($i > $i) > $o).\n";
  }
  for (std::size_t i = 0; i <= axioms; ++i) {
    text += "thf(fact_" + std::to_string(i) + (i < axioms ? ", axiom" : ", conjecture");
    text += ", ![X: $i, Y: $i]: (" + atom();
    text += " => " + atom() + ")).\n";
  }
  return text;
}

double bytes_in_use() {
  const struct mallinfo2 heap = mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd);
}

// Call it while what the stage has built is still there.
void report(benchmark::State& state, double bytes_before) {
  const auto axioms = static_cast<double>(state.range(0));
  state.counters["bytes_per_axiom"] = (bytes_in_use() - bytes_before) / axioms;
  state.counters["time_per_axiom"] = {
      axioms, benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
}

struct Reading {
  explicit Reading(std::string_view text)
      : problem(check_problem(parse_problem_text(text, bank.meter()), bank)) {}

  Signature signature;
  Meter meter;
  TermBank bank{signature, meter};
  Problem problem;
};

void reading(benchmark::State& state) {
  const std::string text = library_of(state.range(0));
  const double bytes_before = bytes_in_use();
  for ([[maybe_unused]] const auto round : state) {
    const Reading read(text);
    report(state, bytes_before);
  }
}

void filtering(benchmark::State& state) {
  Reading read(library_of(state.range(0)));
  const double bytes_before = bytes_in_use();
  for ([[maybe_unused]] const auto round : state) {
    Groundwork groundwork(read.signature);
    groundwork.statements = Statements(groundwork.workshop, read.problem);
    const RelevanceGraph& graph = groundwork.relevance(Unfolding::kDeclared, nullptr);
    benchmark::DoNotOptimize(graph.sine(3, read.meter));
    benchmark::DoNotOptimize(graph.mepo(0.6, read.meter));
    report(state, bytes_before);
  }
}

void sizes(benchmark::internal::Benchmark* stage) {
  stage->Arg(2'500)->Arg(25'000)->Arg(250'000)->Unit(benchmark::kMillisecond);
}

BENCHMARK(reading)->Apply(sizes);
BENCHMARK(filtering)->Apply(sizes);

}  // namespace
}  // namespace pride
