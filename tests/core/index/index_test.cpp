// An index may find too much, but never less than a scan of all terms.
#include <set>

#include "core/index/discrimination_tree.hpp"
#include "core/index/term_index.hpp"
#include "core/unify/matcher.hpp"
#include "core/unify/unifier.hpp"
#include "tests/support/random_terms.hpp"
#include "tests/support/workbench.hpp"

namespace pride {
namespace {

struct Entry {
  std::size_t number;
  const std::set<std::size_t>* removed;

  bool is_stale() const { return removed->contains(number); }
  bool operator==(const Entry&) const = default;
};

class IndexTest : public testing::TestWithParam<Fragment> {
 protected:
  IndexTest() {
    for (std::size_t i = 0; i < terms.size(); ++i) {
      patterns.insert({&terms[i], 1}, {i, &removed});
      fingerprints.insert(terms[i], {i, &removed});
    }
  }

  std::set<std::size_t> generalisations(Term query) {
    std::set<std::size_t> found;
    patterns.find({&query, 1}, [&](const Entry& entry) {
      found.insert(entry.number);
      return false;
    });
    return found;
  }

  std::set<std::size_t> candidates(Term query, Retrieval retrieval) {
    std::set<std::size_t> found;
    fingerprints.find(query, retrieval, [&](Term, std::span<const Entry> entries) {
      for (const Entry& entry : entries) found.insert(entry.number);
    });
    return found;
  }

  bool matches(Term pattern, Term target) {
    matcher.start({{}, {}, pattern->variable_limit});
    return matcher.match(pattern, target);
  }

  bool unifies(Term left, Term right) {
    bool solved = false;
    unifier.unify({left, VariableBank::kLeft}, {right, VariableBank::kRight},
                  [&] { return !(solved = true); });
    return solved;
  }

  void expect_scan_within(FunctionRef<std::set<std::size_t>(Term)> retrieve,
                          FunctionRef<bool(Term, Term)> is_wanted) {
    std::size_t retrieved = 0;
    for (Term query : queries) {
      const std::set<std::size_t> found = retrieve(query);
      retrieved += found.size();
      for (std::size_t i = 0; i < terms.size(); ++i) {
        ASSERT_TRUE(found.contains(i) || !is_wanted(terms[i], query))
            << bench.show(query) << " misses " << bench.show(terms[i]);
      }
    }
    EXPECT_LT(retrieved, queries.size() * terms.size() * 9 / 10);
  }

  Workbench bench;
  RandomTerms random{bench.bank()};
  std::vector<Term> terms = random.terms(600, GetParam(), 2);
  std::vector<Term> queries = random.terms(400, GetParam());
  std::set<std::size_t> removed;
  GeneralisationIndex<Entry> patterns{bench.meter()};
  TermIndex<Entry> fingerprints{bench.meter()};
  Matcher matcher{bench.bank()};
  Unifier unifier{bench.bank(), {}};
};

TEST_P(IndexTest, FindsEveryGeneralisation) {
  expect_scan_within([&](Term query) { return generalisations(query); },
                     [&](Term term, Term query) { return matches(term, query); });
}

TEST_P(IndexTest, FindsEveryInstance) {
  expect_scan_within([&](Term query) { return candidates(query, Retrieval::kInstances); },
                     [&](Term term, Term query) { return matches(query, term); });
}

TEST_P(IndexTest, FindsEveryUnifiableTerm) {
  expect_scan_within([&](Term query) { return candidates(query, Retrieval::kUnifiable); },
                     [&](Term term, Term query) { return unifies(term, query); });
}

TEST_P(IndexTest, ForgetsStaleEntriesAndTakesTheirTermsAgain) {
  for (std::size_t i = 0; i < terms.size(); ++i) removed.insert(i);
  EXPECT_TRUE(generalisations(terms[0]).empty());
  EXPECT_TRUE(candidates(terms[0], Retrieval::kUnifiable).empty());

  patterns.insert({terms.data(), 1}, {terms.size(), &removed});
  fingerprints.insert(terms[0], {terms.size(), &removed});
  EXPECT_EQ(generalisations(terms[0]), std::set{terms.size()});
  EXPECT_EQ(candidates(terms[0], Retrieval::kUnifiable), std::set{terms.size()});
}

INSTANTIATE_TEST_SUITE_P(FirstOrder, IndexTest, testing::Values(Fragment::kFirstOrder));
INSTANTIATE_TEST_SUITE_P(HigherOrder, IndexTest, testing::Values(Fragment::kHigherOrder));

TEST(DiscriminationTree, ReadsTheQueryAgainAfterABranchThatFails) {
  Workbench bench(R"(thf(a, type, a: $i). thf(b, type, b: $i). thf(g, type, g: $i > $i > $i).
                     thf(h, type, h: $i > $i > $i > $i).)");
  const auto term = [&](const char* text) { return std::array{bench.term(text, "X: $i, Y: $i")}; };
  DiscriminationTree tree(bench.meter());
  tree.leaf_for(term("h @ X @ Y @ (g @ b @ b)"));
  const std::uint32_t wanted = tree.leaf_for(term("h @ a @ b @ X"));
  EXPECT_TRUE(tree.find(term("h @ a @ b @ (g @ a @ a)"),
                        [&](std::uint32_t leaf) { return leaf == wanted; }));
}

}  // namespace
}  // namespace pride
