#include "core/calculus/subsumption.hpp"

#include "core/base/hash.hpp"
#include "core/term/formula.hpp"

namespace pride {
namespace {

constexpr int kAttemptsPerTest = 2000;

// `place` stands for the path from the top of the literal.
std::uint64_t features_of(Term term, std::uint64_t place, int levels) {
  if (!term->has_symbol_head() || levels == 0) return 0;
  place = mix(place, term->head.code());
  std::uint64_t features = std::uint64_t{1} << (place >> 58);
  for (std::size_t i = 0; i < term->arity; ++i)
    features |= features_of(term->arg(i), place + (i << 32), levels - 1);
  return features;
}

}  // namespace

ClauseOutline::ClauseOutline(Literals literals) : length(literals.size()) {
  constexpr int kLevels = 3;
  for (const Literal& literal : literals) {
    features |= features_of(literal.left, 0, kLevels);
    if (!literal.is_atom()) features |= features_of(literal.right, 0, kLevels);
    if (literal.is_atom() && literal.left->is_flex()) continue;
    const std::uint32_t head = literal.is_atom() ? literal.left->index() : logic::kEquals;
    signed_heads |= 1U << (2 * (head % 16) + (literal.positive ? 1 : 0));
  }
}

bool exposes_structure(const Literal& general, const Literal& special) {
  if (!general.has(kHasAppliedVariable)) return false;
  if (general.is_atom()) return general.left->is_flex() && is_compound(special.left);
  return !general.positive && (general.left->is_flex() || general.right->is_flex()) &&
         special.left->has_symbol_head() && special.left->head == special.right->head;
}

bool SubsumptionTest::simplifies(const Clause& general, Literals special) {
  bank_.meter().tick(4);
  special_ = special;
  if (!list_options(general)) return false;
  std::ranges::sort(choices_, {}, [](const Choice& choice) {
    return std::pair(choice.options, choice.first_option);
  });
  taken_.assign(special.size(), 0);
  cut_ = kNone;
  attempts_left_ = kAttemptsPerTest;
  return assign(0);
}

// Finds what each literal could match if it were alone.
bool SubsumptionTest::list_options(const Clause& general) {
  options_.clear();
  choices_.clear();
  matcher_.start(general);
  bool needs_cut = false;
  for (const Literal& literal : general.literals) {
    const auto first = static_cast<std::uint32_t>(options_.size());
    bank_.meter().tick(1 + special_.size() / 2);
    const auto add_options = [&](bool sign) {
      for (std::uint32_t i = 0; i < special_.size(); ++i) {
        const Literal& target = special_[i];
        if (target.positive != sign || target.is_atom() != literal.is_atom()) continue;
        if (literal.is_atom() && literal.left->head != target.left->head &&
            !literal.left->is_flex())
          continue;
        if (exposes_structure(literal, target)) continue;
        for (const bool flipped : {false, true}) {
          if (flipped && literal.is_atom()) break;
          // Other literals may tell an applied variable what its arguments are.
          if (literal.has(kHasAppliedVariable) || matcher_.match(literal, target, flipped))
            options_.push_back({i, flipped});
          matcher_.undo(0);
        }
      }
    };
    add_options(literal.positive);
    const bool is_unmatched = options_.size() == first;
    if (is_unmatched && needs_cut) return false;
    needs_cut |= is_unmatched;
    if (resolution_ && (is_unmatched || !needs_cut)) add_options(!literal.positive);
    if (options_.size() == first) return false;
    choices_.push_back({&literal, first, static_cast<std::uint32_t>(options_.size()) - first});
  }
  return true;
}

bool SubsumptionTest::assign(std::size_t choice) {
  if (choice == choices_.size()) return true;
  const auto [literal, first_option, options] = choices_[choice];
  for (const auto [target, flipped] : std::span(options_).subspan(first_option, options)) {
    const bool cuts = literal->positive != special_[target].positive;
    if (taken_[target] != 0 || (cuts && cut_ != kNone)) continue;
    if (--attempts_left_ < 0) return false;
    const std::size_t mark = matcher_.mark();
    if (matcher_.match(*literal, special_[target], flipped)) {
      taken_[target] = 1;
      if (cuts) cut_ = target;
      if (assign(choice + 1)) return true;
      taken_[target] = 0;
      if (cuts) cut_ = kNone;
    }
    matcher_.undo(mark);
  }
  return false;
}

bool condense(TermBank& bank, Matcher& matcher, Draft& draft) {
  const Literals literals = draft.literals;
  const Clause clause = Clause::over(literals);
  bank.meter().tick(literals.size() * literals.size());
  for (std::size_t merged = 0; merged < literals.size(); ++merged) {
    const auto stays_within = [&](const Literal& literal) {
      const Literal instance{matcher.instantiate(literal.left), matcher.instantiate(literal.right),
                             literal.positive};
      return std::ranges::any_of(literals, [&](const Literal& other) {
        return &other != &literals[merged] && other.positive == instance.positive &&
               other.has_sides_of(instance);
      });
    };
    for (const Literal& target : literals) {
      if (&target == &literals[merged] || target.positive != literals[merged].positive ||
          literals[merged].is_ground())
        continue;
      matcher.start(clause);
      if (!matcher.match(literals[merged], target, false) ||
          !std::ranges::all_of(literals, stays_within))
        continue;
      draft.erase(merged);
      draft.conclude(Rule::kCondense, matcher.values(), matcher.type_values());
      return true;
    }
  }
  return false;
}

}  // namespace pride
