// Builds a Kripke structure depth first. A diamond gets any known world that fits, so loops need no
// check of their own. A diamond that can have no witness yields a clause, and its world is given
// up.
#pragma once

#include <deque>

#include "agents/modal/branch.hpp"
#include "agents/modal/recent_worlds.hpp"

namespace pride::modal {

class Tableau {
 public:
  enum class State : std::uint8_t { kSearching, kRefuted, kSatisfied };

  struct Edge {
    Claim diamond;
    std::optional<WorldId> witness = std::nullopt;
  };
  // How a request has been met so far.
  struct Offer {
    std::optional<WorldId> world;
    std::vector<LinkId> cuts;
    std::uint32_t stalls = 0;
  };
  struct World {
    Offer* offer;               // null once the world is given up
    std::vector<Claim> claims;  // sorted
    std::vector<Edge> edges = {};
    std::vector<LinkId> passes_on = {};  // to its successors
    std::vector<LinkId> asks_for = {};   // of its predecessors
    std::uint32_t tour = 0;
  };

  Tableau(Theory& theory, std::vector<Claim> facts);

  // Takes a small step. After kRefuted, the solver's core denies some of the facts.
  State advance();

  // After kSatisfied: the worlds that count, and first the one where the facts hold.
  const std::vector<WorldId>& toured() const { return toured_; }
  const World& world(WorldId id) const { return worlds_[id]; }
  std::size_t worlds() const { return worlds_.size(); }
  std::size_t bytes() const { return bytes_ + recent_.bytes(); }

 private:
  struct RequestHash {
    std::size_t operator()(const Request& request) const;
  };
  struct Visit {
    WorldId world;
    std::size_t edge = 0;
  };

  bool stands(std::optional<WorldId> id) const { return id && worlds_[*id].offer != nullptr; }
  State start_tour();
  void visit(WorldId id);
  void find_witness(WorldId id, Edge& edge);
  Request request_for(Claim diamond, std::span<const LinkId> links) const;
  bool lacks(const World& world, FrameId frame, LinkId backward) const;
  Solver::Answer meet(const Request& request, Offer& offer);
  void add_world(Offer& offer);
  void give_up(WorldId id);

  Theory& theory_;
  Branch branch_;
  Request facts_;
  std::unordered_map<Request, Offer, RequestHash> offers_;
  std::deque<World> worlds_;
  RecentWorlds recent_;
  std::vector<Visit> path_;
  // A world that is given up may be a witness elsewhere, so tours go on until one changes nothing.
  std::uint32_t tour_ = 0;
  bool is_tour_clean_ = false;
  std::vector<WorldId> toured_;
  std::size_t bytes_ = 0;
};

}  // namespace pride::modal
