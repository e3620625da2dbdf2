// What the formulas mean, as clauses that hold at every world, and as links between a world and its
// successors. The links take the place of the frame axioms.
#pragma once

#include <unordered_map>

#include "agents/modal/solver.hpp"

namespace pride::modal {

using LinkId = std::uint32_t;

// If `from` holds at one end of an edge, `to` holds at the other.
struct Link {
  enum class Reason : std::uint8_t {
    kBox,         // □a, and then a
    kTransitive,  // □a, and then □a
    kUniversal,   // the same for a box over all worlds, on the edges of every frame
    kSeen,        // □a, and before it ◇□a; these four are for Euclidean frames
    kSeenBefore,  // ◇□a, and before it ◇□a
    kSeenAfter,   // ◇□a, and then ◇□a
    kBodyOfSeen,  // ◇□a, and then a
  };

  Reason reason;
  Claim box;
  Claim from;
  Claim to;
  FrameId frame;
  bool is_backward = false;
  bool is_mirrored = false;  // by symmetry

  bool applies_to(FrameId edge) const { return frame == edge || reason == Reason::kUniversal; }
  // A backward link is passed on as its contrapositive.
  Claim at_source() const { return is_backward ? denial(to) : from; }
  Claim at_target() const { return is_backward ? denial(from) : to; }
};

// Why a clause holds that the solver has not learned.
struct Axiom {
  enum class Kind : std::uint8_t {
    kJunction,   // by the meaning of `subject`
    kLoop,       // by the one link, as each world sees itself
    kSuccessor,  // the links would give a witness of the diamond `subject` all that `core` denies
  };

  Kind kind;
  Claim subject;
  std::vector<LinkId> links = {};
  ClauseId core = 0;
};

class Theory {
 public:
  // What it takes for a claim to hold at a world.
  struct Needs {
    std::vector<Claim> all;
    std::vector<Claim> any;  // the cheapest first
    std::vector<LinkId> links;
    bool witness = false;
    std::uint32_t cost = 0;  // zero until the claim is admitted
  };

  Theory(Formulas& formulas, Meter& meter);

  // Says what follows from the claim and its parts, but not from their denials.
  void admit(Claim claim);
  // The diamond has no witness, because of the solver's core and some of these links.
  void rule_out(Claim diamond, std::span<const LinkId> links);

  const Needs& needs(Claim claim) const { return needs_[claim]; }
  const Link& link(LinkId id) const { return links_[id]; }
  const Axiom* axiom(ClauseId clause) const {
    const auto known = axioms_.find(clause);
    return known == axioms_.end() ? nullptr : &known->second;
  }
  std::size_t bytes() const;

  Formulas& formulas;
  Meter& meter;
  Solver solver;

 private:
  void make_room();
  void state(std::vector<Claim> claims, Axiom axiom);
  std::uint32_t admit_conjunction(Claim claim);
  std::uint32_t admit_disjunction(Claim claim);
  void admit_box(Claim box);
  void add_link(Link link);
  void add_loop(const Link& link);

  std::vector<Needs> needs_;
  std::vector<Link> links_;
  std::unordered_map<ClauseId, Axiom> axioms_;
};

}  // namespace pride::modal
