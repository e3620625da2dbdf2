#include "core/encode/transplant.hpp"

#include <map>
#include <set>

#include "core/numbers/evaluation.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

// Saying that values differ takes a formula for each pair.
constexpr std::size_t kMostDistinctValues = 50;

bool is_division(std::string_view name) {
  return name.starts_with("$quotient") || name.starts_with("$remainder");
}

const char* zero_of(Type type) {
  return type->is(constructor::kInteger) ? "0" : type->is(constructor::kRational) ? "0/1" : "0.0";
}

class Transplanter {
 public:
  Transplanter(const Signature& source, const Format& format, Encoding& encoding)
      : source_(source), format_(format), encoding_(encoding), bank_(encoding.bank) {}

  Term copy(Term term) {
    if (const auto known = terms_.find(term); known != terms_.end()) return known->second;
    bank_.meter().tick(10);
    if (format_.arithmetic == Arithmetic::kCautious && has_unknown_rational(term))
      encoding_.is_lossless = false;
    std::vector<Term> args;
    for (Term arg : term->args()) args.push_back(copy(arg));
    return terms_[term] = term->has_symbol_head() ? bank_.apply(head_of(term), args)
                                                  : bank_.spine(term->head, copy(term->annotation),
                                                                copy(term->type), args);
  }

 private:
  // A symbol or a type constructor, with its arguments if it is to be specialised.
  using Instance = std::pair<std::uint32_t, std::vector<Type>>;

  bool is_generic() const { return is_polymorphic(format_.target); }
  bool is_smtlib() const { return format_.language == Language::kSmtLib; }
  bool keeps_numbers() const { return format_.arithmetic != Arithmetic::kUninterpreted; }

  std::vector<Type> copy(Types types) {
    std::vector<Type> copies;
    for (Type type : types) copies.push_back(copy(type));
    return copies;
  }

  Type copy(Type type) {
    if (type->is_variable) return bank_.types().variable(type->index);
    if (const auto known = types_.find(type); known != types_.end()) return known->second;
    return types_[type] = construct(type, copy(type->args));
  }

  Type construct(Type type, const std::vector<Type>& args) {
    const TypeConstructor& original = source_.constructor(type->index);
    if (original.origin == Origin::kLogic || (is_numeric(type) && keeps_numbers()))
      return bank_.types().construct(type->index, args);
    encoding_.is_lossless &= original.origin != Origin::kTheory;
    const auto [kept, fixed] = split(args);
    const auto [entry, is_new] = constructors_.try_emplace({type->index, fixed});
    if (is_new)
      entry->second = encoding_.declare_constructor(name(original.name, fixed), kept.size());
    return bank_.types().construct(entry->second, kept);
  }

  // The type arguments that stay, and those that become a part of the name.
  std::pair<std::vector<Type>, std::vector<Type>> split(const std::vector<Type>& args) const {
    if (is_generic()) return {args, {}};
    return {{}, args};
  }

  std::string name(std::string stem, Types args) const {
    constexpr std::size_t kLongEnough = 60;
    if (names_tuple(stem)) stem = "tuple";
    for (Type arg : args) {
      if (stem.size() > kLongEnough) break;
      stem +=
          '_' + name(arg->is_function() ? "fun" : encoding_.signature.constructor(arg->index).name,
                     arg->args);
    }
    return stem;
  }

  Term head_of(Term term) {
    const SymbolId id = term->index();
    const Symbol& symbol = source_.symbol(id);
    const std::vector<Type> type_args = copy(term->type_args());
    if (id < logic::kChoice || (id < logic::kBuiltIn && format_.target == Target::kTh1))
      return bank_.symbol(id, type_args);
    if (id == logic::kIfThenElse && is_smtlib() && format_.target == Target::kTh0 &&
        !type_args[0]->is_function())
      return bank_.symbol(id, type_args);
    if (is_numeral(source_, term) && keeps_numbers()) return numeral(symbol.name, copy(term->type));
    if (is_arithmetic(source_, term) && is_understood(term))
      return bank_.symbol(arithmetic_symbol(encoding_.signature, symbol.name).value(), type_args);

    const auto [kept, fixed] = split(type_args);
    const auto [entry, is_new] = symbols_.try_emplace({id, fixed});
    if (is_new) {
      static constexpr std::array kStems{"choice", "description", "if"};
      const std::string stem = id < logic::kBuiltIn ? kStems[id - logic::kChoice] : symbol.name;
      entry->second = encoding_.declare(
          name(stem, fixed), is_generic() ? copy(symbol.type) : type_of_head(term), kept.size());
    }
    Term stand_in = bank_.symbol(entry->second, kept);
    const bool has_meaning = is_built_in(symbol.origin) || symbol.origin == Origin::kValue;
    if (has_meaning && described_.insert(stand_in).second) describe(stand_in, id, type_args);
    return stand_in;
  }

  Type type_of_head(Term term) {
    std::vector<Type> domains;
    for (Term arg : term->args()) domains.push_back(copy(arg->type));
    return bank_.types().arrow(domains, copy(term->type));
  }

  Term numeral(const std::string& digits, Type type) {
    const std::optional<SymbolId> known = encoding_.signature.find_symbol(digits);
    return bank_.symbol(known ? *known
                              : encoding_.signature.declare({digits, type, 0, Origin::kValue}));
  }

  // Whether the reader is sure to give this use of an operation its meaning.
  bool is_understood(Term term) const {
    if (format_.arithmetic != Arithmetic::kCautious) return keeps_numbers();
    const std::string& operation = source_.symbol(term->index()).name;
    Type operands = term->type_args()[0];
    const auto is_number = [&](Term arg) { return is_numeral(source_, arg); };
    if (is_division(operation)) {
      // The printer of SMT-LIB defines each of them, also for a divisor of zero.
      if (is_smtlib() && !term->type->result()->is(constructor::kRational)) return true;
      return (is_smtlib() || divides_alike(operation, operands)) && term->arity == 2 &&
             is_number(term->arg(1)) &&
             source_.symbol(term->arg(1)->index()).name != zero_of(operands);
    }
    if (operands->is(constructor::kReal)) return operation != "$is_rat" && operation != "$to_rat";
    if (operands->is(constructor::kInteger)) return true;
    return operation == "$product" ? std::ranges::any_of(term->args(), is_number)
                                   : operation != "$to_real";
  }

  // A model could take it for an irrational number.
  bool has_unknown_rational(Term term) const {
    if (is_quantified(term)) return term->type_args()[0]->is(constructor::kRational);
    return term->type->is(constructor::kRational) && !is_numeral(source_, term) &&
           !is_arithmetic(source_, term);
  }

  static bool divides_alike(std::string_view operation, Type operands) {
    return operands->is(constructor::kInteger) || operation.starts_with("$quotient");
  }

  // Adds what can be said of a symbol that stands in for a built-in one.
  void describe(Term stand_in, SymbolId original, Types type_args) {
    const Symbol& symbol = source_.symbol(original);
    if (original == logic::kIfThenElse) return describe_conditional(stand_in, type_args[0]);
    if (symbol.origin == Origin::kLogic) return describe_choice(stand_in, original, type_args[0]);
    encoding_.is_lossless = false;
    if (symbol.origin == Origin::kValue) return distinguish(stand_in);
    if (keeps_numbers() && is_division(symbol.name) && divides_alike(symbol.name, type_args[0]) &&
        !type_args[0]->is(constructor::kRational))
      describe_division(stand_in, symbol.name, type_args);
  }

  void describe_conditional(Term conditional, Type type) {
    const std::array args{bank_.variable(0, bank_.types().boolean()), bank_.variable(1, type),
                          bank_.variable(2, type)};
    Term value = bank_.apply(conditional, args);
    add_implication(args[0], equation(bank_, value, args[1]));
    add_implication(negation(bank_, args[0]), equation(bank_, value, args[2]));
  }

  void describe_choice(Term chooser, SymbolId kind, Type type) {
    Term set = bank_.variable(0, chooser->type->domain());
    Term element = bank_.variable(1, type);
    Term condition = bank_.apply(set, element);
    if (kind == logic::kDescription) {
      Term other = bank_.bound(0, type);
      Term is_same =
          connect(bank_, logic::kImplies, bank_.apply(set, other), equation(bank_, other, element));
      condition = connect(bank_, logic::kAnd, condition,
                          quantify(bank_, logic::kForall, bank_.lambda(type, is_same)));
    }
    add_implication(condition, bank_.apply(set, bank_.apply(chooser, set)));
  }

  void describe_division(Term stand_in, std::string_view operation, Types type_args) {
    Type type = type_args[0];
    const std::array args{bank_.variable(0, type), bank_.variable(1, type)};
    Term proper =
        bank_.symbol(arithmetic_symbol(encoding_.signature, operation).value(), type_args, args);
    add_implication(negation(bank_, equation(bank_, args[1], numeral(zero_of(type), type))),
                    equation(bank_, bank_.apply(stand_in, args), proper));
  }

  void distinguish(Term value) {
    std::vector<Term>& others = values_[value->type];
    if (others.size() == kMostDistinctValues) return;
    for (Term other : others) encoding_.add_axiom(negation(bank_, equation(bank_, other, value)));
    others.push_back(value);
  }

  void add_implication(Term condition, Term consequence) {
    encoding_.add_axiom(connect(bank_, logic::kImplies, condition, consequence));
  }

  const Signature& source_;
  Format format_;
  Encoding& encoding_;
  TermBank& bank_;
  std::unordered_map<Term, Term> terms_;
  std::unordered_map<Type, Type> types_;
  std::map<Instance, ConstructorId> constructors_;
  std::map<Instance, SymbolId> symbols_;
  std::set<Term> described_;
  std::unordered_map<Type, std::vector<Term>> values_;
};

}  // namespace

std::unique_ptr<Encoding> transplant(const Signature& source,
                                     const std::vector<EncodedFormula>& formulas,
                                     const Format& format, Meter& meter) {
  auto encoding = std::make_unique<Encoding>(meter);
  Transplanter transplanter(source, format, *encoding);
  for (EncodedFormula formula : formulas) {
    formula.formula = transplanter.copy(formula.formula);
    encoding->formulas.push_back(formula);
  }
  return encoding;
}

}  // namespace pride
