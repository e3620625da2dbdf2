// The terms of one branch, in classes of terms that its equations make equal. Every merge has a
// reason, so each equality can be traced back to literals. Lambda terms and compound formulas are
// opaque.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "core/term/formula.hpp"

namespace pride {

// Whether the arguments of the term are terms of the branch too.
inline bool is_transparent(Term term) {
  return term->has_symbol_head() &&
         (!is_compound(term) || (is_equation(term) && !is_equivalence(term)));
}

class Congruence {
 public:
  using Node = std::uint32_t;
  using Nodes = std::span<const Node>;
  static constexpr Node kFalse = 0;
  static constexpr Node kTrue = 1;
  static constexpr Node kAbsent = ~Node{0};
  static constexpr Node truth_value(bool value) { return value ? kTrue : kFalse; }

  // The literal of the SAT solver that makes two terms equal, or 0 if their arguments do.
  using Reason = int;
  struct Merge {
    Node first;
    Node second;
    Reason reason;
  };

  // A merge that made one class of two, with what it takes to undo that.
  struct Join {
    Merge edge;
    Node old;  // the leader that gave way
    std::uint32_t parents;
    std::uint32_t links;
    std::uint32_t duplicates;
  };

  // Only a reversible closure has `joins` and `touched`.
  explicit Congruence(TermBank& bank, bool is_reversible = false)
      : bank_(bank), is_reversible_(is_reversible) {}

  void clear();
  // Takes effect with the next merge. No join before it can be undone.
  Node add(Term term);
  // Two classes that each have a truth value, a number or a distinct object stay apart, and that
  // is a clash.
  void merge(Merge first);
  const std::vector<Merge>& clashes() const { return clashes_; }

  const std::vector<Join>& joins() const { return joins_; }
  // Keeps only the first joins, and no clash.
  void undo(std::size_t joins);
  // The formulas that have got a truth value, and the equations with a side in a new class.
  std::vector<Node>& touched() { return touched_; }

  // Appends the reasons why two nodes of one class are equal.
  void explain(Node first, Node second, std::vector<Reason>& reasons);
  // The same for the values that clash.
  void explain(const Merge& clash, std::vector<Reason>& reasons);

  // Each merge belongs to one of its two nodes. This is the node's, if its arguments caused it.
  std::optional<Merge> congruence_at(Node node) const {
    const Entry& entry = nodes_[node];
    if (entry.towards_root == kAbsent || entry.reason != 0) return std::nullopt;
    return Merge{node, entry.towards_root, 0};
  }

  std::size_t size() const { return nodes_.size(); }
  Term term(Node node) const { return nodes_[node].term; }
  Nodes args(Node node) const { return {args_.data() + nodes_[node].args, nodes_[node].arity}; }
  // A value leads its class.
  Node leader(Node node) const { return nodes_[node].leader; }
  bool is_value(Node node) const { return nodes_[node].is_value; }
  // Whether the node is an equation, and its sides are nodes.
  bool has_sides(Node node) const { return nodes_[node].arity == 2 && is_equation(term(node)); }
  // The members of a class form a ring.
  Node next_member(Node node) const { return nodes_[node].next_member; }
  Node node_of(Term term) const {
    return term->id < by_term_.size() ? by_term_[term->id] : kAbsent;
  }
  // A node with the head of `shape` and arguments in these classes.
  Node find(Term shape, Nodes leaders) const;

  // These have no two nodes that are equal for their arguments alone. They need `index()`.
  void index();
  Nodes with_head(SymbolId symbol) const;
  Nodes parents(Node leader) const { return parents_[leader]; }
  bool is_duplicate(Node node) const { return nodes_[node].is_duplicate; }

  std::size_t bytes() const;

 private:
  struct Entry {
    Term term;
    std::uint32_t args;
    std::uint32_t arity;
    Node leader;
    Node next_member;
    std::uint32_t members = 1;
    // The edges of the merges form a forest.
    Node towards_root = kAbsent;
    Reason reason = 0;
    std::uint32_t visited = 0;
    std::uint32_t explained = 0;
    bool is_value = false;
    bool is_duplicate = false;
  };
  struct Link {
    Node node;
    std::uint32_t next;
    std::uint32_t bucket;
  };

  std::size_t bucket_of(Term shape, Nodes args) const;
  void enter(Node node);
  void enter_new_nodes();
  void join(const Merge& merge);
  void note_join(const Merge& merge);
  void split(const Join& join);
  void make_root(Node node);
  Node common_ancestor(Node first, Node second);
  void explain_edge(const Merge& edge, std::vector<Reason>& reasons);
  void explain_path(Node first, Node second, std::vector<Reason>& reasons);

  TermBank& bank_;
  bool is_reversible_;
  std::vector<Entry> nodes_;
  std::vector<Node> args_;
  std::vector<Node> by_term_;
  std::vector<std::vector<Node>> parents_;
  std::vector<std::vector<Node>> by_head_;
  std::vector<SymbolId> heads_;
  // Nodes by head and classes of arguments. A link that is out of date merely fails to match.
  std::vector<std::uint32_t> buckets_;
  std::vector<Link> links_;
  Node entered_ = 0;
  std::vector<Merge> pending_;
  std::vector<Merge> clashes_;
  std::vector<Join> joins_;
  std::vector<Node> duplicates_;  // in the order in which they were found
  std::vector<Node> touched_;
  std::uint32_t visit_ = 0;
  std::uint32_t explanation_ = 0;
};

}  // namespace pride
