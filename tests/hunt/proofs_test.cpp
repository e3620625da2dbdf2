// The proofs of generated problems: other provers confirm their steps, and the checker notices
// when a step is changed.
#include <gtest/gtest.h>

#include <array>
#include <set>

#include "core/check/checker.hpp"
#include "core/proof/rule.hpp"
#include "core/tptp/loader.hpp"
#include "tests/hunt/attempt.hpp"
#include "tests/hunt/generator.hpp"
#include "tests/hunt/mutation.hpp"
#include "tests/hunt/rivals.hpp"

namespace pride::hunt {
namespace {

constexpr std::uint64_t kMostSeeds = 5000;

// The generator states no recursion. In the first of these, the step takes a search of its own.
constexpr std::array kInductiveProblems{
    R"(thf(t, type, z: $i). thf(t, type, s: $i > $i). thf(t, type, p: $i > $o).
    thf(t, type, r: $i > $i > $o). thf(base, axiom, p @ z).
    thf(out, axiom, ![X: $i]: ((p @ X) => (?[Y: $i]: (r @ X @ Y)))).
    thf(turn, axiom, ![X: $i, Y: $i]: ((r @ X @ Y) => (?[Z: $i]: ((r @ Z @ X) & (r @ Z @ Z))))).
    thf(back, axiom, ![X: $i, Y: $i]: (((r @ Y @ X) & (r @ Y @ Y)) => (p @ (s @ X)))).
    thf(induction, axiom, ![P: $i > $o]:
        (((P @ z) & (![X: $i]: ((P @ X) => (P @ (s @ X))))) => (![X: $i]: (P @ X)))).
    thf(goal, conjecture, ![X: $i]: (p @ X)).)",
    R"(tff(t, type, p: $int > $o). tff(base, axiom, p(5)).
    tff(step, axiom, ![N: $int]: (($greatereq(N,5) & p(N)) => p($sum(N,1)))).
    tff(goal, conjecture, ![N: $int]: ($greatereq(N,5) => p(N))).)"};

enum class Fate : std::uint8_t { kPasses, kIllFormed, kRejected };

Fate fate_of(const std::string& problem, PrintedProof proof, std::size_t position,
             const PrintedStep& mutant) {
  proof.steps[position] = mutant;
  proof.steps.resize(position + 1);
  Meter meter;
  // The step after the mutant takes the blame if the mutant does not.
  const Flaw flaw =
      check_proof(parse_problem_text(problem, meter), proof.text() + "fof(end, plain, $false).")
          .value();
  if (flaw.step == "end") return Fate::kPasses;
  EXPECT_EQ(flaw.step, mutant.name) << flaw.message;
  return flaw.message.find("ill-formed") == std::string::npos ? Fate::kRejected : Fate::kIllFormed;
}

bool is_first_order_theorem(const PrintedProof& proof, const PrintedStep& step) {
  // cvc5 takes distinct objects for ordinary constants.
  return proof.declarations.empty() && step.source.find("status(thm)") != std::string::npos &&
         proof.obligation(step).find('"') == std::string::npos;
}

TEST(Mutation, EachRuleAndEachKindOfChangeHasARejectedMutant) {
  std::set<std::string> missing{"drop a literal", "drop a parent",         "flip a sign",
                                "swap a symbol",  "reuse a Skolem symbol", "drop a Skolem argument",
                                "restate"};
  for (int rule = 0; !name_of(static_cast<Rule>(rule)).empty(); ++rule)
    missing.emplace(name_of(static_cast<Rule>(rule)));
  // Copies are not printed, and the checker verifies no other prover's word.
  for (const Rule rule : {Rule::kCopy, Rule::kExternal}) missing.erase(std::string(name_of(rule)));

  const auto mutate = [&](const std::string& problem, std::uint64_t seed, Method method) {
    const PrintedProof proof(attempt(problem, seed, method).proof);
    for (std::size_t position = 0; position < proof.steps.size(); ++position) {
      for (const auto& [kind, mutant] : mutants_of(proof, position)) {
        if (!missing.contains(kind) && !missing.contains(mutant.rule)) continue;
        if (fate_of(problem, proof, position, mutant) != Fate::kRejected) continue;
        missing.erase(kind);
        missing.erase(mutant.rule);
      }
    }
  };
  for (const char* problem : kInductiveProblems) mutate(problem, 0, Method::kInduction);
  for (std::uint64_t seed = 0; seed < kMostSeeds && !missing.empty(); ++seed) {
    const GeneratedProblem problem = generate_problem(seed);
    if (problem.has_model) continue;
    for (const Method method : {Method::kSaturation, Method::kInstantiation})
      mutate(problem.text, seed, method);
  }
  EXPECT_EQ(missing, std::set<std::string>());
}

// A change can leave a step valid, but then it must really be so.
TEST(Mutation, AMutantThatPassesIsATheoremToEprover) {
  int passed = 0;
  int rejected = 0;
  for (std::uint64_t seed = 0; seed < kMostSeeds && passed < 40; ++seed) {
    const GeneratedProblem problem = generate_problem(seed);
    if (problem.has_model || problem.notation != Notation::kUntyped) continue;
    const PrintedProof proof(attempt(problem.text, seed).proof);
    for (std::size_t position = 0; position < proof.steps.size(); ++position) {
      for (const auto& [kind, mutant] : mutants_of(proof, position)) {
        if (!is_first_order_theorem(proof, mutant)) continue;
        const Fate fate = fate_of(problem.text, proof, position, mutant);
        if (fate == Fate::kRejected) ++rejected;
        if (fate != Fate::kPasses) continue;
        ++passed;
        EXPECT_EQ(ask_eprover(proof.obligation(mutant)), Opinion::kProved)
            << kind << '\n'
            << proof.obligation(mutant);
      }
    }
  }
  EXPECT_GT(rejected, passed);
}

// A proof is compiled if it has a rule that fewer than two others have had.
TEST(CoqProofs, EachIsExportedAndCoqAcceptsEachRule) {
  std::map<std::string, int> compiled;
  for (std::uint64_t seed = 0; seed < 600; ++seed) {
    const GeneratedProblem problem = generate_problem(seed);
    if (problem.has_model) continue;
    for (const Method method : {Method::kSaturation, Method::kInstantiation}) {
      const Attempt result = attempt(problem.text, seed, method);
      if (result.proof.empty() || result.coq.find("`$distinct`") != std::string::npos) continue;
      EXPECT_TRUE(result.coq.ends_with("End Problem.\n")) << result.coq << '\n' << result.proof;
      std::set<std::string> rules;
      for (const PrintedStep& step : PrintedProof(result.proof).steps) rules.insert(step.rule);
      const auto is_rare = [&](const std::string& rule) { return compiled[rule] < 2; };
      if (std::ranges::none_of(rules, is_rare)) continue;
      for (const std::string& rule : rules) ++compiled[rule];
      EXPECT_EQ(complaint_of_coq(result.coq), "") << result.coq;
    }
  }
  EXPECT_GE(compiled.size(), 40);
}

TEST(FirstOrderProofs, EproverAndCvc5ProveTheirStepsAgain) {
  constexpr int kStepsPerRule = 3;
  std::map<std::string, int> confirmed;
  for (std::uint64_t seed = 0; seed < 500; ++seed) {
    const GeneratedProblem problem = generate_problem(seed);
    if (problem.has_model || problem.notation != Notation::kUntyped) continue;
    const PrintedProof proof(attempt(problem.text, seed).proof);
    for (const PrintedStep& step : proof.steps) {
      if (!is_first_order_theorem(proof, step) || ++confirmed[step.rule] > kStepsPerRule) continue;
      const std::string obligation = proof.obligation(step);
      EXPECT_EQ(ask_eprover(obligation), Opinion::kProved) << obligation;
      EXPECT_EQ(ask_cvc5(obligation), Opinion::kProved) << obligation;
    }
  }
  EXPECT_GE(confirmed.size(), 10);
}

}  // namespace
}  // namespace pride::hunt
