#include "core/coq/equalities.hpp"

#include <utility>

#include "core/coq/arithmetic.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride::coq {

using Id = Equalities::Id;

Equalities::Equalities(Script& script, Notation& notation)
    : script_(script), bank_(script.bank()), notation_(notation) {
  add(bank_.falsity());
  add(bank_.truth());
}

Id Equalities::add(Term term) {
  if (const auto known = ids_.find(term); known != ids_.end()) return known->second;
  if (term->is_lambda()) return add({.term = term, .body = add(term->body())});
  if (term->arity == 0) return add(Node{term});
  const Id function = add(bank_.prefix(term, term->arity - 1));
  return add({term, function, add(term->args().back())});
}

Id Equalities::add(const Node& node) {
  bank_.meter().tick(10);
  const Id id = ids_[node.term] = nodes_.size();
  nodes_.push_back(node);
  state_.leaders.push_back(id);
  state_.edges_to_root.push_back(kNone);
  return id;
}

Id Equalities::leader(Id id) {
  Id& next = state_.leaders[id];
  return next == id ? id : next = leader(next);
}

bool Equalities::is_value(Id id) const {
  Term term = nodes_[id].term;
  return term->is_truth_value() ||
         (term->has_symbol_head() &&
          bank_.signature().symbol(term->index()).origin == Origin::kValue);
}

void Equalities::merge(Id first, Id second, Reason reason) {
  const Id one = leader(first);
  const Id other = leader(second);
  if (one == other || is_contradictory()) return;
  if (is_value(one) && is_value(other)) state_.clash = {one, other};
  state_.leaders[is_value(one) ? other : one] = is_value(one) ? one : other;

  Id edge = edges_.size();
  edges_.push_back({first, second, std::move(reason)});
  for (Id node = first; (edge = std::exchange(state_.edges_to_root[node], edge)) != kNone;)
    node = across(edge, node);
}

std::vector<Id> Equalities::path_to_root(Id id) const {
  std::vector<Id> path;
  for (; state_.edges_to_root[id] != kNone; id = across(path.back(), id))
    path.push_back(state_.edges_to_root[id]);
  return path;
}

std::string Equalities::explain(Id first, Id second) {
  if (first == second) return call("eq_refl", {text(first)});
  std::vector<Id> path = path_to_root(first);
  std::vector<Id> back = path_to_root(second);
  for (; !path.empty() && !back.empty() && path.back() == back.back(); back.pop_back())
    path.pop_back();
  path.insert(path.end(), back.rbegin(), back.rend());
  std::string proof;
  for (const Id edge : path) {
    const std::string step = explain_edge(edge);
    proof = chained(proof, edges_[edge].first == first ? step : call("eq_sym", {step}));
    first = across(edge, first);
  }
  return proof;
}

std::string Equalities::explain_edge(Id edge) {
  const auto& [first, second, reason] = edges_[edge];
  bank_.meter().tick(100);
  if (!nodes_[first].term->is_closed() || !nodes_[second].term->is_closed()) return reason();
  if (const auto known = names_.find(edge); known != names_.end()) return known->second;
  std::vector<Notation::Binder> binders = std::exchange(notation_.binders(), {});
  std::string proof = reason();
  notation_.binders() = std::move(binders);
  if (!proof.starts_with('(')) return proof;
  const std::string& name = names_[edge] = script_.numbered("e");
  definitions_ += "let " + name + " := " + proof + " in\n  ";
  return name;
}

std::string Equalities::explain_contradiction() {
  names_.clear();
  auto [first, second] = state_.clash.value();
  if (first > second) std::swap(first, second);
  const std::string same = explain(first, second);
  const std::string proof = first == kFalse
                                ? call("by_truth", {same})
                                : call(difference(nodes_[first].term, nodes_[second].term), {same});
  return std::exchange(definitions_, {}) + proof;
}

// A proof of `first <> second`.
std::string Equalities::difference(Term first, Term second) {
  Term same = equation(bank_, first, second);
  if (is_numeric(first->type)) return refute_comparisons(script_, notation_, {&same, 1});
  std::string& name = script_.distinction_names[same];
  if (!name.empty()) return name;
  name = script_.numbered("distinct");
  script_.distinctions +=
      "Hypothesis " + name + " : " + Notation(script_).formula(negation(bank_, same)) + ".\n";
  return name;
}

std::string Equalities::tentatively(FunctionRef<std::string()> work) {
  State before = state_;
  const std::size_t edges = edges_.size();
  std::string result = work();
  state_ = std::move(before);
  edges_.resize(edges);
  return result;
}

std::string chained(const std::string& first, const std::string& second) {
  if (first.empty() || second.empty()) return first + second;
  return call("eq_trans", {first, second});
}

}  // namespace pride::coq
