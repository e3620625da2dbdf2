#include "core/output/model_printer.hpp"

#include <ostream>
#include <set>
#include <unordered_set>

#include "core/notation/formula_printer.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

using Lines = std::vector<std::string>;

class ModelPrinter {
 public:
  ModelPrinter(std::ostream& out, const ElementTerms& elements)
      : out_(out),
        elements_(elements),
        model_(elements.model()),
        bank_(elements.bank()),
        signature_(bank_.signature()),
        printer_(bank_, elements.dialect()) {}

  void print() {
    if (elements_.dialect() != Dialect::kFof) print_declarations();
    for (Type sort : model_.domains.sorts()) print_domain(sort);
    for (const auto& [id, table] : model_.tables) {
      if (signature_.symbol(id).origin == Origin::kInput) print_table(bank_.symbol(id), table);
    }
    for (const auto& [instance, table] : model_.instances) print_table(instance.term(bank_), table);
    print_definitions();
    for (const auto& [division, value] : model_.by_zero)
      print_equation(defining_equation(bank_, division, bank_.import(value)));
    print_witnesses();
    // Without one, the text would not be known for a model.
    if (model_.domains.sorts().empty() && counts_["mapping"] == 0) print_mapping({"$true"});
  }

 private:
  void print_declarations() {
    for (Type sort : model_.domains.sorts()) {
      declare(sort);
      for (Term element : elements_.of(sort)) {
        const bool is_object = signature_.symbol(element->index()).origin == Origin::kValue;
        if (!is_object || !sort->is(constructor::kIndividual)) declare(element->index());
      }
    }
    for (const auto& [id, table] : model_.tables) {
      if (signature_.symbol(id).origin == Origin::kInput) declare(id);
    }
    for (const auto& [instance, table] : model_.instances) {
      declare(instance.type_args);
      declare(instance.symbol);
    }
    for (const auto& [id, value] : model_.definitions) declare(id);
  }

  void declare(Type type) {
    if (type->is_variable) return;
    for (Type arg : type->args) declare(arg);
    const TypeConstructor& constructor = signature_.constructor(type->index);
    if (!is_built_in(constructor.origin) && declared_types_.insert(type->index).second)
      start("type", "type") << ' ' << printer_.declaration(constructor) << ").\n";
  }

  void declare(SymbolId id) {
    if (!declared_symbols_.insert(id).second) return;
    declare(signature_.symbol(id).type);
    start("type", "type") << ' ' << printer_.declaration(signature_.symbol(id)) << ").\n";
  }

  void print_domain(Type sort) {
    const bool is_curried = elements_.dialect() == Dialect::kThf;
    std::vector<Term> cases;
    std::string distinct = is_curried ? "($distinct @ " : "$distinct(";
    for (Term element : elements_.of(sort)) {
      if (!cases.empty()) distinct += is_curried ? " @ " : ",";
      distinct += is_curried && !sort->args.empty() ? '(' + printer_.term(element) + ')'
                                                    : printer_.term(element);
      cases.push_back(equation(bank_, bank_.variable(0, sort), element));
    }
    Lines parts{'(' + printer_.formula(elements_.any_of(cases)) + ')'};
    if (elements_.dialect() != Dialect::kFof && cases.size() > 1)
      parts.push_back(for_all_types(sort->args, distinct + ')'));
    print_conjunction("domain", "interpretation-domains", parts);
  }

  std::string for_all_types(Types variables, const std::string& formula) const {
    std::string binder;
    for (Type variable : variables)
      binder += (binder.empty() ? "(![" : ", ") + printer_.type(variable) + ": $tType";
    return variables.empty() ? formula : binder + "]: " + formula + ')';
  }

  void print_definitions() {
    const std::set<SymbolId> guarded = print_guard();
    for (const auto& [id, foreign] : model_.definitions) {
      Term value = bank_.import(foreign);
      Term definition = defining_equation(bank_, id, value);
      if (guarded.contains(id)) {
        definition = connect(bank_, logic::kOr, guard(definition->arg(0)->type_args()), definition);
      } else if (elements_.dialect() == Dialect::kThf) {
        definition = equation(bank_, bank_.prefix(definition->arg(0), 0), value);
      }
      print_equation(definition);
    }
  }

  void print_equation(Term formula) { print_mapping({'(' + printer_.formula(formula) + ')'}); }

  void print_witnesses() {
    std::size_t number = 0;
    for (Term value : model_.witnesses) {
      const SymbolId id = declare_new("witness_" + std::to_string(++number), value->type, 0);
      print_equation(equation(bank_, bank_.symbol(id), bank_.import(value)));
    }
  }

  // TPTP cannot compare types, so a new predicate picks out those at which a definition yields to
  // a table. Returns the symbols that have both.
  std::set<SymbolId> print_guard() {
    std::set<SymbolId> guarded;
    Lines facts;
    for (const auto& [instance, table] : model_.instances) {
      if (!model_.definitions.contains(instance.symbol)) continue;
      if (guarded.empty()) guard_ = declare_new("has_tables", bank_.types().boolean(), 1);
      guarded.insert(instance.symbol);
      for (Type type : instance.type_args->args) {
        std::string fact = '(' + printer_.term(guard({&type, 1})) + ')';
        if (std::ranges::count(facts, fact) == 0) facts.push_back(std::move(fact));
      }
    }
    if (!facts.empty()) print_mapping(facts);
    return guarded;
  }

  SymbolId declare_new(std::string name, Type type, std::uint32_t type_arity) {
    while (signature_.find_symbol(name) || signature_.find_constructor(name)) name += '_';
    const SymbolId id = bank_.signature().declare({name, type, type_arity, Origin::kDefinition});
    declare(id);
    return id;
  }

  Term guard(Types types) {
    Term last = bank_.symbol(guard_, types.last(1));
    if (types.size() == 1) return last;
    return connect(bank_, logic::kAnd, guard(types.first(types.size() - 1)), last);
  }

  void print_table(Term symbol, const Table& table) {
    const ShownEntries shown(model_.domains, symbol->type, table);
    Lines parts;
    for (const Cells& cells : shown.arguments)
      parts.push_back(
          operand(fact(symbol, elements_.arguments(symbol->type, cells), table.at(cells))));
    if (!shown.are_all) parts.push_back(default_of(symbol, table.otherwise, shown));
    print_mapping(parts);
  }

  // On any arguments, the symbol has its default or else they are among those shown.
  std::string default_of(Term symbol, Element otherwise, const ShownEntries& shown) {
    std::vector<Term> parameters;
    for (Type domain : symbol->type->domains())
      parameters.push_back(bank_.variable(parameters.size(), domain));
    std::vector<Term> cases{fact(symbol, parameters, otherwise)};
    for (const Cells& cells : shown.arguments)
      cases.push_back(elements_.match(parameters, symbol->type, cells));
    return '(' + printer_.formula(elements_.any_of(cases)) + ')';
  }

  Term fact(Term symbol, Terms arguments, Element result) {
    Term application = bank_.apply(symbol, arguments);
    if (application->type->is_bool())
      return result != 0 ? application : negation(bank_, application);
    return equation(bank_, application, elements_.value(application->type, {&result, 1}));
  }

  std::string operand(Term formula) {
    const bool needs_brackets = elements_.dialect() == Dialect::kThf && !is_negation(formula) &&
                                (formula->arity > 0 || formula->annotation != nullptr);
    return needs_brackets ? '(' + printer_.term(formula) + ')' : printer_.term(formula);
  }

  void print_mapping(const Lines& parts) {
    print_conjunction("mapping", "interpretation-mappings", parts);
  }

  void print_conjunction(const std::string& stem, const char* role, const Lines& parts) {
    start(stem, role);
    const char* separator = parts.size() == 1 ? " " : "\n    ";
    for (const std::string& part : parts) out_ << std::exchange(separator, "\n  & ") << part;
    out_ << ").\n";
  }

  std::ostream& start(const std::string& stem, const char* role) {
    return out_ << name_of(elements_.dialect()) << '(' << stem << '_' << ++counts_[stem] << ", "
                << role << ',';
  }

  std::ostream& out_;
  const ElementTerms& elements_;
  const Model& model_;
  TermBank& bank_;
  const Signature& signature_;
  FormulaPrinter printer_;
  std::map<std::string, std::size_t> counts_;
  std::set<ConstructorId> declared_types_;
  std::unordered_set<SymbolId> declared_symbols_;
  SymbolId guard_ = 0;
};

}  // namespace

void print_model(std::ostream& out, const ElementTerms& elements) {
  ModelPrinter(out, elements).print();
}

}  // namespace pride
