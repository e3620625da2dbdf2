#include "strategies/compiled/compiled_portfolio.hpp"

#include <gtest/gtest.h>

#include "strategies/options.hpp"

namespace pride {
namespace {

auto essence_of(const Member& member) {
  std::vector<double> values;
  for (const Option& option : strategy_options()) values.push_back(option.get(member.strategy));
  return std::tuple(member.name, member.kind, member.share, member.required, member.excluded,
                    member.prover, values);
}

TEST(CompiledPortfolio, IsTheDefaultOne) {
  const Portfolio compiled = compiled_portfolio();
  const Portfolio parsed = default_portfolio();
  ASSERT_EQ(compiled.members.size(), parsed.members.size());
  for (std::size_t i = 0; i < parsed.members.size(); ++i)
    EXPECT_TRUE(essence_of(compiled.members[i]) == essence_of(parsed.members[i]))
        << parsed.members[i].name;
}

}  // namespace
}  // namespace pride
