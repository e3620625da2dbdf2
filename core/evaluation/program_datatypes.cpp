// Datatypes are known by an induction axiom, or by an axiom that lists their cases.
#include "core/evaluation/program.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

// Appends what the case of an induction axiom concludes the property of. Whether it only assumes
// the property on the way.
bool read_case(TermBank& bank, Term formula, Term property, std::uint32_t& next_variable,
               std::vector<Term>& patterns) {
  if (formula->is(logic::kForall, 1)) {
    Term variable = bank.variable(next_variable++, formula->type_args()[0]);
    return read_case(bank, bank.apply(formula->arg(0), variable), property, next_variable,
                     patterns);
  }
  if (formula->is(logic::kImplies, 2))
    return read_case(bank, formula->arg(1), property, next_variable, patterns);
  if (formula->is(logic::kAnd, 2)) {
    return std::ranges::all_of(formula->args(), [&](Term conjunct) {
      return read_case(bank, conjunct, property, next_variable, patterns);
    });
  }
  if (formula->head != property->head) return false;
  patterns.push_back(formula->arg(0));
  return true;
}

// The type of a construction must tell which instance of its constructor made it.
bool can_construct(TermBank& bank, Term term) {
  if (!term->has_symbol_head()) return false;
  const Symbol& symbol = bank.signature().symbol(term->index());
  const auto is_told = [&](Type parameter) {
    return std::ranges::count(symbol.type->result()->args, parameter) > 0;
  };
  return symbol.origin == Origin::kInput &&
         std::ranges::all_of(bank.types().first_variables(symbol.type_arity), is_told);
}

bool has_distinct_variables(Term term) {
  const std::unordered_set<Term> distinct(term->args().begin(), term->args().end());
  return distinct.size() == term->arity && std::ranges::all_of(distinct, &TermNode::is_variable);
}

bool has_distinct_heads(const std::vector<Term>& terms) {
  std::unordered_set<SymbolId> heads;
  return std::ranges::all_of(terms, [&](Term term) { return heads.insert(term->index()).second; });
}

bool selects_from(Term construction, Term whole) {
  return std::ranges::all_of(construction->args(), [&](Term field) {
    return field->has_symbol_head() && field->head != construction->head && field->arity == 1 &&
           field->arg(0) == whole;
  });
}

}  // namespace

bool match_type(Type pattern, Type instance, std::vector<Type>& values) {
  if (pattern->is_variable) {
    if (values.size() <= pattern->index) values.resize(pattern->index + 1);
    Type& value = values[pattern->index];
    if (value == nullptr) value = instance;
    return value == instance;
  }
  return instance->is(pattern->index) &&
         std::ranges::equal(pattern->args, instance->args,
                            [&](Type part, Type other) { return match_type(part, other, values); });
}

bool Program::add_schema(const Step* clause) {
  TermBank& bank = workshop_.bank;
  const Literals literals = clause->literals();
  const auto conclusion = std::ranges::find_if(literals, [](const Literal& literal) {
    return literal.positive && literal.is_atom() && literal.left->is_flex() &&
           literal.left->arity == 1 && literal.left->arg(0)->is_variable();
  });
  if (conclusion == literals.end()) return false;
  InductionSchema schema{
      clause, bank.prefix(conclusion->left, 0), conclusion->left->arg(0), {}, false};
  std::uint32_t next_variable = clause->clause.variable_limit;
  for (const Literal& literal : literals) {
    if (&literal == &*conclusion) continue;
    Term premise = formula_of(bank, literal.negated());
    if (!has_variable(premise, schema.property->index())) {
      schema.is_guarded = true;
    } else if (has_variable(premise, schema.subject->index()) ||
               !read_case(bank, premise, schema.property, next_variable, schema.patterns)) {
      return false;
    }
  }
  if (schema.subject->type->is_variable || schema.subject->type->is_extensional() ||
      FreeVariables(bank, literals).terms().size() != 2 ||
      std::ranges::all_of(schema.patterns, &TermNode::is_variable))
    return false;
  const InductionSchema& added = schemas_.emplace_back(std::move(schema));
  const auto is_construction = [&](Term pattern) {
    return can_construct(bank, pattern) && has_distinct_variables(pattern);
  };
  if (is_numeric(added.subject->type) || !std::ranges::all_of(added.patterns, is_construction) ||
      !has_distinct_heads(added.patterns))
    return true;
  if (added.is_guarded) {
    for (Term pattern : added.patterns) constructors_.insert(pattern->index());
  } else {
    add_datatype({added.subject->type, added.patterns, &added});
  }
  return true;
}

bool Program::add_cases(const Step* clause) {
  if (clause->literals().empty()) return false;
  const Literal& first = clause->literals()[0];
  Term subject = first.side(!first.left->is_variable());
  if (!subject->is_variable() || subject->type->is_variable || subject->type->is_extensional() ||
      is_numeric(subject->type))
    return false;
  std::vector<Term> constructions;
  for (const Literal& literal : clause->literals()) {
    Term other = literal.side(literal.left == subject);
    if (!literal.positive || (literal.left != subject && literal.right != subject) ||
        !can_construct(workshop_.bank, other) || !selects_from(other, subject) ||
        std::ranges::any_of(other->args(), [&](Term field) { return is_construction(field); }))
      return false;
    constructions.push_back(other);
  }
  return has_distinct_heads(constructions) &&
         add_datatype({subject->type, constructions, nullptr, clause});
}

// Takes the constructors with arguments. The first description of a type counts.
bool Program::add_datatype(Datatype datatype) {
  for (Term& constructor : datatype.constructors)
    constructor = workshop_.bank.prefix(constructor, 0);
  const auto known = std::ranges::find(datatypes_, datatype.type, &Datatype::type);
  if (known != datatypes_.end()) {
    const bool agrees = std::ranges::is_permutation(known->constructors, datatype.constructors);
    if (agrees && datatype.cases != nullptr) known->cases = datatype.cases;
    return agrees;
  }
  for (Term constructor : datatype.constructors) constructors_.insert(constructor->index());
  datatypes_.push_back(std::move(datatype));
  return true;
}

Term Program::tested_by(Term condition) const {
  if (!is_equation(condition)) return nullptr;
  for (const std::size_t side : {0, 1}) {
    Term other = condition->arg(1 - side);
    if (is_construction(other) && selects_from(other, condition->arg(side)))
      return condition->arg(side);
  }
  return nullptr;
}

std::vector<const Equation*> Program::selections(SymbolId constructor) const {
  std::vector<const Equation*> found;
  for (const Function& function : functions_) {
    for (const Equation& equation : function.equations) {
      if (equation.left->arity == 1 && equation.left->arg(0)->has_head(constructor) &&
          equation.escapes.empty() && equation.right->is_variable() &&
          has_distinct_variables(equation.left->arg(0)))
        found.push_back(&equation);
    }
  }
  return found;
}

std::vector<Term> Program::sizes_of(TermBank& bank, Type type) const {
  std::vector<Term> sizes;
  for (const Function& function : functions_) {
    if (!function.is_recursive) continue;
    Term call = function.equations[0].left;
    std::vector<Type> types;
    if (call->arity == 1 && call->type->is(constructor::kInteger) &&
        match_type(call->arg(0)->type, type, types))
      sizes.push_back(substitute(bank, bank.prefix(call, 0), {}, types));
  }
  std::erase_if(sizes, [](Term size) { return !size->is_ground(); });
  return sizes;
}

const Datatype* Program::datatype_of(Type type) const {
  for (const Datatype& datatype : datatypes_) {
    std::vector<Type> values;
    if (type->is(datatype.type->index) && match_type(datatype.type, type, values)) return &datatype;
  }
  return nullptr;
}

std::vector<Term> Program::constructors_of(TermBank& bank, Type type) const {
  const Datatype* datatype = datatype_of(type);
  if (datatype == nullptr) return {};
  std::vector<Type> values;
  match_type(datatype->type, type, values);
  std::vector<Term> constructors;
  for (Term constructor : datatype->constructors)
    constructors.push_back(substitute(bank, constructor, {}, values));
  return constructors;
}

}  // namespace pride
