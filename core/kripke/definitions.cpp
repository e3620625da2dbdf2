#include "core/kripke/definitions.hpp"

#include <utility>

#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride::kripke {

using Kind = Expression::Kind;

const Expression* read_definition(Term term, TermBank& bank, ExpressionPool& pool) {
  bank.meter().tick();
  const auto read = [&](Term part) { return read_definition(part, bank, pool); };
  const auto read_all = [&](Terms terms) {
    Expressions parts;
    for (Term part : terms) parts.push_back(read(part));
    return parts;
  };
  if (term->type->is_function())
    return pool.binder(Kind::kLambda, term->type->domain(), read(bank.open(term)));
  if (term->has_symbol_head() && names_tuple(bank.signature().symbol(term->index()).name))
    return pool.tuple(read_all(term->args()));
  if (term->has_bound_head() || term->index() >= logic::kBuiltIn) {
    const Kind kind = term->has_bound_head() ? Kind::kVariable : Kind::kPrinted;
    const Expression* head = pool.add({kind, bank.prefix(term, 0)->type, {}, term->index()});
    return pool.application(head, read_all(term->args()));
  }
  if (is_quantified(term) || is_choice(term)) {
    Type type = term->arg(0)->type->domain();
    const Expression* body = read(bank.open(term->arg(0)));
    if (term->has_head(logic::kExists)) return pool.existential(type, body);
    return pool.application(
        pool.binder(is_choice(term) ? Kind::kChoice : Kind::kForall, type, body),
        read_all(term->args().subspan(1)));
  }
  Expressions parts = read_all(term->args());
  switch (term->index()) {
    case logic::kNot: return pool.negation(parts[0]);
    case logic::kAnd: return pool.formula(Kind::kAnd, std::move(parts));
    case logic::kOr: return pool.formula(Kind::kOr, std::move(parts));
    case logic::kImplies: return pool.implication(parts[0], parts[1]);
    case logic::kEquals: return pool.equation(parts[0], parts[1]);
    case logic::kIfThenElse:
      return pool.application(pool.add({Kind::kIf, parts[1]->type, {parts[0], parts[1], parts[2]}}),
                              {parts.begin() + 3, parts.end()});
    default: return pool.truth(term->is_true());
  }
}

}  // namespace pride::kripke
