// Turns nodes into gates. An instance of a quantifier becomes a promised bit. If it must be false,
// it gets a witness. If it must be true, it is expanded while that is cheap, and after that it is
// postponed, for counterexamples to say which values matter.
#pragma once

#include <unordered_map>

#include "agents/model/applications.hpp"
#include "agents/model/environment.hpp"

namespace pride::model {

class Grounder {
 public:
  using InstanceId = std::uint32_t;
  struct Constant {
    Element cell;
    Type sort;
  };

  Grounder(const Setting& setting, Circuit& circuit, SymbolicCells& cells,
           Applications& applications)
      : setting_(setting),
        circuit_(circuit),
        cells_(cells),
        applications_(applications),
        environment_(setting.domains) {}

  // Makes a closed formula follow from the premise.
  void require(Bit premise, const Node& formula);
  // Makes a quantifier false, with these cells for its free variables. Returns the witness.
  Cells refute(const Node& quantifier, CellSpan free);
  // Says whether the circuit had a demand.
  bool meet_demand();

  const std::vector<InstanceId>& postponed() const { return postponed_; }
  const Node& quantifier(InstanceId id) const { return *instances_[id].quantifier; }
  Bit bit(InstanceId id) const { return instances_[id].bit; }
  CellSpan free_cells(InstanceId id) const { return known_.key(instances_[id].entry).subspan(1); }
  bool has_instantiated(InstanceId id, CellSpan value) const;
  void instantiate(InstanceId id, CellSpan value);

  // The witnesses that depend on no particular element.
  const std::vector<Constant>& constants() const { return constants_; }
  std::size_t bytes() const;

 private:
  struct Instance {
    const Node* quantifier;
    std::uint32_t entry;  // of `known_`
    Bit bit;
    bool is_particular;
  };

  void require(Bit premise, const Node& formula, bool value);
  Cells refute(Bit premise, const Node& quantifier);
  void expand_or_postpone(InstanceId id);

  Element ground(const Node& node);
  Element ground_anew(const Node& node);
  Element ground_application(const Node& node);
  Element ground_conditional(const Node& node);
  // These append to `stack_`.
  bool push_disjuncts(const Node& disjunction);
  void push_cells(const Node& node);
  void push_choice(const Node& node);

  const Setting& setting_;
  Circuit& circuit_;
  SymbolicCells& cells_;
  Applications& applications_;
  Environment environment_;
  Dictionary known_;         // the instances of quantifiers and of shared nodes
  Dictionary instantiated_;  // a postponed instance, and a value
  std::vector<Instance> instances_;
  std::vector<InstanceId> postponed_;
  std::unordered_map<const Node*, Work> spent_;
  std::vector<Constant> constants_;
  bool is_particular_ = false;  // some variable in scope runs through the elements
  Cells stack_;
};

}  // namespace pride::model
