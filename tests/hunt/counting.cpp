#include "tests/hunt/counting.hpp"

#include <functional>

#include "tests/hunt/dice.hpp"

namespace pride::hunt {
namespace {

using Item = std::function<std::string(std::uint64_t)>;

std::string list(std::uint64_t count, const std::string& separator, const Item& item) {
  std::string text;
  for (std::uint64_t i = 0; i < count; ++i) text += (i == 0 ? "" : separator) + item(i);
  return text;
}

Item numbered(const std::string& before, const std::string& after = "") {
  return [=](std::uint64_t number) { return before + std::to_string(number) + after; };
}

std::string axiom(const std::string& formula) { return "tff(n, axiom, " + formula + ").\n"; }

std::string distinct(std::uint64_t count, const Item& item) {
  return "$distinct(" + list(count, ",", item) + ')';
}

GeneratedProblem with_status(std::string text, bool has_model, bool is_polymorphic = false) {
  return {std::move(text), Notation::kTyped, is_polymorphic, has_model, !has_model};
}

// Beyond this many operands, the reader keeps a `$distinct` whole.
constexpr std::uint64_t kWide = 65;

std::string at_most(Dice& dice, std::uint64_t size, const std::string& type) {
  const std::string typing = ": " + type;
  if (dice.one_in(2))
    return "![" + list(size + 1, ", ", numbered("V", typing)) + "]: ~ " +
           distinct(size + 1, numbered("V"));
  return "?[" + list(size, ", ", numbered("V", typing)) + "]: ![W" + typing + "]: (" +
         list(size, " | ", numbered("W = V")) + ')';
}

GeneratedProblem pigeonholes(Dice& dice) {
  const std::uint64_t holes = 1 + dice.below(3);
  std::uint64_t pigeons = 1 + dice.below(4);
  std::string text;
  switch (dice.below(5)) {
    case 0: text = list(pigeons, "", numbered("tff(n, type, \"o", "\": $i).\n")); break;
    case 1: text = list(pigeons, "", numbered("fof(n, axiom, p0(", ")).\n")); break;
    case 2: text = axiom(list(pigeons, " | ", numbered("p0(\"o", "\")"))); break;
    case 3: text = axiom(distinct(pigeons, numbered("k"))); break;
    default: text = axiom(distinct(pigeons += kWide, numbered("k")));
  }
  const bool bounds_others = dice.one_in(5);
  text += "tff(n, type, t: $tType).\n" + axiom(at_most(dice, holes, bounds_others ? "t" : "$i"));
  return with_status(text, bounds_others || pigeons <= holes);
}

// The truth values are two, and the integers endless.
GeneratedProblem sizes_of_all_types(Dice& dice) {
  const std::uint64_t size = 1 + dice.below(3);
  const bool is_upper_bound = dice.one_in(2);
  const std::string bound = (is_upper_bound ? "" : "~ ") + at_most(dice, size, "A");
  return with_status(axiom("![A: $tType]: " + bound), !is_upper_bound && size < 2, true);
}

// Two names may be the same unless both are operands of a `$distinct` that holds.
GeneratedProblem names(Dice& dice) {
  const std::uint64_t count = kWide + dice.below(4);
  const std::string all = distinct(count, numbered("k"));
  std::string text;
  bool holds = true;
  switch (dice.below(6)) {
    case 0: text = axiom("p0(a0) & ~ (" + all + " => p1(a0))"); break;
    case 1: text = axiom("![V: $i]: (p0(V) => " + all + ')') + axiom("p0(a0)"); break;
    case 2:
      text = axiom(all + " <=> b0");
      holds = dice.one_in(2);
      text += axiom(holds ? "b0" : "~ b0");
      break;
    default: text = axiom(all);
  }
  if (dice.one_in(2)) text += list(count, "", numbered("tff(n, axiom, q(k", ")).\n"));

  const std::uint64_t reach = count + (dice.one_in(4) ? count : 0);
  const std::uint64_t first = dice.below(reach);
  const std::uint64_t second = (first + 1 + dice.below(reach - 1)) % reach;
  std::string goal = numbered("k")(first) + " != " + numbered("k")(second);
  bool is_covered = first < count && second < count;
  if (dice.one_in(4)) {
    const std::uint64_t start = dice.below(4);
    goal = distinct(kWide, [&](std::uint64_t i) { return numbered("k")(start + i); });
    is_covered = start + kWide <= count;
  }
  return with_status(text + "tff(n, conjecture, " + goal + ").\n", !holds || !is_covered);
}

}  // namespace

GeneratedProblem generate_counting_problem(std::uint64_t seed) {
  Dice dice(seed);
  if (dice.one_in(5)) return sizes_of_all_types(dice);
  return dice.one_in(2) ? pigeonholes(dice) : names(dice);
}

}  // namespace pride::hunt
