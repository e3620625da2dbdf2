#include "engine/questions/exclusion.hpp"

#include <algorithm>

#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

// Gives values to the variables of `pattern`.
bool match(Type pattern, Type type, std::vector<Type>& values) {
  if (pattern->is_variable) {
    Type& value = values[pattern->index];
    if (value == nullptr) value = type;
    return value == type;
  }
  return pattern->index == type->index &&
         std::ranges::equal(pattern->args, type->args,
                            [&](Type part, Type other) { return match(part, other, values); });
}

// Splits one variable of a pattern after another into cases, until no excluded atom fits it.
class Complement {
 public:
  Complement(const Transcriber& names, TermBank& bank, Type world)
      : names_(names), bank_(bank), world_(world) {}

  std::vector<Term> of(Terms atoms, SymbolId answer) && {
    Term predicate = bank_.symbol(answer);
    Term atom = applied_to_variables(predicate, predicate->type->arity, 0);
    std::vector<Row> rows;
    for (Term excluded : atoms) rows.emplace_back(excluded->args().begin(), excluded->args().end());
    split(atom, {atom->args().begin(), atom->args().end()}, rows);
    return std::move(axioms_);
  }

 private:
  // What an excluded atom has in the place of each open variable.
  using Row = std::vector<Term>;

  void split(Term pattern, Row open, const std::vector<Row>& rows) {
    if (rows.empty()) return deny(pattern, {});
    if (open.empty()) return;
    Term variable = open.back();
    open.pop_back();
    Type type = variable->type;
    if (type == world_) return split(pattern, open, narrowed(rows, nullptr, false));
    // Terms of these types are too many to list, but can be shown unequal.
    const bool is_compared = is_numeric(type) || type->is_extensional();
    std::vector<Term> cases =
        is_numeric(type) ? std::vector<Term>() : heads_for(type, pattern->variable_limit);
    std::vector<Term> known;
    for (const Row& row : rows) {
      if (!is_compared || !names_.is_named(row.back()) || std::ranges::count(known, row.back()) > 0)
        continue;
      known.push_back(row.back());
      if (std::ranges::count(cases, row.back()) == 0) cases.push_back(row.back());
    }
    if (!known.empty()) deny(pattern, known, variable);
    for (Term value : cases) {
      Row still_open = open;
      if (!is_compared) std::ranges::copy(value->args(), std::back_inserter(still_open));
      split(substitute(bank_, pattern, assignment(variable, value)), still_open,
            narrowed(rows, value, !is_compared));
    }
  }

  // The rows that fit `value` in their last place, which gives way to its arguments if `opens`.
  static std::vector<Row> narrowed(const std::vector<Row>& rows, Term value, bool opens) {
    std::vector<Row> fitting;
    for (const Row& row : rows) {
      Term last = row.back();
      const bool fits = opens ? last->head == value->head && last->annotation == value->annotation
                              : value == nullptr || last == value;
      if (!fits) continue;
      Row& rest = fitting.emplace_back(row.begin(), row.end() - 1);
      if (opens) std::ranges::copy(last->args(), std::back_inserter(rest));
    }
    return fitting;
  }

  // Each named symbol that can give the type, on new variables. For a function, only constants.
  std::vector<Term> heads_for(Type type, std::uint32_t first_variable) {
    std::vector<Term> heads;
    for (SymbolId id = logic::kBuiltIn; id < bank_.signature().symbol_count(); ++id) {
      const Symbol& symbol = bank_.signature().symbol(id);
      const std::size_t arguments = type->is_extensional() ? 0 : symbol.type->arity;
      std::vector<Type> types(symbol.type_arity);
      const bool is_calculation = symbol.origin == Origin::kTheory && !names_tuple(symbol.name);
      if (!is_calculation && match(symbol.type->after(arguments), type, types) &&
          std::ranges::count(types, nullptr) == 0 && names_.is_named(id))
        heads.push_back(applied_to_variables(bank_.symbol(id, types), arguments, first_variable));
    }
    return heads;
  }

  Term applied_to_variables(Term function, std::size_t count, std::uint32_t next) {
    for (; count > 0; --count)
      function = bank_.apply(function, bank_.variable(next++, function->type->domain()));
    return function;
  }

  // Unless the variable has one of the values.
  void deny(Term pattern, Terms values, Term variable = nullptr) {
    Term formula = negation(bank_, pattern);
    for (Term value : values)
      formula = connect(bank_, logic::kOr, formula, equation(bank_, variable, value));
    axioms_.push_back(universal_closure(bank_, formula));
  }

  const Transcriber& names_;
  TermBank& bank_;
  Type world_;
  std::vector<Term> axioms_;
};

}  // namespace

std::vector<Term> axioms_excluding(Terms atoms, SymbolId answer, const Transcriber& names,
                                   TermBank& bank, Type world) {
  return Complement(names, bank, world).of(atoms, answer);
}

}  // namespace pride
