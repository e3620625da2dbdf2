#include "core/induction/explorer.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride::induction {
namespace {

constexpr std::size_t kMostFunctions = 24;

// Null if it takes fewer arguments, as a polymorphic function can at a type that its equations do
// not speak of.
Term applied_to_variables(TermBank& bank, Term head, std::size_t arity) {
  for (std::uint32_t i = 0; i < arity; ++i) {
    if (!head->type->is_function()) return nullptr;
    head = bank.apply(head, bank.variable(i, head->type->domain()));
  }
  return head;
}

template <class Item>
bool add_once(std::vector<Item>& items, Item item) {
  const bool is_new = std::ranges::count(items, item) == 0;
  if (is_new) items.push_back(item);
  return is_new;
}

// Without arguments, and with the goal's own first.
std::vector<Term> functions_reached(TermBank& bank, const Program& program,
                                    std::vector<Term>& lambdas) {
  std::vector<Term> reached;
  const auto visit = [&](Term term) {
    for (Term arg : term->has_symbol_head() && !is_quantified(term) ? term->args() : Terms()) {
      if (arg->type->is_function() && arg->is_closed() && arg->is_ground()) add_once(lambdas, arg);
    }
    if (term->has_symbol_head() && program.function(term->index()) != nullptr &&
        reached.size() < kMostFunctions)
      add_once(reached, bank.prefix(term, 0));
    return true;
  };
  walk(Literals(program.goal()), visit);
  for (std::size_t next = 0; next < reached.size();) {
    Term function = reached[next++];
    for (const Equation& equation : program.function(function->index())->equations) {
      std::vector<Type> types;
      if (function->annotation != nullptr &&
          !match_type(equation.left->annotation, function->annotation, types))
        continue;
      walk(substitute(bank, formula_of(bank, equation.step->literals()), {}, types), visit);
    }
  }
  return reached;
}

}  // namespace

std::vector<Term> operators_of(TermBank& bank, const Program& program) {
  std::vector<Term> lambdas;
  std::vector<Term> functions;
  std::vector<Type> types;
  for (Term head : functions_reached(bank, program, lambdas)) {
    const Function& function = *program.function(head->index());
    const bool is_selector =
        function.equations.size() == 1 && function.equations[0].right->is_variable();
    if (is_selector || !head->is_ground()) continue;
    Term pattern = applied_to_variables(bank, head, function.inspects.size());
    // An operator of a function type takes no operands, so it can have no variables.
    if (pattern == nullptr || pattern->type->is_function()) continue;
    functions.push_back(pattern);
    add_once(types, pattern->type);
    for (Term arg : pattern->args()) add_once(types, arg->type);
  }
  std::vector<Term> operators = lambdas;
  for (std::size_t next = 0; next < types.size(); ++next) {
    for (Term constructor : program.constructors_of(bank, types[next])) {
      const std::size_t arity = bank.signature().symbol(constructor->index()).type->arity;
      operators.push_back(applied_to_variables(bank, constructor, arity));
      for (Term field : operators.back()->args()) add_once(types, field->type);
    }
  }
  Algebra algebra(bank);
  if (std::ranges::count(functions, algebra.integer(), &TermNode::type) > 0) {
    Term left = bank.variable(0, algebra.integer());
    Term right = bank.variable(1, algebra.integer());
    for (const int number : {0, 1}) operators.push_back(algebra.number(number, algebra.integer()));
    for (const Operation operation : {Operation::kSum, Operation::kLessEq})
      operators.push_back(algebra.apply(operation, left, right));
  }
  // A predicate may be a test for equality.
  for (Term function : functions) {
    if (function->type->is_bool() && function->arity == 2 &&
        function->arg(0)->type == function->arg(1)->type)
      add_once(operators, equation(bank, function->arg(0), function->arg(1)));
  }
  operators.insert(operators.end(), functions.rbegin(), functions.rend());
  return operators;
}

}  // namespace pride::induction
