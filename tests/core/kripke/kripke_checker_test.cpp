#include "core/kripke/kripke_checker.hpp"

#include <gmock/gmock.h>

#include <string>

#include "core/tptp/loader.hpp"

namespace pride {
namespace {

using testing::HasSubstr;

const std::string verified = "verified";

std::string verdict(const std::string& logic, const std::string& problem,
                    const std::string& model) {
  Meter meter;
  const std::optional<Flaw> flaw = check_kripke_model(parse_problem_text(problem, meter), logic,
                                                      parse_problem_text(model, meter));
  return flaw ? flaw->message : verified;
}

std::string modal(const std::string& modalities, const std::string& more = "") {
  return "$modal == [$modalities == " + modalities + more + ']';
}

std::string define(const std::string& name, const std::string& type, const std::string& value) {
  return "thf(t,type," + name + ": " + type + "). thf(m,interpretation," + name + " = (" + value +
         ")).";
}

std::string relation(const std::string& condition, const std::string& name = "accessible") {
  return define(name, "world > world > $o", "^[U: world, V: world]: (" + condition + ')');
}

std::string of_individuals(const std::string& name, const std::string& condition) {
  return define(name, "world > $i > $o", "^[U: world, X: $i]: (" + condition + ')');
}

std::string hypothesis(const std::string& formula) { return "thf(h,hypothesis," + formula + ")."; }

const std::string k = "$modal_system_K";
const std::string two_worlds = R"(
  thf(t,type,world: $tType). thf(t,type,u: world). thf(t,type,v: world).
  thf(t,type,i: $i). thf(t,type,j: $i).
  thf(d,interpretation,![W: world]: ((W = u) | (W = v))).
  thf(d,interpretation,![X: $i]: ((X = i) | (X = j))).)" +
                               define("current_world", "world", "u");
const std::string step = two_worlds + relation("(U = u) & (V = v)");
const std::string p_at_u = define("p", "world > $o", "^[W: world]: (W = u)");

TEST(Kripke, ChecksEachFrameCondition) {
  const std::string problem = hypothesis("[.] $true");
  const std::string swap = two_worlds + relation("U != V");
  const std::string fork = two_worlds + relation("U = u");
  const std::tuple<std::string, std::string, std::string> cases[] = {
      {"axiom_D", step, "serial"},      {"system_T", swap, "reflexive"},
      {"system_KB", step, "symmetric"}, {"system_K4", swap, "transitive"},
      {"system_K5", step, "Euclidean"}, {"axiom_CD", fork, "functional"},
      {"axiom_BoxM", step, "wherever"}, {"axiom_C4", step, "dense"},
      {"axiom_C", fork, "confluent"},   {"system_B", swap, "reflexive"},
      {"system_S5U", swap, "universal"}};
  for (const auto& [value, model, complaint] : cases) {
    EXPECT_THAT(verdict(modal("$modal_" + value), problem, model), HasSubstr(complaint));
    EXPECT_EQ(verdict(modal(k), problem, model), verified);
  }
}

TEST(Kripke, IgnoresWhatTheModelCallsABox) {
  const std::string model =
      step + p_at_u +
      define("box", "world > (world > $o) > $o", "^[W: world, P: world > $o]: $true");
  EXPECT_THAT(verdict(modal(k), "tff(h,hypothesis,[.] p).", model), HasSubstr("`h` is false"));
  EXPECT_EQ(verdict(modal(k), "tff(g,conjecture,[.] p).", model), verified);
}

TEST(Kripke, RolesAreLocalOrGlobal) {
  const auto with_role = [](const std::string& role, const std::string& more = "") {
    return verdict(modal(k, more), "tff(a," + role + ",p).", step + p_at_u);
  };
  EXPECT_EQ(with_role("hypothesis"), verified);
  EXPECT_EQ(with_role("axiom-local"), verified);
  EXPECT_EQ(with_role("axiom", ", $consequence == $local"), verified);
  EXPECT_EQ(with_role("conjecture-global"), verified);
  EXPECT_THAT(with_role("axiom"), HasSubstr("is false"));
  EXPECT_THAT(with_role("conjecture"), HasSubstr("conjecture is true"));
}

TEST(Kripke, ChecksDomains) {
  const auto with_domains = [](const std::string& domains, const std::string& exists) {
    return verdict(modal(k, ", $domains == " + domains), hypothesis("[.] ![X: $i]: (X = X)"),
                   step + of_individuals("exists_i", exists));
  };
  const std::string growing = "(U = v) | (X = i)";
  EXPECT_EQ(with_domains("$cumulative", growing), verified);
  EXPECT_EQ(with_domains("[$constant, $i == $varying]", growing), verified);
  EXPECT_THAT(with_domains("$decreasing", growing), HasSubstr("not decreasing"));
  EXPECT_THAT(with_domains("$cumulative", "(U = u) | (X = i)"), HasSubstr("not cumulative"));
  EXPECT_THAT(with_domains("$constant", growing), HasSubstr("constant"));
  EXPECT_THAT(with_domains("$varying", "U = u"), HasSubstr("empty"));
}

TEST(Kripke, ChecksLocality) {
  const std::string logic = modal(k, ", $domains == $varying, $terms == $local");
  const std::string model = step + of_individuals("exists_i", "X = i");
  const std::string constant = "thf(c,type,c: $i).";
  EXPECT_EQ(verdict(logic, constant, model + define("c", "$i", "i")), verified);
  EXPECT_THAT(verdict(logic, constant, model + define("c", "$i", "j")), HasSubstr("is local"));
  EXPECT_THAT(verdict(logic, constant, model), HasSubstr("does not interpret `c`"));

  const std::string function = "thf(g,type,g: ($i > $i) > $i).";
  const std::string g = define("g", "($i > $i) > $i", "^[F: $i > $i]: (F @ j)");
  const std::string functions =
      define("exists_i_i", "world > ($i > $i) > $o", "^[W: world, F: $i > $i]: ((F @ j) = i)");
  EXPECT_THAT(verdict(logic, function, model + g), HasSubstr("leads out"));
  EXPECT_EQ(verdict(logic, function + "thf(c,conjecture,?[X: $i]: (X = (g @ (^[Y: $i]: Y)))).",
                    model + g + functions),
            verified);
}

TEST(Kripke, ALambdaIsDeReAndALetDeDicto) {
  const std::string model = step + define("c", "world > $i", "^[W: world]: $ite(W = u, i, j)");
  const auto holds = [&](const std::string& designation, const std::string& formula) {
    return verdict(modal(k, ", $designation == " + designation),
                   "thf(c,type,c: $i)." + hypothesis(formula), model);
  };
  EXPECT_EQ(holds("$flexible", "(^[X: $i]: [.] (X != c)) @ c"), verified);
  EXPECT_EQ(holds("$flexible", "$let(d: $i, d := c, [.] (d = c))"), verified);
  EXPECT_THAT(holds("$rigid", "c = c"), HasSubstr("`c` is rigid"));
}

TEST(Kripke, ConnectivesAreFunctionsOfPropositions) {
  for (const char* formula :
       {"(^[M: $o > $o]: (M @ (~ p))) @ {$box}", "(^[M: $o > $o]: (M @ p)) @ ((&) @ p)",
        "(p <=> $true) & (p != $true)", "?[M: $o > $o]: ![P: $o]: ((M @ P) <=> <.> P)"})
    EXPECT_EQ(verdict("K", "thf(p,type,p: $o)." + hypothesis(formula), step + p_at_u), verified)
        << formula;
}

TEST(Kripke, FindsRelationsWhoseNamesAreTaken) {
  const std::string problem = "tff(accessible,hypothesis,<.> $true & [#1] $false).";
  const std::string model =
      two_worlds + relation("$true", "accessible_1") + relation("$false", "accessible_1_1");
  EXPECT_EQ(verdict("K", problem, model), verified);
}

TEST(Kripke, AMissingRelationIsUniversal) {
  EXPECT_EQ(verdict("S5", "tff(h,hypothesis,<.> ~ p).", two_worlds + p_at_u), verified);
  EXPECT_THAT(verdict("S5", "tff(h,hypothesis,[.] p).", two_worlds + p_at_u), HasSubstr("false"));
}

TEST(Kripke, RejectsACircularDefinition) {
  EXPECT_THAT(verdict("K", "tff(h,hypothesis,p).",
                      step + define("p", "world > $o", "^[W: world]: ~ (p @ W)")),
              HasSubstr("depends on itself"));
}

TEST(Kripke, ChecksCarmoAndJonessConditions) {
  const auto with_ob = [](const std::string& body) {
    return verdict("carmoJones", "tff(h,hypothesis,{$$obl} @ (p,$true)).",
                   two_worlds + p_at_u +
                       define("ob", "(world > $o) > (world > $o) > $o",
                              "^[X: world > $o, Y: world > $o]: (" + body + ')'));
  };
  EXPECT_EQ(with_ob("?[W: world]: ((X @ W) & (Y @ W))"), verified);
  EXPECT_THAT(with_ob("$true"), HasSubstr("impossible"));
  EXPECT_THAT(with_ob("Y @ u"), HasSubstr("outside the context"));
  EXPECT_THAT(with_ob("(X @ u) & (X @ v) & (Y @ u)"), HasSubstr("narrower"));
  EXPECT_THAT(with_ob("$false"), HasSubstr("is false"));
}

}  // namespace
}  // namespace pride
