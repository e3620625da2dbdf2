#include "agents/modal/branch.hpp"

#include <algorithm>

namespace pride::modal {

Solver::Answer Branch::seek(const Request& request, std::span<const LinkId> cuts) {
  is_taken_.resize(theory_.formulas.limit());
  before_decisions_.clear();
  return_to({});
  return theory_.solver.solve(request.assumptions, [&](std::size_t decisions) {
    if (decisions < before_decisions_.size()) {
      return_to(before_decisions_[decisions]);
      before_decisions_.resize(decisions);
    }
    if (claims_.empty()) {
      for (const Claim claim : request.demanded()) take(claim);
    }
    const std::optional<Claim> decision = next_decision(cuts);
    progress_.claims = claims_.size();
    before_decisions_.push_back(progress_);
    return decision;
  });
}

void Branch::take(Claim claim) {
  if (std::exchange(is_taken_[claim], 1) != 0) return;
  theory_.meter.tick();
  claims_.push_back(claim);
  for (const Claim part : theory_.needs(claim).all) take(part);
}

void Branch::return_to(Progress progress) {
  for (const Claim claim : Claims(claims_).subspan(progress.claims)) is_taken_[claim] = 0;
  claims_.resize(progress.claims);
  progress_ = progress;
}

// Takes an option, or else returns one to decide on.
std::optional<Claim> Branch::settle(Claims options) {
  const Solver& solver = theory_.solver;
  theory_.meter.tick(1 + options.size() / 4);
  if (std::ranges::any_of(options, [&](Claim option) { return is_taken_[option] != 0; })) return {};
  const auto known = std::ranges::find_if(options, [&](Claim one) { return solver.is_true(one); });
  if (known == options.end())
    return *std::ranges::find_if(options, [&](Claim one) { return !solver.is_false(one); });
  take(*known);
  return {};
}

std::optional<Claim> Branch::next_decision(std::span<const LinkId> cuts) {
  const Solver& solver = theory_.solver;
  for (;; ++progress_.cuts) {
    for (; progress_.choices < claims_.size(); ++progress_.choices) {
      const Claims options = theory_.needs(claims_[progress_.choices]).any;
      if (options.empty()) continue;
      if (const std::optional<Claim> decision = settle(options)) return decision;
    }
    if (progress_.cuts == cuts.size()) return {};
    const Claim wanted = theory_.link(cuts[progress_.cuts]).to;
    if (solver.is_true(wanted)) {
      take(wanted);
    } else if (!solver.is_false(wanted)) {
      return wanted;
    }
  }
}

}  // namespace pride::modal
