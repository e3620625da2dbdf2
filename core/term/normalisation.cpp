// Beta and eta, by hereditary substitution: a redex is contracted where it would arise, so no term
// that is not normal is ever built.
#include <cassert>

#include "core/term/term_bank.hpp"

namespace pride {

bool has_loose_index(Term term, std::uint32_t index) {
  if (term->loose <= index) return false;
  if (term->loose == index + 1) return true;
  if (term->is_lambda()) return has_loose_index(term->body(), index + 1);
  return (term->has_bound_head() && term->index() == index) ||
         std::ranges::any_of(term->args(), [&](Term arg) { return has_loose_index(arg, index); });
}

namespace {

bool is_eta_redex_body(Term body) {
  if (body->is_lambda() || body->arity == 0) return false;
  const Head innermost{Head::kBound, 0};
  Term last = body->args().back();
  return last->head == innermost && last->arity == 0 && body->head != innermost &&
         std::ranges::none_of(body->args().first(body->arity - 1),
                              [](Term arg) { return has_loose_index(arg, 0); });
}

}  // namespace

Term TermBank::lambda(Type binder, Term body) {
  if (is_eta_redex_body(body)) return shift(prefix(body, body->arity - 1), -1);
  return spine({Head::kLambda, 0}, binder, types().arrow(binder, body->type), {&body, 1});
}

Term TermBank::lambda(Types binders, Term body) {
  for (std::size_t i = binders.size(); i-- > 0;) body = lambda(binders[i], body);
  return body;
}

Term TermBank::shift(Term term, int amount, std::uint32_t cutoff) {
  if (term->loose <= cutoff || amount == 0) return term;
  TermBuffer args(term->arity);
  const std::uint32_t inner_cutoff = term->is_lambda() ? cutoff + 1 : cutoff;
  for (std::size_t i = 0; i < term->arity; ++i) args[i] = shift(term->arg(i), amount, inner_cutoff);
  Head head = term->head;
  if (term->has_bound_head() && head.index() >= cutoff)
    head = {Head::kBound, head.index() + amount};
  return spine(head, term->annotation, term->type, args.terms());
}

Term TermBank::open(Term function) {
  if (function->is_lambda()) return function->body();
  return apply(shift(function, 1), bound(0, function->type->domain()));
}

Term TermBank::apply(Term function, Terms args) {
  if (args.empty()) return function;
  assert(function->type->is_function() && function->type->domain() == args[0]->type);
  if (!function->is_lambda()) {
    TermBuffer all(function->arity + args.size());
    std::ranges::copy(args, std::ranges::copy(function->args(), all.begin()).out);
    return spine(function->head, function->annotation, function->type->after(args.size()),
                 all.terms());
  }
  std::size_t taken = 0;
  for (; taken < args.size() && function->is_lambda(); ++taken) function = function->body();
  return apply(instantiate(function, args.first(taken), 0), args.subspan(taken));
}

// Below `depth` binders, the last of `values` replaces index `depth`, the one before it the next.
Term TermBank::instantiate(Term term, Terms values, std::uint32_t depth) {
  if (term->loose <= depth) return term;
  if (term->is_lambda())
    return lambda(term->annotation, instantiate(term->body(), values, depth + 1));
  TermBuffer args(term->arity);
  for (std::size_t i = 0; i < term->arity; ++i) args[i] = instantiate(term->arg(i), values, depth);
  Head head = term->head;
  if (term->has_bound_head() && head.index() >= depth) {
    const std::size_t from_last = head.index() - depth;
    if (from_last < values.size()) {
      meter_.tick();
      return apply(shift(values[values.size() - 1 - from_last], static_cast<int>(depth)),
                   args.terms());
    }
    head = {Head::kBound, static_cast<std::uint32_t>(head.index() - values.size())};
  }
  return spine(head, term->annotation, term->type, args.terms());
}

}  // namespace pride
