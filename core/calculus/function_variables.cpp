#include "core/calculus/function_variables.hpp"

#include <map>
#include <ranges>

#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

bool is_skolem(const TermBank& bank, Term term) {
  return term->has_symbol_head() &&
         bank.signature().symbol(term->index()).origin == Origin::kSkolem;
}

// By symbol, whether it is a Skolem symbol that only one literal has, in however many clauses.
std::vector<bool> lone_witnesses(TermBank& bank, const Steps& clauses) {
  std::vector<const Literal*> homes(bank.signature().symbol_count());
  std::vector<bool> is_lone(homes.size());
  for (const Step* clause : clauses) {
    bank.meter().tick(clause->clause.size());
    for (const Literal& literal : clause->literals()) {
      walk({&literal, 1}, [&](Term term) {
        if (!is_skolem(bank, term)) return true;
        const Literal* home = std::exchange(homes[term->index()], &literal);
        is_lone[term->index()] = home == nullptr || (is_lone[term->index()] && *home == literal);
        return true;
      });
    }
  }
  return is_lone;
}

// What makes `flex` equal to `other`, or null.
Term definition_of(TermBank& bank, Term flex, Term other, const std::vector<bool>& is_lone) {
  const auto is_witness = [&](Term arg) {
    return arg->has_symbol_head() && is_lone[arg->index()] && has_variable(arg, flex->index());
  };
  if (!flex->is_flex() || flex->arity == 0 || !std::ranges::all_of(flex->args(), is_witness))
    return nullptr;
  Term value = abstract(bank, other, flex->args());
  return has_variable(value, flex->index()) ? nullptr : value;
}

const Step* solve_one(Workshop& workshop, const Step* premise, const std::vector<bool>& is_lone) {
  for (const Literal& literal : premise->literals()) {
    if (literal.positive || literal.is_atom() || literal.left == literal.right) continue;
    for (const bool right : {false, true}) {
      if (Term value =
              definition_of(workshop.bank, literal.side(right), literal.side(!right), is_lone))
        return workshop.instantiate(Rule::kInstantiate, premise, literal.side(right), value);
    }
  }
  return nullptr;
}

// The constant that a unit defines, and its value. As in the checker, the left side comes first.
std::pair<Term, Term> definition_in(TermBank& bank, Literals unit) {
  if (unit.size() != 1 || !unit[0].positive || unit[0].is_atom()) return {};
  for (const bool right : {false, true}) {
    Term call = unit[0].side(right);
    const auto is_parameter = [&](Term arg) {
      return arg->is_variable() && std::ranges::count(call->args(), arg) == 1;
    };
    if (!call->has_symbol_head() || !std::ranges::all_of(call->args(), is_parameter)) continue;
    Term value = abstract(bank, unit[0].side(!right), call->args());
    bool is_recursive = false;
    walk(value, [&](Term term) { return !(is_recursive |= term->head == call->head); });
    if (!is_skolem(bank, call) || call->annotation != nullptr || !value->is_ground() ||
        is_recursive)
      return {};
    return {bank.prefix(call, 0), value};
  }
  return {};
}

Term unfold(TermBank& bank, Term term, Term constant, Term value) {
  bank.meter().tick();
  term = bank.map_args(term, [&](Term arg) { return unfold(bank, arg, constant, value); });
  return term->head == constant->head ? bank.apply(value, term->args()) : term;
}

}  // namespace

void solve_defined_functions(Workshop& workshop, Steps& clauses) {
  const std::vector<bool> is_lone = lone_witnesses(workshop.bank, clauses);
  for (const Step*& clause : clauses) {
    while (const Step* instance = solve_one(workshop, clause, is_lone)) clause = instance;
  }
}

void unfold_defined_witnesses(Workshop& workshop, Steps& clauses) {
  constexpr std::uint32_t kLargestValue = 300;
  TermBank& bank = workshop.bank;
  for (const Step*& definition : clauses) {
    const auto [constant, value] = definition_in(bank, definition->literals());
    if (constant == nullptr || value->size > kLargestValue) continue;
    const Step* used = std::exchange(definition, nullptr);
    for (const Step*& clause : clauses) {
      if (clause == nullptr) continue;
      std::vector<Literal> literals;
      for (const Literal& literal : clause->literals()) {
        literals.push_back(literal_of(bank, unfold(bank, literal.left, constant, value),
                                      unfold(bank, literal.right, constant, value),
                                      literal.positive));
      }
      if (!std::ranges::equal(literals, clause->literals()))
        clause = workshop.recorder.derive(Rule::kUnfold, literals, {{clause}, {used}});
    }
  }
  std::erase(clauses, nullptr);
}

const Step* make_functions_constant(Workshop& workshop, const Step* premise) {
  struct Use {
    Type type;
    std::size_t idle_arguments;
  };
  TermBank& bank = workshop.bank;
  std::map<std::uint32_t, Use> uses;
  walk(premise->literals(), [&](Term term) {
    if (!term->is_flex()) return term->has(kHasVariable) && !is_skolem(bank, term);
    const std::size_t idle =
        std::ranges::distance(term->args() | std::views::take_while([&](Term arg) {
                                return arg->is_variable() || is_skolem(bank, arg);
                              }));
    Use& use = uses.try_emplace(term->index(), Use{term->annotation, idle}).first->second;
    use.idle_arguments = std::min(use.idle_arguments, idle);
    return true;
  });
  std::vector<Term> values(premise->clause.variable_limit);
  std::uint32_t fresh = premise->clause.variable_limit;
  for (const auto& [variable, use] : uses) {
    if (use.idle_arguments == 0) continue;
    const std::vector<Type> domains = use.type->domains();
    values[variable] = bank.lambda(Types(domains).first(use.idle_arguments),
                                   bank.variable(fresh++, use.type->after(use.idle_arguments)));
  }
  if (fresh == premise->clause.variable_limit) return premise;
  return workshop.instantiate(Rule::kInstantiate, premise, values);
}

}  // namespace pride
