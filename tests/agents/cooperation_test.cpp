// Whole runs of several agents on one blackboard.
#include <gtest/gtest.h>

#include <set>

#include "agents/team.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

using Kind = Outcome::Kind;

class Session {
 public:
  // `agents` is the inside of a portfolio's list.
  Session(std::string_view text, const std::string& agents, int cores = 2, std::uint64_t seed = 0)
      : problem_(read_problem_text(text, bank_)),
        portfolio_(parse_portfolio(R"({"version": 1, "agents": [)" + agents + "]}")),
        scheduler_(verdict_, {cores, kWork}, [] { return 0; }) {
    enlist(portfolio_, seed, blackboard_, scheduler_);
    scheduler_.run();
  }

  Outcome outcome() const { return verdict_.outcome().value(); }
  AgentStatistics statistics(AgentId agent) const {
    return scheduler_.reports().at(agent).statistics;
  }
  const AppendOnly<Posting>& lemmas() const { return blackboard_.store.lemmas(); }

  // The agents that made a step of the proof.
  std::set<AgentId> authors() const {
    std::set<AgentId> authors;
    for (const Step* step : derivation_of(outcome().refutation)) authors.insert(step->agent);
    authors.erase(kPreprocessing);
    return authors;
  }

  std::vector<std::uint64_t> counts() const {
    std::vector<std::uint64_t> counts;
    for (const auto& [name, of] : scheduler_.reports())
      counts.insert(counts.end(), {of.work, of.generated, of.processed, of.lemmas_in});
    return counts;
  }

 private:
  static constexpr Work kWork = 3'000'000;

  Signature signature_;
  Meter meter_;
  TermBank bank_{signature_, meter_};
  Problem problem_;
  Portfolio portfolio_;
  Verdict verdict_;
  Blackboard blackboard_{signature_, problem_, verdict_};
  Scheduler scheduler_;
};

std::string agent(const std::string& name, const std::string& options) {
  return R"({"name": ")" + name + R"(", "options": {)" + options + "}}";
}

// Under the options after it, this needs both choice and inferences below binders.
constexpr std::string_view kChoiceBelowBinder = R"(
    thf(a, type, a: $i). thf(f, type, f: $i > $i). thf(g, type, g: $i > $i).
    thf(nice, type, nice: ($i > $i) > $o).
    thf(chosen, axiom, f = (@+[F: $i > $i]: (F = g))).
    thf(goal, conjecture, (nice @ (^[X: $i]: (f @ a))) => (nice @ (^[X: $i]: (g @ a)))).)";
const std::string kBareRules = R"("unfold": "none", "rewriting": false, "abstraction": false,
                              "apply_equations": "off", "heads": true, )";

TEST(Cooperation, AProofUsesTheLemmaOfAnotherAgent) {
  const std::string chooser = agent(
      "chooser", kBareRules + R"("choice": true, "below_binders": false, "publish_size": 20)");
  const auto binder = [&](const char* import_size) {
    return agent(
        "binder",
        kBareRules + R"("choice": false, "below_binders": true, "import_size": )" + import_size);
  };
  EXPECT_EQ(Session(kChoiceBelowBinder, chooser + "," + binder("0")).outcome().kind,
            Kind::kExhausted);

  const Session shared(kChoiceBelowBinder, chooser + "," + binder("20"));
  ASSERT_EQ(shared.outcome().kind, Kind::kRefuted);
  EXPECT_EQ(shared.outcome().winner, 1);
  EXPECT_EQ(shared.authors(), (std::set<AgentId>{0, 1}));
  EXPECT_GT(shared.statistics(0).lemmas_out, 0);
  EXPECT_GT(shared.statistics(1).lemmas_in, 0);
}

TEST(Cooperation, FreshStartsCrossTwoMembersThatFailAlone) {
  const std::string members =
      agent("chooser", kBareRules + R"("choice": true, "below_binders": false)") + "," +
      agent("binder", kBareRules + R"("choice": false, "below_binders": true)");
  const std::string fresh = R"(, {"name": "fresh", "kind": "fresh"})";
  EXPECT_EQ(Session(kChoiceBelowBinder, members).outcome().kind, Kind::kExhausted);

  const Session crossed(kChoiceBelowBinder, members + fresh, 4);
  ASSERT_EQ(crossed.outcome().kind, Kind::kRefuted);
  EXPECT_GE(crossed.outcome().winner, 2);
}

TEST(Cooperation, FreshStartsEndWhenEverySearchDoes) {
  const std::string members =
      agent("narrow", R"("support": "ordered")") + R"(, {"name": "fresh", "kind": "fresh"})";
  EXPECT_EQ(Session("fof(a, axiom, p | q). fof(c, conjecture, r).", members).outcome().kind,
            Kind::kExhausted);
}

const std::string kDivision = R"({"name": "cases", "kind": "division", "share": 1000},
                                 {"name": "donor", "share": 0.001})";

TEST(Cooperation, DivisionProvesEachConjunctOnItsOwn) {
  const Session session(R"(
    fof(a, axiom, ![X]: (p(X) => q(X))). fof(b, axiom, ![X]: (q(X) => ?[Y]: r(X, Y))).
    fof(c, conjecture, ![X]: (p(X) => (q(X) & ?[Y]: r(X, Y) & p(X)))).)",
                        kDivision, 1);
  ASSERT_EQ(session.outcome().kind, Kind::kRefuted);
  EXPECT_EQ(session.outcome().winner, 0);
  EXPECT_EQ(session.statistics(0).subgoals.proved, 3);
}

TEST(Cooperation, DivisionProvesBothDirections) {
  const Session session(R"(
    fof(a, axiom, ![X]: (p(X) => q(X))). fof(b, axiom, ![X]: (q(X) => p(X))).
    fof(c, conjecture, (?[X]: p(X)) <=> (?[X]: q(X))).)",
                        kDivision, 1);
  ASSERT_EQ(session.outcome().kind, Kind::kRefuted);
  EXPECT_EQ(session.statistics(0).subgoals.proved, 2);
}

TEST(Cooperation, DivisionNeedsEveryCase) {
  const Session session("fof(a, axiom, p). fof(c, conjecture, p & q).", kDivision, 1);
  EXPECT_EQ(session.statistics(0).subgoals.proved, 1);
  EXPECT_EQ(session.outcome().kind, Kind::kSatisfiable);
  EXPECT_EQ(session.outcome().winner, 1);
}

TEST(Cooperation, DivisionDoesNotHideContradictoryAxioms) {
  const Session session("fof(a, axiom, u). fof(b, axiom, ~u). fof(c, conjecture, s & t).",
                        kDivision, 1);
  ASSERT_EQ(session.outcome().winner, 0);
  for (const Step* step : derivation_of(session.outcome().refutation))
    EXPECT_TRUE(step->input == nullptr || step->input->role == Role::kAxiom);
}

TEST(Cooperation, DivisionGivesNoNameToTruth) {
  const Session session("fof(a, axiom, p). fof(c, conjecture, $true & p).", kDivision, 1);
  ASSERT_EQ(session.outcome().winner, 0);
  for (const Step* step : derivation_of(session.outcome().refutation))
    EXPECT_TRUE(step->rule != Rule::kDefinition || !step->literals()[0].is_atom());
}

TEST(Cooperation, PrimeOverlapsSaveConclusionsAndKeepTheProof) {
  constexpr std::string_view kGroup = R"(
    cnf(unit, axiom, m(e, X) = X). cnf(inverse, axiom, m(i(X), X) = e).
    cnf(grouping, axiom, m(m(X, Y), Z) = m(X, m(Y, Z))).
    cnf(goal, negated_conjecture, i(m(a, b)) != m(i(b), i(a))).)";
  const Session all(kGroup, agent("all", R"("prime_overlaps": false)"), 1);
  const Session prime(kGroup, agent("prime", R"("prime_overlaps": true)"), 1);
  ASSERT_EQ(prime.outcome().kind, Kind::kRefuted);
  EXPECT_LT(prime.statistics(0).generated, all.statistics(0).generated);
}

TEST(Cooperation, AProofNeedsTheUnificationAgent) {
  constexpr std::string_view kProblem = R"(
    thf(a, type, a: $i). thf(b, type, b: $i). thf(g, type, g: $i > $i > $i).
    thf(goal, conjecture, ?[F: $i > $i]: (((F @ a) = (g @ a @ (g @ b @ a)))
                                        & ((F @ b) = (g @ a @ (g @ b @ b))))).)";
  const std::string shallow = agent("shallow", R"("unification_depth": 0, "post_constraints": true,
      "constraint_steps": false, "synthesis": false, "postpone": false)");
  EXPECT_EQ(Session(kProblem, shallow).outcome().kind, Kind::kExhausted);

  const Session helped(kProblem, shallow + R"(, {"name": "deep", "kind": "unification"})");
  ASSERT_EQ(helped.outcome().kind, Kind::kRefuted);
  EXPECT_TRUE(helped.authors().contains(1));
}

TEST(Cooperation, AClauseUnderAssumptionsIsNeverShared) {
  // Either case alone would contradict what the other agent knows, if it were taken for a fact.
  constexpr std::string_view kProblem = R"(
    cnf(cases, axiom, p(a) | p(b)). cnf(one, axiom, ~p(X) | q(X)). cnf(two, axiom, ~q(a) | ~q(b)).
    cnf(seed, axiom, n(z)). cnf(endless, axiom, ~n(X) | n(s(X))).)";
  const std::string sharing = R"("publish_size": 9, "import_size": 9, "drop_pure": false,
                                 "selection": "largest", "splitting": )";
  const Session session(
      kProblem, agent("split", sharing + "true") + "," + agent("whole", sharing + "false"), 1);
  EXPECT_EQ(session.outcome().kind, Kind::kOutOfWork);
  ASSERT_GT(session.lemmas().size(), 0);
  for (std::size_t i = 0; i < session.lemmas().size(); ++i) {
    for (const Step* step : derivation_of(session.lemmas()[i].step))
      EXPECT_NE(step->rule, Rule::kComponent);
  }
}

// No theorem, and its consequences never end.
constexpr std::string_view kEndless = R"(
  fof(associative, axiom, ![X, Y, Z]: m(m(X, Y), Z) = m(X, m(Y, Z))).
  fof(braid, axiom, ![X, Y]: m(X, m(Y, X)) = m(Y, m(X, m(Y, f(X))))).
  fof(cases, axiom, ![X]: ?[Y]: (p(m(X, Y)) | ~p(X) | q(a))).
  fof(goal, conjecture, p(a) => (q(a) | a = b)).)";

std::string mixed_team() {
  const std::string sharing = R"("publish_size": 30, "import_size": 30, "drop_pure": false, )";
  return agent("kbo", sharing + R"("order": "kbo", "eager_clausification": false)") + "," +
         agent("lpo", sharing + R"("order": "lpo", "precedence": "random")") + "," +
         agent("split", sharing + R"("splitting": true, "flatten_goal": true)") + "," +
         agent("unordered", sharing + R"("order": "none")");
}

TEST(Cooperation, OneCoreAndASeedGiveTheSameRunEachTime) {
  const Session first(kEndless, mixed_team(), 1, 7);
  EXPECT_EQ(first.outcome().kind, Kind::kOutOfWork);
  EXPECT_GT(first.statistics(0).lemmas_in, 0);
  EXPECT_EQ(Session(kEndless, mixed_team(), 1, 7).counts(), first.counts());
  EXPECT_NE(Session(kEndless, mixed_team(), 1, 8).counts(), first.counts());
}

// This one is for ThreadSanitizer. Who gets how much of the work depends on the machine.
TEST(Cooperation, AgentsShareLemmasWhileTheyRunAtOnce) {
  const Session session(kEndless, mixed_team(), 4);
  EXPECT_EQ(session.outcome().kind, Kind::kOutOfWork);
  EXPECT_GT(session.lemmas().size(), 0);
}

TEST(Cooperation, AProofSurvivesTheAgentsThatAreStillStarting) {
  for (int i = 0; i < 30; ++i) {
    const Session session("fof(goal, conjecture, ?[X]: (p(X) => ![Y]: p(Y))).", mixed_team(), 4);
    ASSERT_EQ(session.outcome().kind, Kind::kRefuted);
  }
}

TEST(Cooperation, OnlyTheAgentsThatSuitTheProblemAreSeated) {
  const Session session("fof(goal, conjecture, a = a).",
                        R"({"name": "higher", "when": {"higher_order": true}},
                           {"name": "first", "when": {"higher_order": false, "equality": true}})");
  EXPECT_EQ(session.outcome().winner, 0);
  EXPECT_THROW(session.statistics(1), std::out_of_range);
}

TEST(Cooperation, TheSearchGoesOnWithoutAnAgentWhoseProofIsRefused) {
  Signature signature;
  Meter meter;
  TermBank bank(signature, meter);
  const Problem problem = read_problem_text("cnf(all, axiom, p(X)). cnf(one, axiom, ~p(a)).", bank);
  const Portfolio portfolio =
      parse_portfolio(R"({"version": 1, "agents": [{"name": "faulty"}, {"name": "sound"}]})");
  Verdict verdict;
  std::vector<AgentId> claimants;
  verdict.examine_refutations([&](const Outcome& claim) {
    claimants.push_back(claim.winner.value());
    return claim.winner != 0;
  });
  Blackboard blackboard(signature, problem, verdict);
  Scheduler scheduler(verdict, {}, [] { return 0; });
  enlist(portfolio, 0, blackboard, scheduler);
  scheduler.run();
  EXPECT_EQ(claimants, (std::vector<AgentId>{0, 1}));
  EXPECT_EQ(verdict.outcome()->winner, 1);
}

}  // namespace
}  // namespace pride
