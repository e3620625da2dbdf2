// Superposition is complete only for orders with these properties.
#include "core/order/kbo.hpp"
#include "core/order/literal_order.hpp"
#include "core/order/lpo.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"
#include "tests/support/random_terms.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

// Symbols that are declared later are greater.
constexpr std::string_view kSymbols = R"(thf(a, type, a: $i). thf(b, type, b: $i).
  thf(f, type, f: $i > $i). thf(g, type, g: $i > $i > $i). thf(h, type, h: $i > $i).
  thf(p, type, p: $i > $o). thf(q, type, q: $i > $o).)";

template <class Order>
class OrderTest : public testing::Test {
 protected:
  SymbolRanking uneven_weights() {
    SymbolRanking ranking;
    while (ranking.weights.size() < bench.signature().symbol_count())
      ranking.weights.push_back(1 + random.below(3));
    return ranking;
  }

  Term instance(Term term, Terms values) { return substitute(bench.bank(), term, values); }

  std::vector<Literal> literals(Fragment fragment) {
    const std::array predicates{bench.term("p"), bench.term("q")};
    std::vector<Literal> made;
    for (Term left : random.terms(60, fragment, 1)) {
      const bool positive = random.below(2) == 0;
      if (random.below(3) == 0) {
        Term atom = bench.bank().apply(predicates[random.below(2)], left);
        made.push_back({atom, bench.bank().truth(), positive});
      } else if (Term right = random.term(fragment, 1); right != left) {
        made.push_back({left, right, positive});
      }
    }
    return made;
  }

  Workbench bench{kSymbols};
  RandomTerms random{bench.bank()};
  Order order{bench.meter(), uneven_weights()};
};
using Orders = testing::Types<Kbo, Lpo>;
TYPED_TEST_SUITE(OrderTest, Orders);

template <class Item, class Greater>
bool is_strict_order(const std::vector<Item>& items, const Greater& greater) {
  for (const Item& high : items) {
    for (const Item& middle : items) {
      if (!greater(high, middle)) continue;
      const auto breaks_chain = [&](const Item& low) {
        return greater(middle, low) && !greater(high, low);
      };
      if (greater(middle, high) || std::ranges::any_of(items, breaks_chain)) return false;
    }
  }
  return true;
}

TYPED_TEST(OrderTest, IsAsymmetricAndTransitive) {
  for (const Fragment fragment : {Fragment::kFirstOrder, Fragment::kHigherOrder}) {
    EXPECT_TRUE(is_strict_order(this->random.terms(80, fragment), [&](Term left, Term right) {
      return this->order.greater(left, right);
    }));
  }
}

TYPED_TEST(OrderTest, IsTotalOnGroundTerms) {
  const std::vector<Term> terms = this->random.terms(100, Fragment::kGround);
  for (Term left : terms) {
    for (Term right : terms) ASSERT_NE(this->order.compare(left, right), Comparison::kIncomparable);
  }
}

TYPED_TEST(OrderTest, PutsATermAboveItsSubterms) {
  for (Term term : this->random.terms(200, Fragment::kFirstOrder)) {
    walk(term, [&](Term subterm) {
      EXPECT_EQ(this->order.greater(term, subterm), subterm != term) << this->bench.show(term);
      return true;
    });
  }
}

TYPED_TEST(OrderTest, HoldsInEveryInstanceAndContext) {
  const std::vector<Term> terms = this->random.terms(100, Fragment::kFirstOrder);
  Term context = this->bench.term("g @ (f @ X) @ Y", "X: $i, Y: $i");
  for (Term left : terms) {
    const std::vector<Term> values = this->random.values(Fragment::kFirstOrder);
    for (Term right : terms) {
      if (!this->order.greater(left, right)) continue;
      ASSERT_TRUE(this->order.greater(this->instance(left, values), this->instance(right, values)))
          << this->bench.show(left) << " > " << this->bench.show(right);
      ASSERT_TRUE(this->order.greater(this->instance(context, {&left, 1}),
                                      this->instance(context, {&right, 1})));
    }
  }
}

TYPED_TEST(OrderTest, OrdersGroundLiteralsTotally) {
  const std::vector<Literal> literals = this->literals(Fragment::kGround);
  for (const bool predicates_first : {false, true}) {
    const LiteralOrder order(this->order, predicates_first);
    EXPECT_TRUE(is_strict_order(literals, std::bind_front(&LiteralOrder::greater, order)));
    for (const Literal& left : literals) {
      for (const Literal& right : literals) {
        ASSERT_EQ(order.greater(left, right) || order.greater(right, left),
                  left.positive != right.positive || !left.has_sides_of(right));
      }
      ASSERT_EQ(order.greater(left, left.negated()), !left.positive);
    }
  }
}

TYPED_TEST(OrderTest, OrdersLiteralsAsAllTheirInstances) {
  const std::vector<Literal> literals = this->literals(Fragment::kFirstOrder);
  for (const bool predicates_first : {false, true}) {
    const LiteralOrder order(this->order, predicates_first);
    for (const Literal& left : literals) {
      const std::vector<Term> values = this->random.values(Fragment::kGround);
      const auto ground = [&](const Literal& literal) -> Literal {
        return {this->instance(literal.left, values), this->instance(literal.right, values),
                literal.positive};
      };
      for (const Literal& right : literals)
        ASSERT_TRUE(!order.greater(left, right) || order.greater(ground(left), ground(right)));
    }
  }
}

TEST(Order, KboGoesByWeightAndLpoByPrecedence) {
  Workbench bench(kSymbols);
  Kbo kbo(bench.meter(), {});
  Lpo lpo(bench.meter(), {});
  const auto term = [&](const char* text) { return bench.term(text, "X: $i, Y: $i"); };
  EXPECT_EQ(kbo.compare(term("h @ X"), term("f @ (f @ X)")), Comparison::kLess);
  EXPECT_EQ(lpo.compare(term("h @ X"), term("f @ (f @ X)")), Comparison::kGreater);
  EXPECT_EQ(kbo.compare(term("h @ (h @ (h @ X))"), term("g @ X @ X")), Comparison::kIncomparable);
  EXPECT_EQ(lpo.compare(term("g @ X @ Y"), term("g @ Y @ X")), Comparison::kIncomparable);
}

}  // namespace
}  // namespace pride
