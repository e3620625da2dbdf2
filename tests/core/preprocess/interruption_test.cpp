// An agent can be ended wherever a meter polls. What it shares must be none the worse for that.
#include <gtest/gtest.h>

#include "core/base/checkpoint.hpp"
#include "core/preprocess/preprocessor.hpp"
#include "core/preprocess/relevance_index.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

// The axiom reaches `k` through a chain of definitions that takes more than one poll to follow.
std::string chained_definitions() {
  constexpr int kLinks = 300;
  std::string filler;
  for (int i = 0; i < 80; ++i) filler += " & q" + std::to_string(i);
  std::string text = "fof(k, axiom, k = c). fof(d, definition, d0 <=> p(k)).";
  for (int i = 1; i <= kLinks; ++i) {
    text += "fof(d, definition, d" + std::to_string(i) + " <=> (d" + std::to_string(i - 1);
    text += filler + ")).";
  }
  return text + "fof(a, axiom, d" + std::to_string(kLinks) + ").";
}

// The symbols and the size of the clauses of each statement. The first `interruptions` calls are
// ended at the first poll of their meter.
std::vector<std::size_t> outline(int interruptions) {
  Signature signature;
  Inventor inventor(signature);
  Workshop workshop(signature, inventor, 0);
  const Problem problem = read_problem_text(chained_definitions(), workshop.bank);
  const Statements statements(workshop, problem);
  const std::atomic<bool> stop = false;
  Preprocessor preprocessor(signature, inventor, statements, {}, &stop);
  const auto interrupt = [&](const auto& call) {
    for (int i = 0; i < interruptions; ++i) {
      try {
        const Checkpoint checkpoint([] { throw std::bad_alloc(); });
        call();
      } catch (const std::bad_alloc&) {
        continue;
      }
    }
  };
  RelevanceIndex index;
  Meter meter(&stop);
  interrupt([&] { index.graph(statements, Unfolding::kDeclared, meter); });
  const RelevanceGraph& graph = index.graph(statements, Unfolding::kDeclared, meter);
  std::vector<std::size_t> numbers;
  for (std::size_t i = 0; i < statements.size(); ++i) {
    if (!graph.entries()[i].is_present) continue;
    std::ranges::copy(graph.entries()[i].symbols, std::back_inserter(numbers));
    interrupt([&] { preprocessor.result(i, workshop.meter); });
    for (const Step* clause : preprocessor.result(i, workshop.meter).clauses)
      numbers.push_back(clause->clause.size());
  }
  return numbers;
}

TEST(Preprocessor, GivesTheSameAfterInterruptions) {
  const std::vector<std::size_t> undisturbed = outline(0);
  for (const int interruptions : {1, 2, 3, 7}) EXPECT_EQ(outline(interruptions), undisturbed);
}

}  // namespace
}  // namespace pride
