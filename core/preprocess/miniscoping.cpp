// Moving a de Bruijn binder renumbers all that it leaves, which is quadratic in a deep nest. So the
// quantifiers move in a tree of their own, where a variable keeps its rank, and the indices are
// worked out once, at the end.
#include "core/preprocess/miniscoping.hpp"

#include <cassert>

#include "core/base/arena.hpp"
#include "core/term/formula.hpp"

namespace pride {
namespace {

SymbolId dual_of(SymbolId quantifier) {
  return quantifier == logic::kForall ? logic::kExists : logic::kForall;
}

bool binds_variable(Term formula) { return is_quantified(formula) && formula->arg(0)->is_lambda(); }

// The outermost quantifier of the original formula has rank 1.
using Rank = std::uint32_t;

struct Quantifier {
  SymbolId symbol;
  Type binder;
  Rank rank;

  Quantifier dual() const { return {dual_of(symbol), binder, rank}; }
};

// Quantifiers are placed innermost first. So the one in hand occurs in a node just if its rank is
// the highest that is still open there.
struct Node {
  enum Kind : std::uint8_t { kAtom, kConnective, kQuantifier };

  Kind kind;
  Term original = nullptr;  // of an atom or a connective
  std::array<Node*, 2> operands = {};
  Quantifier quantifier = {};
  Rank highest = 0;
  Rank depth = 0;             // of an atom: the quantifiers that were around it
  std::span<Rank> open = {};  // of an atom, ascending

  void update_highest() {
    highest = open.empty() ? 0 : open.back();
    for (const Node* operand : operands)
      highest = operand == nullptr ? highest : std::max(highest, operand->highest);
  }
};

class Miniscoper {
 public:
  explicit Miniscoper(TermBank& bank) : bank_(bank) {}

  Term narrow(Term formula) { return term_of(*tree_of(formula, 0), 0); }

 private:
  Node* tree_of(Term formula, Rank depth) {
    bank_.meter().tick(2);
    if (binds_variable(formula)) {
      Term predicate = formula->arg(0);
      return push({formula->index(), predicate->annotation, depth + 1},
                  tree_of(predicate->body(), depth + 1));
    }
    Node node{takes_formulas(formula) ? Node::kConnective : Node::kAtom, formula};
    if (node.kind == Node::kAtom) {
      node.depth = depth;
      node.open = ranks_in(formula, depth);
    } else {
      for (std::size_t i = 0; i < formula->arity; ++i)
        node.operands[i] = tree_of(formula->arg(i), depth);
    }
    node.update_highest();
    return arena_.create(node);
  }

  std::span<Rank> ranks_in(Term atom, Rank depth) {
    ranks_.clear();
    add_ranks(atom, depth, 0);
    std::ranges::sort(ranks_);
    ranks_.erase(std::ranges::unique(ranks_).begin(), ranks_.end());
    return arena_.copy<Rank>(ranks_);
  }

  void add_ranks(Term term, Rank depth, std::uint32_t lambdas) {
    if (term->loose <= lambdas) return;
    bank_.meter().tick();
    if (term->has_bound_head() && term->index() >= lambdas)
      ranks_.push_back(depth - (term->index() - lambdas));
    for (Term arg : term->args()) add_ranks(arg, depth, term->is_lambda() ? lambdas + 1 : lambdas);
  }

  // Puts the quantifier as deep inside `node` as it will go.
  Node* push(const Quantifier& quantifier, Node* node) {
    if (node->highest != quantifier.rank) return node;
    bank_.meter().tick();
    if (!lets_through(*node, quantifier)) {
      close(*node, quantifier.rank);
      return arena_.create(Node{Node::kQuantifier, nullptr, {node}, quantifier, node->highest});
    }
    auto& [left, right] = node->operands;
    const bool denies_left = right == nullptr || node->original->has_head(logic::kImplies);
    left = push(denies_left ? quantifier.dual() : quantifier, left);
    if (right != nullptr) right = push(quantifier, right);
    node->update_highest();
    return node;
  }

  static bool lets_through(const Node& node, const Quantifier& quantifier) {
    if (node.kind != Node::kConnective || is_equivalence(node.original)) return false;
    if (is_negation(node.original)) return true;
    const bool distributes =
        node.original->has_head(logic::kAnd) == (quantifier.symbol == logic::kForall);
    return distributes || node.operands[0]->highest != node.operands[1]->highest;
  }

  void close(Node& node, Rank rank) {
    if (node.highest != rank) return;
    bank_.meter().tick();
    if (node.kind == Node::kAtom) node.open = node.open.first(node.open.size() - 1);
    for (Node* operand : node.operands) {
      if (operand != nullptr) close(*operand, rank);
    }
    node.update_highest();
  }

  // `depth` counts the quantifiers that are now around the node.
  Term term_of(const Node& node, Rank depth) {
    if (node.kind == Node::kAtom) return renumbered(node.original, node.depth, depth, 0);
    if (node.kind == Node::kConnective) {
      std::size_t next = 0;
      return bank_.map_args(node.original,
                            [&](Term) { return term_of(*node.operands[next++], depth); });
    }
    const auto [symbol, binder, rank] = node.quantifier;
    if (new_ranks_.size() <= rank) new_ranks_.resize(rank + 1);
    new_ranks_[rank] = depth + 1;
    return quantify(bank_, symbol, bank_.lambda(binder, term_of(*node.operands[0], depth + 1)));
  }

  Term renumbered(Term term, Rank old_depth, Rank depth, std::uint32_t lambdas) {
    if (term->loose <= lambdas || old_depth == depth) return term;
    TermBuffer args(term->arity);
    for (std::size_t i = 0; i < term->arity; ++i)
      args[i] = renumbered(term->arg(i), old_depth, depth, lambdas + (term->is_lambda() ? 1 : 0));
    Head head = term->head;
    if (term->has_bound_head() && head.index() >= lambdas)
      head = {Head::kBound, lambdas + depth - new_ranks_[old_depth - (head.index() - lambdas)]};
    return bank_.spine(head, term->annotation, term->type, args.terms());
  }

  TermBank& bank_;
  Arena arena_;
  std::vector<Rank> ranks_;      // scratch
  std::vector<Rank> new_ranks_;  // by original rank, for the quantifiers around a node
};

}  // namespace

Term miniscope(TermBank& bank, Term formula) {
  assert(formula->is_closed());
  bank.meter().tick();
  if (binds_variable(formula)) return Miniscoper(bank).narrow(formula);
  if (!takes_formulas(formula)) return formula;
  return bank.map_args(formula, [&](Term operand) { return miniscope(bank, operand); });
}

}  // namespace pride
