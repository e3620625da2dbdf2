#include <map>
#include <random>
#include <sstream>

#include "core/term/formula.hpp"
#include "core/tptp/dialect.hpp"
#include "core/tptp/formula_printer.hpp"
#include "core/tptp/proof_printer.hpp"
#include "core/tptp/syntax.hpp"
#include "tests/core/tptp/reading.hpp"

namespace pride {
namespace {

using testing::HasSubstr;

constexpr const char* kDeclarations = R"(
  thf(t,type,a: $i). thf(t,type,f: $i > $i > $i). thf(t,type,p: $i > $o). thf(t,type,'Q': $o).
  thf(t,type,box: $tType > $tType). thf(t,type,any: !>[A: $tType]: A).
  thf(t,type,wrap: !>[A: $tType]: (A > (box @ A))).
)";

// Makes well-typed terms by applying a random head that can give the wanted type.
class RandomTerms {
 public:
  RandomTerms(Workbench& bench, Dialect dialect) : bench_(bench), bank_(bench.bank()) {
    add_heads(
        {"a", "\"b\"", "f", "p", "'Q'", "$true", "$false", "(~)", "(&)", "(|)", "(=>)", "@= @ $o"});
    add_type("$i");
    if (dialect == Dialect::kFof) return;
    add_heads({"-1", "$sum @ 2", "$less @ 2", "^[X: $i, Y: $o]: [X,Y]"});
    for (const char* type : {"$o", "$int", "A", "box @ A", "[$i,$o]"}) add_typed_heads(type);
    if (dialect == Dialect::kTff) return;
    for (const char* type : {"$i > $o", "$o > $o", "$int > $int", "($i > $o) > $o",
                             "($i > $o) > $i", "$i > $i > $o", "$o > $o > $o"})
      add_typed_heads(type);
    add_heads({"@@+ @ $i", "@@- @ ($i > $o)"});
  }

  Term make(Type type, int depth) {
    if (type->is_function() && (depth <= 0 || random_() % 2 == 0 || !is_plain(type))) {
      bound_.push_back(type->domain());
      Term body = make(type->range(), depth - 1);
      bound_.pop_back();
      return bank_.lambda(type->domain(), body);
    }
    std::vector<std::pair<Term, std::size_t>> choices;
    const auto offer = [&](Term head) {
      const int arguments = head->type->arity - type->arity;
      if (arguments >= 0 && head->type->after(arguments) == type && (depth > 0 || arguments == 0))
        choices.emplace_back(head, arguments);
    };
    for (Term head : heads_) offer(head);
    for (std::size_t i = 0; i < bound_.size(); ++i)
      offer(bank_.bound(bound_.size() - 1 - i, bound_[i]));
    auto [term, arguments] = choices[random_() % choices.size()];
    for (; arguments > 0; --arguments)
      term = bank_.apply(term, make(term->type->domain(), depth - 1));
    return term;
  }

 private:
  void add_heads(std::initializer_list<std::string> texts) {
    for (const std::string& text : texts) heads_.push_back(bench_.term(text, "A: $tType"));
  }

  void add_type(const std::string& type) {
    add_heads({"@= @ (" + type + ')', "!! @ (" + type + ')', "?? @ (" + type + ')'});
    types_.push_back(bench_.type(type, "A: $tType"));
  }

  void add_typed_heads(const std::string& type) {
    add_type(type);
    add_heads({"any @ (" + type + ')', "wrap @ (" + type + ')', "$ite @ (" + type + ')'});
  }

  // Some head has this type.
  bool is_plain(Type type) const { return std::ranges::find(types_, type) != types_.end(); }

  Workbench& bench_;
  TermBank& bank_;
  std::mt19937 random_{1};
  std::vector<Term> heads_;
  std::vector<Type> types_;
  std::vector<Type> bound_;
};

Term read_back(Workbench& bench, Dialect dialect, const std::string& text) {
  return last_formula(bench, std::string(name_of(dialect)) + "(x,axiom," + text + ").");
}

TEST(FormulaPrinter, RandomFormulasReadBackIdentically) {
  for (const Dialect dialect : {Dialect::kFof, Dialect::kTff, Dialect::kThf}) {
    Workbench bench(kDeclarations);
    RandomTerms terms(bench, dialect);
    std::map<Dialect, int> needed;
    for (int i = 0; i < 1000; ++i) {
      Term formula = terms.make(bench.bank().types().boolean(), 5);
      const Dialect least = least_dialect(bench.bank(), formula);
      ASSERT_LE(least, dialect) << bench.show(formula);
      ++needed[least];
      for (const Dialect target : {least, Dialect::kThf}) {
        const std::string text = FormulaPrinter(bench.bank(), target).formula(formula);
        ASSERT_EQ(read_back(bench, target, text), formula) << text;
      }
    }
    EXPECT_GT(needed[dialect], 500);
  }
}

TEST(FormulaPrinter, ChainsOfAnyShapeReadBackIdentically) {
  Workbench bench(kDeclarations);
  Term chain = bench.term("'Q'");
  for (std::size_t i = 0; i < 3 * kLongestChain; ++i) {
    chain = connect(bench.bank(), logic::kAnd, chain, bench.term("p @ a"));
    ASSERT_EQ(read_back(bench, Dialect::kThf, bench.show(chain)), chain);
  }
}

TEST(FormulaPrinter, PrintsAClauseInEachDialect) {
  Workbench bench(kDeclarations);
  Clause clause = bench.clause("![U: $i, V: $i]: (~ (p @ V) | ((f @ U @ a) != V))")->clause;
  const auto assumption = static_cast<Assumption>(bench.symbol("'Q'"));
  clause.assumptions = {&assumption, 1};
  const auto in = [&](Dialect dialect) {
    return FormulaPrinter(bench.bank(), dialect).clause(clause);
  };
  EXPECT_EQ(least_dialect(bench.bank(), clause), Dialect::kCnf);
  EXPECT_EQ(in(Dialect::kCnf), "~ p(X1) | f(X0,a) != X1 | ~ 'Q'");
  EXPECT_EQ(in(Dialect::kFof), "![X0, X1]: (~ p(X1) | (f(X0,a) != X1) | ~ 'Q')");
  EXPECT_EQ(in(Dialect::kTff), "![X0: $i, X1: $i]: (~ p(X1) | (f(X0,a) != X1) | ~ 'Q')");
  EXPECT_EQ(to_string(bench.bank(), clause),
            "![X0: $i, X1: $i]: (~ (p @ X1) | ((f @ X0 @ a) != X1) | ~ 'Q')");
}

TEST(FormulaPrinter, PrintsDeclarations) {
  Workbench bench(kDeclarations);
  const auto in = [&](Dialect dialect, const char* name) {
    return FormulaPrinter(bench.bank(), dialect)
        .declaration(bench.signature().symbol(bench.symbol(name)));
  };
  EXPECT_EQ(in(Dialect::kTff, "f"), "f: ($i * $i) > $i");
  EXPECT_EQ(in(Dialect::kTff, "wrap"), "wrap: !>[T0: $tType]: (T0 > box(T0))");
  EXPECT_EQ(in(Dialect::kThf, "wrap"), "wrap: !>[T0: $tType]: (T0 > (box @ T0))");
}

class ProofPrinting : public testing::Test {
 protected:
  const Step* derive(Rule rule, const char* clause, std::initializer_list<Premise> premises,
                     Term subject = nullptr) {
    return bench.recorder().derive(rule, bench.clause(clause)->literals(), premises, subject);
  }

  // Also checks that the proof can be read on its own.
  std::string printed(const Step* last, const Problem& problem) {
    TermBank scratch(bench.signature(), bench.meter());
    std::ostringstream out;
    print_proof(out, last, problem, scratch);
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
  const Problem problem = read_problem_text(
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
