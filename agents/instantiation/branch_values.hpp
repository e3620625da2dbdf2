// The numbers that the numeric terms of a branch stand for, in one model of its comparisons.
#pragma once

#include <optional>
#include <unordered_map>
#include <vector>

#include "agents/instantiation/congruence.hpp"
#include "core/base/hash.hpp"
#include "core/numbers/rational.hpp"

namespace pride {

class BranchValues {
 public:
  using Node = Congruence::Node;

  void clear() {
    values_.clear();
    nodes_.clear();
  }

  // Returns the first node of the type that got this value.
  Node assign(Node node, Type type, const Rational& value) {
    if (values_.size() <= node) values_.resize(node + 1);
    values_[node] = value;
    return nodes_.try_emplace({type, value}, node).first->second;
  }

  const Rational& operator[](Node numeric) const { return values_[numeric]; }
  Node node_with(Type type, const Rational& value) const {
    const auto found = nodes_.find({type, value});
    return found == nodes_.end() ? Congruence::kAbsent : found->second;
  }

 private:
  using Number = std::pair<Type, Rational>;
  struct NumberHash {
    std::size_t operator()(const Number& number) const {
      return mix(number.first->hash, number.second.hash());
    }
  };

  std::vector<Rational> values_;
  std::unordered_map<Number, Node, NumberHash> nodes_;
};

}  // namespace pride
