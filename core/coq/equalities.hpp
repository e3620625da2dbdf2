// Classes of equal terms, in which any two members have a proof of their equality. A formula is
// true if it is in the class of True.
#pragma once

#include <functional>
#include <optional>
#include <unordered_map>
#include <vector>

#include "core/coq/notation.hpp"

namespace pride::coq {

class Equalities {
 public:
  using Id = std::uint32_t;
  using Reason = std::function<std::string()>;
  static constexpr Id kFalse = 0;
  static constexpr Id kTrue = 1;
  static constexpr Id kNone = ~Id{0};

  // Terms are curried. The parts of one come before it.
  struct Node {
    Term term;
    Id function = kNone;
    Id argument = kNone;
    Id body = kNone;  // of a lambda, or of a function that has been eta-expanded
  };

  Equalities(Script& script, Notation& notation);

  Id add(Term term);
  std::vector<Node>& nodes() { return nodes_; }
  // A value leads its class.
  Id leader(Id id);
  // The reason proves `first = second`, and is asked only if that is needed.
  void merge(Id first, Id second, Reason reason);
  std::size_t merges() const { return edges_.size(); }
  bool is_contradictory() const { return state_.clash.has_value(); }

  std::string text(Id id) { return notation_.term(nodes_[id].term); }
  // For a reason to use.
  std::string explain(Id first, Id second);
  // A proof of False.
  std::string explain_contradiction();

  // Forgets the merges that `work` makes.
  std::string tentatively(FunctionRef<std::string()> work);

 private:
  struct Edge {
    Id first;
    Id second;
    Reason reason;
  };
  struct State {
    std::vector<Id> leaders;
    std::vector<Id> edges_to_root;
    std::optional<std::pair<Id, Id>> clash;
  };

  Id add(const Node& node);
  bool is_value(Id id) const;
  Id across(Id edge, Id from) const { return edges_[edge].first + edges_[edge].second - from; }
  std::vector<Id> path_to_root(Id id) const;
  std::string explain_edge(Id edge);
  std::string difference(Term first, Term second);

  Script& script_;
  TermBank& bank_;
  Notation& notation_;
  std::vector<Node> nodes_;
  std::unordered_map<Term, Id> ids_;
  std::vector<Edge> edges_;  // a forest
  State state_;
  // For one contradiction: the edges between closed terms, each proved once.
  std::unordered_map<Id, std::string> names_;
  std::string definitions_;
};

// Joins proofs of `a = b` and `b = c`. An empty one says that its sides are the same.
std::string chained(const std::string& first, const std::string& second);

}  // namespace pride::coq
