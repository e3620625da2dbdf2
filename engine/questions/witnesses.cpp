#include "engine/questions/witnesses.hpp"

#include <unordered_map>

#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

// More would come from a proof whose instances multiply, and would not be confirmed in time.
constexpr std::size_t kMostAtoms = 200;

// Each step inherits the atoms of its premises under their instances, as if they were its literals.
class Collector {
 public:
  Collector(SymbolId answer, TermBank& bank) : answer_(answer), bank_(bank) {}

  std::vector<Term> of(const Step* refutation) {
    for (const Step* step : derivation_of(refutation)) collect(*step);
    std::vector<Term> witnesses;
    for (Term atom : atoms_[refutation]) add(unfolded(atom), witnesses);
    return witnesses;
  }

 private:
  static void add(Term atom, std::vector<Term>& atoms) {
    if (atom->is_closed() && atoms.size() < kMostAtoms && std::ranges::count(atoms, atom) == 0)
      atoms.push_back(atom);
  }

  void collect(const Step& step) {
    if (step.rule == Rule::kDefinition) definitions_[step.subject->index()] = &step;
    std::vector<Term> atoms;
    walk(step.literals(), [&](Term term) {
      if (term->has_head(answer_) && term->type->is_bool()) add(bank_.import(term), atoms);
      return true;
    });
    for (const Premise& premise : step.premises) {
      for (Term atom : atoms_[premise.step]) add(closed_off(instance(atom, premise), step), atoms);
    }
    atoms_[&step] = std::move(atoms);
  }

  Term instance(Term atom, const Premise& premise) {
    std::vector<Term> values;
    for (Term value : premise.values)
      values.push_back(value == nullptr ? nullptr : bank_.import(value));
    return substitute(bank_, atom, values, premise.type_values);
  }

  // A variable that the step has lost is free to take any value, and its number will be used again.
  Term closed_off(Term atom, const Step& step) {
    const FreeVariables own(bank_, step.literals());
    std::vector<Type> types(type_variable_limit(atom), bank_.types().individual());
    for (Type variable : own.types()) {
      if (variable->index < types.size()) types[variable->index] = nullptr;
    }
    atom = substitute(bank_, atom, {}, types);
    const FreeVariables free(bank_, atom);
    std::vector<Term> values(atom->variable_limit);
    for (Term variable : free.terms()) {
      if (std::ranges::count(own.terms(), variable->index(), &TermNode::index) == 0)
        values[variable->index()] = something(variable->type);
    }
    return substitute(bank_, atom, values);
  }

  Term something(Type type) {
    if (type->is_bool()) return bank_.truth();
    if (type->is_function()) return bank_.lambda(type->domain(), something(type->range()));
    if (is_numeric(type)) return zero(type);
    const auto [known, is_new] = examples_.try_emplace(type);
    if (!is_new) return known->second;
    Signature& signature = bank_.signature();
    for (SymbolId id = logic::kBuiltIn; id < signature.symbol_count(); ++id) {
      const Symbol& symbol = signature.symbol(id);
      const bool is_named = symbol.origin == Origin::kInput || symbol.origin == Origin::kValue;
      if (is_named && symbol.type == type && symbol.type_arity == 0)
        return known->second = bank_.symbol(id);
    }
    const std::vector<Type> parameters = bank_.types().first_variables(type->variable_limit);
    return known->second = bank_.symbol(signature.declare({signature.fresh_name("sK"), type,
                                                           type->variable_limit, Origin::kSkolem}),
                                        parameters);
  }

  Term zero(Type type) {
    const char* name = type->is(constructor::kInteger)    ? "0"
                       : type->is(constructor::kRational) ? "0/1"
                                                          : "0.0";
    const std::optional<SymbolId> known = bank_.signature().find_symbol(name);
    return bank_.symbol(known ? *known
                              : bank_.signature().declare({name, type, 0, Origin::kValue}));
  }

  Term unfolded(Term term) {
    term = bank_.map_args(term, [&](Term arg) { return unfolded(arg); });
    const auto definition =
        term->has_symbol_head() ? definitions_.find(term->index()) : definitions_.end();
    if (definition == definitions_.end()) return term;
    const Literal& equation = definition->second->literals()[0];
    Term name = bank_.import(definition->second->subject);
    Term meaning = bank_.import(equation.side(equation.left == definition->second->subject));
    return bank_.apply(
        substitute(bank_, abstract(bank_, unfolded(meaning), name->args()), {}, term->type_args()),
        term->args());
  }

  SymbolId answer_;
  TermBank& bank_;
  std::unordered_map<const Step*, std::vector<Term>> atoms_;
  std::unordered_map<SymbolId, const Step*> definitions_;
  std::unordered_map<Type, Term> examples_;
};

}  // namespace

std::vector<Term> witnesses_in(const Step* refutation, SymbolId answer, TermBank& bank) {
  return Collector(answer, bank).of(refutation);
}

}  // namespace pride
