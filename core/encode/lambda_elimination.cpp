#include "core/encode/lambda_elimination.hpp"

#include <unordered_set>

#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

class Eliminator {
 public:
  Eliminator(Encoding& encoding, LambdaElimination method)
      : encoding_(encoding), bank_(encoding.bank), method_(method) {}

  Term without_lambdas(const EncodedFormula& encoded) {
    is_input_ = encoded.source.has_value();
    return in_formula(encoded.formula);
  }

 private:
  Term in_formula(Term formula) {
    bank_.meter().tick();
    if (is_quantified(formula)) {
      Term predicate = formula->arg(0);
      Term variable = variable_for(predicate);
      Term body = in_formula(bank_.apply(predicate, variable));
      return quantify(bank_, formula->index(), bind(variable, body));
    }
    if (takes_formulas(formula))
      return bank_.map_args(formula, [&](Term operand) { return in_formula(operand); });
    if (is_equation(formula) && formula->arg(0)->type->is_function()) {
      if (std::ranges::any_of(formula->args(), [&](Term side) { return is_abstraction(side); }))
        return in_formula(pointwise(formula->arg(0), formula->arg(1)));
      if (is_input_) add_extensionality(formula->arg(0)->type);
    }
    return in_arguments(formula);
  }

  bool is_operator(Term term) const {
    return term->has_symbol_head() && !term->is_truth_value() &&
           is_built_in(encoding_.signature.symbol(term->index()).origin);
  }
  bool is_abstraction(Term term) const {
    return term->is_lambda() || (is_operator(term) && term->type->is_function());
  }

  Term variable_for(Term function) {
    return bank_.variable(function->variable_limit, function->type->domain());
  }

  Term bind(Term variable, Term body) {
    const std::vector<Term> values = assignment(variable, bank_.bound(0, variable->type));
    return bank_.lambda(variable->type, substitute(bank_, body, values));
  }

  Term pointwise(Term left, Term right) {
    Term agree = equation(bank_, bank_.open(left), bank_.open(right));
    return quantify(bank_, logic::kForall, bank_.lambda(left->type->domain(), agree));
  }

  void add_extensionality(Type type) {
    if (!extensional_.insert(type).second) return;
    Term left = bank_.variable(0, type);
    Term right = bank_.variable(1, type);
    encoding_.add_axiom(
        connect(bank_, logic::kImplies, pointwise(left, right), equation(bank_, left, right)));
  }

  Term in_arguments(Term term) {
    return bank_.map_args(term, [&](Term arg) { return in_term(arg); });
  }

  Term in_term(Term term) {
    bank_.meter().tick();
    if (!is_abstraction(term) && !(is_operator(term) && term->type->is_bool()))
      return in_arguments(term);
    if (method_ == LambdaElimination::kLifting)
      return term->type->is_bool() ? name(term, "formula") : lift(term);
    if (!term->is_lambda()) return with_proxy(in_arguments(term));
    Term variable = variable_for(term);
    return bracket(variable, in_term(bank_.apply(term, variable)));
  }

  // The objects that a lambda mentions become arguments of its name, so that `λx. f Y` and `λx. f
  // a` get the same one and can still be unified.
  Term lift(Term function) {
    constexpr std::size_t kMostObjects = 8;
    std::vector<Term> objects(function->variable_limit);
    const auto generalise = [&](const auto& self, Term term) -> Term {
      bank_.meter().tick();
      if (!term->is_closed() || term->type->is_extensional() || is_numeric(term->type) ||
          objects.size() == function->variable_limit + kMostObjects)
        return bank_.map_args(term, [&](Term arg) { return self(self, arg); });
      objects.push_back(term);
      return bank_.variable(objects.size() - 1, term->type);
    };
    Term call = name(generalise(generalise, function), "lambda");
    return in_arguments(substitute(bank_, call, objects));
  }

  Term with_proxy(Term term) {
    return is_operator(term) ? bank_.apply(name(bank_.prefix(term, 0), "proxy"), term->args())
                             : term;
  }

  // `λvariable. body` without a lambda.
  Term bracket(Term variable, Term body) {
    bank_.meter().tick();
    const auto depends = [&](Term term) { return has_variable(term, variable->index()); };
    if (body == variable) return combinator("comb_i", variable, {}, {});
    if (!depends(body)) return combinator("comb_k", variable, {body}, {false});
    body = with_proxy(body);
    Term function = bank_.prefix(body, body->arity - 1);
    Term argument = body->args().back();
    if (!depends(function)) {
      if (argument == variable) return function;
      return combinator("comb_b", variable, {function, bracket(variable, argument)}, {false, true});
    }
    function = bracket(variable, function);
    if (!depends(argument))
      return combinator("comb_c", variable, {function, argument}, {true, false});
    return combinator("comb_s", variable, {function, bracket(variable, argument)}, {true, true});
  }

  // Each combinator passes its last argument to some of the others, and applies the first result
  // to the second.
  Term combinator(const char* stem, Term variable, const std::vector<Term>& args,
                  const std::vector<bool>& is_passed) {
    Term last = bank_.bound(0, variable->type);
    Term body = last;
    std::vector<Type> binders;
    for (std::size_t i = 0; i < args.size(); ++i) {
      binders.push_back(args[i]->type);
      Term part = bank_.bound(args.size() - i, args[i]->type);
      if (is_passed[i]) part = bank_.apply(part, last);
      body = i == 0 ? part : bank_.apply(body, part);
    }
    binders.push_back(variable->type);
    return bank_.apply(name(bank_.lambda(binders, body), stem), args);
  }

  Term name(Term meaning, const char* stem) {
    const FreeVariables variables(bank_, meaning);
    Term key = variables.renumber(meaning);
    const auto [entry, is_new] = names_.try_emplace(key);
    if (is_new) {
      const FreeVariables parameters(bank_, key);
      std::vector<Type> domains;
      for (Term parameter : parameters.terms()) domains.push_back(parameter->type);
      entry->second = encoding_.declare(stem, bank_.types().arrow(domains, key->type),
                                        parameters.types().size());
      Term call = bank_.symbol(entry->second, parameters.types(), parameters.terms());
      encoding_.add_axiom(equation(bank_, call, key));
    }
    return bank_.symbol(entry->second, variables.types(), variables.terms());
  }

  Encoding& encoding_;
  TermBank& bank_;
  LambdaElimination method_;
  bool is_input_ = false;
  std::unordered_map<Term, SymbolId> names_;
  std::unordered_set<Type> extensional_;
};

}  // namespace

void eliminate_lambdas(Encoding& encoding, LambdaElimination method) {
  Eliminator eliminator(encoding, method);
  // NOLINTNEXTLINE(modernize-loop-convert): the axioms of new names join the formulas
  for (std::size_t i = 0; i < encoding.formulas.size(); ++i) {
    Term formula = eliminator.without_lambdas(encoding.formulas[i]);
    encoding.formulas[i].formula = formula;
  }
}

}  // namespace pride
