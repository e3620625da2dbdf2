// Equality and the binders, where they stand as terms.
#include "core/check/rejection.hpp"
#include "core/kripke/formula_reader.hpp"
#include "core/specification/built_in_terms.hpp"

namespace pride::kripke {

using check::require;
using Kind = Expression::Kind;

// Its type is its first argument, or follows from its first operand or from what is expected.
const Expression* FormulaReader::built_in(Syntax head, Syntaxes args, Type expected) {
  const std::optional<Form> form = binder_named(head);
  const auto with_type = [&](Type type) {
    return form ? binder_as_term(*form, type) : equality_as_term(head, type);
  };
  if (args.empty()) {
    require(!form && expected != nullptr && expected->is_function(), "a term has no known type");
    return with_type(expected->domain());
  }
  if (is_type(args[0]))
    return apply(with_type(vocabulary_.passed(vocabulary_.read_type(args[0]))), args.subspan(1),
                 false);
  const Expression* first = read(args[0], nullptr);
  require(!form || first->type->is_function(), "a binder needs a predicate");
  const Expression* operand = passed(first);
  const Expression* function = with_type(form ? first->type->domain() : operand->type);
  return apply(pool_.application(function, {operand}), args.subspan(1), false);
}

const Expression* FormulaReader::equality_as_term(Syntax head, Type type) {
  const Expression* left = pool_.add({Kind::kVariable, type, {}, 1});
  const Expression* equal = pool_.equation(left, pool_.add({Kind::kVariable, type, {}, 0}));
  const Expression* body = head->form == Form::kUnequal ? pool_.negation(equal) : equal;
  return pool_.binder(Kind::kLambda, type, pool_.binder(Kind::kLambda, type, body));
}

const Expression* FormulaReader::binder_as_term(Form form, Type type) {
  Type set = vocabulary_.intension(types_.arrow(type, types_.boolean()));
  const Expression* body =
      pool_.application(at_this_world(pool_.add({Kind::kVariable, set, {}, 1})),
                        {pool_.add({Kind::kVariable, type, {}, 0})});
  return pool_.binder(Kind::kLambda, set, bound(form, type, body));
}

bool FormulaReader::is_type(Syntax node) const {
  while (node->form == Form::kApply || (node->form == Form::kList && node->arity > 0))
    node = node->child(0);
  return node->form == Form::kArrow ||
         (node->form == Form::kWord && !vocabulary_.find(node->text) &&
          std::ranges::count(scope_, node->text, &Variable::name) == 0 &&
          vocabulary_.bank().signature().find_constructor(node->text));
}

}  // namespace pride::kripke
