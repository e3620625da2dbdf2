// A variable is an integer that a guard keeps within kReach of zero, so formulas can be evaluated.
#include "tests/hunt/comparisons.hpp"

#include <array>
#include <functional>

#include "tests/hunt/dice.hpp"

namespace pride::hunt {
namespace {

constexpr long kReach = 2;

// A term or a formula, and its value for each value of the variable.
struct Phrase {
  std::string text;
  std::function<long(long)> value;
};

Phrase call(const std::string& head, const Phrase& left, const Phrase& right,
            const std::function<long(long, long)>& meaning) {
  const std::string text = head[0] == '$' ? head + '(' + left.text + ',' + right.text + ')'
                                          : '(' + left.text + ' ' + head + ' ' + right.text + ')';
  return {text, [=](long x) { return meaning(left.value(x), right.value(x)); }};
}

long remainder_of(long dividend, long divisor) { return (dividend % divisor + divisor) % divisor; }

class Generator {
 public:
  explicit Generator(std::uint64_t seed) : dice_(seed), is_whole_(!dice_.one_in(3)) {}

  GeneratedProblem problem() {
    const std::string type = is_whole_ ? "$int" : "$real";
    std::string text = "tff(n, type, f0: " + type + " > " + type + ").\n";
    text += "tff(n, type, p0: " + type + " > $o).\n";
    for (const char* name : {"a0", "a1"})
      text += std::string("tff(n, type, ") + name + ": " + type + ").\n";
    const bool has_model = dice_.one_in(3);
    for (std::uint64_t count = 3 + dice_.below(8); count > 0; --count)
      text += "tff(n, axiom, " + formula(has_model || !dice_.one_in(4)) + ").\n";
    text += "tff(n, conjecture, " + formula(!has_model) + ").\n";
    return {text, Notation::kTyped, false, has_model};
  }

 private:
  long small() { return static_cast<long>(dice_.below(7)) - 3; }

  Phrase number(long value) const {
    return {std::to_string(value) + (is_whole_ ? "" : ".0"), [=](long) { return value; }};
  }

  Phrase term(int depth) {
    if (depth == 0 || dice_.one_in(3)) {
      if (has_variable_ && dice_.one_in(2)) return {"V0", [](long x) { return x; }};
      if (dice_.one_in(3)) return number(small());
      const std::size_t which = dice_.below(2);
      return {'a' + std::to_string(which), [value = constants_[which]](long) { return value; }};
    }
    const Phrase part = term(depth - 1);
    switch (dice_.below(is_whole_ ? 7 : 6)) {
      case 0:
      case 1: return call("$sum", part, term(depth - 1), std::plus());
      case 2: return call("$difference", part, term(depth - 1), std::minus());
      case 3:
        return call("$product", part, dice_.one_in(4) ? term(0) : number(small()),
                    std::multiplies());
      case 6: return call("$remainder_e", part, number(dice_.one_in(2) ? 2 : 3), remainder_of);
      default:
        return {"f0(" + part.text + ')',
                [=, shift = shift_](long x) { return remainder_of(part.value(x) + shift, 3); }};
    }
  }

  Phrase literal() {
    const Phrase left = term(2);
    switch (dice_.below(7)) {
      case 0: return call("=", left, term(1), std::equal_to());
      case 1: return call("!=", left, term(1), std::not_equal_to());
      case 2: return {"p0(" + left.text + ')', [=](long x) { return left.value(x) % 2 == 0; }};
      case 3: return {"~ p0(" + left.text + ')', [=](long x) { return left.value(x) % 2 != 0; }};
      case 4: return call("$greatereq", left, term(1), std::greater_equal());
      default: return call("$less", left, term(1), std::less());
    }
  }

  Phrase clause() {
    const Phrase first = literal();
    return dice_.one_in(2) ? first : call("|", first, clause(), std::logical_or());
  }

  // Over the reals, only a witness that is found settles a quantifier.
  std::string formula(bool value) {
    while (true) {
      has_variable_ = dice_.one_in(2);
      const Phrase body = clause();
      long holds = 0;
      for (long x = -kReach; x <= kReach; ++x) holds += body.value(x);
      const bool is_universal = is_whole_ ? !dice_.one_in(4) : !value;
      if ((is_universal ? holds == 2 * kReach + 1 : holds > 0) != value) continue;
      if (!has_variable_) return body.text;
      return (is_universal ? "!" : "?") + std::string(is_whole_ ? "[V0: $int]" : "[V0: $real]") +
             ": (($lesseq(" + number(-kReach).text + ",V0) & $lesseq(V0," + number(kReach).text +
             (is_universal ? ")) => " : ")) & ") + body.text + ')';
    }
  }

  Dice dice_;
  bool is_whole_;
  bool has_variable_ = false;
  std::array<long, 2> constants_{small(), small()};
  long shift_ = small();
};

}  // namespace

GeneratedProblem generate_comparison_problem(std::uint64_t seed) {
  return Generator(seed).problem();
}

}  // namespace pride::hunt
