#include "core/encode/smtlib_printer.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "core/encode/smtlib_arithmetic.hpp"
#include "core/numbers/evaluation.hpp"
#include "core/numbers/smtlib_number.hpp"
#include "core/term/formula.hpp"

namespace pride {
namespace {

class ScriptPrinter {
 public:
  explicit ScriptPrinter(Encoding& encoding)
      : signature_(encoding.signature), bank_(encoding.bank) {}

  void assert_formula(Term formula, const std::string& name) {
    text_ += "(assert (! ";
    print(formula);
    text_.append(" :named ").append(name).append("!))\n");
  }

  std::string script(std::string_view logic) {
    std::string functions;
    for (const SymbolId id : symbols_) {
      const Symbol& symbol = signature_.symbol(id);
      functions += "(declare-fun " + symbol.name + "_ (" + domains_of(symbol.type) + ") ";
      functions += sort(symbol.type->result()) + ")\n";
    }
    std::string script = "(set-logic " + std::string(logic) + ")\n";
    for (const std::string& name : sorts_) script += "(declare-sort " + name + " 0)\n";
    return script + operations_.definitions() + functions + text_;
  }

 private:
  std::string sort(Type type) {
    if (type->is_function()) return "(-> " + domains_of(type) + ' ' + sort(type->result()) + ')';
    switch (type->index) {
      case constructor::kBool: return "Bool";
      case constructor::kInteger: return "Int";
      case constructor::kRational:
      case constructor::kReal: return "Real";
      case constructor::kIndividual: return *sorts_.emplace("Individual").first;
      default: return *sorts_.insert(signature_.constructor(type->index).name + '_').first;
    }
  }

  std::string domains_of(Type type) {
    std::string domains;
    for (Type domain : type->domains()) domains += (domains.empty() ? "" : " ") + sort(domain);
    return domains;
  }

  bool is_declared(Term term) const {
    return term->has_bound_head() ||
           (term->has_symbol_head() && signature_.symbol(term->index()).origin == Origin::kInput);
  }

  void print(Term term) {
    bank_.meter().tick(4);
    // What is built in takes all of its arguments.
    if (term->type->is_function() && !is_declared(term))
      return print_binder("lambda", term, nullptr);
    if (is_quantified(term))
      return print_binder(term->has_head(logic::kForall) ? "forall" : "exists", term->arg(0), term);
    const std::string head = head_of(term);
    if (head.empty()) return print(term->arg(0));
    if (term->arity > 0) text_ += '(';
    text_ += head;
    print_arguments(term);
    if (term->arity > 0) text_ += ')';
  }

  void print_arguments(Term term) {
    const bool is_associative = term->has_head(logic::kAnd) || term->has_head(logic::kOr);
    for (Term arg : term->args()) {
      if (is_associative && arg->head == term->head) {
        print_arguments(arg);
      } else {
        text_ += ' ';
        print(arg);
      }
    }
  }

  // Takes all the variables in a row. `quantified` is null for a lambda.
  void print_binder(const char* binder, Term function, Term quantified) {
    const std::size_t outer = depth_;
    text_.append("(").append(binder).append(" (");
    Term body = nullptr;
    do {
      text_ += (depth_ > outer ? " (X" : "(X") + std::to_string(depth_) + ' ';
      text_ += sort(function->type->domain()) + ')';
      ++depth_;
      body = bank_.open(function);
      if (quantified == nullptr) {
        function = body->type->is_function() ? body : nullptr;
      } else {
        function = body->head == quantified->head ? body->arg(0) : nullptr;
      }
    } while (function != nullptr);
    text_ += ") ";
    print(body);
    text_ += ')';
    depth_ = outer;
  }

  std::string head_of(Term term) {
    if (term->has_bound_head()) return 'X' + std::to_string(depth_ - 1 - term->index());
    static constexpr std::array kConnectives{"true", "false", "not", "and", "or", "=>", "="};
    const SymbolId id = term->index();
    if (id <= logic::kEquals) return kConnectives[id];
    if (id == logic::kIfThenElse) return "ite";
    const std::string& name = signature_.symbol(id).name;
    if (is_declared(term)) {
      symbols_.insert(id);
      return name + '_';
    }
    if (is_numeral(signature_, term)) return smtlib_number(name);
    return operations_.name_for(name, term->type_args()[0], is_nonzero(term->args().back()));
  }

  bool is_nonzero(Term term) const {
    return is_numeral(signature_, term) &&
           signature_.symbol(term->index()).name.find_first_of("123456789") <
               signature_.symbol(term->index()).name.find('/');
  }

  const Signature& signature_;
  TermBank& bank_;
  SmtLibOperations operations_;
  std::set<std::string> sorts_;
  std::set<SymbolId> symbols_;
  std::string text_;
  std::size_t depth_ = 0;
};

bool has_functions_as_arguments(Term term) {
  if (!term->has(kHasFunctionalSubterm)) return false;
  return std::ranges::any_of(term->args(), needs_higher_order_smtlib);
}

}  // namespace

bool needs_higher_order_smtlib(Term formula) {
  if (formula->type->is_function()) return true;
  if (!is_quantified(formula)) return has_functions_as_arguments(formula);
  Term predicate = formula->arg(0);
  return predicate->type->domain()->is_function() || has_functions_as_arguments(predicate);
}

std::string print_smtlib(Encoding& encoding, const std::vector<std::string>& names) {
  ScriptPrinter printer(encoding);
  bool is_higher_order = false;
  for (std::size_t i = 0; i < names.size(); ++i) {
    Term formula = encoding.formulas[i].formula;
    if (encoding.formulas[i].role == Role::kConjecture)
      formula = is_negation(formula) ? formula->arg(0) : negation(encoding.bank, formula);
    is_higher_order |= needs_higher_order_smtlib(formula);
    printer.assert_formula(formula, names[i]);
  }
  return printer.script(is_higher_order ? "HO_ALL" : "ALL");
}

}  // namespace pride
