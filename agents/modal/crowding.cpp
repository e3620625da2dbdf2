#include "agents/modal/crowding.hpp"

#include <algorithm>
#include <unordered_set>

namespace pride::modal {
namespace {

constexpr std::size_t kMostOptions = 3000;

class CrowdFinder {
 public:
  CrowdFinder(Theory& theory, const Request& request)
      : theory_(theory), solver_(theory.solver), request_(request) {}

  Crowd find() {
    if (!solver_.assume(request_.assumptions)) return {};
    for (const Claim claim : request_.demanded()) gather(claim);
    if (options_.size() > kMostOptions) return {};
    probe();
    for (std::size_t option = 0; option < options_.size(); ++option) join_group(option);
    holders_.resize(groups_.size());
    for (std::size_t row = 0; row < rows_.size(); ++row) {
      tried_rows_.clear();
      tried_groups_.clear();
      if (!place(row)) return crowd();
    }
    return {};
  }

 private:
  struct Option {
    Claim claim;
    std::size_t row;
    std::size_t group = 0;
    std::vector<bool> excludes = {};
  };

  // The open disjunctions of a claim that is true.
  void gather(Claim claim) {
    if (!seen_.insert(claim).second) return;
    theory_.meter.tick(4);
    const Theory::Needs& needs = theory_.needs(claim);
    for (const Claim part : needs.all) gather(part);
    if (needs.any.empty()) return;
    const auto met = std::ranges::find_if(needs.any, [&](Claim c) { return solver_.is_true(c); });
    if (met != needs.any.end()) return gather(*met);
    std::vector<Claim> options;
    flatten(claim, options);
    // These are what makes options exclusive.
    if (options.size() <= 2) return;
    std::vector<std::size_t>& row = rows_.emplace_back();
    for (const Claim option : options) {
      row.push_back(options_.size());
      options_.push_back({option, rows_.size() - 1});
    }
  }

  void flatten(Claim claim, std::vector<Claim>& options) {
    theory_.meter.tick();
    if (solver_.is_false(claim) || options.size() > kMostOptions) return;
    if (theory_.needs(claim).any.empty()) return options.push_back(claim);
    for (const Claim option : theory_.needs(claim).any) flatten(option, options);
  }

  void probe() {
    std::vector<Claim> assumptions = request_.assumptions;
    assumptions.emplace_back();
    for (Option& option : options_) {
      assumptions.back() = option.claim;
      const bool is_possible = solver_.assume(assumptions);
      theory_.meter.tick(options_.size() / 2);
      for (const Option& other : options_)
        option.excludes.push_back(!is_possible || solver_.is_false(other.claim));
    }
  }

  void join_group(std::size_t index) {
    Option& option = options_[index];
    const auto is_rival = [&](std::size_t other) {
      return options_[other].row != option.row && option.excludes[other];
    };
    const auto takes_it = [&](const auto& group) { return std::ranges::all_of(group, is_rival); };
    theory_.meter.tick(groups_.size());
    option.group = std::ranges::find_if(groups_, takes_it) - groups_.begin();
    if (option.group == groups_.size()) groups_.emplace_back();
    groups_[option.group].push_back(index);
  }

  // Gives the row a group of its own, and moves other rows if need be.
  bool place(std::size_t row) {
    tried_rows_.push_back(row);
    return std::ranges::any_of(rows_[row], [&](std::size_t option) {
      const std::size_t group = options_[option].group;
      theory_.meter.tick(1 + tried_groups_.size() / 16);
      if (std::ranges::count(tried_groups_, group) > 0) return false;
      tried_groups_.push_back(group);
      if (holders_[group] && !place(*holders_[group])) return false;
      holders_[group] = row;
      return true;
    });
  }

  // Each option is known to exclude those of the rows before it.
  Crowd crowd() {
    std::ranges::sort(tried_rows_);
    Crowd crowd;
    for (const std::size_t row : tried_rows_) {
      std::vector<Claim>& claims = crowd.emplace_back(tried_groups_.size(), kFalsity);
      for (const std::size_t option : rows_[row]) {
        const auto group = std::ranges::find(tried_groups_, options_[option].group);
        claims[group - tried_groups_.begin()] = options_[option].claim;
      }
    }
    return crowd;
  }

  Theory& theory_;
  Solver& solver_;
  const Request& request_;
  std::unordered_set<Claim> seen_;
  std::vector<Option> options_;
  std::vector<std::vector<std::size_t>> rows_;
  std::vector<std::vector<std::size_t>> groups_;
  std::vector<std::optional<std::size_t>> holders_;  // by group, a row
  std::vector<std::size_t> tried_rows_;
  std::vector<std::size_t> tried_groups_;
};

}  // namespace

Crowd find_crowd(Theory& theory, const Request& request) {
  return CrowdFinder(theory, request).find();
}

}  // namespace pride::modal
