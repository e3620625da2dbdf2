#include "core/encode/first_order.hpp"

#include "core/term/formula.hpp"

namespace pride {
namespace {

class Translator {
 public:
  explicit Translator(Encoding& encoding)
      : encoding_(encoding),
        bank_(encoding.bank),
        types_(bank_.types()),
        uses_(encoding.signature.symbol_count()),
        fun_(encoding.declare_constructor("fun", 2)),
        bool_(types_.construct(encoding.declare_constructor("bool"))),
        true_(bank_.symbol(encoding.declare("true", bool_))),
        false_(bank_.symbol(encoding.declare("false", bool_))),
        holds_(bank_.symbol(encoding.declare("holds", types_.arrow(bool_, types_.boolean())))) {
    const std::array sides{types_.variable(0), types_.variable(1)};
    Type type = types_.arrow(types_.construct(fun_, sides), types_.arrow(sides[0], sides[1]));
    app_ = encoding.declare("app", type, 2);
  }

  void survey(Term term, bool is_formula) {
    bank_.meter().tick();
    if (is_quantified(term)) return survey(bank_.open(term->arg(0)), true);
    if (term->has_symbol_head()) {
      Use& use = uses_[term->index()];
      use.arity = std::min(use.arity, term->arity);
      use.is_always_formula &= is_formula;
    }
    for (Term arg : term->args()) survey(arg, takes_formulas(term));
  }

  Term as_formula(Term formula) {
    if (formula->is_truth_value()) return formula;
    if (takes_formulas(formula))
      return bank_.map_args(formula, [&](Term operand) { return as_formula(operand); });
    if (is_quantified(formula)) {
      Term predicate = formula->arg(0);
      Term body = as_formula(bank_.open(predicate));
      return quantify(bank_, formula->index(), bank_.lambda(sort(predicate->type->domain()), body));
    }
    Term atom = as_term(formula);
    if (atom->type->is_bool()) return atom;
    has_booleans_ = true;
    return bank_.apply(holds_, atom);
  }

  void add_boolean_axioms() {
    if (!has_booleans_) return;
    encoding_.is_lossless = false;
    encoding_.add_axiom(bank_.apply(holds_, true_));
    encoding_.add_axiom(negation(bank_, bank_.apply(holds_, false_)));
    Term any = bank_.variable(0, bool_);
    encoding_.add_axiom(
        connect(bank_, logic::kOr, equation(bank_, any, true_), equation(bank_, any, false_)));
  }

 private:
  struct Use {
    std::uint16_t arity = 0xFFFF;
    bool is_always_formula = true;
    std::optional<SymbolId> translation;
  };

  Type sort(Type type) {
    if (type->is_variable) return type;
    if (type->is_bool()) {
      has_booleans_ = true;
      return bool_;
    }
    // Nothing says that all functions exist.
    encoding_.is_lossless &= !type->is_function();
    return types_.construct(type->is_function() ? fun_ : type->index, sorts(type->args));
  }

  std::vector<Type> sorts(Types types) {
    std::vector<Type> images;
    for (Type type : types) images.push_back(sort(type));
    return images;
  }

  Term as_term(Term term) {
    bank_.meter().tick(4);
    if (term->is_truth_value()) return term->is_true() ? true_ : false_;
    Term result = term->has_symbol_head()
                      ? bank_.symbol(translation_of(term->index()), sorts(term->type_args()))
                      : bank_.bound(term->index(), sort(term->annotation));
    for (Term arg : term->args()) {
      if (!result->type->is_function())
        result = bank_.symbol(app_, result->type->args, {&result, 1});
      result = bank_.apply(result, as_term(arg));
    }
    return result;
  }

  SymbolId translation_of(SymbolId id) {
    const Symbol& symbol = encoding_.signature.symbol(id);
    if (symbol.origin != Origin::kInput) return id;
    Use& use = uses_[id];
    if (use.translation) return *use.translation;
    std::vector<Type> domains = symbol.type->domains();
    domains.resize(std::min<std::size_t>(domains.size(), use.arity));
    Type range = symbol.type->after(domains.size());
    if (!range->is_bool() || !use.is_always_formula) range = sort(range);
    return use.translation.emplace(encoding_.signature.declare(
        {symbol.name, types_.arrow(sorts(domains), range), symbol.type_arity}));
  }

  Encoding& encoding_;
  TermBank& bank_;
  TypeTable& types_;
  std::vector<Use> uses_;
  ConstructorId fun_;
  Type bool_;
  Term true_;
  Term false_;
  Term holds_;
  SymbolId app_;
  bool has_booleans_ = false;
};

}  // namespace

void make_first_order(Encoding& encoding) {
  Translator translator(encoding);
  for (const EncodedFormula& encoded : encoding.formulas) translator.survey(encoded.formula, true);
  for (EncodedFormula& encoded : encoding.formulas) {
    encoded.formula = translator.as_formula(encoded.formula);
    if (encoded.role == Role::kDefinition) encoded.role = Role::kAxiom;
  }
  translator.add_boolean_axioms();
}

}  // namespace pride
