// Built-in symbols are always printed with all their arguments, eta-expanded if need be. That way
// they need no type arguments, and monomorphic terms stay within TH0.

#include "core/notation/formula_printer.hpp"
#include <cstdlib>
#include <utility>
#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

bool is_disequation(Term term) {
  return is_negation(term) && is_equation(term->arg(0)) && !is_equivalence(term->arg(0));
}

const char* binder_of(Term term) {
  if (is_quantified(term)) return term->has_head(logic::kForall) ? "!" : "?";
  return term->has_head(logic::kChoice) ? "@+" : "@-";
}

std::string joined(const std::vector<std::string>& parts, const char* separator) {
  std::string text;
  for (const std::string& part : parts) text.append(text.empty() ? "" : separator).append(part);
  return text;
}

std::vector<Term> disjuncts_of(TermBank& bank, const Clause& clause) {
  std::vector<Term> disjuncts;
  for (const Literal& literal : clause.literals) {
    const bool is_false = literal.left->is_true() && literal.is_atom() && !literal.positive;
    disjuncts.push_back(is_false ? bank.falsity() : formula_of(bank, literal));
  }
  for (const Assumption assumption : clause.assumptions) {
    Term atom = bank.symbol(std::abs(assumption));
    disjuncts.push_back(assumption > 0 ? negation(bank, atom) : atom);
  }
  return disjuncts;
}

}  // namespace

std::string to_string(TermBank& bank, Type type) {
  return FormulaPrinter(bank, Dialect::kThf).type(type);
}

std::string to_string(TermBank& bank, Term term) {
  return FormulaPrinter(bank, Dialect::kThf).term(bank.import(term));
}

std::string to_string(TermBank& bank, const Clause& clause) {
  std::vector<Literal> literals;
  for (const Literal& literal : clause.literals)
    literals.push_back({bank.import(literal.left), bank.import(literal.right), literal.positive});
  return FormulaPrinter(bank, Dialect::kThf).clause({literals, clause.assumptions});
}

std::string FormulaPrinter::type(Type type) const {
  if (type->is_variable) return 'T' + std::to_string(type->index);
  std::vector<std::string> parts;
  if (type->is_function()) {
    for (Type domain : type->domains()) parts.push_back(inner_type(domain));
    return function_type(parts, inner_type(type->result()));
  }
  const std::string& name = bank_.signature().constructor(type->index).name;
  for (Type arg : type->args) parts.push_back(inner_type(arg));
  if (names_tuple(name)) return '[' + joined(parts, ",") + ']';
  if (parts.empty()) return name;
  if (dialect_ == Dialect::kThf) return name + " @ " + joined(parts, " @ ");
  return name + '(' + joined(parts, ",") + ')';
}

std::string FormulaPrinter::inner_type(Type inner) const {
  const bool is_infix = inner->is_function() || (dialect_ == Dialect::kThf && !inner->args.empty());
  return is_infix ? '(' + type(inner) + ')' : type(inner);
}

std::string FormulaPrinter::function_type(const std::vector<std::string>& domains,
                                          const std::string& range) const {
  if (domains.empty()) return range;
  if (dialect_ == Dialect::kThf || domains.size() == 1)
    return joined(domains, " > ") + " > " + range;
  return '(' + joined(domains, " * ") + ") > " + range;
}

std::string FormulaPrinter::declaration(const TypeConstructor& constructor) const {
  return constructor.name + ": " +
         function_type(std::vector<std::string>(constructor.arity, "$tType"), "$tType");
}

std::string FormulaPrinter::declaration(const Symbol& symbol) const {
  if (symbol.type_arity == 0) return symbol.name + ": " + type(symbol.type);
  std::vector<std::string> variables;
  for (std::uint32_t i = 0; i < symbol.type_arity; ++i)
    variables.push_back('T' + std::to_string(i) + ": $tType");
  return symbol.name + ": !>[" + joined(variables, ", ") + "]: " + inner_type(symbol.type);
}

std::string FormulaPrinter::term(Term term) {
  next_bound_ = 0;
  print(term, Place::kAlone);
  return std::exchange(text_, {});
}

std::string FormulaPrinter::formula(Term formula) { return disjunction({&formula, 1}); }

std::string FormulaPrinter::clause(const Clause& clause) {
  return disjunction(disjuncts_of(bank_, clause));
}

std::uint32_t FormulaPrinter::first_bound_variable(const Clause& whole, std::size_t literal) {
  clause({whole.literals.first(literal), {}});
  return next_bound_;
}

std::string FormulaPrinter::disjunction(Terms disjuncts) {
  next_bound_ = 0;
  if (disjuncts.empty()) return "$false";
  const bool quantified = dialect_ != Dialect::kCnf && print_free_variables(disjuncts);
  if (disjuncts.size() == 1 && dialect_ != Dialect::kTcf) {
    print(disjuncts[0], quantified ? Place::kOperand : Place::kAlone);
  } else {
    if (quantified) text_ += '(';
    for (std::size_t i = 0; i < disjuncts.size(); ++i) {
      if (i > 0) text_ += " | ";
      print(disjuncts[i], Place::kOperand);
    }
    if (quantified) text_ += ')';
  }
  return std::exchange(text_, {});
}

// Type variables that do not occur are listed too, so that the others keep their numbers.
bool FormulaPrinter::print_free_variables(Terms disjuncts) {
  std::vector<Literal> literals;
  for (Term disjunct : disjuncts) literals.push_back({disjunct, bank_.truth(), true});
  const std::size_t type_variables = Clause::over(literals).type_variable_limit;
  std::vector<Term> variables = FreeVariables(bank_, literals).terms();
  if (type_variables == 0 && variables.empty()) return false;
  std::ranges::sort(variables, {}, &TermNode::index);
  text_ += "![";
  for (std::size_t i = 0; i < type_variables; ++i) print_variable('T', i, nullptr);
  for (Term variable : variables) print_variable('X', variable->index(), variable->type);
  text_ += "]: ";
  return true;
}

void FormulaPrinter::print(Term term, Place place) {
  const bool bracketed = needs_brackets(term, place);
  if (bracketed) text_ += '(';
  print_bare(term);
  if (bracketed) text_ += ')';
}

void FormulaPrinter::print_bare(Term term) {
  if (prints_as_lambda(term) || is_quantified(term) || (is_choice(term) && term->arity == 1)) {
    print_binder(term);
  } else if (is_disequation(term)) {
    print_infix(term->arg(0)->arg(0), " != ", term->arg(0)->arg(1), Place::kArgument);
  } else if (is_negation(term)) {
    text_ += "~ ";
    print(term->arg(0), Place::kOperand);
  } else if (is_equivalence(term)) {
    print_infix(term->arg(0), " <=> ", term->arg(1), Place::kOperand);
  } else if (is_equation(term)) {
    print_infix(term->arg(0), " = ", term->arg(1), Place::kArgument);
  } else if (term->has_head(logic::kImplies)) {
    print_infix(term->arg(0), " => ", term->arg(1), Place::kOperand);
  } else if (is_junction(term)) {
    print_chain(term);
  } else {
    print_application(term);
  }
}

void FormulaPrinter::print_infix(Term left, const char* infix, Term right, Place place) {
  print(left, place);
  text_ += infix;
  print(right, place);
}

void FormulaPrinter::print_chain(Term term) {
  const SymbolId junction = term->index();
  std::vector<Term> later;
  for (; term->has_head(junction) && later.size() + 1 < kLongestChain; term = term->arg(0))
    later.push_back(term->arg(1));
  print(term, Place::kOperand);
  for (; !later.empty(); later.pop_back()) {
    text_ += junction == logic::kAnd ? " & " : " | ";
    print(later.back(), Place::kOperand);
  }
}

void FormulaPrinter::print_binder(Term term) {
  const bool is_lambda = prints_as_lambda(term);
  const bool is_explicit = dialect_ != Dialect::kCnf;
  const Head head = term->head;
  const std::size_t outer = bound_.size();
  if (is_explicit) text_.append(is_lambda ? "^" : binder_of(term)).append("[");
  do {
    Term function = is_lambda ? term : term->arg(0);
    if (is_explicit) print_variable('Y', next_bound_, function->type->domain());
    bound_.push_back(next_bound_++);
    term = bank_.open(function);
  } while (is_lambda ? prints_as_lambda(term) : is_quantified(term) && term->head == head);
  if (is_explicit) text_ += "]: ";
  print(term, is_explicit ? Place::kOperand : Place::kAlone);
  bound_.resize(outer);
}

void FormulaPrinter::print_application(Term term) {
  const bool bracketed_list = is_tuple(term);
  const bool curried = dialect_ == Dialect::kThf && !bracketed_list;
  const char* separator = curried ? " @ " : bracketed_list ? "" : "(";
  const auto separate = [&] { text_ += std::exchange(separator, curried ? " @ " : ","); };

  print_head(term);
  std::vector<Term> operands;
  Terms args = term->args().subspan(is_choice(term) ? 1 : 0);
  if (is_wide_distinct(bank_.signature(), term))
    args = operands = operands_of_distinct(bank_.signature(), term);
  if (term->has_symbol_head() && !is_built_in(bank_.signature().symbol(term->index()).origin)) {
    for (Type arg : term->type_args()) {
      separate();
      text_ += inner_type(arg);
    }
  }
  for (Term arg : args) {
    separate();
    print(arg, curried ? Place::kArgument : Place::kAlone);
  }
  if (bracketed_list) {
    text_ += ']';
  } else if (*separator == ',') {
    text_ += ')';
  }
}

void FormulaPrinter::print_head(Term term) {
  const std::uint32_t index = term->index();
  if (is_tuple(term)) {
    text_ += '[';
  } else if (is_choice(term)) {
    print(bank_.prefix(term, 1), Place::kArgument);
  } else if (is_wide_distinct(bank_.signature(), term)) {
    text_ += "$distinct";
  } else if (term->has_symbol_head()) {
    text_ += bank_.signature().symbol(index).name;
  } else if (term->is_flex()) {
    text_ += 'X' + std::to_string(index);
  } else if (index < bound_.size()) {
    text_ += 'Y' + std::to_string(bound_[bound_.size() - 1 - index]);
  } else {
    text_ += "Loose" + std::to_string(index - bound_.size());
  }
}

// One entry of a binder's list. A type variable has no `type`.
void FormulaPrinter::print_variable(char letter, std::size_t number, Type variable_type) {
  if (!text_.ends_with('[')) text_ += ", ";
  text_ += letter + std::to_string(number);
  if (dialect_ > Dialect::kFof)
    text_.append(": ").append(variable_type == nullptr ? "$tType" : type(variable_type));
}

bool FormulaPrinter::prints_as_lambda(Term term) const {
  if (!term->has_symbol_head()) return term->is_lambda();
  const Symbol& symbol = bank_.signature().symbol(term->index());
  return is_built_in(symbol.origin) && term->arity < symbol.type->arity;
}

bool FormulaPrinter::needs_brackets(Term term, Place place) const {
  if (place == Place::kAlone || dialect_ == Dialect::kCnf || dialect_ == Dialect::kTcf)
    return false;
  if (prints_as_lambda(term)) return true;
  if (is_negation(term) && !is_disequation(term)) return place == Place::kArgument;
  if (is_compound(term)) return true;
  const bool has_arguments =
      term->arity > 0 || (term->has_symbol_head() && term->annotation != nullptr);
  return dialect_ == Dialect::kThf && has_arguments && !is_tuple(term);
}

bool FormulaPrinter::is_tuple(Term term) const {
  return term->has_symbol_head() && names_tuple(bank_.signature().symbol(term->index()).name);
}

}  // namespace pride
