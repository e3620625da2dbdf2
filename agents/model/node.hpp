// Formulas as the model finder grounds them: few kinds of node, named variables, and every
// quantifier as far inside as it goes. The instances of a quantifier are told apart by the values
// of its free variables alone, so a narrow scope does what clause splitting does elsewhere.
#pragma once

#include <cstdint>
#include <deque>
#include <vector>

#include "core/base/meter.hpp"
#include "core/term/type.hpp"

namespace pride::model {

struct Variable {
  std::uint32_t name = 0;
  Type type = nullptr;

  bool operator==(const Variable& other) const { return name == other.name; }
  bool operator<(const Variable& other) const { return name < other.name; }
};

struct Node;
using Nodes = std::vector<const Node*>;

struct Node {
  enum class Kind : std::uint8_t {
    kNot,
    kOr,      // false if it has no arguments
    kEquals,  // never of functions
    kIf,      // nor this
    kSymbol,  // with all its arguments
    kApply,   // a kVariable or a kChoice, then all its arguments
    kVariable,
    // These bind `variable` in their one argument.
    kForall,
    kLambda,
    kChoice,
  };

  Kind kind;
  Type type;
  Nodes args = {};
  Variable variable = {};
  std::uint32_t symbol = 0;

  std::uint32_t id = 0;
  std::vector<Variable> free = {};  // sorted
  std::uint32_t weight = 0;         // its size as a tree, up to that of any binder
  mutable bool is_shared = false;

  const Node& arg(std::size_t position) const { return *args[position]; }
  const Node& body() const { return *args[0]; }
  bool binds() const { return kind >= Kind::kForall; }
  // Whether looking its value up is cheaper than working it out again.
  bool is_remembered() const { return binds() || (is_shared && weight > 12); }
};

class NodeStore {
 public:
  NodeStore(Type boolean, Meter& meter) : boolean_(boolean), meter_(meter) {}

  // Fills in the id and what follows it.
  const Node* add(Node node);

  const Node* negation(const Node* formula);
  const Node* disjunction(const Nodes& disjuncts);
  const Node* conjunction(Nodes conjuncts);
  const Node* forall(std::vector<Variable> variables, const Node* body);

  std::size_t bytes() const { return bytes_; }

 private:
  std::size_t narrowest(const std::vector<Variable>& variables, const Nodes& disjuncts);

  Type boolean_;
  Meter& meter_;
  std::deque<Node> nodes_;
  std::size_t bytes_ = 0;
};

}  // namespace pride::model
