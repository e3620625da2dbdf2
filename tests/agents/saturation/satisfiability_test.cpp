// No proof backs the claim that a problem has a model, so these tests have to.
#include <gtest/gtest.h>

#include <random>

#include "strategies/options.hpp"
#include "tests/agents/saturation/solo.hpp"
#include "tests/support/files.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

constexpr Work kWork = 100'000;

std::string_view answer_to(std::string_view problem, const std::string& options) {
  return saturate([&](TermBank& bank) { return read_problem_text(problem, bank); },
                  with_options({}, options), kWork);
}

class Dice {
 public:
  std::size_t below(std::size_t limit) { return engine_() % limit; }
  std::string one_of(std::initializer_list<const char*> words) {
    return words.begin()[below(words.size())];
  }

  // Changes about a third of all options. Numbers stay near their least value.
  std::string options() {
    std::string text;
    for (const Option& option : strategy_options()) {
      if (below(3) != 0) continue;
      text.append(option.name).append("=").append(value_for(option)).append(" ");
    }
    return text;
  }

  std::string problem() {
    std::string text;
    has_functions_ = below(2) == 0;
    for (std::size_t i = 0, size = 4 + below(10); i < size; ++i) {
      const std::string role = one_of({"axiom", "axiom", "definition", "negated_conjecture"});
      text += "fof(f" + std::to_string(i) + ", " + role + ", ![X, Y]: " + formula(2) + ").\n";
    }
    return text;
  }

 private:
  std::string value_for(const Option& option) {
    if (option.kind == Option::Kind::kSwitch) return one_of({"false", "true"});
    if (option.kind == Option::Kind::kChoice)
      return std::string(option.choices[below(option.choices.size())]);
    return std::to_string(std::min(option.most, option.least + static_cast<double>(below(4))));
  }

  // The parts of a braced list are evaluated in order, so a seed means the same to any compiler.
  static std::string join(std::initializer_list<std::string> parts) {
    std::string text;
    for (const std::string& part : parts) text += part;
    return text;
  }

  std::string term() {
    if (!has_functions_ || below(4) != 0) return one_of({"a", "b", "c", "d", "X", "Y"});
    return below(3) != 0 ? join({"f(", term(), ")"}) : join({"g(", term(), ",", term(), ")"});
  }

  std::string atom() {
    switch (below(6)) {
      case 0: return one_of({"s", "t", "s", "t", "$true", "$false"});
      case 1:
      case 2: return join({one_of({"p(", "q("}), term(), ")"});
      case 3: return join({"r(", term(), ",", term(), ")"});
      default: return join({"(", term(), " = ", term(), ")"});
    }
  }

  std::string formula(int depth) {
    if (depth == 0 || below(6) == 0) return join({one_of({"", "~"}), atom()});
    if (below(8) == 0) return join({one_of({"(?[X]: ", "(![Y]: "}), formula(depth), ")"});
    return join({"(", formula(depth - 1), one_of({" | ", " | ", " | ", " => ", " & ", " <=> "}),
                 formula(depth - 1), ")"});
  }

  std::mt19937 engine_{1};
  bool has_functions_ = false;
};

TEST(Satisfiability, NoTwoStrategiesDisagreeOnARandomProblem) {
  constexpr int kProblems = 300;
  constexpr int kStrategies = 6;
  Dice dice;
  int refuted = 0;
  int satisfiable = 0;
  for (int i = 0; i < kProblems; ++i) {
    const std::string problem = dice.problem();
    std::optional<std::string> refuter;
    std::optional<std::string> modeller;
    for (int j = 0; j < kStrategies; ++j) {
      const std::string options = dice.options();
      const std::string_view answer = answer_to(problem, options);
      if (answer != kOpen) (answer == kRefuted ? refuter : modeller) = options;
    }
    ASSERT_FALSE(refuter && modeller) << problem << "is refuted with\n"
                                      << *refuter << "\nand satisfiable with\n"
                                      << *modeller;
    refuted += refuter ? 1 : 0;
    satisfiable += modeller ? 1 : 0;
  }
  EXPECT_GT(refuted, kProblems / 5);
  EXPECT_GT(satisfiable, kProblems / 5);
}

TEST(Satisfiability, IsClaimedByNoRandomStrategyForATheorem) {
  constexpr int kStrategies = 10;
  Dice dice;
  for (const std::string& name : option_problems()) {
    const auto read = [&](TermBank& bank) { return read_problem(path_of(name), "", bank); };
    for (int i = 0; i < kStrategies; ++i) {
      const std::string options = dice.options();
      ASSERT_NE(saturate(read, with_options({}, options), kWork), kSatisfiable)
          << name << " with " << options;
    }
  }
}

TEST(Satisfiability, FollowsFromAFirstOrderSaturation) {
  for (const char* options : {"order=kbo", "order=lpo", "splitting=true", "selection=none",
                              "eager_clausification=false", "drop_pure=false"}) {
    EXPECT_EQ(answer_to("fof(a, axiom, ![X]: (f(f(X)) = X & (p(X) <=> ~p(f(X)))))."
                        "fof(b, conjecture, p(a) | p(b)).",
                        options),
              kSatisfiable)
        << options;
  }
}

// None of these problems has a model, and each loses what would show that.
struct Trap {
  const char* options;
  const char* problem;
};

constexpr Trap kTraps[] = {
    {"", "fof(a, axiom, $false)."},
    {"simplify_logic=false eager_clausification=false", "fof(a, axiom, ~$true)."},

    // Values differ, even once no clause mentions them.
    {"", R"(fof(a, axiom, "a" != "b"). fof(b, axiom, ![X, Y]: X = Y).)"},
    {"drop_pure=true", "fof(a, axiom, p(1) | p(2)). fof(b, axiom, ![X, Y]: X = Y)."},
    {"", R"(fof(a, definition, c = "a"). fof(b, definition, d = "b"). cnf(c, axiom, X = Y).)"},

    // Types and symbols with a meaning of their own.
    {"", "tff(a, axiom, ![X: $int, Y: $int]: X = Y)."},
    {"", "tff(a, axiom, ?[X: $real]: $less(X, X))."},
    {"", "thf(a, axiom, ![X: $o, Y: $o]: (X = Y))."},
    {"primitives=none apply_equations=off", "thf(a, axiom, ![P: $i > $o, Q: $i > $o]: (P = Q))."},
    {"cases=none", R"(thf(f, type, f: $o > $i). thf(a, axiom, ?[X: $o, Y: $o, Z: $o]:
        (((f @ X) != (f @ Y)) & ((f @ Y) != (f @ Z)) & ((f @ X) != (f @ Z)))).)"},
    {"choice=false", "thf(a, axiom, ?[X: $i]: ((@+[Y: $i]: (Y = X)) != X))."},
    {"", "tff(a, axiom, ![A: $tType, X: A, Y: A]: X = Y)."},
    {"monomorphise=true", "tff(a, axiom, ![A: $tType, X: A, Y: A]: X = Y)."},

    // Definitions that are none.
    {"unfold=all", "fof(a, definition, p <=> ~p)."},
    {"unfold=all", "fof(a, definition, p <=> q). fof(b, definition, q <=> ~p)."},
    {"unfold=none", "fof(a, definition, p <=> q). fof(b, definition, p <=> ~q)."},
    {"unfold=all", "fof(a, definition, ![X]: c = X). fof(b, axiom, a != b)."},
    {"unfold=all", "fof(a, definition, ![X, Y]: (p(X) <=> X = Y)). fof(b, axiom, a != b)."},

    // Restrictions of the search.
    {"filter_depth=1", "cnf(a, axiom, p). cnf(b, axiom, ~p). fof(c, conjecture, q)."},
    {"filter_size=1", "cnf(a, axiom, p). cnf(b, axiom, ~p). fof(c, conjecture, q)."},
    {"support=ordered", R"(cnf(a, axiom, p(X, a)). cnf(b, axiom, ~p(b, X)).
                           fof(c, conjecture, q).)"},
    {"drop_transitivity=true", R"(cnf(a, axiom, ~r(X, Y) | ~r(Y, Z) | r(X, Z)).
                                  fof(b, axiom, r(a, b) & r(b, c) & ~r(a, c)).)"},
    {"drop_pure=true", R"(thf(p, type, p: $i > $o). thf(a, axiom, ![X: $i]: (p @ X)).
                          thf(b, axiom, ![P: $i > $o]: ?[X: $i]: ~(P @ X)).)"},
};

TEST(Satisfiability, IsNeverClaimedAfterALoss) {
  for (const auto& [options, problem] : kTraps)
    EXPECT_NE(answer_to(problem, options), kSatisfiable) << problem << " with " << options;
}

}  // namespace
}  // namespace pride
