#include "core/syntax/foreign_notation.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <vector>

namespace pride {
namespace {

// The spellings of each kind are separated by spaces.
struct Notion {
  std::string_view advice;
  std::string_view operators = {};
  std::string_view doubtful_operators = {};
  std::string_view infix_words = {};
  std::string_view prefix_words = {};
};

constexpr auto kNotions = std::to_array<Notion>({
    {"negation is written `~`", "¬ ∼ \\+", "!", "", "not neg"},
    {"conjunction is written `&`", "&& /\\ ∧ ⋀", "^", "and"},
    {"disjunction is written `|`", "|| \\/ ∨ ⋁", "", "or v"},
    {"implication is written `=>`, and a function type `a > b`", "-> ==> → ⇒ ⟶ ⟹ ⊃", "",
     "implies imp"},
    {"reversed implication is written `<=`", "<- <-- <== :- ← ⇐ ⟵ ⟸"},
    {"equivalence is written `<=>`", "<-> <--> <==> ↔ ⇔ ⟷ ⟺ ≡", "", "iff equiv"},
    {"exclusive or is written `<~>`", "⊕ ⊻", "", "xor"},
    {"equality is written `=`", "=== =:= ≈", "==", "equals"},
    {"inequality is written `!=`", "<> /= ~= \\= \\== =/= =\\= !== ≠"},
    {"a universal quantifier is written `![X]: ...`", "∀", "", "", "forall all"},
    {"an existential quantifier is written `?[X]: ...`", "∃", "", "", "exists exist some"},
    {"a lambda is written `^[X: $i]: ...`", "λ \\", "", "", "lambda fun fn"},
    {"a conditional is written `$ite(condition,a,b)`, and implication `=>`", "", "", "", "if ite"},
    {"truth is written `$true`", "⊤", "", "", "true"},
    {"falsity is written `$false`", "⊥", "", "", "false"},
    {"necessity is written `[.]`", "□ ◻ ☐"},
    {"possibility is written `<.>`", "◇ ◊ ⋄"},
    {"numbers are compared with `$less(a,b)`", "", "<"},
    {"numbers are compared with `$greater(a,b)`", "", ">"},
    {"numbers are compared with `$lesseq(a,b)`", "=< ≤"},
    {"numbers are compared with `$greatereq(a,b)`", ">= ≥"},
    {"a sum is written `$sum(a,b)`", "", "+"},
    {"a product of numbers is written `$product(a,b)`, and one of types `(a * b) > c`", "× ·", "*"},
    {"a quotient is written `$quotient(a,b)`", "÷", "/"},
    {"negation is written `~`, a difference `$difference(a,b)`, and a name with a hyphen in "
     "single quotes",
     "− –", "-"},
    {"a name stands in plain single quotes", "‘ ’ ´"},
    {"a distinct object stands in plain double quotes", "“ ” „"},
    {"a comment starts with `%`", "//", "--"},
});

std::vector<std::string_view> split(std::string_view spellings) {
  std::vector<std::string_view> parts;
  while (!spellings.empty()) {
    parts.push_back(spellings.substr(0, spellings.find(' ')));
    spellings.remove_prefix(std::min(parts.back().size() + 1, spellings.size()));
  }
  return parts;
}

std::optional<ForeignNotation> foreign_word(std::string_view word, std::string_view Notion::*kind) {
  const auto is_word = [&](std::string_view spelling) {
    return std::ranges::equal(spelling, word, {}, {},
                              [](unsigned char letter) { return std::tolower(letter); });
  };
  for (const Notion& notion : kNotions) {
    if (std::ranges::any_of(split(notion.*kind), is_word))
      return ForeignNotation{word, notion.advice};
  }
  return std::nullopt;
}

}  // namespace

std::string ForeignNotation::complaint() const {
  return mention(written) + " is not TPTP; " + std::string(advice);
}

std::optional<ForeignNotation> foreign_operator(std::string_view text, Location at) {
  const std::size_t position = at - text.data();
  std::optional<ForeignNotation> longest;
  for (const Notion& notion : kNotions) {
    for (const bool is_doubtful : {false, true}) {
      const std::string_view spellings = is_doubtful ? notion.doubtful_operators : notion.operators;
      for (const std::string_view spelling : split(spellings)) {
        for (std::size_t before = 0; before < spelling.size() && before <= position; ++before) {
          const std::string_view written = text.substr(position - before, spelling.size());
          if (written == spelling && (!longest || longest->written.size() < written.size()))
            longest = {written, notion.advice, is_doubtful};
        }
      }
    }
  }
  return longest;
}

std::optional<ForeignNotation> foreign_infix_word(std::string_view word) {
  return foreign_word(word, &Notion::infix_words);
}

std::optional<ForeignNotation> foreign_prefix_word(std::string_view word) {
  return foreign_word(word, &Notion::prefix_words);
}

}  // namespace pride
