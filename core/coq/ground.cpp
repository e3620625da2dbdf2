#include "core/coq/ground.hpp"

#include <map>
#include <tuple>

#include "core/coq/equalities.hpp"
#include "core/coq/export.hpp"
#include "core/term/formula.hpp"

namespace pride::coq {
namespace {

using Id = Equalities::Id;
using Node = Equalities::Node;
constexpr Id kF = Equalities::kFalse;
constexpr Id kT = Equalities::kTrue;
constexpr Id kNone = Equalities::kNone;

constexpr int kMostBetaRounds = 8;

// A lemma of the prelude: a formula and its operands cannot have these values.
struct Law {
  SymbolId connective;
  const char* name;
  std::array<Id, 3> values;
};

constexpr Law kLaws[] = {
    {logic::kNot, "not_1", {kT, kT, kNone}},
    {logic::kNot, "not_2", {kF, kF, kNone}},
    {logic::kOr, "or_1", {kT, kF, kF}},
    {logic::kOr, "or_2", {kF, kT, kNone}},
    {logic::kOr, "or_3", {kF, kNone, kT}},
    {logic::kAnd, "and_1", {kF, kT, kT}},
    {logic::kAnd, "and_2", {kT, kF, kNone}},
    {logic::kAnd, "and_3", {kT, kNone, kF}},
    {logic::kImplies, "implies_1", {kT, kT, kF}},
    {logic::kImplies, "implies_2", {kF, kF, kNone}},
    {logic::kImplies, "implies_3", {kF, kNone, kT}},
    {logic::kEquals, "iff_1", {kF, kT, kT}},
    {logic::kEquals, "iff_2", {kF, kF, kF}},
    {logic::kEquals, "iff_3", {kT, kT, kF}},
    {logic::kEquals, "iff_4", {kT, kF, kT}},
};

class Prover {
 public:
  Prover(Script& script, Notation& notation)
      : script_(script), bank_(script.bank()), notation_(notation), classes_(script, notation) {}

  std::string refute(std::span<const Fact> facts) {
    for (const Fact& fact : facts) {
      const Id id = classes_.add(fact.formula);
      classes_.merge(id, kT, [this, id, &fact] { return call("holds", {text(id), fact.proof()}); });
    }
    if (!close()) {
      for (const Fact& fact : facts) eta_expand(fact.formula);
    }
    for (int round = 0; !close() && round < kMostBetaRounds && beta_reduce(); ++round) {
    }
    return refute_case();
  }

 private:
  // A formula and its operands.
  using Parts = std::array<Id, 3>;

  Node node(Id id) { return classes_.nodes()[id]; }
  Id size() { return classes_.nodes().size(); }
  Id leader(Id id) { return classes_.leader(id); }
  std::string text(Id id) { return classes_.text(id); }
  std::string explain(Id first, Id second) { return classes_.explain(first, second); }

  Parts parts_of(Id id) {
    const Node whole = node(id);
    if (whole.term->arity == 1) return {id, whole.argument, kNone};
    return {id, node(whole.function).argument, whole.argument};
  }

  // Whether that gives a contradiction.
  bool close() {
    for (std::size_t merges = 0; merges != classes_.merges() && !classes_.is_contradictory();) {
      merges = classes_.merges();
      bank_.meter().tick(Work{10} * size());
      for (Id id = size(); id-- > 0;) apply_laws(id);
      for (Id id = 0; id < size(); ++id) apply_laws(id);
      twins_.clear();
      for (Id id = 0; id < size(); ++id) apply_congruence(id);
    }
    return classes_.is_contradictory();
  }

  void apply_laws(Id id) {
    Term term = node(id).term;
    if (is_equation(term)) apply_equation(parts_of(id));
    if (!takes_formulas(term)) return;
    for (const Law& law : kLaws) {
      if (term->has_head(law.connective)) apply(law, parts_of(id));
    }
  }

  void apply_equation(Parts parts) {
    const auto [whole, left, right] = parts;
    if (leader(whole) == kT) {
      classes_.merge(left, right,
                     [this, parts] { return call("by_truth", {explain(parts[0], kT)}); });
    } else if (leader(left) == leader(right)) {
      classes_.merge(whole, kT, [this, parts] {
        return call("holds", {text(parts[0]), explain(parts[1], parts[2])});
      });
    }
  }

  // If all parts but one have the law's values, that one has the opposite.
  void apply(const Law& law, Parts parts) {
    std::optional<std::size_t> open;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (law.values[i] == kNone || leader(parts[i]) == law.values[i]) continue;
      if (open || leader(parts[i]) <= kT) return;
      open = i;
    }
    const std::size_t last = open.value_or(0);
    classes_.merge(parts[last], law.values[last] == kT ? kF : kT,
                   [this, &law, parts, last] { return explain_by(law, parts, last); });
  }

  std::string explain_by(const Law& law, Parts parts, std::size_t last) {
    std::vector<std::string> arguments{text(parts[1])};
    if (parts[2] != kNone) arguments.push_back(text(parts[2]));
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (law.values[i] != kNone)
        arguments.push_back(i == last ? "h'" : explain(parts[i], law.values[i]));
    }
    return call(law.values[last] == kT ? "not_true" : "not_false",
                {text(parts[last]), "(fun h' => " + call(law.name, arguments) + ')'});
  }

  enum Likeness : std::uint8_t { kApplication, kFlipped, kSameBody, kSameFunction };

  // The first node of this sweep that is like this one.
  Id twin_of(Id id, Likeness likeness, std::uintptr_t first, Id second) {
    return twins_.try_emplace({likeness, first, second}, id).first->second;
  }

  void apply_congruence(Id id) {
    const Node one = node(id);
    if (one.function != kNone) {
      const Id twin = twin_of(id, kApplication, leader(one.function), leader(one.argument));
      classes_.merge(id, twin, [this, one, other = node(twin)] {
        return call("applied",
                    {explain(one.function, other.function), explain(one.argument, other.argument)});
      });
    }
    if (is_equation(one.term)) apply_symmetry(parts_of(id));
    if (one.body != kNone) apply_extensionality(id);
  }

  void apply_symmetry(Parts one) {
    twin_of(one[0], kFlipped, leader(one[1]), leader(one[2]));
    const auto mirror = twins_.find({kFlipped, leader(one[2]), leader(one[1])});
    if (mirror == twins_.end()) return;
    classes_.merge(one[0], mirror->second, [this, one, other = parts_of(mirror->second)] {
      return call("flipped", {explain(one[1], other[2]), explain(one[2], other[1])});
    });
  }

  void apply_extensionality(Id id) {
    const Id body = node(id).body;
    Type type = node(id).term->type;
    const auto key = reinterpret_cast<std::uintptr_t>(type);
    const Id alike = twin_of(id, kSameBody, key, leader(body));
    classes_.merge(id, alike, [this, id, alike, body, type] {
      const auto bodies_agree = [&] { return explain(body, node(alike).body); };
      return call("@pointwise _ _",
                  {text(id), text(alike), notation_.lambda(type->domain(), bodies_agree)});
    });
    const Id equal = twin_of(id, kSameFunction, key, leader(id));
    classes_.merge(body, node(equal).body, [this, id, equal, type] {
      const std::string argument = notation_.term(bank_.bound(0, type->domain()));
      std::vector<Notation::Binder> binders = notation_.binders();
      if (!binders.empty()) notation_.binders().pop_back();
      const std::string functions_agree = explain(id, equal);
      notation_.binders() = std::move(binders);
      return call("applied", {functions_agree, call("eq_refl", {argument})});
    });
  }

  void eta_expand(Term term) {
    if (!term->has(kHasFunctionalSubterm) || !expanded_.insert(term).second) return;
    for (Term arg : term->args()) eta_expand(arg);
    if (!term->type->is_function()) return;
    const Id function = classes_.add(term);
    const Id body = classes_.add(bank_.open(term));
    classes_.nodes()[function].body = body;
    eta_expand(node(body).term);
  }

  // Whether that has made any classes meet.
  bool beta_reduce() {
    std::multimap<Id, Id> lambdas;
    for (Id id = 0; id < size(); ++id) {
      if (node(id).term->is_lambda()) lambdas.emplace(leader(id), id);
    }
    const std::size_t merges = classes_.merges();
    for (Id id = 0, end = size(); id < end; ++id) {
      const Node use = node(id);
      if (use.function == kNone) continue;
      for (auto [entry, last] = lambdas.equal_range(leader(use.function)); entry != last; ++entry) {
        Term reduct = bank_.apply(node(entry->second).term, node(use.argument).term);
        classes_.merge(id, classes_.add(reduct), [this, use, lambda = entry->second] {
          return call("applied",
                      {explain(use.function, lambda), explain(use.argument, use.argument)});
        });
        eta_expand(reduct);
      }
    }
    return classes_.merges() > merges;
  }

  Id undecided_formula() {
    for (Id id = size(); id-- > 0;) {
      if (node(id).term->type->is_bool() && node(id).term->is_closed() && leader(id) > kT)
        return id;
    }
    throw Inexportable("a step has no ground proof");
  }

  std::string refute_case() {
    if (close()) return classes_.explain_contradiction();
    const Id formula = undecided_formula();
    std::vector<std::string> cases;
    for (const Id value : {kF, kT}) {
      const std::string hypothesis = script_.numbered("h");
      bool is_used = false;
      std::string proof = classes_.tentatively([&] {
        classes_.merge(formula, value, [&] { return is_used = true, hypothesis; });
        return refute_case();
      });
      if (!is_used) return proof;
      cases.push_back(call("fun", {hypothesis, "=>", proof}));
    }
    return call("by_cases", {text(formula), cases[0], cases[1]});
  }

  Script& script_;
  TermBank& bank_;
  Notation& notation_;
  Equalities classes_;
  std::map<std::tuple<Likeness, std::uintptr_t, Id>, Id> twins_;
  std::unordered_set<Term> expanded_;
};

}  // namespace

std::string prove(Script& script, Notation& notation, Term formula, std::vector<Fact> facts) {
  const auto same = std::ranges::find(facts, formula, &Fact::formula);
  if (same != facts.end()) return same->proof();
  Prover prover(script, notation);
  if (formula->is_false()) return '(' + prover.refute(facts) + ')';
  facts.push_back({negation(script.bank(), formula), [] { return "denial'"; }});
  return call("NNPP", {notation.term(formula), "(fun denial' => " + prover.refute(facts) + ')'});
}

}  // namespace pride::coq
