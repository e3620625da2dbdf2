// Conflict-driven clause learning, with nothing that it can do without. Each learned clause is a
// resolvent of earlier ones.
#include "core/check/propositional.hpp"

#include <unordered_map>

#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"

namespace pride::check {
namespace {

// Twice the number of an atom, plus one if it is denied.
using Code = std::uint32_t;
using Codes = std::vector<Code>;

class Solver {
 public:
  explicit Solver(Meter& meter) : meter_(meter) {}

  void add(Term formula) {
    Codes clause;
    for (Term literal : disjuncts_of(formula)) {
      if (!literal->is_false()) clause.push_back(code_of(literal));
    }
    std::ranges::sort(clause);
    clause.erase(std::ranges::unique(clause).begin(), clause.end());
    if (clause.size() > 1) {
      watch(std::move(clause));
    } else if (clause.empty() || is_false(clause[0])) {
      is_refuted_ = true;
    } else if (!is_true(clause[0])) {
      assign(clause[0], kNoClause);
    }
  }

  // The clauses that it has learnt, in their order.
  std::vector<Lesson> lessons() const {
    std::vector<Term> atoms(numbers_.size());
    for (const auto& [atom, number] : numbers_) atoms[number] = atom;
    std::vector<Lesson> lessons;
    for (const Codes& clause : learnt_) {
      Lesson& lesson = lessons.emplace_back();
      for (const Code code : clause) lesson.emplace_back(atoms[code / 2], code % 2 == 0);
    }
    return lessons;
  }

  bool refute() {
    while (!is_refuted_) {
      if (const std::size_t conflict = propagate(); conflict == kNoClause) {
        if (!decide()) return false;
      } else if (decisions_.empty()) {
        is_refuted_ = true;
      } else {
        learn(resolve(conflict));
      }
    }
    return true;
  }

 private:
  static constexpr std::size_t kNoClause = ~std::size_t{0};
  static constexpr std::size_t kConflictsPerRestart = 256;

  struct Atom {
    bool is_assigned = false;
    Code sign = 1;  // outlasts the assignment, as the next guess
    std::size_t level = 0;
    std::size_t reason = kNoClause;
    std::size_t activity = 0;
  };

  Code code_of(Term literal) {
    if (is_negation(literal)) return code_of(literal->arg(0)) ^ 1;
    const Code atom = numbers_.try_emplace(literal, numbers_.size()).first->second;
    atoms_.resize(numbers_.size());
    watchers_.resize(2 * numbers_.size());
    return 2 * atom;
  }

  Atom& atom_of(Code code) { return atoms_[code / 2]; }
  bool is_true(Code code) { return atom_of(code).is_assigned && atom_of(code).sign == code % 2; }
  bool is_false(Code code) { return is_true(code ^ 1); }

  void assign(Code code, std::size_t reason) {
    atom_of(code) = {true, code % 2, decisions_.size(), reason, atom_of(code).activity};
    trail_.push_back(code);
  }

  // The first two literals of a clause are watched.
  std::size_t watch(Codes clause) {
    for (const Code code : {clause[0], clause[1]}) watchers_[code].push_back(clauses_.size());
    clauses_.push_back(std::move(clause));
    return clauses_.size() - 1;
  }

  // Returns a clause that has become false, if there is one.
  std::size_t propagate() {
    std::size_t conflict = kNoClause;
    while (propagated_ < trail_.size() && conflict == kNoClause) {
      const Code falsified = trail_[propagated_++] ^ 1;
      meter_.tick(1 + watchers_[falsified].size());
      std::erase_if(watchers_[falsified], [&](std::size_t index) {
        Codes& clause = clauses_[index];
        if (clause[0] == falsified) std::swap(clause[0], clause[1]);
        if (is_true(clause[0])) return false;
        for (Code& other : std::span(clause).subspan(2)) {
          if (is_false(other)) continue;
          std::swap(clause[1], other);
          watchers_[clause[1]].push_back(index);
          return true;
        }
        if (is_false(clause[0])) {
          conflict = index;
        } else {
          assign(clause[0], index);
        }
        return false;
      });
    }
    return conflict;
  }

  bool decide() {
    meter_.tick(atoms_.size());
    const auto best = std::ranges::max_element(
        atoms_, {}, [](const Atom& atom) { return atom.is_assigned ? 0 : 1 + atom.activity; });
    if (best == atoms_.end() || best->is_assigned) return false;
    decisions_.push_back(trail_.size());
    assign(2 * (best - atoms_.begin()) + best->sign, kNoClause);
    return true;
  }

  // Resolves with reasons until one literal of the last level is left, and puts that first.
  Codes resolve(std::size_t conflict) {
    Codes resolvent(1);
    std::vector<bool> is_met(atoms_.size());
    std::size_t of_last_level = 0;
    for (std::size_t clause = conflict, at = trail_.size();; clause = atom_of(trail_[at]).reason) {
      for (const Code code : clauses_[clause]) {
        if (is_met[code / 2] || atom_of(code).level == 0) continue;
        is_met[code / 2] = true;
        ++atom_of(code).activity;
        if (atom_of(code).level == decisions_.size()) {
          ++of_last_level;
        } else {
          resolvent.push_back(code);
        }
      }
      while (!is_met[trail_[--at] / 2]) {
      }
      resolvent[0] = trail_[at] ^ 1;
      if (--of_last_level == 0) return resolvent;
    }
  }

  void learn(const Codes& resolvent) {
    Codes clause = learnt_.emplace_back(resolvent);
    std::ranges::sort(clause, std::greater(), [&](Code code) { return atom_of(code).level; });
    undo(clause.size() == 1 ? 0 : atom_of(clause[1]).level);
    assign(resolvent[0], clause.size() == 1 ? kNoClause : watch(std::move(clause)));
    if (++conflicts_ % kConflictsPerRestart != 0) return;
    undo(0);
    for (Atom& atom : atoms_) atom.activity /= 2;
  }

  void undo(std::size_t level) {
    if (level == decisions_.size()) return;
    for (; trail_.size() > decisions_[level]; trail_.pop_back())
      atom_of(trail_.back()).is_assigned = false;
    decisions_.resize(level);
    propagated_ = trail_.size();
  }

  Meter& meter_;
  std::unordered_map<Term, Code> numbers_;
  std::vector<Atom> atoms_;
  std::vector<Codes> clauses_;
  std::vector<Codes> learnt_;
  std::vector<std::vector<std::size_t>> watchers_;  // by literal
  Codes trail_;
  std::vector<std::size_t> decisions_;  // positions on the trail
  std::size_t propagated_ = 0;
  std::size_t conflicts_ = 0;
  bool is_refuted_ = false;
};

}  // namespace

std::vector<Term> disjuncts_of(Term formula) {
  std::vector<Term> disjuncts;
  walk(formula, [&](Term part) {
    if (!part->is(logic::kOr, 2)) disjuncts.push_back(part);
    return part->is(logic::kOr, 2);
  });
  return disjuncts;
}

bool are_unsatisfiable_clauses(Meter& meter, Terms formulas) {
  Solver solver(meter);
  for (Term formula : formulas) solver.add(formula);
  return solver.refute();
}

std::vector<Lesson> lessons_from(Meter& meter, Terms formulas) {
  Solver solver(meter);
  for (Term formula : formulas) solver.add(formula);
  solver.refute();
  return solver.lessons();
}

}  // namespace pride::check
