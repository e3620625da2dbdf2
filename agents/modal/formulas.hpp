// Propositional modal formulas as a graph, and the frames that they speak of.
#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <span>
#include <vector>

#include "core/proof/step.hpp"

namespace pride::modal {

// Twice the number of a node, and one more for its negation. So a disjunction is a negated
// conjunction, and a diamond a negated box.
using Claim = std::uint32_t;
using Claims = std::span<const Claim>;
inline constexpr Claim kTruth = 0;
inline constexpr Claim kFalsity = 1;

constexpr Claim denial(Claim claim) { return claim ^ 1; }
constexpr bool is_denial(Claim claim) { return (claim & 1) != 0; }
constexpr Claim with_sign(Claim claim, bool positive) { return positive ? claim : denial(claim); }
constexpr std::uint32_t node_of(Claim claim) { return claim / 2; }

using FrameId = std::uint32_t;
// That of a quantifier over all worlds.
inline constexpr FrameId kUniversal = 0;

// A frame axiom as a clause, and its variables in the roles of U, V and W below.
struct Law {
  const Step* clause = nullptr;
  std::vector<Term> variables;

  explicit operator bool() const { return clause != nullptr; }
};

struct Frame {
  Term relation = nullptr;
  Law reflexive = {};   // r U U
  Law symmetric = {};   // r U V → r V U
  Law transitive = {};  // r U V → r V W → r U W
  Law euclidean = {};   // r U V → r U W → r V W
};

struct Node {
  enum class Kind : std::uint8_t { kAtom, kAnd, kBox };

  Kind kind;
  std::vector<Claim> operands = {};
  FrameId frame = kUniversal;
  // What the problem says, with the variable 0 for the world. Null for a node that is made up.
  Term term = nullptr;
  bool denies_term = false;
};

class Formulas {
 public:
  Formulas() { add({Node::Kind::kAnd}); }

  Claim add(Node node);
  // These make nodes up, and leave out what truth values settle.
  Claim conjunction(std::vector<Claim> operands);
  Claim disjunction(std::vector<Claim> operands);

  const Node& operator[](Claim claim) const { return nodes_[node_of(claim)]; }
  // Above every claim.
  std::size_t limit() const { return 2 * nodes_.size(); }
  // Of a box or a diamond.
  Claim body(Claim claim) const { return with_sign((*this)[claim].operands[0], !is_denial(claim)); }

  std::vector<Frame> frames{Frame()};

 private:
  std::deque<Node> nodes_;
  std::map<std::vector<Claim>, Claim> conjunctions_;
};

}  // namespace pride::modal
