// Each problem in options/ shows what one strategy option is good for. It starts with
//
//   % Base: options that both runs have (if any)
//   % Needs: the options without which it is not proved
#include <gtest/gtest.h>

#include <fstream>

#include "strategies/options.hpp"
#include "tests/agents/saturation/solo.hpp"
#include "tests/support/files.hpp"

namespace pride {
namespace {

constexpr Work kWork = 1'500'000;

// Breadth-first superposition with everything else off, whatever the defaults are.
Strategy bare_strategy() {
  Strategy strategy;
  for (const Option& option : strategy_options()) option.set(strategy, option.least);
  return with_options(strategy,
                      "eager_clausification=true order=kbo selection=complex pick_oldest=1 "
                      "variable_weight=10 goal_symbol_weight=10 positive_factor=1 "
                      "unification_depth=2 unification_attempts=64 flex_atoms=with_rigid "
                      "cases_replace=true keep_definitions=true");
}

class ProblemTest : public testing::TestWithParam<std::string> {
 protected:
  std::string header(std::string_view key) const {
    std::ifstream file(path_);
    for (std::string line; std::getline(file, line);) {
      if (line.starts_with(key)) return line.substr(key.size());
    }
    return "";
  }

  std::string_view answer(const Strategy& strategy) const {
    return saturate([&](TermBank& bank) { return read_problem(path_, "", bank); }, strategy, kWork);
  }

 private:
  std::string path_ = path_of(GetParam());
};

std::string name_of_problem(const testing::TestParamInfo<std::string>& info) { return info.param; }

class OptionTest : public ProblemTest {};

TEST_P(OptionTest, IsProvedOnlyWithIt) {
  const Strategy base = with_options(bare_strategy(), header("% Base:"));
  EXPECT_EQ(answer(with_options(base, header("% Needs:"))), kRefuted);
  EXPECT_EQ(answer(base), kOpen);
}

INSTANTIATE_TEST_SUITE_P(, OptionTest, testing::ValuesIn(option_problems()), name_of_problem);

class UnrestrictedEp : public ProblemTest {};

TEST_P(UnrestrictedEp, NeedsNoExtension) {
  EXPECT_EQ(answer(with_options(
                bare_strategy(),
                "order=none selection=none postpone=true constraint_steps=true abstraction=true "
                "primitives=any_type guess_depth=255 flex_atoms=with_all below_binders=true "
                "below_variables=true applied_variables=true heads=true apply_equations=add "
                "apply_disequations=add unifiers=4 pick_lightest=5 guess_weight=10")),
            kRefuted);
}

INSTANTIATE_TEST_SUITE_P(, UnrestrictedEp,
                         testing::Values("abstraction", "andrews", "boolean_cases", "finite_types",
                                         "leibniz", "predicate_instances", "primitive_substitution",
                                         "unfolding", "unification_depth"),
                         name_of_problem);

}  // namespace
}  // namespace pride
