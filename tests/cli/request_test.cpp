#include "cli/request.hpp"

#include <gtest/gtest.h>

#include "strategies/portfolio.hpp"

namespace pride {
namespace {

Strategy changed_by(std::vector<std::string> arguments, Strategy strategy = {}) {
  arguments.emplace_back("problem.p");
  for (const std::string& assignment : parse_command_line(arguments).assignments)
    set_option(strategy, assignment);
  return strategy;
}

TEST(LeoFlags, SwitchesSetTheirOptions) {
  EXPECT_EQ(changed_by({"--sos"}).support, Support::kOrdered);
  EXPECT_FALSE(changed_by({"--nochoice"}).choice);
  EXPECT_TRUE(changed_by({"--funcspec"}).synthesis);
  EXPECT_FALSE(changed_by({"--nleq"}).leibniz);
  EXPECT_FALSE(changed_by({"--naeq"}).andrews);
  Strategy filtering;
  filtering.filter_depth = filtering.filter_size = 3;
  EXPECT_EQ(changed_by({"--noaxiomselection"}, filtering).filter_depth, 0);
  EXPECT_EQ(changed_by({"--noaxiomselection"}, filtering).filter_size, 0);
}

TEST(LeoFlags, NumbersAreCapped) {
  EXPECT_EQ(changed_by({"--unidepth", "9"}).unification.depth, 9);
  EXPECT_EQ(changed_by({"--unifiers", "7"}).unification.unifiers, 7);
  EXPECT_EQ(changed_by({"--unifiers", "100000"}).unification.unifiers, 200);
  EXPECT_EQ(changed_by({"--primsubst", "0"}).primitives, Primitives::kNone);
  EXPECT_EQ(changed_by({"--primsubst", "9"}).primitives, Primitives::kAnyType);
  EXPECT_THROW(changed_by({"--unifiers", "0"}), UsageError);
}

TEST(LeoFlags, YieldToSet) {
  EXPECT_EQ(changed_by({"--set", "support=unordered", "--sos"}).support, Support::kUnordered);
}

TEST(Schedule, IsBiddingUnlessNamed) {
  EXPECT_EQ(parse_command_line({"-"}).limits.search.schedule, Schedule::kBidding);
  EXPECT_EQ(parse_command_line({"-", "--schedule", "round-robin"}).limits.search.schedule,
            Schedule::kRoundRobin);
  EXPECT_THROW(parse_command_line({"-", "--schedule", "lottery"}), UsageError);
}

}  // namespace
}  // namespace pride
