#include "agents/modal/refutation.hpp"

#include "agents/modal/names.hpp"

namespace pride::modal {
namespace {

using Reason = Link::Reason;

// Each clause of the solver becomes a clause about the world that is the variable 0.
class Writer {
 public:
  Writer(Workshop& workshop, const Reading& reading, const Theory& theory)
      : recorder_(workshop.recorder),
        reading_(reading),
        theory_(theory),
        solver_(theory.solver),
        names_(workshop, reading) {}

  const Step* write() {
    const ClauseId core = solver_.core();
    const std::vector<bool> is_needed = ancestors_of(core);
    steps_.resize(core + 1);
    for (ClauseId clause = 0; clause <= core; ++clause) {
      if (is_needed[clause]) steps_[clause] = step_for(clause);
    }
    std::vector<Reading::Fact> facts;
    for (const Claim denied : solver_.claims_of(core))
      facts.push_back(*std::ranges::find(reading_.facts, denial(denied), &Reading::Fact::claim));
    return recorder_.derive(
        Rule::kResolution, {},
        {{names_.introduce(facts)}, names_.at(steps_[core], {reading_.current})});
  }

 private:
  std::vector<bool> ancestors_of(ClauseId last) const {
    std::vector<bool> is_needed(last + 1);
    is_needed[last] = true;
    for (ClauseId clause = last; clause > 0; --clause) {
      if (!is_needed[clause]) continue;
      for (const ClauseId parent : solver_.parents_of(clause)) is_needed[parent] = true;
      const Axiom* axiom = theory_.axiom(clause);
      if (axiom != nullptr && axiom->kind == Axiom::Kind::kSuccessor) is_needed[axiom->core] = true;
    }
    return is_needed;
  }

  const Step* step_for(ClauseId clause) {
    std::vector<Literal> literals;
    for (const Claim claim : solver_.claims_of(clause))
      literals.push_back(names_.literal(claim, names_.here()));
    std::vector<Premise> premises;
    Rule rule = Rule::kResolution;
    if (const Axiom* axiom = theory_.axiom(clause)) {
      premises = premises_for(*axiom);
      rule = axiom->kind == Axiom::Kind::kJunction ? Rule::kName : Rule::kInstantiate;
    }
    for (const ClauseId parent : solver_.parents_of(clause)) premises.push_back({steps_[parent]});
    return recorder_.derive(premises.empty() ? Rule::kTautology : rule, literals, premises);
  }

  std::vector<Premise> premises_for(const Axiom& axiom) {
    if (axiom.kind == Axiom::Kind::kJunction) return names_.meaning_of(axiom.subject);
    Term here = names_.here();
    if (axiom.kind == Axiom::Kind::kLoop) {
      const Link& link = theory_.link(axiom.links[0]);
      std::vector<Premise> premises = reasons_for(link, here, here);
      if (link.frame != kUniversal) premises.push_back(at(frame_of(link).reflexive, {here}));
      return premises;
    }
    const auto [existence, witness] = names_.counterexample(denial(axiom.subject), here);
    std::vector<Premise> premises{existence};
    for (const LinkId link : axiom.links) {
      if (theory_.link(link).reason != Reason::kUniversal)
        premises.push_back(names_.at(step_for_link(link), {here, witness}));
    }
    premises.push_back(names_.at(steps_[axiom.core], {witness}));
    return premises;
  }

  // For an edge from the variable 0 to the variable 1.
  const Step* step_for_link(LinkId id) {
    const Link& link = theory_.link(id);
    if (link.reason == Reason::kBox && !link.is_mirrored) return names_.elimination(link.box);
    const Step*& step = links_[id];
    if (step != nullptr) return step;
    Term here = names_.here();
    Term there = names_.there();
    std::vector<Premise> premises =
        link.is_mirrored ? reasons_for(link, there, here) : reasons_for(link, here, there);
    if (link.is_mirrored) premises.push_back(at(frame_of(link).symmetric, {here, there}));
    const std::array literals{names_.literal(denial(link.at_source()), here),
                              names_.edge(link.frame, here, there, false),
                              names_.literal(link.at_target(), there)};
    return step = recorder_.derive(Rule::kInstantiate, literals, premises);
  }

  // Why the link holds for an edge from `u` to `v`, before it is mirrored.
  std::vector<Premise> reasons_for(const Link& link, Term u, Term v) {
    const auto eliminate = [&](Claim box, Term from, Term to) {
      return names_.at(names_.elimination(box), {from, to});
    };
    if (link.reason == Reason::kBox) return {eliminate(link.box, u, v)};
    if (link.reason == Reason::kTransitive) {
      const auto [fails, w] = names_.counterexample(link.box, v);
      return {fails, at(frame_of(link).transitive, {u, v, w}), eliminate(link.box, u, w)};
    }
    if (link.reason == Reason::kSeen) return {eliminate(denial(link.to), u, v)};
    const Law& euclidean = frame_of(link).euclidean;
    const Claim unseen = denial(link.from);
    const auto [sees, w] =
        names_.counterexample(unseen, link.reason == Reason::kSeenBefore ? v : u);
    if (link.reason == Reason::kSeenAfter)
      return {sees, at(euclidean, {u, v, w}), eliminate(unseen, v, w)};
    if (link.reason == Reason::kBodyOfSeen)
      return {sees, at(euclidean, {u, w, v}), eliminate(link.box, w, v)};
    const auto [fails, x] = names_.counterexample(link.box, v);
    return {eliminate(unseen, u, v), fails, sees, at(euclidean, {v, w, x}),
            eliminate(link.box, w, x)};
  }

  const Frame& frame_of(const Link& link) const { return reading_.formulas.frames[link.frame]; }

  Premise at(const Law& law, const std::vector<Term>& worlds) {
    std::vector<Term> values(law.clause->clause.variable_limit);
    for (std::size_t i = 0; i < worlds.size(); ++i) values[law.variables[i]->index()] = worlds[i];
    return recorder_.instance(law.clause, values);
  }

  Recorder& recorder_;
  const Reading& reading_;
  const Theory& theory_;
  const Solver& solver_;
  Names names_;
  Steps steps_;  // by clause
  std::unordered_map<LinkId, const Step*> links_;
};

}  // namespace

const Step* refutation_of(Workshop& workshop, const Reading& reading, const Theory& theory) {
  return Writer(workshop, reading, theory).write();
}

}  // namespace pride::modal
