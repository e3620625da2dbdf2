#include "core/evaluation/program.hpp"

#include "core/preprocess/clausification.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

constexpr std::size_t kMostParts = 64;
constexpr std::size_t kMostGoalStatements = 24;

bool is_function_equation(const Literal& literal) {
  return literal.positive && literal.left->type->is_function();
}

// `f X = g X` for `f = g`.
const Step* applied_to_variable(Workshop& workshop, const Step* clause) {
  TermBank& bank = workshop.bank;
  const Literal& literal = clause->literals()[0];
  Term argument = bank.variable(clause->clause.variable_limit, literal.left->type->domain());
  const Literal applied = literal_of(bank, bank.apply(literal.left, argument),
                                     bank.apply(literal.right, argument), true);
  return workshop.exchange(Rule::kFunctionalExtensionality, clause, 0, {&applied, 1});
}

// A script that denies a law and then asserts others has the denial for its goal.
std::vector<bool> find_goal(TermBank& bank, const Statements& statements, const Steps& copies) {
  const auto has_shape = [&](std::size_t i, Shape shape) {
    return shape_of(literal_of(bank, formula_of(bank, copies[i]->literals()))) == shape;
  };
  std::vector<bool> marked(copies.size());
  std::vector<bool> denials(copies.size());
  bool are_laws = true;
  for (std::size_t i = 0; i < copies.size(); ++i) {
    marked[i] = statements[i].kind == TypedStatement::Kind::kGoal;
    denials[i] = has_shape(i, Shape::kExistential);
    if (marked[i])
      are_laws &= statements[i].step->input != nullptr && has_shape(i, Shape::kUniversal);
  }
  return are_laws && std::ranges::count(denials, true) > 0 ? denials : marked;
}

}  // namespace

bool occurs_in(Term whole, Term part) {
  if (whole == part) return true;
  return whole->size > part->size &&
         std::ranges::any_of(whole->args(), [&](Term arg) { return occurs_in(arg, part); });
}

void open_clause(Workshop& workshop, const Step* clause, Steps& parts) {
  Clausifier clausifier(workshop, 0);
  const std::size_t most = parts.size() + kMostParts;
  for (Steps open{clause}; !open.empty();) {
    const Step* step = open.back();
    open.pop_back();
    const Literals literals = step->literals();
    const auto find = [&](Shape shape) -> std::size_t {
      return std::ranges::find(literals, shape, shape_of) - literals.begin();
    };
    std::size_t position = std::min(find(Shape::kDisjunction), find(Shape::kUniversal));
    if (position == literals.size() && parts.size() + open.size() < most)
      position = find(Shape::kConjunction);
    if (position < literals.size()) {
      Steps conclusions;
      clausifier.expand_literal(step, position, conclusions);
      open.insert(open.end(), conclusions.rbegin(), conclusions.rend());
    } else if (literals.size() == 1 && is_function_equation(literals[0])) {
      open.push_back(applied_to_variable(workshop, step));
    } else {
      parts.push_back(step);
    }
  }
}

Equation Equation::from(TermBank& bank, const Step* step, std::size_t position, bool is_flipped) {
  std::vector<Literal> escapes(step->literals().begin(), step->literals().end());
  const Literal head = escapes[position];
  escapes.erase(escapes.begin() + static_cast<std::ptrdiff_t>(position));
  if (head.is_atom()) return {step, head.left, bank.truth_value(head.positive), escapes};
  if (head.positive) return {step, head.side(is_flipped), head.side(!is_flipped), escapes};
  return {step, equation(bank, head.side(is_flipped), head.side(!is_flipped)), bank.falsity(),
          escapes};
}

Program::Program(Workshop& workshop, const Statements& statements)
    : workshop_(workshop), functions_(workshop.bank.signature().symbol_count()) {
  Steps copies;
  Steps clauses;
  for (const Step* schema : statements.schemas())
    open_clause(workshop, workshop.recorder.copy(schema), clauses);
  for (const TypedStatement& statement : statements.all())
    copies.push_back(workshop.recorder.copy(statement.step));
  const std::vector<bool> is_goal = find_goal(workshop.bank, statements, copies);
  for (std::size_t i = 0; i < copies.size(); ++i) {
    if (!is_goal[i]) open_clause(workshop, copies[i], clauses);
  }
  steps_ = clauses;
  std::erase_if(clauses, [&](const Step* clause) { return add_schema(clause); });
  // With a single case, `X = c (s X)` could as well be the equation of a selector `c`.
  std::erase_if(clauses, [&](const Step* clause) {
    return clause->literals().size() > 1 && add_cases(clause);
  });
  std::erase_if(clauses, [&](const Step* clause) { return add_cases(clause); });
  add_functions(clauses);
  study_recursion();
  choose_goal(statements, copies, is_goal);
}

// A constant is a parameter unless the functions depend on it. What else is said of it is a
// hypothesis of the goal.
void Program::choose_goal(const Statements& statements, const Steps& copies,
                          const std::vector<bool>& is_goal) {
  TermBank& bank = workshop_.bank;
  std::unordered_set<SymbolId> fixed = constructors_;
  for (const Function& function : functions_) {
    for (const Equation& equation : function.equations) {
      walk(equation.step->literals(), [&](Term term) {
        if (term->has_symbol_head()) fixed.insert(term->index());
        return true;
      });
    }
  }
  std::vector<bool> is_taken(statements.size());
  const auto take = [&](std::size_t i) {
    is_taken[i] = true;
    goal_statements_.push_back(copies[i]);
    walk(copies[i]->literals(), [&](Term term) {
      if (term->has_symbol_head() && term->arity == 0 && term->annotation == nullptr &&
          !term->type->is_function() && !fixed.contains(term->index()) &&
          bank.signature().symbol(term->index()).origin == Origin::kInput &&
          std::ranges::count(parameters_, term) == 0)
        parameters_.push_back(term);
      return true;
    });
  };
  const auto is_ground = [&](std::size_t i) { return copies[i]->clause.type_variable_limit == 0; };
  for (std::size_t i = 0; i < statements.size(); ++i) {
    if (is_goal[i] && is_ground(i)) take(i);
  }
  for (std::size_t next = 0; next < parameters_.size();) {
    const SymbolId parameter = parameters_[next++]->index();
    workshop_.meter.tick(statements.size());
    for (std::size_t i = 0; i < statements.size(); ++i) {
      if (!is_taken[i] && is_ground(i) && goal_statements_.size() < kMostGoalStatements &&
          std::ranges::binary_search(statements[i].symbols, parameter))
        take(i);
    }
  }
  for (const Step* statement : goal_statements_) {
    Term formula = formula_of(bank, statement->literals());
    for (std::uint32_t i = 0; i < parameters_.size(); ++i)
      formula = replace(bank, formula, parameters_[i], bank.variable(i, parameters_[i]->type));
    goal_.push_back(literal_of(bank, formula, false));
    steps_.push_back(statement);
  }
}

}  // namespace pride
