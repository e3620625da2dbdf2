// An agent can be ended wherever a meter polls. What it shares must be none the worse for that.
#include <gtest/gtest.h>

#include "core/preprocess/preprocessor.hpp"
#include "core/term/checkpoint.hpp"
#include "core/tptp/reader.hpp"

namespace pride {
namespace {

// Each axiom reaches the constant `k` through a chain of wide definitions.
std::string chained_definitions() {
  std::string text = "fof(k, axiom, k = c). fof(d, definition, d0 <=> (p(k) & q & r & s & t)).";
  for (int i = 1; i <= 40; ++i) {
    const std::string name = "d" + std::to_string(i);
    text += "fof(d, definition, " + name + " <=> (d" + std::to_string(i - 1) + " & q & r & s)).";
    for (int copy = 0; copy < 5; ++copy) text += "fof(a, axiom, ![X]: (u(X) | " + name + ")).";
  }
  return text;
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
  interrupt([&] { preprocessor.relevance(workshop.meter); });
  std::vector<std::size_t> numbers;
  for (const RelevanceGraph::Entry& entry : preprocessor.relevance(workshop.meter).entries()) {
    numbers.insert(numbers.end(), entry.symbols.begin(), entry.symbols.end());
    interrupt([&] { preprocessor.result(entry.statement, workshop.meter); });
    for (const Step* clause : preprocessor.result(entry.statement, workshop.meter).clauses)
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
