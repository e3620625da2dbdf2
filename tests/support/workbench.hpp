// Lets a test write its terms and clauses in THF:
//
//   Workbench bench("thf(p, type, p: $i > $o). thf(a, type, a: $i).");
//   const Step* premise = bench.clause("![X: $i]: ((p @ X) | (X != a))");
//   EXPECT_TRUE(bench.same_clause(resolve_equality(premise), "p @ a"));
#pragma once

#include <gtest/gtest.h>

#include <initializer_list>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/proof/recorder.hpp"

namespace pride {

class Workbench {
 public:
  // Takes statements with the role `type`.
  explicit Workbench(std::string_view declarations = {});

  Signature& signature() { return signature_; }
  Meter& meter() { return meter_; }
  TermBank& bank() { return bank_; }
  Recorder& recorder() { return recorder_; }

  // `variables` is a list such as "A: $tType, X: A, F: A > $o". Its type variables are numbered
  // 0, 1, … in order, and so are its term variables. The quantifiers of `text` stay as they are.
  Term term(std::string_view text, std::string_view variables = {});
  Type type(std::string_view text, std::string_view variables = {});
  SymbolId symbol(std::string_view name) const;

  // The outer `!` block gives the variables, as above, and `|` separates the literals. `$false`
  // is the empty clause. To keep a quantifier or a disjunction as a literal, write `~ ~ (…)`.
  const Step* clause(std::string_view text);

  // Compare up to the names of variables, the order of literals and the symmetry of `=`.
  testing::AssertionResult same_clause(Literals actual, std::string_view expected);
  testing::AssertionResult same_clause(const Step* actual, std::string_view expected);
  // In any order.
  testing::AssertionResult same_clauses(std::span<const Step* const> actual,
                                        std::initializer_list<std::string_view> expected);

  std::string show(Term term);
  std::string show(Literals literals);

 private:
  Signature signature_;
  Meter meter_;
  TermBank bank_{signature_, meter_};
  Recorder recorder_{bank_, 0};
};

// Whether the clauses differ only as Workbench::same_clause allows. They may be in any banks.
bool are_variants(Literals first, Literals second);

// Sees the symbols that are in the signature, and adds its own.
Problem read_problem_text(std::string_view text, TermBank& bank);

}  // namespace pride
