// Gives each node a predicate on worlds, and derives what its definition says.
#pragma once

#include "agents/modal/reader.hpp"

namespace pride::modal {

class Names {
 public:
  Names(Workshop& workshop, const Reading& reading);

  // The variables 0 and 1.
  Term here() const { return here_; }
  Term there() const { return there_; }

  Term formula(Claim claim, Term world);
  Literal literal(Claim claim, Term world) { return literal_of(bank_, formula(claim, world)); }
  Literal edge(FrameId frame, Term from, Term to, bool positive);
  // The step with these worlds for its variables 0, 1, ….
  Premise at(const Step* step, std::initializer_list<Term> worlds);

  // The definitions that say how a junction depends on its operands, here.
  std::vector<Premise> meaning_of(Claim junction);
  // `¬□a(0) ∨ ¬r(0, 1) ∨ a(1)`, or for a universal box `¬□a ∨ a(0)`.
  const Step* elimination(Claim box);
  // `□a(world) ∨ (r(world, w) ∧ ¬a(w))`, with its `w`.
  std::pair<Premise, Term> counterexample(Claim box, Term world);
  // The conjunction of their names at the current world.
  const Step* introduce(std::span<const Reading::Fact> facts);

 private:
  struct Entry {
    Term name = nullptr;
    Term meaning = nullptr;
    const Step* definition = nullptr;  // an atom has none
    std::vector<Claim> parts;          // that its meaning names
    const Step* elimination = nullptr;
    const Step* counterexample = nullptr;
    Term witness = nullptr;
    std::array<bool, 2> is_cited{};  // for a bound world, and for the current one
  };

  Entry& entry(Claim claim);
  Term meaning_for(const Node& node, std::vector<Claim>& parts);
  const Step* open(Claim claim);
  void cite_if_made_up(Claim part, Claim whole, Term world, std::vector<Premise>& premises);
  void gather_definitions(Claim claim, Term world, std::vector<Premise>& premises);

  Workshop& workshop_;
  TermBank& bank_;
  const Reading& reading_;
  const Formulas& formulas_;
  Term here_;
  Term there_;
  std::vector<Entry> entries_;  // by node
};

}  // namespace pride::modal
