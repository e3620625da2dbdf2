#include "core/coq/conversions.hpp"

#include "core/coq/arithmetic.hpp"
#include "core/coq/ground.hpp"
#include "core/numbers/evaluation.hpp"
#include "core/preprocess/definitions.hpp"
#include "core/preprocess/simplification.hpp"
#include "core/term/formula.hpp"
#include "core/term/variables.hpp"

namespace pride::coq {
namespace {

std::string quantifier_word(bool is_universal) { return is_universal ? "all" : "ex"; }

// For a quantifier whose variable does not occur.
std::optional<Rewriting> without_idle_quantifier(TermBank& bank, Notation& notation, Term formula) {
  Term body = bank.open(formula->arg(0));
  if (has_loose_index(body, 0)) return std::nullopt;
  body = bank.shift(body, -1);
  return Rewriting{body, call(quantifier_word(formula->has_head(logic::kForall)) + "_idle",
                              {notation.code(formula->type_args()[0]), notation.term(body)})};
}

class Simplification final : public Conversion {
 public:
  using Conversion::Conversion;

 private:
  std::optional<Rewriting> at_top(Term term) override {
    if (!term->has_symbol_head() || term->index() >= logic::kBuiltIn ||
        simplify(bank_, term) == term)
      return std::nullopt;
    if (term->has_head(logic::kIfThenElse) && term->arity >= 3) return choose_branch(term);
    if (term->type->is_function()) return pointwise(term);
    if (is_quantified(term)) return without_idle_quantifier(bank_, notation_, term);
    if (takes_formulas(term)) return by_law(term);
    const std::string same = call("eq_refl", {notation_.term(term->arg(0))});
    return Rewriting{bank_.truth(), call("holds", {notation_.term(term), same})};
  }

  Rewriting choose_branch(Term term) {
    Term condition = term->arg(0);
    const bool is_decided = condition->is_truth_value();
    const char* lemma = !is_decided ? "ite_same" : condition->is_true() ? "ite_true" : "ite_false";
    const std::string proof =
        call(lemma, {notation_.code(term->type_args()[0]),
                     notation_.term(term->arg(is_decided ? 1 : 0)), notation_.term(term->arg(2))});
    return applied_to({term->arg(condition->is_false() ? 2 : 1), proof}, term->args().subspan(3));
  }

  // The operands depend on one formula at most, so the law is that for a variable in its place.
  Rewriting by_law(Term formula) {
    Term core = bank_.truth();
    Term variable = bank_.variable(0, formula->type);
    const auto pattern_of = [&](const auto& self, Term operand) -> Term {
      if (is_negation(operand)) return negation(bank_, self(self, operand->arg(0)));
      if (operand->is_truth_value()) return operand;
      core = operand;
      return variable;
    };
    Term pattern = bank_.map_args(formula, [&](Term arg) { return pattern_of(pattern_of, arg); });
    std::string& name = script_.laws[pattern];
    if (name.empty()) {
      Notation own(script_);
      const std::string binder = own.declare({}, {&variable, 1});
      Term law = equation(bank_, pattern, simplify(bank_, pattern));
      script_.add_lemma(name = script_.numbered("law"), for_all(binder, own.formula(law)),
                        "exact (fun" + binder + " => " + prove(script_, own, law, {}) + ')');
    }
    return {simplify(bank_, formula), call(name, {notation_.term(core)})};
  }
};

class Miniscoping final : public Conversion {
 public:
  using Conversion::Conversion;

 private:
  std::optional<Rewriting> at_top(Term term) override {
    if (!is_quantified(term)) return std::nullopt;
    if (std::optional<Rewriting> idle = without_idle_quantifier(bank_, notation_, term))
      return idle;
    const bool is_universal = term->has_head(logic::kForall);
    Type domain = term->type_args()[0];
    Term body = bank_.open(term->arg(0));
    if (!is_negation(body) && !is_junction(body)) return std::nullopt;
    const bool is_in_left = has_loose_index(body->arg(0), 0);
    const bool is_in_both = is_in_left && body->arity == 2 && has_loose_index(body->arg(1), 0);
    if (is_in_both && is_universal != body->has_head(logic::kAnd)) return std::nullopt;

    std::vector<std::string> arguments{notation_.code(domain)};
    bool is_denied = is_negation(body) || body->has_head(logic::kImplies);
    std::vector<Term> operands;
    for (Term operand : body->args()) {
      const bool binds = has_loose_index(operand, 0);
      const bool is_all = is_universal != std::exchange(is_denied, false);
      Term part = binds ? bank_.lambda(domain, operand) : bank_.shift(operand, -1);
      arguments.push_back(notation_.term(part));
      operands.push_back(binds ? quantify(bank_, is_all ? logic::kForall : logic::kExists, part)
                               : part);
    }
    const char* side = is_in_both ? "_both" : is_in_left ? "_left" : "_right";
    return Rewriting{
        bank_.with_args(body, operands),
        call(quantifier_word(is_universal) + word_for(body) + (is_negation(body) ? "" : side),
             arguments)};
  }

  static const char* word_for(Term formula) {
    switch (formula->index()) {
      case logic::kNot: return "_not";
      case logic::kAnd: return "_and";
      case logic::kOr: return "_or";
      default: return "_implies";
    }
  }
};

class Evaluation final : public Conversion {
 public:
  using Conversion::Conversion;

 private:
  std::optional<Rewriting> at_top(Term term) override {
    if (!is_arithmetic(bank_.signature(), term) && !is_equation(term)) return std::nullopt;
    Term value = evaluate(bank_, term);
    if (value == term) return std::nullopt;
    if (value->is_false())
      return Rewriting{value, call("fails", {notation_.term(term), refute(term)})};
    Term claim = value->is_true() ? term : equation(bank_, term, value);
    const std::string proof = call("NNPP", {notation_.term(claim), refute(negation(bank_, claim))});
    return Rewriting{value,
                     value->is_true() ? call("holds", {notation_.term(term), proof}) : proof};
  }

  std::string refute(Term comparison) {
    return refute_comparisons(script_, notation_, {&comparison, 1});
  }
};

class Unfolding final : public Conversion {
 public:
  Unfolding(Script& script, Notation& notation, const std::vector<NamedDefinition>& definitions)
      : Conversion(script, notation) {
    for (const NamedDefinition& definition : definitions) add(definition);
  }

 private:
  struct Entry {
    std::string name;
    std::size_t type_variables;
    std::vector<Type> quantified = {};  // outermost first
    Term call = nullptr;                // over their loose indices
    Term value = nullptr;
    bool is_flipped = false;
  };

  void add(const NamedDefinition& definition) {
    const auto [constant, value] = as_definition(bank_, definition.formula);
    Entry entry{definition.name, type_variable_limit(definition.formula)};
    Term body = definition.formula;
    for (; is_quantified(body); body = bank_.open(body->arg(0)))
      entry.quantified.push_back(body->type_args()[0]);
    entry.is_flipped = body->arg(0)->head != constant->head;
    entry.call = body->arg(entry.is_flipped ? 1 : 0);
    entry.value = value;
    entries_.emplace(constant->index(), std::move(entry));
  }

  std::optional<Rewriting> at_top(Term term) override {
    const auto found = term->has_symbol_head() ? entries_.find(term->index()) : entries_.end();
    if (found == entries_.end()) return std::nullopt;
    const Entry& entry = found->second;
    const std::size_t parameters = entry.call->arity;
    if (term->arity < parameters) return pointwise(term);

    std::vector<Type> types(entry.type_variables, bank_.types().boolean());
    for (std::size_t i = 0; i < term->type_args().size(); ++i)
      types[entry.call->type_args()[i]->index] = term->type_args()[i];
    std::vector<std::string> arguments;
    for (Type type : types) arguments.push_back(notation_.code(type));
    for (Type type : entry.quantified)
      arguments.push_back(notation_.anything(bank_.types().substitute(type, types)));
    for (std::size_t i = 0; i < parameters; ++i)
      arguments.rbegin()[entry.call->arg(i)->index()] = notation_.term(term->arg(i));
    const std::string instance = call(entry.name, arguments);
    Term value = substitute(bank_, entry.value, {}, types);
    return applied_to({bank_.apply(value, term->args().first(parameters)),
                       entry.is_flipped ? call("eq_sym", {instance}) : instance},
                      term->args().subspan(parameters));
  }

  std::unordered_map<SymbolId, Entry> entries_;
};

}  // namespace

std::unique_ptr<Conversion> make_simplification(Script& script, Notation& notation) {
  return std::make_unique<Simplification>(script, notation);
}

std::unique_ptr<Conversion> make_miniscoping(Script& script, Notation& notation) {
  return std::make_unique<Miniscoping>(script, notation);
}

std::unique_ptr<Conversion> make_evaluation(Script& script, Notation& notation) {
  return std::make_unique<Evaluation>(script, notation);
}

std::unique_ptr<Conversion> make_unfolding(Script& script, Notation& notation,
                                           const std::vector<NamedDefinition>& definitions) {
  return std::make_unique<Unfolding>(script, notation, definitions);
}

}  // namespace pride::coq
