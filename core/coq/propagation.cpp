#include "core/coq/propagation.hpp"

#include <cstdlib>
#include <optional>
#include <unordered_map>

#include "core/check/propositional.hpp"
#include "core/coq/export.hpp"
#include "core/coq/notation.hpp"
#include "core/term/formula.hpp"

namespace pride::coq {
namespace {

class Propagation {
 public:
  explicit Propagation(Script& script) : script_(script), notation_(script) {}

  bool is_refuted() const { return conflict_.has_value(); }

  void add(Nogood nogood) {
    if (is_refuted()) return;
    for (const Assumption assumption : nogood.assumptions)
      occurrences_[assumption].push_back(nogoods_.size());
    nogoods_.push_back(std::move(nogood));
    visit(nogoods_.size() - 1);
    propagate();
    for (; settled_ < trail_.size(); ++settled_) settle(trail_[settled_]);
  }

  void learn(const std::vector<Assumption>& assumptions) {
    const auto fails = [&](Assumption assumption) { return holds(-assumption); };
    if (is_refuted() || std::ranges::any_of(assumptions, fails)) return;
    Lemma lemma;
    std::string binders;
    for (const Assumption assumption : assumptions) {
      lemma.statement += text_of(assumption) + " -> ";
      binders += ' ' + hypothesis_for(assumption);
      if (!holds(assumption)) assign(assumption, kAssumed);
    }
    propagate();
    lemma.statement += "False";
    lemma.proof = "(fun" + binders + " => " + explain_conflict(lemma) + ')';
    conflict_.reset();
    for (; trail_.size() > settled_; trail_.pop_back()) reasons_.erase(trail_.back());
    propagated_ = settled_;
    const std::string name = script_.numbered("learnt");
    lemmas_.emplace(name, std::move(lemma));
    add({assumptions, name});
  }

  // Writes the lemmas that it needs.
  std::string refutation() {
    Lemma last;
    std::string proof = explain_conflict(last);
    for (const std::string& name : last.uses) write(name);
    return proof;
  }

 private:
  static constexpr std::size_t kAssumed = ~std::size_t{0};

  struct Lemma {
    std::string statement;
    std::string proof;
    std::vector<std::string> uses;
  };

  bool holds(Assumption assumption) const { return reasons_.contains(assumption); }
  std::string text_of(Assumption assumption) {
    return notation_.formula(formula_for(script_.bank(), assumption));
  }

  void assign(Assumption assumption, std::size_t reason) {
    reasons_[assumption] = reason;
    trail_.push_back(assumption);
  }

  void visit(std::size_t nogood) {
    Assumption open = 0;
    for (const Assumption assumption : nogoods_[nogood].assumptions) {
      if (holds(assumption)) continue;
      if (holds(-assumption) || std::exchange(open, assumption) != 0) return;
    }
    if (open != 0) return assign(-open, nogood);
    if (!conflict_) conflict_ = nogood;
  }

  void propagate() {
    for (; propagated_ < trail_.size() && !conflict_; ++propagated_) {
      for (const std::size_t nogood : occurrences_[trail_[propagated_]]) visit(nogood);
    }
  }

  std::string application_of(std::size_t nogood, Lemma& user) const {
    std::vector<std::string> hypotheses;
    for (const Assumption assumption : nogoods_[nogood].assumptions)
      hypotheses.push_back(hypothesis_for(assumption));
    user.uses.push_back(nogoods_[nogood].name);
    return call(nogoods_[nogood].name, hypotheses);
  }

  std::string proof_of(Assumption assumption, Lemma& user) {
    const std::string absurd = "(fun " + hypothesis_for(-assumption) + " : " +
                               text_of(-assumption) + " => " +
                               application_of(reasons_.at(assumption), user) + ')';
    return assumption > 0 ? call("NNPP", {text_of(assumption), absurd}) : absurd;
  }

  // What holds outright is a lemma.
  void settle(Assumption assumption) {
    Lemma lemma;
    lemma.statement = text_of(assumption);
    lemma.proof = proof_of(assumption, lemma);
    for (const Assumption other : nogoods_[reasons_.at(assumption)].assumptions) {
      if (other != -assumption) lemma.uses.push_back(hypothesis_for(other));
    }
    lemmas_.emplace(hypothesis_for(assumption), std::move(lemma));
  }

  std::string explain_conflict(Lemma& user) {
    if (!conflict_) throw Inexportable("a lemma does not follow by unit propagation");
    const std::vector<Assumption>& last = nogoods_[*conflict_].assumptions;
    std::set<Assumption> needed(last.begin(), last.end());
    std::vector<std::string> steps{application_of(*conflict_, user)};
    for (std::size_t i = trail_.size(); i-- > settled_;) {
      const Assumption assumption = trail_[i];
      if (needed.erase(assumption) == 0 || reasons_.at(assumption) == kAssumed) continue;
      steps.push_back("let " + hypothesis_for(assumption) + " := " + proof_of(assumption, user) +
                      " in\n  ");
      for (const Assumption other : nogoods_[reasons_.at(assumption)].assumptions) {
        if (other != -assumption) needed.insert(other);
      }
    }
    for (const Assumption settled : needed) user.uses.push_back(hypothesis_for(settled));
    std::string proof;
    for (; !steps.empty(); steps.pop_back()) proof += steps.back();
    return proof;
  }

  void write(const std::string& name) {
    const auto entry = lemmas_.extract(name);
    if (entry.empty()) return;
    for (const std::string& used : entry.mapped().uses) write(used);
    script_.add_lemma(name, entry.mapped().statement, "exact " + entry.mapped().proof);
  }

  Script& script_;
  Notation notation_;
  std::vector<Nogood> nogoods_;
  std::unordered_map<Assumption, std::vector<std::size_t>> occurrences_;
  std::unordered_map<Assumption, std::size_t> reasons_;
  std::vector<Assumption> trail_;
  std::size_t propagated_ = 0;
  std::size_t settled_ = 0;  // the start of the trail needs no hypothesis
  std::optional<std::size_t> conflict_;
  std::unordered_map<std::string, Lemma> lemmas_;  // that are not yet written
};

}  // namespace

std::string hypothesis_for(Assumption assumption) {
  return (assumption > 0 ? "yes'" : "no'") + std::to_string(std::abs(assumption));
}

Term formula_for(TermBank& bank, Assumption assumption) {
  Term atom = bank.symbol(std::abs(assumption));
  return assumption > 0 ? atom : negation(bank, atom);
}

std::string refute_nogoods(Script& script, const std::vector<Nogood>& nogoods) {
  TermBank& bank = script.bank();
  Propagation propagation(script);
  std::vector<Term> clauses;
  for (const Nogood& nogood : nogoods) {
    propagation.add(nogood);
    std::vector<Literal> literals;
    for (const Assumption assumption : nogood.assumptions)
      literals.push_back(literal_of(bank, formula_for(bank, assumption), false));
    clauses.push_back(formula_of(bank, literals));
  }
  for (const check::Lesson& lesson : check::lessons_from(bank.meter(), clauses)) {
    std::vector<Assumption> assumptions;
    for (const auto& [atom, is_positive] : lesson)
      assumptions.push_back(static_cast<Assumption>(atom->index()) * (is_positive ? -1 : 1));
    propagation.learn(assumptions);
  }
  return '(' + propagation.refutation() + ')';
}

}  // namespace pride::coq
