#include <map>
#include <random>
#include <sstream>

#include "core/notation/dialect.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/syntax/syntax.hpp"
#include "core/term/formula.hpp"
#include "tests/support/reading.hpp"

namespace pride {
namespace {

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

}  // namespace
}  // namespace pride
