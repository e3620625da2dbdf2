#include "core/preprocess/tuples.hpp"

#include <unordered_set>

#include "core/term/junction.hpp"
#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

bool has_tuple_types(const Signature& signature) {
  for (ConstructorId id = constructor::kBuiltIn; id < signature.constructor_count(); ++id) {
    if (names_tuple(signature.constructor(id).name)) return true;
  }
  return false;
}

// One with type variables stands for all tuple types of its length.
class TupleTypes {
 public:
  TupleTypes(TermBank& bank, const Problem& problem) : bank_(bank) {
    std::unordered_set<Term> seen;
    for (const InputFormula& input : problem.formulas) {
      walk(input.formula, [&](Term term) {
        bank.meter().tick(4);
        add(term->type);
        if (term->annotation != nullptr) add(term->annotation);
        return seen.insert(term).second;
      });
    }
  }

  const std::vector<Type>& all() const { return all_; }

 private:
  void add(Type type) {
    if (type->is_variable || !seen_.insert(type).second) return;
    for (Type arg : type->args) add(arg);
    if (!names_tuple(bank_.signature().constructor(type->index).name)) return;
    if (type->is_ground()) return all_.push_back(type);
    const std::vector<Type> parts = bank_.types().first_variables(type->args.size());
    Type general = bank_.types().construct(type->index, parts);
    if (general == type) all_.push_back(type);
    add(general);
  }

  TermBank& bank_;
  std::unordered_set<Type> seen_;
  std::vector<Type> all_;
};

Term injectivity(TermBank& bank, Types parts) {
  std::vector<Term> left;
  std::vector<Term> right;
  std::vector<Term> agreements;
  for (std::size_t i = 0; i < parts.size(); ++i) {
    left.push_back(bank.variable(i, parts[i]));
    right.push_back(bank.variable(parts.size() + i, parts[i]));
    agreements.push_back(equation(bank, left[i], right[i]));
  }
  Term same = equation(bank, tuple(bank, left), tuple(bank, right));
  return universal_closure(
      bank, connect(bank, logic::kImplies, same, junction(bank, logic::kAnd, agreements)));
}

Term exhaustion(TermBank& bank, Type type) {
  const Types parts = type->args;
  std::vector<Term> variables;
  for (std::size_t i = 0; i < parts.size(); ++i)
    variables.push_back(bank.bound(parts.size() - 1 - i, parts[i]));
  Term formula = equation(bank, tuple(bank, variables), bank.bound(parts.size(), type));
  for (std::size_t i = parts.size(); i-- > 0;)
    formula = quantify(bank, logic::kExists, bank.lambda(parts[i], formula));
  return quantify(bank, logic::kForall, bank.lambda(type, formula));
}

}  // namespace

Steps tuple_axioms(Workshop& workshop, const Problem& problem) {
  TermBank& bank = workshop.bank;
  if (!has_tuple_types(bank.signature())) return {};
  Steps axioms;
  const auto add = [&](Term formula) {
    const Literal literal{formula, bank.truth(), true};
    axioms.push_back(workshop.recorder.derive(Rule::kTuple, {&literal, 1}, {}));
  };
  const TupleTypes types(bank, problem);
  for (Type type : types.all()) {
    if (!type->args.empty()) add(injectivity(bank, type->args));
    add(exhaustion(bank, type));
  }
  return axioms;
}

}  // namespace pride
