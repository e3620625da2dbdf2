#include "agents/modal/counting.hpp"

#include "agents/modal/crowding.hpp"

namespace pride::modal {
namespace {

// Formulas about the rows so far.
struct Tally {
  std::vector<Claim> taken;  // by group: one of the rows has it
  // By j and k: at least k of the first j groups are taken.
  std::vector<std::vector<Claim>> at_least;
};

// Shows that each row takes a group that was free, and so that the count outgrows the groups.
class Counter {
 public:
  Counter(Theory& theory, const Request& request, std::size_t groups)
      : theory_(theory), formulas_(theory.formulas), request_(request), groups_(groups) {
    tally_.taken.resize(groups, kFalsity);
    count(tally_);
  }

  void add(Claims row) {
    Tally next;
    std::vector<Claim> chosen{kFalsity};  // by j: the row has one of the first j groups
    for (std::size_t j = 0; j < groups_; ++j) {
      next.taken.push_back(either(tally_.taken[j], row[j]));
      chosen.push_back(either(chosen.back(), row[j]));
    }
    count(next);
    refute({denial(chosen.back())});
    for (std::size_t j = 1; j <= groups_; ++j) {
      refute({row[j - 1], tally_.taken[j - 1]});
      // From a lower count, the groups that are left cannot lead to one for each row.
      for (std::size_t k = std::max(rows_ + j, groups_) - groups_; k <= std::min(rows_, j); ++k) {
        const Claim before = tally_.at_least[j][k];
        const Claim no_more = denial(next.at_least[j][k + 1]);
        refute({before, denial(next.at_least[j][k])});
        refute({before, no_more, row[j - 1]});
        refute({before, no_more, chosen[j]});
      }
    }
    tally_ = std::move(next);
    ++rows_;
  }

 private:
  Claim admitted(Claim claim) {
    theory_.admit(claim);
    theory_.admit(denial(claim));
    return claim;
  }
  Claim either(Claim left, Claim right) { return admitted(formulas_.disjunction({left, right})); }

  void count(Tally& tally) {
    tally.at_least.assign(groups_ + 1, std::vector(groups_ + 2, kFalsity));
    tally.at_least[0][0] = kTruth;
    for (std::size_t j = 1; j <= groups_; ++j) {
      const std::vector<Claim>& fewer = tally.at_least[j - 1];
      tally.at_least[j][0] = kTruth;
      for (std::size_t k = std::max(rows_ + j, groups_ + 1) - groups_; k <= std::min(rows_ + 1, j);
           ++k) {
        tally.at_least[j][k] =
            either(fewer[k], formulas_.conjunction({fewer[k - 1], tally.taken[j - 1]}));
      }
    }
  }

  void refute(std::initializer_list<Claim> claims) {
    std::vector<Claim> assumptions = request_.assumptions;
    assumptions.insert(assumptions.end(), claims);
    theory_.solver.assume(assumptions);
  }

  Theory& theory_;
  Formulas& formulas_;
  const Request& request_;
  std::size_t groups_;
  std::size_t rows_ = 0;
  Tally tally_;
};

}  // namespace

void learn_by_counting(Theory& theory, const Request& request) {
  constexpr std::size_t kMostRows = 64;
  const Crowd crowd = find_crowd(theory, request);
  if (crowd.empty() || crowd.size() > kMostRows) return;
  Counter counter(theory, request, crowd.size() - 1);
  for (const std::vector<Claim>& row : crowd) counter.add(row);
}

}  // namespace pride::modal
