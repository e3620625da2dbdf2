#include <thread>

#include "blackboard/blackboard.hpp"
#include "core/base/function_ref.hpp"
#include "core/typing/problem_checker.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

class ClauseStoreTest : public testing::Test {
 protected:
  bool publish(const Step* step, std::optional<AgentId> reader = {}) {
    return store.publish_lemma({step, 0, reader}, stored);
  }

  // Runs `work(workshop, id)` on several threads at once.
  void in_parallel(FunctionRef<void(Workshop&, AgentId)> work) {
    std::vector<std::jthread> threads;
    for (AgentId id = 0; id < kThreads; ++id) {
      threads.emplace_back([&, id] {
        Workshop workshop(bench.signature(), blackboard.inventor, id);
        work(workshop, id);
      });
    }
  }

  static constexpr AgentId kThreads = 4;
  Workbench bench{"thf(p, type, p: $i > $o). thf(f, type, f: $i > $i). thf(a, type, a: $i)."};
  Problem problem = read_problem_text("fof(x, axiom, ![X]: ?[Y]: (p(X) & ~p(Y))).", bench.bank());
  Verdict verdict;
  Blackboard blackboard{bench.signature(), problem, verdict};
  ClauseStore& store = blackboard.store;
  StoredSteps stored;
};

TEST_F(ClauseStoreTest, TakesOneOfAllVariantsForEachReader) {
  EXPECT_TRUE(publish(bench.clause("![X: $i, Y: $i]: ((f @ X) = Y)")));
  EXPECT_FALSE(publish(bench.clause("![X: $i, Y: $i]: ((f @ Y) = X)")));
  EXPECT_TRUE(publish(bench.clause("![X: $i]: ((f @ X) = X)")));
  EXPECT_TRUE(publish(bench.clause("![X: $i]: ((f @ X) = X)"), 1));
  EXPECT_EQ(store.lemmas().size(), 3);
}

TEST_F(ClauseStoreTest, RefusesAClauseUnderAssumptions) {
  const std::array<Assumption, 1> assumed{42};
  const Step* component = bench.recorder().derive(
      Rule::kComponent, bench.clause("p @ a")->literals(), {}, nullptr, assumed);
  const Step* consequence = bench.recorder().derive(
      Rule::kRewrite, bench.clause("p @ (f @ a)")->literals(), {{component}});
  for (const Step* step : {component, consequence}) {
    EXPECT_FALSE(publish(step));
    EXPECT_FALSE(store.post_constraints({step}, stored));
  }
  EXPECT_EQ(store.lemmas().size() + store.constraints().size(), 0);
}

TEST_F(ClauseStoreTest, KeepsADerivationThatOutlivesItsAuthor) {
  {
    Workshop author(bench.signature(), blackboard.inventor, 1);
    const Step* premise = author.recorder.copy(bench.clause("![X: $i]: (p @ X)"));
    for (const char* value : {"a", "f @ a"}) {
      const std::array values{author.bank.import(bench.term(value))};
      store.publish_lemma({author.instantiate(Rule::kInstantiate, premise, values), 1}, stored);
    }
  }
  const Step* lemma = store.lemmas()[1].step;
  EXPECT_TRUE(bench.same_clauses(derivation_of(lemma), {"![X: $i]: (p @ X)", "p @ (f @ a)"}));
  EXPECT_EQ(bench.bank().import(lemma->premises[0].values[0]), bench.term("f @ a"));
  EXPECT_EQ(lemma->premises[0].step, store.lemmas()[0].step->premises[0].step);
}

TEST_F(ClauseStoreTest, IsReadAndWrittenByManyThreads) {
  constexpr std::size_t kLemmas = 200;
  Term f = bench.term("f");
  Term a = bench.term("a");
  in_parallel([&](Workshop& workshop, AgentId id) {
    TermBank& bank = workshop.bank;
    StoredSteps own;
    Literal literal{bank.import(a), bank.import(a), false};
    for (std::size_t i = 0; i < kLemmas; ++i) {
      literal.left = bank.apply(bank.import(f), literal.left);
      store.publish_lemma({workshop.recorder.derive(Rule::kClausify, {&literal, 1}, {}), id}, own);
      EXPECT_EQ(workshop.recorder.copy(store.lemmas()[i].step)->literals()[0], literal);
    }
  });
  EXPECT_EQ(store.lemmas().size(), kLemmas);
}

TEST_F(ClauseStoreTest, PreprocessesOnceForEachSetting) {
  std::array<const Preprocessor::Result*, kThreads> results{};
  in_parallel([&](Workshop& workshop, AgentId id) {
    results[id] = &store.preprocessor({.miniscope = id % 2 == 0}).result(0, workshop.meter);
  });
  EXPECT_EQ(results[0], results[2]);
  EXPECT_EQ(results[1], results[3]);
  EXPECT_NE(results[0], results[1]);
}

TEST_F(ClauseStoreTest, GivesEveryThreadTheSameWitness) {
  Term predicate = bench.term("^[Y: $i]: ((f @ Y) = X)", "X: $i");
  std::array<SymbolId, kThreads> witnesses{};
  in_parallel([&](Workshop& workshop, AgentId id) {
    witnesses[id] =
        blackboard.inventor.witness(workshop.bank, workshop.bank.import(predicate))->index();
  });
  EXPECT_EQ(std::ranges::count(witnesses, witnesses[0]), kThreads);
}

}  // namespace
}  // namespace pride
