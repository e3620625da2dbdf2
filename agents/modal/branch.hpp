// Looks for a world at which given claims hold. It takes on only what they need: one side of each
// disjunction, and nothing that merely happens to be true.
#pragma once

#include "agents/modal/theory.hpp"

namespace pride::modal {

struct Request {
  std::vector<Claim> assumptions;
  // The first assumptions. The others only keep their denials out, and need nothing.
  std::size_t demands = 0;

  bool operator==(const Request&) const = default;
  Claims demanded() const { return Claims(assumptions).first(demands); }
};

class Branch {
 public:
  explicit Branch(Theory& theory) : theory_(theory) {}

  // For each cut, which is a backward link, the world either gets `to` or has it false.
  Solver::Answer seek(const Request& request, std::span<const LinkId> cuts);
  // After kSatisfiable.
  Claims claims() const { return claims_; }

 private:
  struct Progress {
    std::size_t claims = 0;
    std::size_t choices = 0;  // into the claims
    std::size_t cuts = 0;
  };

  void take(Claim claim);
  void return_to(Progress progress);
  std::optional<Claim> settle(Claims options);
  std::optional<Claim> next_decision(std::span<const LinkId> cuts);

  Theory& theory_;
  std::vector<Claim> claims_;
  std::vector<std::uint8_t> is_taken_;
  Progress progress_;
  std::vector<Progress> before_decisions_;
};

}  // namespace pride::modal
