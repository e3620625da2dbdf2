// A clause that takes part in inferences, with what the order and the selection say of it.
#pragma once

#include <cstdint>
#include <vector>

#include "core/order/literal_order.hpp"
#include "core/proof/step.hpp"
#include "core/unify/substitution.hpp"

namespace pride {

struct OrderedClause {
  struct Marks {
    Comparison orientation = Comparison::kIncomparable;
    bool eligible = true;
  };

  // Makes the maximal literals eligible, or all of them if there is no order.
  OrderedClause(const Step* step, const LiteralOrder* order);

  Literals literals() const { return step->literals(); }
  // Makes these the eligible literals, whether maximal or not.
  void select(std::span<const std::size_t> positions);
  void open_all();
  // Whether inferences may work on this side.
  bool is_open(std::size_t position, bool right) const {
    return marks[position].eligible &&
           marks[position].orientation != (right ? Comparison::kGreater : Comparison::kLess) &&
           !(right && literals()[position].is_atom());
  }

  const Step* step;
  std::vector<Marks> marks;
  bool has_rival_maxima = false;  // so an instance may have fewer
  mutable bool retired = false;   // indexes forget it
};

// One side of a literal.
struct Site {
  const OrderedClause* clause;
  std::uint32_t position;
  bool right;

  const Literal& literal() const { return clause->literals()[position]; }
  Term term() const { return literal().side(right); }
  Term other() const { return literal().side(!right); }
  bool is_stale() const { return clause->retired; }
  bool operator==(const Site&) const = default;
};

// Whether the side is still not the smaller one under the substitution, and its literal still
// maximal.
bool stays_open(const Site& site, Substitution& substitution, VariableBank bank,
                const LiteralOrder& order);

}  // namespace pride
