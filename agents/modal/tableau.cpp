#include "agents/modal/tableau.hpp"

#include <algorithm>
#include <bit>

#include "agents/modal/counting.hpp"
#include "core/base/hash.hpp"

namespace pride::modal {
namespace {

using Answer = Solver::Answer;

void make_set(std::vector<Claim>& claims) {
  std::ranges::sort(claims);
  claims.erase(std::ranges::unique(claims).begin(), claims.end());
}

}  // namespace

std::size_t Tableau::RequestHash::operator()(const Request& request) const {
  std::uint64_t hash = request.demands;
  for (const Claim claim : request.assumptions) hash = mix(hash, claim);
  return hash;
}

Tableau::Tableau(Theory& theory, std::vector<Claim> facts)
    : theory_(theory), branch_(theory), recent_(theory.meter) {
  make_set(facts);
  for (const Claim fact : facts) theory.admit(fact);
  facts_ = {facts, facts.size()};
}

Tableau::State Tableau::advance() {
  theory_.meter.tick();
  if (path_.empty()) return is_tour_clean_ ? State::kSatisfied : start_tour();
  Visit& last = path_.back();
  World& world = worlds_[last.world];
  if (world.offer == nullptr || last.edge == world.edges.size()) {
    path_.pop_back();
  } else if (Edge& edge = world.edges[last.edge]; !stands(edge.witness)) {
    find_witness(last.world, edge);
  } else if (worlds_[*edge.witness].tour != tour_) {
    visit(*edge.witness);
  } else {
    ++last.edge;
  }
  return State::kSearching;
}

Tableau::State Tableau::start_tour() {
  Offer& offer = offers_[facts_];
  const Answer answer = meet(facts_, offer);
  if (answer != Answer::kSatisfiable)
    return answer == Answer::kUnfinished ? State::kSearching : State::kRefuted;
  ++tour_;
  is_tour_clean_ = true;
  toured_.clear();
  visit(*offer.world);
  return State::kSearching;
}

void Tableau::visit(WorldId id) {
  worlds_[id].tour = tour_;
  toured_.push_back(id);
  path_.push_back({id});
}

void Tableau::find_witness(WorldId id, Edge& edge) {
  World& world = worlds_[id];
  const FrameId frame = theory_.formulas[edge.diamond].frame;
  std::vector<LinkId> links;
  std::ranges::copy_if(world.passes_on, std::back_inserter(links),
                       [&](LinkId link) { return theory_.link(link).applies_to(frame); });
  const Request request = request_for(edge.diamond, links);
  const auto is_lacking = [&](LinkId link) { return lacks(world, frame, link); };
  edge.witness = recent_.find(request.demanded(), [&](WorldId other) {
    return std::ranges::none_of(worlds_[other].asks_for, is_lacking);
  });
  if (edge.witness) return;

  const auto [entry, is_new] = offers_.try_emplace(request);
  if (is_new) bytes_ += 2 * sizeof(*entry) + sizeof(Claim) * request.assumptions.size();
  Offer& offer = entry->second;
  const Answer answer = meet(request, offer);
  if (answer == Answer::kUnfinished) return;
  if (answer == Answer::kUnsatisfiable) {
    theory_.rule_out(edge.diamond, links);
    return give_up(id);
  }
  // What the witness asks of this world, the next one in its place must grant or refuse.
  std::vector<LinkId>& cuts = world.offer->cuts;
  const std::size_t known_cuts = cuts.size();
  std::ranges::copy_if(worlds_[*offer.world].asks_for, std::back_inserter(cuts), is_lacking);
  if (cuts.size() > known_cuts) return give_up(id);
  edge.witness = offer.world;
}

Request Tableau::request_for(Claim diamond, std::span<const LinkId> links) const {
  theory_.meter.tick(20 + 2 * links.size());
  std::vector<Claim> demands{theory_.formulas.body(diamond)};
  std::vector<Claim> bans;
  for (const LinkId id : links) {
    const Link& link = theory_.link(id);
    (link.is_backward ? bans : demands).push_back(link.at_target());
  }
  make_set(demands);
  make_set(bans);
  Request request{demands, demands.size()};
  request.assumptions.insert(request.assumptions.end(), bans.begin(), bans.end());
  return request;
}

bool Tableau::lacks(const World& world, FrameId frame, LinkId backward) const {
  theory_.meter.tick();
  const Link& link = theory_.link(backward);
  return link.applies_to(frame) && !std::ranges::binary_search(world.claims, link.to);
}

Solver::Answer Tableau::meet(const Request& request, Offer& offer) {
  if (stands(offer.world)) return Answer::kSatisfiable;
  const Answer answer = branch_.seek(request, offer.cuts);
  if (answer == Answer::kSatisfiable) add_world(offer);
  if (answer == Answer::kUnfinished && ++offer.stalls == 1) learn_by_counting(theory_, request);
  return answer;
}

void Tableau::add_world(Offer& offer) {
  offer.world = worlds_.size();
  const Claims claims = branch_.claims();
  theory_.meter.tick(30 + 3 * claims.size());
  World& world = worlds_.emplace_back(World{&offer, {claims.begin(), claims.end()}});
  for (const Claim claim : claims) {
    const Theory::Needs& needs = theory_.needs(claim);
    if (needs.witness) world.edges.push_back({claim});
    for (const LinkId link : needs.links)
      (theory_.link(link).is_backward ? world.asks_for : world.passes_on).push_back(link);
  }
  for (const LinkId cut : offer.cuts) {
    if (theory_.solver.is_false(theory_.link(cut).to)) world.passes_on.push_back(cut);
  }
  std::ranges::sort(world.claims);
  recent_.add(world.claims);
  bytes_ += sizeof(World) + 3 * sizeof(Claim) * claims.size();
}

void Tableau::give_up(WorldId id) {
  bytes_ -= 3 * sizeof(Claim) * worlds_[id].claims.size();
  worlds_[id] = {nullptr, {}};
  recent_.remove(id);
  is_tour_clean_ = false;
}

}  // namespace pride::modal
