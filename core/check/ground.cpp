// Congruence closure on curried terms, with case splits. Two terms are in one class if they are
// equal for all values of their loose indices. Each law below holds for one such value at a time,
// and so for all of them. A case split does not, and is made on closed formulas only.
//
// The closure is reached by sweeping over all nodes until nothing changes. Steps are small, and
// that way there is no bookkeeping to trust.
#include "core/check/ground.hpp"

#include <array>
#include <unordered_map>
#include <utility>

#include "core/base/hash.hpp"
#include "core/term/formula.hpp"

namespace pride::check {
namespace {

using Id = std::uint32_t;
constexpr Id kFalse = 0;
constexpr Id kTrue = 1;
constexpr Id kNone = ~Id{0};

constexpr Work kCostOfNode = 10;
// Equations between functions can make reduction endless.
constexpr int kMostBetaRounds = 8;

struct Node {
  Term term;
  Id function = kNone;  // these two for an application
  Id argument = kNone;
  Id body = kNone;  // of a lambda, or of a function that has been eta-expanded
  bool is_expanded = false;
};

// The claim that a formula has this truth value.
struct Claim {
  Id formula;
  bool value;

  Claim operator!() const { return {formula, !value}; }
};

// What makes two nodes equal if they agree on it.
enum Feature : std::uint64_t { kApplication, kEquation, kFunctionWithBody, kBodyOfFunction };
using Key = std::array<std::uint64_t, 3>;
struct KeyHash {
  std::size_t operator()(const Key& key) const { return mix(mix(key[0], key[1]), key[2]); }
};

class Closure {
 public:
  Closure(TermBank& bank, Terms formulas) : bank_(bank), formulas_(formulas) {
    add(bank.falsity());
    add(bank.truth());
    for (Term formula : formulas) merge(add(formula), kTrue);
  }

  bool refute() {
    close();
    if (is_contradictory_) return true;
    for (Term formula : formulas_) eta_expand(formula);
    close();
    for (int round = 0; round < kMostBetaRounds && !is_contradictory_ && beta_reduce(); ++round)
      close();
    return is_contradictory_ || refute_both_cases();
  }

 private:
  Id add(Term term) {
    if (const auto known = ids_.find(term); known != ids_.end()) return known->second;
    if (term->is_lambda()) return add_node({.term = term, .body = add(term->body())});
    Id id = add_node({bank_.prefix(term, 0)});
    for (std::size_t i = 0; i < term->arity; ++i)
      id = add_node({bank_.prefix(term, i + 1), id, add(term->arg(i))});
    return id;
  }

  Id add_node(const Node& node) {
    bank_.meter().tick(kCostOfNode + node.term->arity);
    const auto [entry, is_new] = ids_.emplace(node.term, nodes_.size());
    if (is_new) {
      nodes_.push_back(node);
      leaders_.push_back(entry->second);
    }
    return entry->second;
  }

  Id leader(Id id) {
    while (leaders_[id] != id) id = leaders_[id] = leaders_[leaders_[id]];
    return id;
  }

  bool is_value(Id id) const {
    Term term = nodes_[id].term;
    return id <= kTrue || (term->has_symbol_head() &&
                           bank_.signature().symbol(term->index()).origin == Origin::kValue);
  }

  // A value always leads its class.
  void merge(Id first, Id second) {
    first = leader(first);
    second = leader(second);
    if (first == second) return;
    if (is_value(first)) std::swap(first, second);
    is_contradictory_ |= is_value(first);
    leaders_[first] = second;
    has_changed_ = true;
  }

  bool holds(Claim claim) { return leader(claim.formula) == (claim.value ? kTrue : kFalse); }
  void conclude(Claim claim) { merge(claim.formula, claim.value ? kTrue : kFalse); }

  // Truth values travel up in the first half of a round, and down in the second.
  void close() {
    do {
      has_changed_ = false;
      bank_.meter().tick(kCostOfNode * nodes_.size());
      seen_.clear();
      for (Id id = 0; id < nodes_.size(); ++id) apply_connective(id);
      for (Id id = nodes_.size(); id-- > 0;) apply_connective(id);
      for (Id id = 0; id < nodes_.size() && !is_contradictory_; ++id) apply_congruence(id);
    } while (has_changed_ && !is_contradictory_);
  }

  void apply_congruence(Id id) {
    const auto identify = [&](const Key& key, Id node) {
      merge(node, seen_.try_emplace(key, node).first->second);
    };
    const Node& node = nodes_[id];
    if (node.function != kNone)
      identify({kApplication, leader(node.function), leader(node.argument)}, id);
    if (is_equation(node.term)) {
      const Id left = leader(nodes_[node.function].argument);
      const Id right = leader(node.argument);
      identify({kEquation, std::min(left, right), std::max(left, right)}, id);
    }
    if (node.body != kNone) {
      const auto type = reinterpret_cast<std::uintptr_t>(node.term->type);
      identify({kFunctionWithBody, type, leader(node.body)}, id);
      identify({kBodyOfFunction, type, leader(id)}, node.body);
    }
  }

  void apply_connective(Id id) {
    Term term = nodes_[id].term;
    if (!is_compound(term) || is_quantified(term)) return;
    const Claim whole{id, true};
    const Claim right{nodes_[id].argument, true};
    if (is_negation(term)) return equate(whole, !right);
    const Claim left{nodes_[nodes_[id].function].argument, true};
    switch (term->index()) {
      case logic::kOr: return apply_disjunction(whole, left, right);
      case logic::kAnd: return apply_disjunction(!whole, !left, !right);
      case logic::kImplies: return apply_disjunction(whole, !left, right);
      default: return apply_equation(whole, left, right);
    }
  }

  void equate(Claim first, Claim second) {
    if (holds(first)) conclude(second);
    if (holds(second)) conclude(first);
    if (holds(!first)) conclude(!second);
    if (holds(!second)) conclude(!first);
  }

  void apply_disjunction(Claim whole, Claim left, Claim right) {
    if (holds(left) || holds(right)) conclude(whole);
    if (holds(!whole)) conclude(!left);
    if (holds(!left)) equate(whole, right);
    if (holds(!right)) equate(whole, left);
  }

  // The sides need not be formulas, and then no claim about them holds.
  void apply_equation(Claim whole, Claim left, Claim right) {
    if (holds(whole)) merge(left.formula, right.formula);
    if (leader(left.formula) == leader(right.formula)) conclude(whole);
    for (const auto& [side, other] : {std::pair(left, right), std::pair(right, left)}) {
      if (holds(side)) equate(whole, other);
      if (holds(!side)) equate(whole, !other);
    }
  }

  // Gives a body to each function that stands as an argument.
  void eta_expand(Term term) {
    if (!term->has(kHasFunctionalSubterm)) return;
    const Id id = add(term);
    if (std::exchange(nodes_[id].is_expanded, true)) return;
    for (Term arg : term->args()) eta_expand(arg);
    if (!term->type->is_function()) return;
    Term body = bank_.open(term);
    const Id body_id = add(body);
    nodes_[id].body = body_id;
    eta_expand(body);
  }

  // Applies each lambda wherever a function of its class is applied. Tells whether that was news.
  bool beta_reduce() {
    std::unordered_map<Id, std::vector<Term>> lambdas;
    for (Id id = 0; id < nodes_.size(); ++id) {
      if (nodes_[id].term->is_lambda()) lambdas[leader(id)].push_back(nodes_[id].term);
    }
    has_changed_ = false;
    for (Id id = 0, end = nodes_.size(); id < end; ++id) {
      const Node node = nodes_[id];
      const auto equal =
          node.function == kNone ? lambdas.end() : lambdas.find(leader(node.function));
      if (equal == lambdas.end()) continue;
      for (Term lambda : equal->second) {
        Term reduct = bank_.apply(lambda, nodes_[node.argument].term);
        merge(add(reduct), id);
        eta_expand(reduct);
      }
    }
    return has_changed_;
  }

  Id undecided_formula() {
    for (Id id = nodes_.size(); id-- > 0;) {
      Term term = nodes_[id].term;
      if (term->type->is_bool() && term->is_closed() && leader(id) > kTrue) return id;
    }
    return kNone;
  }

  // No node is added from here on.
  bool refute_both_cases() {
    const Id formula = undecided_formula();
    if (formula == kNone) return false;
    const std::vector<Id> before = leaders_;
    for (const bool value : {false, true}) {
      leaders_ = before;
      is_contradictory_ = false;
      conclude({formula, value});
      close();
      if (!is_contradictory_ && !refute_both_cases()) return false;
    }
    return true;
  }

  TermBank& bank_;
  Terms formulas_;
  std::vector<Node> nodes_;  // parts come before the whole
  std::unordered_map<Term, Id> ids_;
  std::vector<Id> leaders_;
  std::unordered_map<Key, Id, KeyHash> seen_;
  bool has_changed_ = false;
  bool is_contradictory_ = false;
};

}  // namespace

bool are_contradictory(TermBank& bank, Terms formulas) { return Closure(bank, formulas).refute(); }

}  // namespace pride::check
