#include "core/arithmetic/certificate.hpp"

#include <algorithm>

#include "core/arithmetic/linear_solver.hpp"

namespace pride {
namespace {

constexpr std::size_t kMostFactors = 8;
constexpr std::size_t kMostBlindSplits = 3;

struct Fact {
  Constraint constraint;
  std::string derivation;
};

class Certifier {
 public:
  Certifier(Algebra& algebra, Literals clause) : algebra_(algebra), solver_(algebra) {
    for (const Literal& literal : clause)
      denials_.push_back(algebra.constraint_of(literal.negated()));
  }

  std::optional<std::string> refute() {
    std::vector<Fact> facts;
    std::vector<std::size_t> disequations;
    for (std::size_t i = 0; i < denials_.size(); ++i) {
      if (denials_[i].sign == Sign::kNonZero) {
        if (denials_[i].truth() == false) return name_of(i);
        disequations.push_back(i);
      } else {
        facts.push_back(rounded({denials_[i], name_of(i)}));
      }
    }
    if (std::optional<std::string> sum = combine(facts)) return sum;
    if (add_products(facts)) {
      if (std::optional<std::string> sum = combine(facts)) return sum;
    }
    for (const std::size_t i : disequations) {
      if (solver_.value(denials_[i].polynomial).is_zero()) return split(i);
    }
    if (disequations.empty() || disequations.size() > kMostBlindSplits) return std::nullopt;
    return split(disequations[0]);
  }

 private:
  static std::string name_of(std::size_t position) { return std::to_string(position + 1); }

  Fact rounded(Fact fact) {
    Constraint tight = algebra_.rounded(fact.constraint);
    if (tight == fact.constraint) return fact;
    return {std::move(tight), "round(" + fact.derivation + ')'};
  }

  bool add_products(std::vector<Fact>& facts) {
    const std::size_t count = facts.size();
    const auto is_linear = [](const Constraint& denial) { return denial.polynomial.degree() < 2; };
    if (count > kMostFactors || std::ranges::all_of(denials_, is_linear)) return false;
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = i; j < count; ++j) {
        algebra_.bank().meter().tick(20 * facts[i].constraint.polynomial.monomials().size() *
                                     facts[j].constraint.polynomial.monomials().size());
        facts.push_back(
            rounded({facts[i].constraint * facts[j].constraint,
                     "product(" + facts[i].derivation + ',' + facts[j].derivation + ')'}));
      }
    }
    return true;
  }

  std::optional<std::string> combine(const std::vector<Fact>& facts) {
    solver_.undo(0);
    bool is_feasible = true;
    for (std::size_t i = 0; i < facts.size() && is_feasible; ++i)
      is_feasible = solver_.assume(facts[i].constraint, i);
    if (is_feasible && solver_.solve()) return std::nullopt;
    Rational unit;
    for (const Simplex::Share& share : solver_.conflict())
      unit = Rational::common_measure(unit, share.weight);
    std::string summands;
    for (const auto& [tag, weight] : solver_.conflict())
      summands +=
          (summands.empty() ? "" : ",") + (weight / unit).text() + ':' + facts[tag].derivation;
    return "sum([" + summands + "])";
  }

  std::optional<std::string> split(std::size_t position) {
    const Constraint disequation = denials_[position];
    std::optional<std::string> cases = "cases(" + name_of(position);
    for (const int side : {-1, 1}) {
      denials_[position] = {disequation.polynomial * Rational(side), Sign::kPositive};
      const std::optional<std::string> refutation = cases ? refute() : std::nullopt;
      cases = refutation ? *cases + ',' + *refutation : refutation;
    }
    denials_[position] = disequation;
    return cases ? *cases + ')' : cases;
  }

  Algebra& algebra_;
  LinearSolver solver_;
  std::vector<Constraint> denials_;
};

}  // namespace

std::optional<std::string> certify(Algebra& algebra, Literals clause) {
  return Certifier(algebra, clause).refute();
}

}  // namespace pride
