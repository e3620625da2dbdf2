#include <functional>

#include "core/base/hash.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"
#include "tests/support/random_terms.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

constexpr int kTrials = 500;

// A model in which individuals are hashes and functions are closures. It knows nothing of shifting
// or reduction, and tells apart terms that are not equal by beta and eta.
struct Value {
  std::uint64_t number = 0;
  std::function<Value(const Value&)> function = nullptr;
};
using Values = std::vector<Value>;

Value opaque(Type type, std::uint64_t name);

std::uint64_t observe(const Value& value, Type type, std::uint64_t probe) {
  if (!type->is_function()) return value.number;
  return observe(value.function(opaque(type->domain(), probe)), type->range(), mix(probe, 1));
}

Value opaque(Type type, std::uint64_t name) {
  if (!type->is_function()) return {name};
  return {0, [=](const Value& argument) {
            return opaque(type->range(), mix(name, observe(argument, type->domain(), ~name)));
          }};
}

// A free variable beyond `free` stands for itself.
Value evaluate(Term term, const Values& free = {}, const Values& bound = {}) {
  if (term->is_lambda()) {
    return {0, [=](const Value& argument) {
              Values inner = bound;
              inner.push_back(argument);
              return evaluate(term->body(), free, inner);
            }};
  }
  Value value;
  if (term->has_bound_head()) {
    value = bound.at(bound.size() - 1 - term->index());
  } else if (term->is_flex() && term->index() < free.size()) {
    value = free[term->index()];
  } else {
    std::uint64_t name = mix(1, term->head.code());
    for (Term arg : term->args())
      name = mix(name, observe(evaluate(arg, free, bound), arg->type, ~name));
    return opaque(term->type, name);
  }
  for (Term arg : term->args()) value = value.function(evaluate(arg, free, bound));
  return value;
}

bool has_eta_redex(Term term) {
  bool found = false;
  walk(term, [&](Term subterm) {
    Term body = subterm->is_lambda() ? subterm->body() : nullptr;
    if (body == nullptr || body->is_lambda() || body->arity == 0) return true;
    const Head innermost{Head::kBound, 0};
    const auto mentions_it = [](Term arg) { return has_loose_index(arg, 0); };
    Term last = body->args().back();
    found |= last->head == innermost && last->arity == 0 && body->head != innermost &&
             std::ranges::count_if(body->args(), mentions_it) == 1;
    return true;
  });
  return found;
}

class TermTest : public testing::Test {
 protected:
  Term term(std::string_view text) { return bench.term(text, "X: $i, F: $i > $i"); }

  Workbench bench{R"(thf(a, type, a: $i). thf(f, type, f: $i > $i). thf(g, type, g: $i > $i > $i).
                     thf(id, type, id: !>[A: $tType]: (A > A)).)"};
  TermBank& bank = bench.bank();
  RandomTerms random{bank};
};

TEST_F(TermTest, TermsEqualByAlphaBetaAndEtaAreOneNode) {
  EXPECT_EQ(term("^[Y: $i]: (g @ Y @ Y)"), term("^[Z: $i]: (g @ Z @ Z)"));
  EXPECT_EQ(term("(^[G: $i > $i]: (G @ (G @ a))) @ (g @ X)"), term("g @ X @ (g @ X @ a)"));
  EXPECT_EQ(term("^[Y: $i, Z: $i]: (g @ Y @ Z)"), term("g"));
  EXPECT_NE(term("^[Y: $i, Z: $i]: (g @ Z @ Y)"), term("g"));
}

TEST_F(TermTest, ATypeInstanceCanTakeMoreArguments) {
  const std::array types{term("f")->type};
  Term instance =
      substitute(bank, bench.term("id @ A @ X", "A: $tType, X: A"), std::array{term("f")}, types);
  EXPECT_EQ(bank.apply(instance, term("a")), term("id @ ($i > $i) @ f @ a"));
}

TEST_F(TermTest, SubstitutionKeepsTheMeaningAndTheNormalForm) {
  for (Term original : random.terms(kTrials, Fragment::kHigherOrder)) {
    const std::vector<Term> values = random.values(Fragment::kHigherOrder);
    Values meanings;
    for (Term value : values) meanings.push_back(evaluate(value));
    Term instance = substitute(bank, original, values);
    ASSERT_EQ(evaluate(instance).number, evaluate(original, meanings).number)
        << bench.show(original) << " became " << bench.show(instance);
    ASSERT_FALSE(has_eta_redex(instance)) << bench.show(instance);
  }
}

TEST_F(TermTest, ApplyingAnAbstractionIsSubstitution) {
  for (Term original : random.terms(kTrials, Fragment::kHigherOrder)) {
    const std::vector<Term> values = random.values(Fragment::kHigherOrder);
    Term function = abstract(bank, original, random.variables());
    ASSERT_TRUE(function->is_ground() && function->is_closed()) << bench.show(original);
    ASSERT_EQ(bank.apply(function, values), substitute(bank, original, values));
  }
}

TEST_F(TermTest, RollingBackForgetsTheNewTermsAndKeepsTheOld) {
  std::vector<Term> kept;
  for (std::size_t scratch : {1, 10, 3000, 100}) {
    for (Term old : random.terms(100, Fragment::kHigherOrder)) kept.push_back(old);
    const TermBank::Mark mark = bank.mark();
    random.terms(scratch, Fragment::kHigherOrder);
    bank.roll_back(mark);
    for (Term old : kept) ASSERT_EQ(bank.import(old), old);
    ASSERT_EQ(bank.size(), mark.terms);
  }
}

TEST_F(TermTest, ATermIsTheSameInEveryBank) {
  TermBank other(bench.signature(), bench.meter());
  for (Term original : random.terms(kTrials, Fragment::kHigherOrder)) {
    Term copy = other.import(original);
    ASSERT_EQ(copy->hash, original->hash);
    ASSERT_EQ(bank.import(copy), original);
  }
}

TEST_F(TermTest, ReplacingReachesTheHeadOfAnApplication) {
  EXPECT_EQ(replace(bank, term("g @ a @ (g @ a @ X)"), term("g @ a"), term("F")),
            term("F @ (F @ X)"));
}

TEST_F(TermTest, ALiteralTakesInNegationsAndTruthValues) {
  EXPECT_EQ(literal_of(bank, term("~ ~ ~ (X = a)")), (Literal{term("X"), term("a"), false}));
  EXPECT_EQ(literal_of(bank, term("$false = (X != a)")), (Literal{term("X"), term("a"), true}));
  EXPECT_EQ(literal_of(bank, bank.falsity()), (Literal{bank.truth(), bank.truth(), false}));
}

TEST_F(TermTest, RefusesToGrowWithoutBound) {
  const auto grow = [&](Term function) {
    for (Term grown = term("a");;) grown = bank.apply(function, grown);
  };
  EXPECT_THROW(grow(term("f")), Overrun);
  EXPECT_THROW(grow(term("^[Y: $i]: (g @ Y @ Y)")), Overrun);
}

TEST_F(TermTest, StopsWhenTheAllowanceIsSpent) {
  bench.meter().allow(1000);
  EXPECT_THROW(random.terms(10'000, Fragment::kGround), Overrun);
}

}  // namespace
}  // namespace pride
