#include "core/induction/laws.hpp"

#include "core/arithmetic/algebra.hpp"
#include "core/preprocess/clausification.hpp"
#include "core/term/junction.hpp"
#include "core/term/variables.hpp"
#include "core/unify/matcher.hpp"

namespace pride::induction {
namespace {

Term applied_to_variables(TermBank& bank, Term constructor, std::uint32_t first) {
  const std::size_t arity = bank.signature().symbol(constructor->index()).type->arity;
  for (std::uint32_t i = 0; i < arity; ++i)
    constructor = bank.apply(constructor, bank.variable(first + i, constructor->type->domain()));
  return constructor;
}

Term equal_fields(TermBank& bank, Term left, Term right) {
  std::vector<Term> equations;
  for (std::size_t i = 0; i < left->arity; ++i)
    equations.push_back(equation(bank, left->arg(i), right->arg(i)));
  return junction(bank, logic::kAnd, equations);
}

// Appends the instances of facts whose literals include `literal`, and have no other variables.
void add_instances(Workshop& workshop, const Steps& facts, const Literal& literal,
                   std::vector<Premise>& premises) {
  Matcher matcher(workshop.bank);
  for (const Step* fact : facts) {
    for (const Literal& own : fact->literals()) {
      matcher.start(fact->clause);
      if (own.positive == literal.positive && !own.left->is_flex() &&
          matcher.match(own, literal, false) &&
          FreeVariables(workshop.bank, Literals(&own, 1)).terms().size() ==
              FreeVariables(workshop.bank, fact->literals()).terms().size())
        premises.push_back(
            workshop.recorder.instance(fact, matcher.values(), matcher.type_values()));
    }
  }
}

}  // namespace

void Laws::forget() {
  conditionals_.clear();
  injectivities_.clear();
  cases_.clear();
}

// The rule turns `term ≠ result` into a falsehood.
const Step* Laws::by_normal_form(Rule rule, Term term, Term result) {
  const Literal law = literal_of(workshop_.bank, term, result, true);
  return workshop_.exchange(rule, workshop_.excluded_middle(law), 0, {});
}

const Step* Laws::calculation(Term term, Term result) {
  return by_normal_form(Rule::kEvaluate, term, result);
}

Premise Laws::conditional(Term conditional, bool condition) {
  TermBank& bank = workshop_.bank;
  const Step*& law = conditionals_[{conditional->type, condition}];
  if (law == nullptr) {
    Term then = bank.variable(0, conditional->type);
    Term otherwise = bank.variable(1, conditional->type);
    law = by_normal_form(Rule::kSimplify,
                         if_then_else(bank, bank.truth_value(condition), then, otherwise),
                         condition ? then : otherwise);
  }
  return workshop_.recorder.instance(law, conditional->args().subspan(1));
}

Premise Laws::injectivity(Term left, Term right, Term& fields) {
  Term constructor = workshop_.bank.prefix(left, 0);
  auto law = injectivities_.find(constructor);
  if (law == injectivities_.end())
    law = injectivities_.emplace(constructor, derive_injectivity(constructor)).first;
  std::vector<Term> values(left->args().begin(), left->args().end());
  values.insert(values.end(), right->args().begin(), right->args().end());
  fields = equal_fields(workshop_.bank, left, right);
  return workshop_.recorder.instance(law->second, values);
}

// From a selector for each field, or from facts that say as much.
const Step* Laws::derive_injectivity(Term constructor) {
  TermBank& bank = workshop_.bank;
  Term left = applied_to_variables(bank, constructor, 0);
  Term right = applied_to_variables(bank, constructor, left->arity);
  std::vector<Premise> premises;
  std::vector<bool> is_covered(left->arity);
  Matcher matcher(bank);
  for (const Equation* selection : program_.selections(constructor->index())) {
    for (Term construction : {left, right}) {
      matcher.start(selection->step->clause);
      if (!matcher.match(selection->left->arg(0), construction)) continue;
      premises.push_back(
          workshop_.recorder.instance(selection->step, matcher.values(), matcher.type_values()));
      is_covered[matcher.instantiate(selection->right)->index() % left->arity] = true;
    }
  }
  const std::size_t selections = premises.size();
  add_instances(workshop_, program_.facts(), {left, right, false}, premises);
  for (const Premise& premise : std::span(premises).subspan(selections)) {
    for (const Literal& literal : premise.step->literals()) {
      if (premise.step->literals().size() != 2 || !literal.positive) continue;
      const Literal instance{substitute(bank, literal.left, premise.values, premise.type_values),
                             substitute(bank, literal.right, premise.values, premise.type_values),
                             true};
      for (std::size_t i = 0; i < left->arity; ++i) {
        if (instance.has_sides_of({left->arg(i), right->arg(i), true})) is_covered[i] = true;
      }
    }
  }
  if (std::ranges::count(is_covered, false) > 0) return nullptr;
  const Literal law{equation(bank, left, right), equal_fields(bank, left, right), true};
  return workshop_.recorder.derive(Rule::kInjectivity, {&law, 1}, premises);
}

// A datatype of SMT-LIB says that no value exceeds its own height, and that a construction exceeds
// the height of each field and all that the field exceeds.
bool Laws::acyclicity(Term whole, Term part, std::vector<Premise>& reasons) {
  TermBank& bank = workshop_.bank;
  Matcher matcher(bank);
  const auto cite = [&](const Step* fact) {
    reasons.push_back(workshop_.recorder.instance(fact, matcher.values(), matcher.type_values()));
  };
  const auto is_measure = [&](const Step* fact) {
    const Literal& literal = fact->literals()[0];
    Term atom = literal.left;
    matcher.start(fact->clause);
    return fact->literals().size() == 1 && !literal.positive && literal.is_atom() &&
           atom->arity == 2 && atom->arg(0)->is_variable() && atom->arg(1)->arity == 1 &&
           atom->arg(1)->arg(0) == atom->arg(0) && matcher.match(atom->arg(0), part);
  };
  const auto measure = std::ranges::find_if(program_.facts(), is_measure);
  if (measure == program_.facts().end()) return false;
  Term own = matcher.instantiate((*measure)->literals()[0].left);
  const auto exceeds = [&](Term value, bool positive) {
    return Literal{bank.with_args(own, std::array{value, own->arg(1)}), bank.truth(), positive};
  };
  const std::size_t before = reasons.size();
  cite(*measure);
  const auto descend = [&](const auto& self, Term value) -> bool {
    if (!program_.is_construction(value) || value->type != part->type) return false;
    for (Term field : value->args()) {
      if (field->type != part->type || (field != part && !self(self, field))) continue;
      for (const Step* fact : program_.facts()) {
        const Literals literals = fact->literals();
        matcher.start(fact->clause);
        if (literals.size() != (field == part ? 1 : 2) || !literals.back().positive ||
            !matcher.match(literals.back(), exceeds(value, true), false) ||
            (field != part &&
             (literals[0].positive || !matcher.match(literals[0], exceeds(field, false), false))))
          continue;
        cite(fact);
        return true;
      }
    }
    return false;
  };
  if (descend(descend, whole)) return true;
  reasons.resize(before);
  return false;
}

Premise Laws::cases(Term subject, std::vector<Term>& constructions) {
  TermBank& bank = workshop_.bank;
  const Step*& law = cases_[subject->type];
  if (law == nullptr) law = derive_cases(subject->type);
  Term any = bank.variable(0, subject->type);
  for (const Literal& literal : law->literals())
    constructions.push_back(substitute(bank, literal.side(literal.left == any), {&subject, 1}));
  return workshop_.recorder.instance(law, {&subject, 1});
}

// Unless the problem lists the cases: a value that is no construction would let induction show that
// all values differ from it.
const Step* Laws::derive_cases(Type type) {
  TermBank& bank = workshop_.bank;
  const Datatype& datatype = *program_.datatype_of(type);
  std::vector<Type> types;
  match_type(datatype.type, type, types);
  Term any = bank.variable(0, type);
  if (datatype.cases != nullptr) {
    Term subject = FreeVariables(bank, datatype.cases->literals()).terms()[0];
    return workshop_.instantiate(Rule::kInstantiate, datatype.cases, assignment(subject, any),
                                 types);
  }
  const InductionSchema& schema = *datatype.schema;
  std::vector<Term> values(schema.step->clause.variable_limit);
  values[schema.subject->index()] = any;
  values[schema.property->index()] =
      bank.lambda(type, negation(bank, equation(bank, any, bank.bound(0, type))));
  const Step* step = workshop_.instantiate(Rule::kInstantiate, schema.step, values, types);
  // Of each case that fails, only its conclusion is kept.
  for (std::size_t i = 0; i < step->literals().size();) {
    const Literal literal = step->literals()[i];
    if (shape_of(literal) == Shape::kExistential) {
      step = skolemize(workshop_, step, i);
    } else if (literal.left->is(logic::kImplies, 2)) {
      const Literal conclusion = literal_of(bank, literal.left->arg(1), false);
      step = workshop_.exchange(Rule::kClausify, step, i, {&conclusion, 1});
    } else if (literal.left->is(logic::kAnd, 2)) {
      const std::array conjuncts{literal_of(bank, literal.left->arg(0), false),
                                 literal_of(bank, literal.left->arg(1), false)};
      step = workshop_.exchange(Rule::kClausify, step, i, conjuncts);
    } else if (literal.left == literal.right) {
      step = workshop_.exchange(Rule::kTrivial, step, i, {});
    } else {
      ++i;
    }
  }
  return step;
}

Premise Laws::instance(const Literal& hypothesis, Terms values) {
  const Step* either = workshop_.excluded_middle(hypothesis);
  Steps opened;
  Clausifier(workshop_, 0).expand_literal(either, 0, opened);
  std::vector<Term> all(either->clause.variable_limit);
  all.insert(all.end(), values.begin(), values.end());
  return workshop_.recorder.instance(opened[0], all);
}

InductionSchema Laws::integer_induction(Type type) {
  TermBank& bank = workshop_.bank;
  Algebra algebra(bank);
  Term property = bank.variable(0, bank.types().arrow(type, bank.types().boolean()));
  Term measure = bank.variable(1, bank.types().arrow(type, algebra.integer()));
  Term subject = bank.variable(2, type);
  Term other = bank.variable(3, type);
  const auto for_all = [&](Term variable, Term condition, Term consequence) {
    return quantify(
        bank, logic::kForall,
        abstract(bank, connect(bank, logic::kImplies, condition, consequence), {&variable, 1}));
  };
  Term size = bank.apply(measure, other);
  Term is_below =
      connect(bank, logic::kAnd,
              algebra.apply(Operation::kLessEq, algebra.number(0, algebra.integer()), size),
              algebra.apply(Operation::kLess, size, bank.apply(measure, subject)));
  Term holds = bank.apply(property, subject);
  Term step = for_all(subject, for_all(other, is_below, bank.apply(property, other)), holds);
  const std::array literals{literal_of(bank, step, false), literal_of(bank, holds)};
  return {workshop_.recorder.derive(Rule::kIntegerInduction, literals, {}),
          property,
          subject,
          {},
          false};
}

}  // namespace pride::induction
