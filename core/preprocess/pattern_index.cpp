#include "core/preprocess/pattern_index.hpp"

#include "core/base/hash.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"

namespace pride {
namespace {

// Of one formula. The rest of a huge one would say little more.
constexpr std::size_t kMostNodes = 4096;

bool is_named(Term term) { return term->has_symbol_head() && term->index() >= logic::kBuiltIn; }

bool is_commutative(Term term) {
  return is_equation(term) || term->is(logic::kAnd, 2) || term->is(logic::kOr, 2);
}

template <class Hash>
std::uint64_t with_arguments(std::uint64_t head, Term term, const Hash& hash_of) {
  if (is_commutative(term)) {
    const std::uint64_t left = hash_of(term->arg(0));
    return mix(head, left + hash_of(term->arg(1)));
  }
  for (Term arg : term->args()) head = mix(head, hash_of(arg));
  return head;
}

// Some libraries pass the operator as an argument, as in `apply(a, b, plus)`.
std::uint64_t label_of(Term term) {
  std::uint64_t label = mix(0, term->index());
  for (Term arg : term->args())
    label = mix(label, is_named(arg) && arg->arity == 0 ? arg->index() : 0);
  return label;
}

// A symbol is known by its arity, the size of its type and how often the formula has it.
class Shaper {
 public:
  explicit Shaper(Term formula) {
    walk(formula, [&](Term term) {
      if (is_named(term)) ++occurrences_of(term);
      return true;
    });
  }

  std::uint64_t hash(Term term) {
    const std::uint64_t head =
        is_named(term) ? ~std::uint64_t{occurrences_of(term)} : term->head.code();
    return with_arguments(mix(mix(term->arity, term->type->size), head), term,
                          [&](Term arg) { return hash(arg); });
  }

 private:
  std::uint32_t& occurrences_of(Term term) {
    auto found = std::ranges::find(counts_, term->index(), &Count::symbol);
    return (found == counts_.end() ? counts_.emplace_back(Count{term->index()}) : *found).times;
  }

  struct Count {
    SymbolId symbol;
    std::uint32_t times = 0;
  };
  std::vector<Count> counts_;
};

}  // namespace

FormulaShape shape_of(Term formula) {
  return formula->size > kMostNodes ? mix(0, formula->size) : Shaper(formula).hash(formula);
}

void PatternIndex::extend(const Statements& statements, Meter& meter) {
  while (entries_.size() < statements.size()) {
    const TypedStatement& statement = statements[entries_.size()];
    Term formula = statement.step->literals()[0].left;
    meter.tick(4 * std::min<std::size_t>(formula->size, kMostNodes));
    const Pattern shape = note(kShape, shape_of(formula));
    gathered_.clear();
    for (const SymbolId symbol : statement.symbols) note(kSymbol, mix(0, symbol));
    nodes_left_ = kMostNodes;
    gather(formula);
    entries_.push_back({lists_.copy<Pattern>(gathered_), shape});
  }
}

// Returns the hash of the subterm.
std::uint64_t PatternIndex::gather(Term term) {
  if (nodes_left_ == 0) return 0;
  --nodes_left_;
  const std::uint64_t whole = with_arguments(term->has_symbol_head() ? mix(0, term->index()) : 1,
                                             term, [&](Term arg) { return gather(arg); });
  if (!term->has_symbol_head()) return term->is_lambda() ? whole : 0;
  if (is_equation(term) && !is_equivalence(term)) note(kSubterm, whole);
  if (!is_named(term) || term->arity == 0) return whole;
  note(kSubterm, whole);
  const std::uint64_t label = label_of(term);
  note(kLink, label);
  for (std::size_t i = 0; i < term->arity; ++i) {
    Term child = term->arg(i);
    if (!is_named(child) || child->arity == 0) continue;
    note(kLink, mix(mix(label, i), label_of(child)));
    const std::uint64_t path = mix(mix(mix(0, term->index()), i), child->index());
    for (Term grandchild : child->args()) {
      if (is_named(grandchild)) note(kPath, mix(path, grandchild->index()));
    }
  }
  return whole;
}

std::optional<PatternIndex::Pattern> PatternIndex::find(Family family, std::uint32_t hash) const {
  return numbers_.find(hash, [&](Pattern pattern) { return family_of(pattern) == family; });
}

PatternIndex::Pattern PatternIndex::note(Family family, std::uint64_t hash) {
  const Pattern pattern = find(family, hash).value_or(patterns_.size());
  if (pattern == patterns_.size()) {
    patterns_.push_back({family});
    numbers_.insert(hash, pattern);
  }
  Record& record = patterns_[pattern];
  if (record.last_seen_in <= entries_.size()) {
    record.last_seen_in = entries_.size() + 1;
    ++record.statements;
    gathered_.push_back(pattern);
  }
  return pattern;
}

}  // namespace pride
