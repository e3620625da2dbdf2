#include "core/output/proof_printer.hpp"

#include <sstream>

#include "core/term/formula.hpp"
#include "tests/support/reading.hpp"

namespace pride {
namespace {

using testing::HasSubstr;

constexpr const char* kDeclarations = R"(
  thf(t,type,a: $i). thf(t,type,p: $i > $o). thf(t,type,'Q': $o).
  thf(t,type,box: $tType > $tType). thf(t,type,any: !>[A: $tType]: A).
  thf(t,type,wrap: !>[A: $tType]: (A > (box @ A))).
)";

class ProofPrinting : public testing::Test {
 protected:
  const Step* derive(Rule rule, const char* clause, std::initializer_list<Premise> premises,
                     Term subject = nullptr) {
    return bench.recorder().derive(rule, bench.clause(clause)->literals(), premises, subject);
  }

  // Also checks that the proof can be read on its own.
  std::string printed(const Step* last, Problem& problem) {
    for (InputFormula& formula : problem.formulas) formula.start = nullptr;  // its text is gone
    TermBank scratch(bench.signature(), bench.meter());
    std::ostringstream out;
    print_proof(out, last, problem, SyntaxTree(), scratch);
    EXPECT_EQ(refusal(out.str()), "accepted");
    return out.str();
  }

  Workbench bench;
};

TEST_F(ProofPrinting, AFirstOrderProofKeepsItsDialect) {
  Problem problem =
      read_problem_text("cnf(s2,axiom,p(X)). fof('the goal',conjecture,![Y]: p(Y)).", bench.bank());
  problem.files[0] = "it's.p";
  bench.signature().declare({"sK0", bench.type("$i"), 0, Origin::kSkolem});
  Term witness = bench.term("sK0");
  const Step* axiom = bench.recorder().input(problem.formulas[0]);
  const Step* goal = bench.recorder().input(problem.formulas[1]);
  const Step* denial = derive(Rule::kNegateConjecture, "~ ![Y: $i]: (p @ Y)", {{goal}});
  const Step* ground = derive(Rule::kSkolemize, "~ (p @ sK0)", {{denial}}, witness);
  const Step* open = derive(Rule::kDropQuantifier, "![X: $i]: (p @ X)", {{axiom}});
  const Step* last =
      derive(Rule::kResolution, "$false", {{bench.recorder().copy(ground)}, {open, {&witness, 1}}});
  EXPECT_EQ(printed(last, problem), R"(fof(s1, conjecture, ![Y0]: p(Y0),
    file('it\'s.p','the goal')).
fof(s3, negated_conjecture, ~ (![Y0]: p(Y0)),
    inference(negate_conjecture,[status(cth)],[s1])).
cnf(s4, plain, ~ p(sK0),
    inference(skolemize,[status(esa),new_symbols(skolem,[sK0]),skolemize(Y0,sK0)],[s3])).
cnf(s5, axiom, p(Y0),
    file('it\'s.p',s2)).
cnf(s6, plain, p(X0),
    inference(drop_quantifier,[status(thm)],[s5:[bind(Y0,$fot(X0))]])).
cnf(s7, plain, $false,
    inference(resolution,[status(thm)],[s4,s6:[bind(X0,$fot(sK0))]])).
)");
}

TEST_F(ProofPrinting, AHigherOrderProofDeclaresWhatItUses) {
  Problem problem = read_problem_text(
      std::string(kDeclarations) + "thf(t,type,sK0: ($i > $o) > $i). thf(t,type,unused: $i).",
      bench.bank());
  const Step* definition = derive(Rule::kDefinition, "'Q' <=> (p @ a)", {}, bench.term("'Q'"));
  const Step* choice =
      derive(Rule::kChoice, "![P: $i > $o]: ((![X: $i]: (p @ X)) | ?[X: $i]: (P @ X))", {});
  const Step* witnessed =
      derive(Rule::kSkolemize, "![P: $i > $o]: ((![X: $i]: (p @ X)) | (P @ (sK0 @ P)))", {{choice}},
             bench.term("sK0 @ P", "P: $i > $o"));
  Type type = bench.type("box @ $int");
  const Step* general = derive(Rule::kClausify, "![A: $tType, X: A]: (X != X)", {{witnessed}});
  const std::string proof = printed(
      derive(Rule::kResolution, "$false", {{definition}, {general, {}, {&type, 1}}}), problem);
  EXPECT_THAT(proof, testing::StartsWith("thf(t1, type, box: $tType > $tType).\n"));
  EXPECT_THAT(proof, testing::Not(HasSubstr("unused")));
  EXPECT_THAT(proof, HasSubstr("introduced(definition,[new_symbols(definition,['Q'])],[])"));
  EXPECT_THAT(proof, HasSubstr("(?[Y1: $i]: (X0 @ Y1))),\n    introduced(theory,[choice],[])"));
  EXPECT_THAT(proof, HasSubstr("skolemize(Y1,sK0(X0))"));
  EXPECT_THAT(proof, HasSubstr("s4:[bind_type(T0,$thf(box @ $int))]"));
  EXPECT_THAT(proof, HasSubstr("variables([X0:$thf(box @ $int)])"));
}

}  // namespace
}  // namespace pride
