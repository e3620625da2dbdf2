// Shared Boolean gates over a SAT solver. A gate gets the clauses for one of its two directions
// only when a clause uses it that way, so nobody else has to think of polarity.
#pragma once

#include <array>
#include <deque>
#include <optional>

#include "agents/model/dictionary.hpp"
#include "agents/sat/sat_solver.hpp"

namespace pride::model {

// Twice a variable, and one more if it is negated. The constants are the elements of $o.
using Bit = std::uint32_t;
using Bits = std::span<const Bit>;
inline constexpr Bit kFalse = 0;
inline constexpr Bit kTrue = 1;
inline constexpr Bit negated(Bit bit) { return bit ^ 1; }

class Circuit {
 public:
  // A clause relies on a promised bit to mean what it should when it has this value.
  struct Demand {
    std::uint32_t promise;
    bool value;
  };

  explicit Circuit(Meter& meter) : meter_(meter), solver_(meter) {}

  // Inputs that are made one after another are two apart.
  Bit input() { return add_gate(Kind::kInput, 0); }
  // The caller gives this one its meaning, on demand.
  Bit promise(std::uint32_t number) { return add_gate(Kind::kPromise, number); }
  Bit any(Bits inputs);
  // Whether two rows, each with just one true bit, have it in the same place.
  Bit same(Bits first, Bits second);

  // A clause that is part of the meaning of `premise`, and so no use of it. Throws Overrun if the
  // circuit has grown too large.
  void imply(Bit premise, Bits bits);
  void add_clause(Bits bits) { imply(kTrue, bits); }
  void add_clause(std::initializer_list<Bit> bits) { add_clause(Bits(bits.begin(), bits.size())); }
  // Makes the bit right in both directions, so that its value can be read.
  void define(Bit bit);
  std::optional<Demand> next_demand();

  SatSolver::Answer solve(Bits assumptions);
  bool was_needed(Bit assumption) const;
  // In the last solution, which stays while clauses are added. Newer bits have none.
  bool has_value(Bit bit) const { return bit / 2 < solution_.size(); }
  bool value(Bit bit) const { return solution_[bit / 2] != (bit % 2 == 1); }

  std::size_t bytes() const;

 private:
  enum class Kind : std::uint8_t { kInput, kPromise, kAny, kSame };
  struct Gate {
    std::uint32_t number;  // of the promise, or of the entry with the inputs
    Kind kind;
    std::array<bool, 2> is_needed = {};  // as it is, and negated
  };

  Bit add_gate(Kind kind, std::uint32_t number);
  Bit shared_gate(Kind kind);
  void need(Bit bit);
  void define_needed();
  void define_any(Bit bit, Bits inputs);
  void define_same(Bit bit, Bits inputs);
  void emit(Bit premise, Bits bits);

  Meter& meter_;
  SatSolver solver_;
  std::vector<Gate> gates_{{0, Kind::kInput}};
  Dictionary shared_;  // from inputs and kind to a bit
  std::vector<Bit> needed_;
  std::deque<Demand> demands_;
  std::vector<bool> solution_{false};
  std::vector<Bit> key_;
  std::vector<int> clause_;
  std::size_t clauses_ = 0;
  std::size_t literals_ = 0;
};

}  // namespace pride::model
