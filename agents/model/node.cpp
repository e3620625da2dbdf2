#include "agents/model/node.hpp"

#include <algorithm>

#include "agents/model/dictionary.hpp"

namespace pride::model {
namespace {

using Kind = Node::Kind;

bool mentions(const Node* node, Variable variable) {
  return std::binary_search(node->free.begin(), node->free.end(), variable);
}

void make_set(std::vector<Variable>& variables) {
  std::sort(variables.begin(), variables.end());
  variables.erase(std::unique(variables.begin(), variables.end()), variables.end());
}

bool is_conjunction(const Node* node) {
  return node->kind == Kind::kNot && node->body().kind == Kind::kOr;
}

}  // namespace

const Node* NodeStore::add(Node node) {
  constexpr std::size_t kOverhead = 32;
  constexpr std::uint32_t kWeightOfBinder = 1000;
  node.id = nodes_.size();
  node.weight = node.binds() ? kWeightOfBinder : 1;
  if (node.kind == Kind::kVariable) node.free = {node.variable};
  for (const Node* arg : node.args) {
    node.free.insert(node.free.end(), arg->free.begin(), arg->free.end());
    node.weight = std::min(node.weight + arg->weight, kWeightOfBinder);
  }
  meter_.tick(20 + node.args.size() + node.free.size());
  make_set(node.free);
  if (node.binds()) std::erase(node.free, node.variable);
  bytes_ += sizeof(Node) + kOverhead + bytes_of(node.args) + bytes_of(node.free);
  return &nodes_.emplace_back(std::move(node));
}

const Node* NodeStore::negation(const Node* formula) {
  return formula->kind == Kind::kNot ? formula->args[0] : add({Kind::kNot, boolean_, {formula}});
}

const Node* NodeStore::disjunction(const Nodes& disjuncts) {
  Nodes flat;
  for (const Node* disjunct : disjuncts) {
    if (disjunct->kind == Kind::kOr && !disjunct->is_remembered()) {
      flat.insert(flat.end(), disjunct->args.begin(), disjunct->args.end());
    } else {
      flat.push_back(disjunct);
    }
  }
  // What is cheap to evaluate gets the first chance to decide.
  std::ranges::stable_sort(flat, {}, &Node::weight);
  return flat.size() == 1 ? flat[0] : add({Kind::kOr, boolean_, std::move(flat)});
}

const Node* NodeStore::conjunction(Nodes conjuncts) {
  for (const Node*& conjunct : conjuncts) conjunct = negation(conjunct);
  return negation(disjunction(conjuncts));
}

// As in bucket elimination: a variable takes the disjuncts that mention it, and they become one.
const Node* NodeStore::forall(std::vector<Variable> variables, const Node* body) {
  std::erase_if(variables, [&](Variable variable) { return !mentions(body, variable); });
  if (variables.empty()) return body;
  if (is_conjunction(body)) {
    Nodes conjuncts;
    for (const Node* denied : body->body().args)
      conjuncts.push_back(forall(variables, negation(denied)));
    return conjunction(std::move(conjuncts));
  }
  Nodes disjuncts = body->kind == Kind::kOr ? body->args : Nodes{body};
  while (!variables.empty()) {
    const std::size_t position = narrowest(variables, disjuncts);
    const Variable variable = variables[position];
    variables.erase(variables.begin() + static_cast<std::ptrdiff_t>(position));
    const auto bucket = std::ranges::stable_partition(
        disjuncts, [&](const Node* disjunct) { return !mentions(disjunct, variable); });
    const Node* scope = disjunction({bucket.begin(), bucket.end()});
    disjuncts.erase(bucket.begin(), bucket.end());
    disjuncts.push_back(add({Kind::kForall, boolean_, {scope}, variable}));
  }
  return disjunction(disjuncts);
}

// The last of the variables that share their disjuncts with the fewest others.
std::size_t NodeStore::narrowest(const std::vector<Variable>& variables, const Nodes& disjuncts) {
  constexpr std::size_t kMostCompared = 32;
  std::size_t best = variables.size() - 1;
  std::size_t fewest = ~std::size_t{0};
  std::vector<Variable> neighbours;
  for (std::size_t i = variables.size(); i-- > 0 && variables.size() - i <= kMostCompared;) {
    neighbours.clear();
    for (const Node* disjunct : disjuncts) {
      if (mentions(disjunct, variables[i]))
        neighbours.insert(neighbours.end(), disjunct->free.begin(), disjunct->free.end());
    }
    meter_.tick(disjuncts.size() + neighbours.size());
    make_set(neighbours);
    if (neighbours.size() >= fewest) continue;
    fewest = neighbours.size();
    best = i;
  }
  return best;
}

}  // namespace pride::model
