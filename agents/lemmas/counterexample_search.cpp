#include "agents/lemmas/counterexample_search.hpp"

#include <ranges>

#include "core/induction/generalisation.hpp"
#include "core/numbers/evaluation.hpp"
#include "core/preprocess/clausification.hpp"
#include "core/proof/witnesses.hpp"
#include "core/term/junction.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

using evaluation::Kind;
using evaluation::Narrowing;
using evaluation::Value;

constexpr std::size_t kFuel = 100'000;
constexpr Work kWorkForSmallValues = 8'000'000;

void add_disjuncts(TermBank& bank, const Literal& literal, std::vector<Literal>& clause) {
  if (!literal.is_atom() || !is_junction(literal.left) || shape_of(literal) != Shape::kDisjunction)
    return clause.push_back(literal);
  const bool left_sign = literal.positive != literal.left->has_head(logic::kImplies);
  add_disjuncts(bank, literal_of(bank, literal.left->arg(0), left_sign), clause);
  add_disjuncts(bank, literal_of(bank, literal.left->arg(1), literal.positive), clause);
}

}  // namespace

CounterexampleSearch::CounterexampleSearch(TermBank& bank, const Program& program,
                                           const check::TermTheory& theory)
    : bank_(bank), machine_(bank, program, kFuel), shapes_(machine_) {
  state_clause(theory);
  bool can_run = true;
  walk(Literals(clause_), [&](Term term) { return can_run &= !is_quantified(term); });
  if (!can_run || Clause::over(clause_).type_variable_limit > 0) return;
  while (const auto solved = induction::find_solved_variable(clause_)) {
    const Literal& literal = clause_[solved->first];
    solved_.emplace_back(literal.side(solved->second), literal.side(!solved->second));
    clause_ = induction::eliminate_variable(bank, clause_, *solved);
  }
  for (const std::uint64_t seed : {0, 1})
    narrowings_.emplace_back(machine_, shapes_, clause_, seed);
  spent_.resize(narrowings_.size());
}

void CounterexampleSearch::state_clause(const check::TermTheory& theory) {
  Signature& signature = bank_.signature();
  const auto new_sort = [&] {
    const ConstructorId id = signature.declare_constructor({signature.fresh_name("sort")});
    return witness_types_.emplace_back(bank_.types().construct(id));
  };
  const auto new_witness = [&](Term predicate) {
    return witnesses_.emplace_back(new_variable(predicate->type->domain()));
  };
  Term claim = theory.claim(new_sort, new_witness);
  for (SymbolId id = 0; !theory.is_new(id); ++id) {
    if (!theory.is_parameter(id) || shapes_.of(signature.symbol(id).type->result()).empty())
      continue;
    Term constant = bank_.symbol(id);
    constants_.emplace_back(id, new_variable(constant->type));
    claim = replace(bank_, claim, constant, constants_.back().second);
  }
  add_disjuncts(bank_, literal_of(bank_, claim, false), clause_);
}

Term CounterexampleSearch::new_variable(Type type) {
  return variables_.emplace_back(bank_.variable(variables_.size(), type));
}

std::optional<Model> CounterexampleSearch::advance() {
  const std::size_t turn = std::ranges::min_element(spent_) - spent_.begin();
  const Work start = bank_.meter().work();
  const Narrowing::State state = narrowings_[turn].advance();
  // If no small values will do, then going through all of them is of little use.
  spent_[turn] +=
      (bank_.meter().work() - start) * (turn == 0 && spent_[0] > kWorkForSmallValues ? 4 : 1);
  if (state == Narrowing::State::kFound) {
    try {
      return model_from(narrowings_[turn]);
    } catch (const Overrun&) {
      return std::nullopt;
    }
  }
  if (state == Narrowing::State::kExhausted) narrowings_.clear();
  return std::nullopt;
}

Model CounterexampleSearch::model_from(const Narrowing& narrowing) {
  std::vector<Value> values;
  for (Term variable : variables_) {
    const bool has_hole = std::ranges::any_of(clause_, [&](const Literal& literal) {
      return has_variable(literal.left, variable->index()) ||
             has_variable(literal.right, variable->index());
    });
    values.push_back(has_hole ? value_of(narrowing, variable->index())
                              : least_value(variable->type));
  }
  for (Term variable : variables_) {
    const auto still_fails = [&](Value smaller) {
      std::vector<Value> others = values;
      others[variable->index()] = smaller;
      return machine_.evaluate(clause_, others) == evaluation::Values::kFalse;
    };
    values[variable->index()] = shrunk(values[variable->index()], variable->type, still_fails);
  }
  for (const auto& [variable, term] : solved_ | std::views::reverse)
    values[variable->index()] = machine_.evaluate(term, values);
  const auto term_of = [&](Term variable) {
    return term_for(values[variable->index()], variable->type);
  };
  Model model;
  model.is_of_terms = true;
  model.witness_types = witness_types_;
  for (const auto& [constant, variable] : constants_)
    model.definitions[constant] = term_of(variable);
  for (Term witness : witnesses_) model.witnesses.push_back(term_of(witness));
  return model;
}

Value CounterexampleSearch::value_of(const Narrowing& narrowing, std::size_t position) {
  const Narrowing::Hole& hole = narrowing.holes()[position];
  if (hole.shape == nullptr) return least_value(hole.type);
  std::vector<Value> parts;
  for (std::size_t i = 0; i < hole.shape->fields.size(); ++i)
    parts.push_back(value_of(narrowing, hole.first_field + i));
  return machine_.values.make(hole.shape->kind, hole.shape->tag, parts);
}

// Tries the least value in its place, and its own parts, and then shrinks those.
Value CounterexampleSearch::shrunk(Value value, Type type, FunctionRef<bool(Value)> will_do) {
  const evaluation::Values::Node node = machine_.values[value];
  for (const evaluation::Shape& shape : shapes_.of(type)) {
    if (shape.kind == node.kind && shape.tag == node.tag) break;
    const Value simpler = machine_.values.make(shape.kind, shape.tag);
    if (shape.fields.empty() && will_do(simpler)) return simpler;
  }
  const auto shape = std::ranges::find(shapes_.of(type), node.tag, &evaluation::Shape::tag);
  if (node.arity == 0 || shape == shapes_.of(type).end()) return value;
  std::vector<Value> parts;
  for (std::size_t i = 0; i < node.arity; ++i) {
    parts.push_back(machine_.values.part(value, i));
    if (shape->fields[i] == type && will_do(parts[i])) return shrunk(parts[i], type, will_do);
  }
  for (std::size_t i = 0; i < node.arity; ++i) {
    const auto will_do_inside = [&](Value part) {
      std::vector<Value> others = parts;
      others[i] = part;
      return will_do(machine_.values.make(node.kind, node.tag, others));
    };
    parts[i] = shrunk(parts[i], shape->fields[i], will_do_inside);
  }
  return machine_.values.make(node.kind, node.tag, parts);
}

Value CounterexampleSearch::least_value(Type type) {
  if (shapes_.of(type).empty()) return evaluation::Values::kUndefined;
  const evaluation::Shape& shape = shapes_.of(type)[0];
  std::vector<Value> parts;
  for (Type field : shape.fields) parts.push_back(least_value(field));
  return machine_.values.make(shape.kind, shape.tag, parts);
}

// Throws Overrun for a value that cannot be written down.
Term CounterexampleSearch::term_for(Value value, Type type) {
  const evaluation::Values::Node node = machine_.values[value];
  if (node.kind == Kind::kInteger) return numeral_for(bank_, static_cast<int>(node.tag), type);
  if (node.kind == Kind::kConstant)
    return bank_.lambda(type->domain(), term_for(machine_.values.part(value, 0), type->range()));
  if (node.kind == Kind::kElement) {
    Signature& signature = bank_.signature();
    Term& element = elements_[{type, node.tag}];
    if (element == nullptr)
      element = bank_.symbol(
          signature.declare({signature.fresh_name("element"), type, 0, Origin::kDefinition}));
    return element;
  }
  if (node.kind != Kind::kData) throw Overrun();
  if (type->is_bool()) return bank_.truth_value(value == evaluation::Values::kTrue);
  const std::vector<Term> constructors = machine_.program().constructors_of(bank_, type);
  const auto constructor = std::ranges::find(constructors, node.tag, &TermNode::index);
  if (constructor == constructors.end()) throw Overrun();
  Term term = *constructor;
  for (std::size_t i = 0; i < node.arity; ++i)
    term = bank_.apply(term, term_for(machine_.values.part(value, i), term->type->domain()));
  return term;
}

}  // namespace pride
