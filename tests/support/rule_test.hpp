// A fixture for the rules that make their conclusions in a workshop. Invented symbols are numbered
// from 0 in each test, so an expected clause can mention `sK0` or `sP0`.
#pragma once

#include <utility>

#include "core/proof/workshop.hpp"
#include "tests/support/workbench.hpp"

namespace pride {

class RuleTest : public testing::Test {
 protected:
  const Step* clause(std::string_view text) { return workshop.recorder.copy(bench.clause(text)); }
  Term term(std::string_view text) { return workshop.bank.import(bench.term(text)); }

  // Compares the conclusions, and clears them for the next rule.
  testing::AssertionResult concluded(std::initializer_list<std::string_view> expected) {
    return bench.same_clauses(std::exchange(conclusions, {}), expected);
  }

  Workbench bench{R"(
    thf(a, type, a: $i). thf(b, type, b: $i). thf(c, type, c: $i).
    thf(f, type, f: $i > $i). thf(g, type, g: $i > $i). thf(h, type, h: $i > $i > $i).
    thf(s, type, s: $o). thf(t, type, t: $o). thf(u, type, u: $o). thf(v, type, v: $o).
    thf(p, type, p: $i > $o). thf(q, type, q: $i > $o). thf(r, type, r: $i > $i > $o).
    thf(holds, type, holds: $o > $o). thf(nice, type, nice: ($i > $i) > $o).
    thf(pick, type, pick: ($i > $o) > $i).
    thf(any, type, any: !>[A: $tType]: (A > $o)). thf(id, type, id: !>[A: $tType]: (A > A)).)"};
  Inventor inventor{bench.signature()};
  Workshop workshop{bench.signature(), inventor, 0};
  Steps conclusions;
};

}  // namespace pride
