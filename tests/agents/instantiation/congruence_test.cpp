#include "agents/instantiation/congruence.hpp"

#include <gtest/gtest.h>

#include <random>

#include "core/check/ground.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

// The checker's closure shares no code with this one.
TEST(Congruence, AgreesWithTheCheckerAndExplainsWithEnoughReasons) {
  Workbench bench("thf(a, type, a: $i). thf(b, type, b: $i). thf(f, type, f: $i > $i > $i).");
  TermBank& bank = bench.bank();
  Congruence congruence(bank);
  std::mt19937 random(1);
  int explained = 0;
  for (int round = 0; round < 200; ++round) {
    std::vector<Term> terms{bench.term("a"), bench.term("b")};
    const auto some_term = [&] { return terms[random() % terms.size()]; };
    while (terms.size() < 12)
      terms.push_back(bank.apply(bench.term("f"), std::array{some_term(), some_term()}));
    congruence.clear();
    for (Term term : terms) congruence.add(term);
    std::vector<Term> equations;
    for (int reason = 1; reason <= 3; ++reason) {
      const std::array sides{some_term(), some_term()};
      equations.push_back(equation(bank, sides[0], sides[1]));
      congruence.merge({congruence.node_of(sides[0]), congruence.node_of(sides[1]), reason});
    }
    const std::array sides{some_term(), some_term()};
    const std::array nodes{congruence.node_of(sides[0]), congruence.node_of(sides[1])};
    const bool are_equal = congruence.leader(nodes[0]) == congruence.leader(nodes[1]);
    std::vector<Congruence::Reason> reasons;
    if (are_equal) congruence.explain(nodes[0], nodes[1], reasons);
    if (!are_equal) reasons = {1, 2, 3};
    std::vector<Term> facts{negation(bank, equation(bank, sides[0], sides[1]))};
    for (const Congruence::Reason reason : reasons) facts.push_back(equations[reason - 1]);
    EXPECT_EQ(check::are_contradictory(bank, facts), are_equal);
    explained += are_equal && reasons.size() > 1 ? 1 : 0;
  }
  EXPECT_GT(explained, 10);
}

}  // namespace
}  // namespace pride
