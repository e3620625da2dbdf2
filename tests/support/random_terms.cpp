#include "tests/support/random_terms.hpp"

namespace pride {

RandomTerms::RandomTerms(TermBank& bank, std::uint32_t seed) : bank_(bank), engine_(seed) {
  Type element = bank.types().individual();
  Type unary = bank.types().arrow(element, element);
  Type binary = bank.types().arrow(element, unary);
  Type ternary = bank.types().arrow(element, binary);
  Type binder = bank.types().arrow(unary, element);
  Signature& signature = bank.signature();
  for (Type type : {element, element, unary, unary, binary, ternary, binder})
    symbols_.push_back(bank.symbol(signature.declare({signature.fresh_name("s"), type})));
  for (Type type : {element, element, element, unary, unary, binary})
    variables_.push_back(bank.variable(variables_.size(), type));
}

Term RandomTerms::term(Fragment fragment, int depth) {
  if (fragment == Fragment::kPatterns && below(4) == 0) return pattern();
  std::vector<Term> heads = symbols_;
  if (fragment != Fragment::kGround)
    heads.insert(heads.end(), variables_.begin(), variables_.end());
  for (std::size_t i = 0; i < binders_.size(); ++i)
    heads.push_back(bank_.bound(binders_.size() - 1 - i, binders_[i]));
  std::erase_if(heads, [&](Term head) {
    if (!head->type->is_function()) return false;
    if (head->type->domain()->is_function() && fragment < Fragment::kPatterns) return true;
    return depth == 0 || (head->is_flex() && fragment != Fragment::kHigherOrder);
  });
  Term spine = heads[below(heads.size())];
  while (spine->type->is_function())
    spine = bank_.apply(spine, term(spine->type->domain(), fragment, depth - 1));
  return spine;
}

Term RandomTerms::term(Type type, Fragment fragment, int depth) {
  if (!type->is_function()) return term(fragment, depth);
  binders_.push_back(type->domain());
  Term body = term(type->range(), fragment, depth);
  binders_.pop_back();
  return bank_.lambda(type->domain(), body);
}

// A variable applied to distinct bound variables.
Term RandomTerms::pattern() {
  std::vector<Term> unused;
  for (std::size_t i = 0; i < binders_.size(); ++i)
    unused.push_back(bank_.bound(i, bank_.types().individual()));
  Term flex = variables_[below(variables_.size())];
  if (flex->type->arity > unused.size()) return variables_[0];
  while (flex->type->is_function()) {
    std::swap(unused[below(unused.size())], unused.back());
    flex = bank_.apply(flex, unused.back());
    unused.pop_back();
  }
  return flex;
}

std::vector<Term> RandomTerms::terms(std::size_t count, Fragment fragment, int depth) {
  std::vector<Term> terms(count);
  for (Term& made : terms) made = term(fragment, depth);
  return terms;
}

std::vector<Term> RandomTerms::values(Fragment fragment) {
  std::vector<Term> values;
  for (Term variable : variables_) values.push_back(term(variable->type, fragment, 2));
  return values;
}

}  // namespace pride
