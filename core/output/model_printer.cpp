#include "core/output/model_printer.hpp"

#include <ostream>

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
      if (signature_.symbol(id).origin != Origin::kValue) print_table(bank_.symbol(id), table);
    }
    for (const auto& [id, value] : model_.definitions)
      print_mapping({operand(equation(bank_, bank_.symbol(id), bank_.import(value)))});
    // Without one, the text would not be known for a model.
    if (model_.domains.sorts().empty() && counts_["mapping"] == 0) print_mapping({"$true"});
  }

 private:
  void print_declarations() {
    const auto declare = [&](const auto& declared) {
      start("type", "type") << ' ' << printer_.declaration(declared) << ").\n";
    };
    for (Type sort : model_.domains.sorts()) {
      const TypeConstructor& constructor = signature_.constructor(sort->index);
      if (!is_built_in(constructor.origin)) declare(constructor);
      for (Term element : elements_.of(sort)) {
        const Symbol& symbol = signature_.symbol(element->index());
        if (symbol.origin != Origin::kValue || !sort->is(constructor::kIndividual)) declare(symbol);
      }
    }
    for (const auto& [id, table] : model_.tables) {
      if (signature_.symbol(id).origin != Origin::kValue) declare(signature_.symbol(id));
    }
    for (const auto& [id, value] : model_.definitions) declare(signature_.symbol(id));
  }

  void print_domain(Type sort) {
    const bool is_curried = elements_.dialect() == Dialect::kThf;
    std::vector<Term> cases;
    std::string distinct = is_curried ? "($distinct @ " : "$distinct(";
    for (Term element : elements_.of(sort)) {
      if (!cases.empty()) distinct += is_curried ? " @ " : ",";
      distinct += printer_.term(element);
      cases.push_back(equation(bank_, bank_.variable(0, sort), element));
    }
    Lines parts{'(' + printer_.formula(elements_.any_of(cases)) + ')'};
    if (elements_.dialect() != Dialect::kFof && cases.size() > 1) parts.push_back(distinct + ')');
    print_conjunction("domain", "interpretation-domains", parts);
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
    return equation(bank_, application, elements_.of(application->type)[result]);
  }

  std::string operand(Term formula) {
    const bool needs_brackets =
        elements_.dialect() == Dialect::kThf && formula->arity > 0 && !is_negation(formula);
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
};

}  // namespace

void print_model(std::ostream& out, const ElementTerms& elements) {
  ModelPrinter(out, elements).print();
}

}  // namespace pride
