// Clause learning for very many small calls. Unlike CaDiCaL, it assigns only what its caller asks
// for and what follows, and it remembers where each clause came from.
#pragma once

#include <optional>

#include "agents/modal/formulas.hpp"
#include "core/base/function_ref.hpp"
#include "core/base/meter.hpp"

namespace pride::modal {

using ClauseId = std::uint32_t;

// The clauses alone must be satisfiable.
class Solver {
 public:
  enum class Answer : std::uint8_t { kSatisfiable, kUnsatisfiable, kUnfinished };
  // Given the number of decisions that stand, the next one, or none if that is enough.
  using Choice = FunctionRef<std::optional<Claim>(std::size_t)>;

  explicit Solver(Meter& meter) : meter_(meter) {}

  void make_room(std::size_t claims);
  ClauseId add(std::vector<Claim> claims) { return add(std::move(claims), {}); }

  // Propagates only, and says whether that went without a conflict.
  bool assume(Claims assumptions);
  // Stops unfinished after some hundred conflicts.
  Answer solve(Claims assumptions, Choice choose);
  // After either has failed, a clause that denies some of the assumptions.
  ClauseId core() const { return core_; }

  bool is_true(Claim claim) const { return is_true_[claim] != 0; }
  bool is_false(Claim claim) const { return is_true(denial(claim)); }

  Claims claims_of(ClauseId clause) const { return part(claims_, clause, &Row::claims); }
  // Earlier clauses, from which a learned one follows by unit propagation in this order.
  std::span<const ClauseId> parents_of(ClauseId clause) const {
    return part(parents_, clause, &Row::parents);
  }
  std::size_t clauses() const { return rows_.size() - 1; }
  std::size_t bytes() const;

 private:
  static constexpr ClauseId kDecided = ~ClauseId{0};
  static constexpr std::uint32_t kUnassigned = ~std::uint32_t{0};

  // Where a clause starts. The next row says where it ends.
  struct Row {
    std::size_t claims = 0;
    std::size_t parents = 0;
  };
  struct Watch {
    ClauseId clause;
    Claim blocker;
  };
  struct Variable {
    std::uint32_t level = kUnassigned;
    ClauseId reason = kDecided;
    bool is_seen = false;
  };
  struct Level {
    Claim decision;
    std::size_t trail;
  };
  struct Lesson {
    std::vector<Claim> claims;
    std::vector<ClauseId> parents;
    std::vector<Claim> seen;
  };

  std::span<const std::uint32_t> part(const std::vector<std::uint32_t>& all, ClauseId clause,
                                      std::size_t Row::*start) const {
    return {all.data() + rows_[clause].*start, all.data() + rows_[clause + 1].*start};
  }
  Variable& variable(Claim claim) { return variables_[node_of(claim)]; }

  ClauseId add(std::vector<Claim> claims, std::span<const ClauseId> parents);
  ClauseId store(Claims claims, std::span<const ClauseId> parents);
  void watch(ClauseId clause);
  void put_latest_first(std::vector<Claim>& claims);
  void assign(Claim claim, ClauseId reason);
  void decide(Claim claim);
  void backtrack(std::size_t level);
  std::optional<ClauseId> propagate();
  bool move_watch(Claim falsified, Watch& watch);

  bool see(Claim claim, Lesson& lesson);
  void forget(const Lesson& lesson);
  void learn(ClauseId conflict);
  void explain(Claim falsified, Lesson& lesson);
  void find_core(std::optional<ClauseId> conflict, Claim assumption);

  Meter& meter_;
  std::vector<Row> rows_{Row()};
  std::vector<Claim> claims_;
  std::vector<ClauseId> parents_;
  std::vector<std::vector<Watch>> watches_;
  std::vector<std::uint8_t> is_true_;
  std::vector<Variable> variables_;
  std::vector<Claim> trail_;
  std::vector<Level> levels_;
  std::size_t propagated_ = 0;
  ClauseId core_ = 0;
};

}  // namespace pride::modal
