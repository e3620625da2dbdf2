#include "core/coq/conversion.hpp"

#include "core/coq/equalities.hpp"

namespace pride::coq {

Rewriting Conversion::convert(Term term) {
  if (normal_.contains(term)) return {term};
  bank_.meter().tick(20);
  Rewriting inner = term->is_lambda() ? pointwise(term) : convert_arguments(term);
  const std::optional<Rewriting> step = at_top(inner.result);
  if (!step) {
    normal_.insert(inner.result);
    return inner;
  }
  const Rewriting rest = convert(step->result);
  return {rest.result, chained(inner.proof, chained(step->proof, rest.proof))};
}

Rewriting Conversion::pointwise(Term function) {
  Type domain = function->type->domain();
  Rewriting body{};
  const std::string proof =
      notation_.lambda(domain, [&] { return (body = convert(bank_.open(function))).proof; });
  if (body.proof.empty()) return {function};
  return {bank_.lambda(domain, body.result), call("pointwise", {proof})};
}

std::string Conversion::proof_of(const Rewriting& rewriting) {
  return rewriting.proof.empty() ? call("eq_refl", {notation_.term(rewriting.result)})
                                 : rewriting.proof;
}

Rewriting Conversion::convert_arguments(Term term) {
  Rewriting whole{bank_.prefix(term, 0)};
  for (Term arg : term->args()) {
    const Rewriting part = convert(arg);
    if (!whole.proof.empty() || !part.proof.empty())
      whole.proof = call("applied", {proof_of(whole), proof_of(part)});
    whole.result = bank_.apply(whole.result, part.result);
  }
  return whole;
}

Rewriting Conversion::applied_to(Rewriting function, Terms args) {
  for (Term arg : args) function.proof = call("applied", {function.proof, proof_of({arg})});
  return {bank_.apply(function.result, args), std::move(function.proof)};
}

}  // namespace pride::coq
