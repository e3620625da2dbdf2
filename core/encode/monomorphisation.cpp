#include "core/encode/monomorphisation.hpp"

#include <unordered_map>
#include <unordered_set>

#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"
#include "core/unify/matcher.hpp"

namespace pride {
namespace {

// The polymorphic symbols of a clause, without their arguments.
std::vector<Term> constants_of(TermBank& bank, const Step* clause) {
  std::vector<Term> constants;
  walk(clause->literals(), [&](Term term) {
    bank.meter().tick();
    if (term->has_symbol_head() && term->annotation != nullptr &&
        term->index() >= logic::kBuiltIn) {
      Term constant = bank.prefix(term, 0);
      if (std::ranges::count(constants, constant) == 0) constants.push_back(constant);
    }
    return true;
  });
  return constants;
}

class Monomorphiser {
 public:
  Monomorphiser(Workshop& workshop, const MonomorphisationLimits& limits)
      : workshop_(workshop), limits_(limits), matcher_(workshop.bank) {}

  void learn_from(const Step* clause) {
    for (Term constant : constants_of(workshop_.bank, clause)) {
      if (constant->is_ground() && known_.insert(constant).second)
        uses_[constant->index()].push_back(constant);
    }
  }

  void add_instances(const Step* clause, Steps& instances) {
    clause_ = clause;
    instances_ = &instances;
    variables_ = FreeVariables(workshop_.bank, clause->literals()).types();
    constants_ = constants_of(workshop_.bank, clause);
    // Those that decide the most come first.
    std::ranges::stable_sort(constants_, std::greater(),
                             [](Term constant) { return constant->annotation->size; });
    attempts_left_ = 40 * limits_.instances_per_clause;
    matcher_.start(clause->clause);
    choose(0);
  }

 private:
  void choose(std::size_t next) {
    const auto is_decided = [&](Type variable) {
      return matcher_.type_values()[variable->index] != nullptr;
    };
    if (std::ranges::all_of(variables_, is_decided)) return add_instance();
    if (next == constants_.size()) return;
    Term constant = constants_[next];
    if (!matcher_.instantiate(constant)->is_ground()) {
      for (Term use : uses_[constant->index()]) {
        if (attempts_left_ == 0 || instances_->size() >= limits_.instances_per_clause) return;
        --attempts_left_;
        const std::size_t mark = matcher_.mark();
        if (matcher_.match(constant, use)) choose(next + 1);
        matcher_.undo(mark);
      }
    }
    choose(next + 1);
  }

  void add_instance() {
    const Types values = matcher_.type_values();
    const auto is_same = [&](const Step* known) {
      return std::ranges::equal(known->premises[0].type_values, values);
    };
    if (std::ranges::none_of(*instances_, is_same))
      instances_->push_back(workshop_.instantiate(Rule::kMonomorphise, clause_, {}, values));
  }

  Workshop& workshop_;
  MonomorphisationLimits limits_;
  Matcher matcher_;
  std::unordered_set<Term> known_;
  std::unordered_map<SymbolId, std::vector<Term>> uses_;

  const Step* clause_ = nullptr;
  Steps* instances_ = nullptr;
  std::vector<Type> variables_;
  std::vector<Term> constants_;
  std::size_t attempts_left_ = 0;
};

}  // namespace

std::vector<Steps> monomorphise(Workshop& workshop, const Steps& clauses,
                                const MonomorphisationLimits& limits) {
  Monomorphiser monomorphiser(workshop, limits);
  std::vector<Steps> instances(clauses.size());
  const auto is_polymorphic = [&](std::size_t i) {
    return clauses[i]->clause.type_variable_limit > 0;
  };
  for (std::size_t i = 0; i < clauses.size(); ++i) {
    monomorphiser.learn_from(clauses[i]);
    if (!is_polymorphic(i)) instances[i].push_back(clauses[i]);
  }
  for (std::size_t round = 0; round < limits.rounds; ++round) {
    Steps fresh;
    for (std::size_t i = 0; i < clauses.size(); ++i) {
      if (!is_polymorphic(i)) continue;
      const auto before = static_cast<std::ptrdiff_t>(instances[i].size());
      monomorphiser.add_instances(clauses[i], instances[i]);
      fresh.insert(fresh.end(), instances[i].begin() + before, instances[i].end());
    }
    for (const Step* instance : fresh) monomorphiser.learn_from(instance);
  }
  return instances;
}

}  // namespace pride
