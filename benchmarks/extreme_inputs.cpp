// Whole runs of pride on inputs that are extreme in one way, at several sizes. `time_per_item`
// should stay level, and `peak_MB` grow no faster than the size.
//
//   build/benchmarks/scaling_benchmarks --benchmark_filter=whole_run
#include <benchmark/benchmark.h>
#include <fcntl.h>
#include <malloc.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <optional>
#include <string>

namespace pride {
namespace {

using Writer = void (*)(std::ostream&, long);

void deep_term(std::ostream& out, long depth) {
  out << "fof(all, axiom, ![X]: p(X)).\nfof(goal, conjecture, p(";
  for (long i = 0; i < depth; ++i) out << "f(";
  out << 'a' << std::string(depth, ')') << ")).\n";
}

// Each has a predicate of its own.
void many_axioms(std::ostream& out, long count) {
  for (long i = 0; i < count; ++i)
    out << "fof(a" << i << ",axiom,![X]: (p" << i << "(X) => p" << i + 1 << "(f(X)))).\n";
  out << "fof(goal, conjecture, p5(c) => p7(f(f(c)))).\n";
}

void many_facts(std::ostream& out, long count) {
  for (long i = 0; i < count; ++i)
    out << "fof(f" << i << ", axiom, edge(n" << i << ", n" << i + 1 << ")).\n";
  out << "fof(goal, conjecture, ?[X]: (edge(n5, X) & edge(X, n7))).\n";
}

void many_conjuncts(std::ostream& out, long count) {
  out << "fof(all, axiom, ![X]: p(X)).\nfof(goal, conjecture, p(c0)";
  for (long i = 1; i < count; ++i) out << " & p(c" << i << ')';
  out << ").\n";
}

void many_distinct_names(std::ostream& out, long count) {
  out << "tff(names, axiom, $distinct(c0";
  for (long i = 1; i < count; ++i) out << ", c" << i;
  out << ")).\ntff(goal, conjecture, c1 != c" << count - 1 << ").\n";
}

// Null unless it settles the problem.
std::optional<rusage> prove(const std::string& path) {
  // The peak of a child starts from the size of its parent.
  malloc_trim(0);
  const pid_t child = fork();
  if (child == 0) {
    dup2(open("/dev/null", O_WRONLY), STDOUT_FILENO);
    execl(PRIDE_PROGRAM, PRIDE_PROGRAM, path.c_str(), "--cores", "2", nullptr);
    _exit(1);
  }
  int status = 0;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) != child || status != 0) return std::nullopt;
  return usage;
}

void whole_run(benchmark::State& state, Writer write) {
  std::string path = std::filesystem::temp_directory_path() / "pride-scaling-XXXXXX";
  close(mkstemp(path.data()));
  std::ofstream file(path);
  write(file, state.range(0));
  file.close();
  for ([[maybe_unused]] const auto round : state) {
    const std::optional<rusage> usage = prove(path);
    if (!usage) {
      state.SkipWithError("the problem was not settled");
      break;
    }
    state.counters["peak_MB"] = static_cast<double>(usage->ru_maxrss) / 1024;
  }
  state.counters["time_per_item"] = {
      static_cast<double>(state.range(0)),
      benchmark::Counter::kIsIterationInvariantRate | benchmark::Counter::kInvert};
  std::filesystem::remove(path);
}

template <long kLargest>
void up_to(benchmark::internal::Benchmark* runs) {
  runs->Arg(kLargest / 10)->Arg(kLargest);
  runs->Iterations(1)->UseRealTime()->Unit(benchmark::kMillisecond);
}

BENCHMARK_CAPTURE(whole_run, deep_term, deep_term)->Arg(15'000)->Apply(up_to<29'900>);
BENCHMARK_CAPTURE(whole_run, axioms, many_axioms)->Apply(up_to<1'000'000>);
BENCHMARK_CAPTURE(whole_run, facts, many_facts)->Apply(up_to<1'000'000>);
BENCHMARK_CAPTURE(whole_run, conjuncts, many_conjuncts)->Apply(up_to<100'000>);
BENCHMARK_CAPTURE(whole_run, distinct_names, many_distinct_names)->Apply(up_to<100'000>);

}  // namespace
}  // namespace pride
