// Free logic: quantifiers range over what exists, and a term may denote what does not. There is one
// world, and only existence mentions it.
#include <set>

#include "core/logics/catalogue.hpp"
#include "core/logics/first_order_translation.hpp"
#include "core/specification/keys.hpp"

namespace pride {
namespace {

constexpr std::string_view kExists = "$$exists";

class FreeLogic : public Logic, FirstOrderTranslation {
 public:
  FreeLogic(const Specification& specification, Theory& theory)
      : Logic(theory),
        FirstOrderTranslation(theory),
        is_negative_(specification.value_of(free_variant_key()) == "$$negative") {
    for (Type sort : theory.plain_sorts()) predicates_.insert(existence_of(sort));
  }

  // It takes a term of any sort, so it passes the type checker as an equation with a mark.
  Syntax connective(Syntax modality, Syntaxes operands) override {
    theory().require_no_parameters(modality);
    if (operands.size() != 1)
      theory().tree().fail(Status::kInputError, modality->at, "`$$exists` takes one term");
    return theory().tree().make(Form::kEqual, kExists, modality->at,
                                std::array{operands[0], operands[0]});
  }

  Syntax rewrite(const Statement& statement) override { return translate(statement); }

  // In the negative variant, predicates and functions are strict.
  void finish(Expressiveness /*expressiveness*/) override {
    if (!is_negative_) return;
    for (const Symbol* symbol : theory().first_order_symbols()) {
      Type type = symbol->type;
      const std::string term = '(' + symbol->name + Theory::arguments(type->arity) + ')';
      for (std::size_t place = 0; place < type->arity; ++place) {
        const std::string number = std::to_string(place);
        theory().state(
            "thf({strict#}, axiom, ![{0}]: ({1} => {2})).", symbol->name + '#' + number,
            {theory().variables(type), is_predicate(type) ? term : exists(type->result(), term),
             exists(type->after(place)->domain(), 'X' + number)});
      }
    }
  }

  void explain(WorldNames& names) const override { names.sense = WorldNames::Sense::kNothing; }

  bool is_flexible(const Symbol& symbol) const override {
    return predicates_.contains(symbol.name);
  }
  bool has_constant_domains() const override { return false; }
  std::optional<std::string_view> domain(Type type, Location /*use*/) override {
    return existence_of(type);
  }
  bool has_global_formulas() const override { return false; }

 private:
  Syntax equation(Syntax node, Type sort) override {
    Syntax exists = theory().apply(existence_of(sort), node->at, node->children().first(1));
    if (node->text == kExists) return exists;
    return is_negative_ ? theory().make(Form::kAnd, node->at, {exists, node}) : node;
  }

  std::string_view existence_of(Type sort) const {
    return theory().relation({&sort, 1}, "exists", theory().text_of(sort));
  }

  std::string exists(Type sort, const std::string& term) const {
    return '(' + std::string(existence_of(sort)) + " @ " +
           std::string(theory().name("current_world")) + " @ " + term + ')';
  }

  bool is_negative_;
  std::set<std::string_view> predicates_;  // of existence
};

}  // namespace

LogicRows free_logic_rows() {
  return {{"$$free",
           "first-order logic in which a term may denote what does not exist",
           {free_variant_key()},
           {{kExists, {}, "TERM"}},
           make_logic<FreeLogic>}};
}

}  // namespace pride
