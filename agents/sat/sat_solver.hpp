// CaDiCaL, with its work on a meter. Literals are signed numbers from 1.
#pragma once

#include <memory>
#include <span>
#include <vector>

#include "core/base/meter.hpp"

namespace pride {

class SatSolver {
 public:
  enum class Answer : std::uint8_t { kSatisfiable, kUnsatisfiable, kUnfinished };

  explicit SatSolver(Meter& meter);
  SatSolver(const SatSolver&) = delete;
  SatSolver& operator=(const SatSolver&) = delete;
  ~SatSolver();

  void add_clause(std::span<const int> literals);
  // A hint, to keep one model close to the last. Variables are otherwise tried false first.
  void prefer(int literal, bool preferred);

  // Stops unfinished after some milliseconds' work, and can be called again to go on.
  Answer solve(std::span<const int> assumptions = {});
  bool is_true(int literal) const;
  // After kUnsatisfiable, whether this assumption had a part in it.
  bool was_needed(int assumption) const;

 private:
  struct Engine;

  Meter& meter_;
  std::unique_ptr<Engine> engine_;
};

}  // namespace pride
