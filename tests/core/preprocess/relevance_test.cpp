#include <gmock/gmock.h>

#include <random>

#include "core/preprocess/groundwork.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

using testing::ElementsAre;

// The first of the statements, which are given by their symbols, is the goal.
struct Graph : RelevanceGraph {
  explicit Graph(std::vector<std::vector<SymbolId>> symbols) : lists(std::move(symbols)) {
    make_room(lists.size(), 10);
    for (std::uint32_t i = 0; i < lists.size(); ++i) add(i, {lists[i], std::nullopt, i == 0});
    count_occurrences();
  }

  std::vector<std::vector<SymbolId>> lists;
};

TEST(Relevance, SineFollowsRareSymbols) {
  Meter meter;
  const Graph graph({{0, 9}, {0, 1}, {1, 2, 9}, {2}, {3, 9}, {4}});
  EXPECT_THAT(graph.sine(1, meter), ElementsAre(0, 1, 2, 3, kIrrelevant, kIrrelevant));
  EXPECT_THAT(graph.sine(3, meter), ElementsAre(0, 1, 1, 2, 1, kIrrelevant));
  EXPECT_THAT(graph.sine(3, meter, {.level = 1}),
              ElementsAre(0, 1, 1, kIrrelevant, 1, kIrrelevant));
  EXPECT_EQ(graph.sine(3, meter, {.statements = 2}), graph.sine(3, meter, {.level = 1}));
}

TEST(Relevance, MepoWantsEnoughKnownSymbols) {
  Meter meter;
  const Graph graph({{0, 1}, {0, 1, 2}, {2}, {0, 5, 6, 7, 8}});
  EXPECT_THAT(graph.mepo(0.6, meter), ElementsAre(0, 1, 2, kIrrelevant));
  EXPECT_THAT(graph.mepo(0.3, meter), ElementsAre(0, 1, 2, 1));
}

// Definitions that come late, twice, or in a cycle.
std::string random_library(std::mt19937& random) {
  const auto atom = [&] { return 'p' + std::to_string(random() % 8); };
  std::string text;
  for (int i = 0; i < 10; ++i) {
    text += std::string("fof(a,") + (random() % 2 == 0 ? "axiom," : "definition,") + atom();
    text += (random() % 3 == 0 ? " | (" : " <=> (") + atom() + " & " + atom() + ")).";
  }
  return text + "fof(goal,conjecture," + atom() + ").";
}

// What each mode makes of each statement, when the formulas come so many at a time.
std::vector<int> outline(const std::string& text, std::size_t portion) {
  constexpr std::array kModes{Unfolding::kNone, Unfolding::kDeclared, Unfolding::kAll};
  Signature signature;
  Groundwork groundwork(signature);
  Problem problem;
  for (const InputFormula& formula : read_problem_text(text, groundwork.workshop.bank).formulas) {
    problem.formulas.push_back(formula);
    if (problem.formulas.size() % portion != 0) continue;
    groundwork.statements.extend(groundwork.workshop, problem);
    for (const Unfolding mode : kModes) groundwork.relevance(mode, nullptr);
  }
  groundwork.statements.extend(groundwork.workshop, problem);
  groundwork.statements.deny_conjectures(groundwork.workshop);
  std::vector<int> numbers;
  for (const Unfolding mode : kModes) {
    const RelevanceGraph& graph = groundwork.relevance(mode, nullptr);
    std::ranges::copy(graph.sine(1.5, groundwork.workshop.meter), std::back_inserter(numbers));
    for (const RelevanceGraph::Entry& entry : graph.entries()) {
      numbers.push_back(entry.is_present ? -1 : -2);
      std::ranges::copy(entry.symbols, std::back_inserter(numbers));
    }
  }
  return numbers;
}

TEST(Groundwork, IsTheSameHoweverTheProblemWasCutUp) {
  std::mt19937 random(1);
  for (int round = 0; round < 100; ++round) {
    const std::string text = random_library(random);
    const std::vector<int> whole = outline(text, 100);
    for (const std::size_t portion : {1, 3, 10}) ASSERT_EQ(outline(text, portion), whole) << text;
  }
}

}  // namespace
}  // namespace pride
