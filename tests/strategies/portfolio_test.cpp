#include "strategies/portfolio.hpp"

#include <gmock/gmock.h>

#include <fstream>
#include <set>
#include <sstream>

#include "strategies/options.hpp"

namespace pride {
namespace {

using testing::HasSubstr;

std::string version_one() {
  std::ostringstream text;
  text << std::ifstream(PRIDE_SOURCE_DIR "/tests/strategies/portfolio_v1.json").rdbuf();
  return text.str();
}

std::string complaint_of(FunctionRef<void()> action) {
  try {
    action();
  } catch (const PortfolioError& error) {
    return error.what();
  }
  return "accepted";
}

std::string complaint_about(const std::string& json) {
  return complaint_of([&] { parse_portfolio(json); });
}

TEST(Portfolio, VersionOneAlwaysLoads) {
  const std::vector<Member> members = parse_portfolio(version_one()).members;
  ASSERT_EQ(members.size(), 3);
  EXPECT_EQ(members[0].strategy.order, Order::kLpo);
  EXPECT_EQ(members[0].share, 1);
  EXPECT_EQ(members[1].name, "sine-2.b_x");
  EXPECT_EQ(members[1].share, 0.5);
  EXPECT_EQ(members[1].strategy.order, Order::kKbo);
  EXPECT_EQ(members[1].strategy.tolerance, 2.5);
  EXPECT_EQ(members[1].strategy.filter_depth, 2);
  EXPECT_EQ(members[2].kind, AgentKind::kUnification);

  const Features large = Features().set(Feature::kLarge);
  EXPECT_TRUE(members[1].suits(large));
  EXPECT_FALSE(members[1].suits({}));
  EXPECT_FALSE(members[1].suits(Features(large).set(Feature::kPolymorphic)));
}

TEST(Portfolio, IsReadAsWindowsSavesIt) {
  std::string little_endian = "\xFF\xFE";
  std::string big_endian = "\xFE\xFF";
  for (const char letter : version_one()) {
    little_endian += {letter, '\0'};
    big_endian += {'\0', letter};
  }
  for (const std::string& text : {"\xEF\xBB\xBF" + version_one(), little_endian, big_endian})
    EXPECT_EQ(parse_portfolio(text).members.size(), 3);
}

TEST(Portfolio, AFaultyFileIsRefusedWithItsCause) {
  for (const auto& [json, complaint] : {
           std::pair{"", "line 1, column 1"},
           {"{\"version\": 1,\n \"agents\": [,]}", "line 2, column 13"},
           {"[]", "$: expected an object"},
           {"{}", "$.version: expected version 1, but found null"},
           {R"({"version": 2})", "$.version: expected version 1, but found 2"},
           {R"({"version": 1, "version": 1})", R"(the key "version" stands twice)"},
           {R"({"version": 1, "agent": []})", R"(unknown key "agent"; the nearest is "agents")"},
           {R"({"version": 1, "agents": []})", "$.agents: expected a list of 1 to"},
           {R"({"version": 1, "defaults": 3})", "$.defaults: expected an object, but found 3"},
       }) {
    EXPECT_THAT(complaint_about(json), HasSubstr(complaint));
  }
  EXPECT_THAT(complaint_about(std::string(100'000, '[')), HasSubstr("nested too deeply"));
}

TEST(Portfolio, AFaultyAgentIsRefusedWithItsPath) {
  for (const auto& [agent, complaint] : {
           std::pair{R"("share": 1)", R"(: the key "name" is missing)"},
           {R"("name": "a")", R"(.name: another agent is named "a")"},
           {R"("name": "b\n")", ".name: expected a name of letters"},
           {R"("share": 0)", ".share: expected a number from 0.001 to 1000, but found 0"},
           {R"("kind": "unifier")",
            R"(.kind: unknown value "unifier"; the nearest is "unification")"},
           {R"("when": {"larg": true})", R"(.when: unknown key "larg"; the nearest is "large")"},
           {R"("options": {"ordr": 1})", R"(.options: unknown key "ordr"; the nearest is "order")"},
           {R"("options": {"order": "LPO"})",
            R"(.options.order: unknown value "LPO"; the nearest is "lpo")"},
           {R"("options": {"splitting": 1})", ".options.splitting: expected true or false"},
           {R"("options": {"unifiers": 0})", ".options.unifiers: expected a whole number from 1"},
           {R"("options": {"unifiers": 1.5})", ".options.unifiers: expected a whole number"},
           {R"("options": {"unifiers": "2"})", ".options.unifiers: expected a whole number"},
       }) {
    EXPECT_THAT(complaint_about(R"({"version": 1, "agents": [{"name": "a"}, {)" +
                                std::string(agent) + "}]}"),
                HasSubstr(std::string("$.agents[1]") + complaint));
  }
}

TEST(Portfolio, AMemberIsFoundByName) {
  const Portfolio portfolio = parse_portfolio(version_one());
  EXPECT_EQ(&find_member(portfolio, "unifier"), &portfolio.members[2]);
  EXPECT_THAT(complaint_of([&] { find_member(portfolio, "inherit"); }),
              HasSubstr(R"(the nearest is "inherits")"));
}

TEST(Options, AreSetByAssignments) {
  Strategy strategy;
  for (const char* assignment : {"order=none", "unifiers=7", "tolerance=3.5", "condense=true"})
    set_option(strategy, assignment);
  EXPECT_EQ(strategy.order, Order::kNone);
  EXPECT_EQ(strategy.unification.unifiers, 7);
  EXPECT_EQ(strategy.tolerance, 3.5);
  EXPECT_TRUE(strategy.condense);
  for (const char* assignment : {"order", "order=", "=1", "unifiers=[1]", "order=\xFF"})
    EXPECT_THAT(complaint_of([&] { set_option(strategy, assignment); }), HasSubstr("--set"));
}

TEST(Options, EachHasANameAFieldAndARangeOfItsOwn) {
  std::set<std::string_view> names;
  for (const Option& option : strategy_options()) {
    SCOPED_TRACE(option.name);
    EXPECT_TRUE(names.insert(option.name).second);
    EXPECT_GE(option.get({}), option.least);
    EXPECT_LE(option.get({}), option.most);
    for (const double value : {option.least, option.most}) {
      Strategy strategy;
      option.set(strategy, value);
      for (const Option& other : strategy_options())
        ASSERT_EQ(other.get(strategy), &other == &option ? value : other.get({})) << other.name;
    }
  }
}

}  // namespace
}  // namespace pride
