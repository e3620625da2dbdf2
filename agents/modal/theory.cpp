#include "agents/modal/theory.hpp"

#include <algorithm>

namespace pride::modal {
namespace {

using Reason = Link::Reason;

constexpr std::uint32_t kCostOfBox = 1;
constexpr std::uint32_t kCostOfWitness = 20;
constexpr std::uint32_t kMostCost = 1 << 20;

}  // namespace

Theory::Theory(Formulas& formulas, Meter& meter) : formulas(formulas), meter(meter), solver(meter) {
  admit(kTruth);
  admit(kFalsity);
}

void Theory::make_room() {
  needs_.resize(formulas.limit());
  solver.make_room(formulas.limit());
}

void Theory::state(std::vector<Claim> claims, Axiom axiom) {
  meter.tick(10);
  axioms_.emplace(solver.add(std::move(claims)), std::move(axiom));
}

void Theory::admit(Claim claim) {
  make_room();
  if (needs_[claim].cost > 0) return;
  meter.tick(10);
  std::uint32_t cost = 1;
  if (formulas[claim].kind == Node::Kind::kAnd) {
    cost = is_denial(claim) ? admit_disjunction(claim) : admit_conjunction(claim);
  } else if (formulas[claim].kind == Node::Kind::kBox) {
    admit(formulas.body(claim));
    if (!is_denial(claim)) admit_box(claim);
    needs_[claim].witness = is_denial(claim);
    cost = (is_denial(claim) ? kCostOfWitness : kCostOfBox) + needs_[formulas.body(claim)].cost;
  }
  needs_[claim].cost = std::clamp(cost, 1U, kMostCost);
}

std::uint32_t Theory::admit_conjunction(Claim claim) {
  std::uint32_t cost = 0;
  for (const Claim operand : formulas[claim].operands) {
    admit(operand);
    state({denial(claim), operand}, {Axiom::Kind::kJunction, claim});
    cost += needs_[operand].cost;
  }
  needs_[claim].all = formulas[claim].operands;
  return cost;
}

std::uint32_t Theory::admit_disjunction(Claim claim) {
  std::vector<Claim> options;
  for (const Claim operand : formulas[claim].operands) admit(options.emplace_back(denial(operand)));
  std::ranges::stable_sort(options, {}, [&](Claim option) { return needs_[option].cost; });
  needs_[claim].any = options;
  options.push_back(denial(claim));
  state(options, {Axiom::Kind::kJunction, claim});
  return options.size() == 1 ? kMostCost : needs_[options[0]].cost;
}

void Theory::admit_box(Claim box) {
  const FrameId id = formulas[box].frame;
  const Frame& frame = formulas.frames[id];
  const Claim body = formulas.body(box);
  if (id == kUniversal) {
    add_loop({Reason::kBox, box, box, body, id});
    for (const bool is_backward : {false, true})
      add_link({Reason::kUniversal, box, box, box, id, is_backward});
    return;
  }
  std::vector<Link> links{{Reason::kBox, box, box, body, id}};
  if (frame.transitive) links.push_back({Reason::kTransitive, box, box, box, id});
  if (frame.euclidean) {
    // It is never admitted, so it gets no witness, and its denial no links.
    const Claim seen = denial(formulas.add({Node::Kind::kBox, {denial(box)}, id}));
    make_room();
    links.push_back({Reason::kSeen, box, box, seen, id, true});
    links.push_back({Reason::kSeenBefore, box, seen, seen, id, true});
    links.push_back({Reason::kSeenAfter, box, seen, seen, id});
    links.push_back({Reason::kBodyOfSeen, box, seen, body, id});
  }
  for (Link link : links) {
    if (frame.reflexive && link.from != link.to) add_loop(link);
    // The box itself goes along, and brings its body.
    if (link.reason == Reason::kBox && frame.reflexive && frame.transitive) continue;
    add_link(link);
    link.is_backward = !link.is_backward;
    link.is_mirrored = true;
    if (frame.symmetric) add_link(link);
  }
}

void Theory::add_link(Link link) {
  needs_[link.from].links.push_back(links_.size());
  links_.push_back(link);
}

void Theory::add_loop(const Link& link) {
  needs_[link.from].all.push_back(link.to);
  state({denial(link.from), link.to},
        {Axiom::Kind::kLoop, link.box, {static_cast<LinkId>(links_.size())}});
  links_.push_back(link);
}

void Theory::rule_out(Claim diamond, std::span<const LinkId> links) {
  Axiom axiom{Axiom::Kind::kSuccessor, diamond, {}, solver.core()};
  std::vector<Claim> lemma{denial(diamond)};
  for (const Claim denied : solver.claims_of(solver.core())) {
    if (denial(denied) == formulas.body(diamond)) continue;
    const auto culprit =
        std::ranges::find(links, denial(denied), [&](LinkId id) { return links_[id].at_target(); });
    meter.tick(1 + (culprit - links.begin()) / 8);
    axiom.links.push_back(*culprit);
    lemma.push_back(denial(links_[*culprit].at_source()));
  }
  state(std::move(lemma), std::move(axiom));
}

std::size_t Theory::bytes() const {
  constexpr std::size_t kBytesPerClaim = 250;
  constexpr std::size_t kBytesPerAxiom = 120;
  return solver.bytes() + kBytesPerClaim * needs_.size() + kBytesPerAxiom * axioms_.size();
}

}  // namespace pride::modal
