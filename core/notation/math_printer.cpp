#include "core/notation/math_printer.hpp"

#include <array>
#include <utility>

#include "core/term/distinct.hpp"
#include "core/term/formula.hpp"
#include "core/term/junction.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

template <class Key>
std::string entry_or(const std::unordered_map<Key, std::string>& names, Key key,
                     const std::string& otherwise) {
  const std::string name = name_in(names, key);
  return name.empty() ? otherwise : name;
}

bool is_disequation(Term term) {
  return is_negation(term) && is_equation(term->arg(0)) && !is_equivalence(term->arg(0));
}

bool is_binding(Term term) { return is_quantified(term) || (is_choice(term) && term->arity == 1); }

const char* binder_of(Term term) {
  if (is_quantified(term)) return term->has_head(logic::kForall) ? "∀" : "∃";
  return term->has_head(logic::kChoice) ? "ε" : "ι";
}

Term implication_of(TermBank& bank, Literals literals) {
  std::vector<Term> conditions;
  std::vector<Term> consequences;
  for (const Literal& literal : literals) {
    Term atom = literal.is_atom() ? literal.left : equation(bank, literal.left, literal.right);
    (literal.positive ? consequences : conditions).push_back(atom);
  }
  if (literals.empty()) return bank.falsity();
  if (conditions.empty()) return junction(bank, logic::kOr, consequences);
  Term condition = junction(bank, logic::kAnd, conditions);
  if (consequences.empty()) return negation(bank, condition);
  return connect(bank, logic::kImplies, condition, junction(bank, logic::kOr, consequences));
}

}  // namespace

std::string subscript(std::size_t number) {
  constexpr std::array kDigits{"₀", "₁", "₂", "₃", "₄", "₅", "₆", "₇", "₈", "₉"};
  return (number < kDigits.size() ? "" : subscript(number / kDigits.size())) +
         kDigits[number % kDigits.size()];
}

std::string MathPrinter::type(Type type) const {
  if (type->is_variable) {
    constexpr std::array kLetters{"α", "β", "γ", "δ"};
    const std::size_t round = type->index / kLetters.size();
    return entry_or(names_.types, type->index,
                    kLetters[type->index % kLetters.size()] + (round > 0 ? subscript(round) : ""));
  }
  if (type->is_function()) {
    const std::string domain = this->type(type->domain());
    return (type->domain()->is_function() ? '(' + domain + ')' : domain) + " → " +
           this->type(type->range());
  }
  const std::string& name = bank_.signature().constructor(type->index).name;
  std::string args;
  for (Type arg : type->args) args += (args.empty() ? "" : ", ") + this->type(arg);
  if (names_tuple(name)) return '[' + args + ']';
  return entry_or(aliases_.types, type->index, name) + (args.empty() ? "" : '(' + args + ')');
}

std::string MathPrinter::term(Term term) {
  const FreeVariables free(bank_, term);
  for (Term variable : free.terms()) name_of_free(variable);
  print(term, kBinder, true);
  return std::exchange(text_, {});
}

std::string MathPrinter::clause(Literals literals) {
  std::vector<Term> free = FreeVariables(bank_, literals).terms();
  std::ranges::sort(free, {}, &TermNode::index);
  std::vector<Variable> variables;
  for (Term variable : free) variables.push_back({name_of_free(variable), variable->type});
  if (!variables.empty()) print_variables("∀", variables);
  return term(implication_of(bank_, literals));
}

const MathPrinter::Infix* MathPrinter::infix_of(Term term) const {
  static constexpr Infix kIff{"", " ↔ ", kEquivalence};
  static constexpr auto kInfixes = std::to_array<Infix>({
      {"=>", " → ", kImplication},
      {"|", " ∨ ", kJunction},
      {"&", " ∧ ", kJunction},
      {"@=", " = ", kRelation},
      {"$less", " < ", kRelation},
      {"$lesseq", " ≤ ", kRelation},
      {"$greater", " > ", kRelation},
      {"$greatereq", " ≥ ", kRelation},
      {"$sum", " + ", kSum},
      {"$difference", " − ", kSum},
      {"$product", " · ", kProduct},
      {"$quotient", " / ", kProduct},
      {"$quotient_e", " div ", kProduct},
      {"$remainder_e", " mod ", kProduct},
  });
  const Symbol* head = built_in_head(term);
  if (head == nullptr || term->arity != 2) return nullptr;
  if (is_equivalence(term)) return &kIff;
  const auto* infix = std::ranges::find(kInfixes, head->name, &Infix::symbol);
  return infix == kInfixes.end() ? nullptr : infix;
}

MathPrinter::Level MathPrinter::level_of(Term term) const {
  if (prints_as_lambda(term) || is_binding(term) || term->is(logic::kIfThenElse, 3)) return kBinder;
  if (is_negation(term)) return is_disequation(term) ? kRelation : kNegation;
  if (const Infix* infix = infix_of(term)) return infix->level;
  if (!term->has_symbol_head() || !is_numeric(term->type)) return kAtom;
  const Symbol& symbol = bank_.signature().symbol(term->index());
  if (symbol.origin != Origin::kValue) return symbol.name == "$uminus" ? kSign : kAtom;
  if (symbol.name.find('/') != std::string::npos) return kProduct;
  return symbol.name.starts_with('-') ? kSign : kAtom;
}

void MathPrinter::print(Term term, Level least, bool is_last) {
  const Level level = level_of(term);
  const bool is_bare = level >= least || (level == kBinder && is_last && least <= kSum);
  if (!is_bare) text_ += '(';
  print_bare(term, is_last || !is_bare);
  if (!is_bare) text_ += ')';
}

void MathPrinter::print_bare(Term term, bool is_last) {
  if (prints_as_lambda(term) || is_binding(term)) {
    print_binder(term);
  } else if (is_disequation(term)) {
    print_infix(term->arg(0), {"", " ≠ ", kRelation}, is_last);
  } else if (is_negation(term)) {
    text_ += "¬";
    print(term->arg(0), level_of(term->arg(0)) == kRelation ? kAtom : kNegation, false);
  } else if (const Infix* infix = infix_of(term)) {
    print_infix(term, *infix, is_last);
  } else if (term->is(logic::kIfThenElse, 3)) {
    text_ += "if ";
    print(term->arg(0), kEquivalence, false);
    text_ += " then ";
    print(term->arg(1), kEquivalence, false);
    text_ += " else ";
    print(term->arg(2), kBinder, true);
  } else if (level_of(term) == kSign && term->arity == 1) {
    text_ += "−";
    print(term->arg(0), kAtom, false);
  } else {
    print_application(term);
  }
}

// Arithmetic groups to the left and `→` to the right. Mixed `∧` and `∨` get brackets.
void MathPrinter::print_infix(Term term, const Infix& infix, bool is_last) {
  const auto least = [&](std::size_t side) {
    if (infix.level == kEquivalence) return kJunction;
    const bool groups = infix.level == kJunction      ? term->arg(side)->head == term->head
                        : infix.level == kImplication ? side == 1
                                                      : side == 0 && infix.level >= kSum;
    return groups ? infix.level : static_cast<Level>(infix.level + 1);
  };
  print(term->arg(0), least(0), false);
  text_ += infix.sign;
  print(term->arg(1), least(1), is_last && infix.level != kJunction);
}

void MathPrinter::print_binder(Term term) {
  const bool is_lambda = prints_as_lambda(term);
  const char* binder = is_lambda ? "λ" : binder_of(term);
  const Head head = term->head;
  const std::size_t outer = bound_.size();
  do {
    Term function = is_lambda ? term : term->arg(0);
    Type domain = function->type->domain();
    bound_.push_back({take_name(name_in(names_.bound, function), domain), domain});
    term = bank_.open(function);
  } while (is_lambda ? prints_as_lambda(term) : is_quantified(term) && term->head == head);
  print_variables(binder, std::span(bound_).subspan(outer));
  print(term, kBinder, true);
  for (; bound_.size() > outer; bound_.pop_back()) in_scope_.erase(bound_.back().name);
}

// Neighbours of one type share its mention.
void MathPrinter::print_variables(const char* binder, std::span<const Variable> variables) {
  const bool shows_types =
      binder_types_ == BinderTypes::kShown && std::ranges::any_of(variables, [](const auto& one) {
        return !one.type->is(constructor::kIndividual);
      });
  text_ += binder;
  for (std::size_t i = 0; i < variables.size(); ++i) {
    const bool is_last = i + 1 == variables.size();
    const bool ends_group = shows_types && (is_last || variables[i + 1].type != variables[i].type);
    text_ += variables[i].name;
    if (ends_group) text_ += ": " + type(variables[i].type);
    text_ += is_last ? ". " : ends_group ? ", " : " ";
  }
}

void MathPrinter::print_application(Term term) {
  std::size_t in_head = 0;
  if (term->is_truth_value()) {
    text_ += term->is_true() ? "⊤" : "⊥";
  } else if (is_choice(term) || term->has_head(logic::kIfThenElse)) {
    in_head = is_choice(term) ? 1 : 3;
    print(bank_.prefix(term, in_head), kAtom, false);
  } else if (is_wide_distinct(bank_.signature(), term)) {
    return print_list("$distinct(", operands_of_distinct(bank_.signature(), term), ")");
  } else if (term->has_symbol_head()) {
    const std::string& name = bank_.signature().symbol(term->index()).name;
    if (names_tuple(name)) return print_list("[", term->args(), "]");
    text_ += entry_or(aliases_.symbols, term->index(), name);
  } else {
    text_ += term->is_flex() ? free_.at(term->index()) : bound_.rbegin()[term->index()].name;
  }
  if (term->arity > in_head) print_list("(", term->args().subspan(in_head), ")");
}

void MathPrinter::print_list(const char* open, Terms items, const char* close) {
  text_ += open;
  const char* separator = "";
  for (Term item : items) {
    text_ += std::exchange(separator, ", ");
    print(item, kBinder, true);
  }
  text_ += close;
}

const std::string& MathPrinter::name_of_free(Term variable) {
  std::string& name = free_[variable->index()];
  if (name.empty()) name = take_name(name_in(names_.free, variable->index()), variable->type);
  return name;
}

std::string MathPrinter::take_name(const std::string& wish, Type type) {
  const std::string_view letters = type->result()->is_bool() ? "PQR"
                                   : type->is_function()     ? "FGH"
                                                             : "XYZUVW";
  for (std::size_t i = 0; wish.empty() && i < letters.size(); ++i) {
    if (in_scope_.emplace(1, letters[i]).second) return {letters[i]};
  }
  const std::string stem = wish.empty() ? std::string{letters[0]} : wish;
  for (const char* primes : {"", "′", "″"}) {
    if (in_scope_.insert(stem + primes).second) return stem + primes;
  }
  for (std::size_t number = in_scope_.size();; ++number) {
    if (in_scope_.insert(stem + subscript(number)).second) return stem + subscript(number);
  }
}

const Symbol* MathPrinter::built_in_head(Term term) const {
  if (!term->has_symbol_head()) return nullptr;
  const Symbol& symbol = bank_.signature().symbol(term->index());
  return is_built_in(symbol.origin) ? &symbol : nullptr;
}

bool MathPrinter::prints_as_lambda(Term term) const {
  const Symbol* head = built_in_head(term);
  return head == nullptr ? term->is_lambda() : term->arity < head->type->arity;
}

}  // namespace pride
