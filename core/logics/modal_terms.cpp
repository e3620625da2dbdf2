#include "core/logics/modal_terms.hpp"

#include "core/specification/keys.hpp"
#include "core/term/theory.hpp"

namespace pride {
namespace {

// The subject of these is a type, and `{0}` is that type lifted. `{1}` is a relation.
constexpr std::string_view kDomain = "thf({exists_type#}, type, {exists#}: {world} > ({0}) > $o).";
constexpr std::string_view kConstant =
    "thf({constant_domain#}, definition, {exists#} = (^[W: {world}, X: {0}]: $true)).";
constexpr std::string_view kInhabited =
    "thf({inhabited#}, axiom, ![W: {world}]: ?[X: {0}]: ({exists#} @ W @ X)).";
constexpr std::string_view kCumulative = R"(thf({2}, axiom, ![W: {world}, V: {world}, X: {0}]:
  ((({1} @ W @ V) & ({exists#} @ W @ X)) => ({exists#} @ V @ X))).)";
constexpr std::string_view kDecreasing = R"(thf({2}, axiom, ![W: {world}, V: {world}, X: {0}]:
  ((({1} @ W @ V) & ({exists#} @ V @ X)) => ({exists#} @ W @ X))).)";

bool mentions(Syntax node, std::string_view word) {
  return node->is_word(word) ||
         std::ranges::any_of(node->children(), [&](Syntax child) { return mentions(child, word); });
}

bool is_set_aside(const SyntaxTree& tree, std::string_view word) {
  return std::ranges::any_of(tree.statements_set_aside(), [&](const Statement& statement) {
    return mentions(statement.formula, word);
  });
}

}  // namespace

ModalTerms::ModalTerms(const Specification& specification, Theory& theory)
    : theory_(theory),
      domains_(specification.read(domains_key(), [&](Syntax node) { return type_name(node); })),
      designation_(specification.read(designation_key(),
                                      [&](Syntax node) { return symbol_or_type_name(node); })),
      terms_(specification.read(terms_key(),
                                [&](Syntax node) { return symbol_or_type_name(node); })) {}

std::string ModalTerms::type_name(Syntax subject) const {
  Type type = theory_.checker().type(subject, {});
  if (is_numeric(type))
    theory_.tree().fail(Status::kInappropriate, subject->at, "numbers exist at every world");
  return theory_.text_of(type);
}

std::string ModalTerms::symbol_or_type_name(Syntax subject) const {
  if (!is_bare_word(subject))
    theory_.tree().fail(Status::kInputError, subject->at, "expected the name of a symbol or type");
  return std::string(subject->text);
}

// A misspelt override would leave the default in force.
void ModalTerms::check_subjects(const Setting& setting) const {
  const Signature& signature = theory_.signature();
  for (const auto& [name, entry] : setting.overrides()) {
    const std::optional<SymbolId> symbol = signature.find_symbol(name);
    if (symbol ? signature.symbol(*symbol).origin == Origin::kInput
               : signature.find_constructor(name) || is_set_aside(theory_.tree(), name))
      continue;
    theory_.tree().fail(Status::kInputError, entry.subject->at,
                        mention(name) + " is neither a symbol nor a type of this problem");
  }
}

// The default is for terms alone. A predicate is rigid only if an override says so.
bool ModalTerms::is_flexible(const Symbol& symbol) const {
  if (symbol.origin != Origin::kInput) return false;
  const std::string result = theory_.text_of(symbol.type->result());
  const auto& overrides = designation_.overrides();
  if (is_predicate(symbol.type) && !overrides.contains(symbol.name) && !overrides.contains(result))
    return true;
  return designation_.is("$flexible", {symbol.name, result});
}

void ModalTerms::note_use(const Symbol& symbol, Location use) const {
  if (is_predicate(symbol.type)) return;
  designation_.require({symbol.name, theory_.text_of(symbol.type->result())}, use,
                       mention(symbol.name));
}

bool ModalTerms::has_constant_domains() const {
  const auto is_constant = [&](const auto& entry) {
    return domains_.is("$constant", {entry.first});
  };
  return (domains_.values_for({}).empty() || domains_.is("$constant")) &&
         std::ranges::all_of(domains_.overrides(), is_constant);
}

std::optional<std::string_view> ModalTerms::domain(Type type, Location use) {
  domains_.require({theory_.text_of(type)}, use, "a quantifier");
  return restriction(type);
}

std::optional<std::string_view> ModalTerms::restriction(Type type) {
  const std::string subject = theory_.text_of(type);
  if (is_numeric(type) || domains_.values_for({subject}).empty() ||
      domains_.is("$constant", {subject}))
    return {};
  if (std::ranges::count(restricted_, type) == 0) restricted_.push_back(type);
  return theory_.name("exists", subject);
}

bool ModalTerms::is_local(const Symbol& symbol) const {
  return terms_.is("$local", {symbol.name, theory_.text_of(symbol.type->result())});
}

bool ModalTerms::is_closed_under_intensions() const {
  return !restricted_.empty() &&
         std::ranges::any_of(theory_.own_symbols(), [&](const Symbol* symbol) {
           return !is_predicate(symbol->type) && is_local(*symbol) &&
                  theory_.lifted(symbol->type) != symbol->type;
         });
}

// Along symmetric relations, domains that only grow or only shrink stay the same. First-order local
// terms never leave them, so what does not exist can be dropped from a model. That fails once a
// function or a tuple is an argument: it need not exist, and two may differ only on what is
// dropped.
bool ModalTerms::is_constant_in_effect(Expressiveness expressiveness) const {
  return expressiveness == Expressiveness::kFirstOrder && domains_.overrides().empty() &&
         !domains_.is("$varying") && terms_.overrides().empty() && terms_.is("$local");
}

void ModalTerms::state(const std::vector<std::string>& frames, bool are_symmetric,
                       Expressiveness expressiveness) {
  check_subjects(designation_);
  check_subjects(terms_);
  const bool is_constant = are_symmetric && is_constant_in_effect(expressiveness);
  // Closure under a function needs the domains of its arguments.
  const std::vector<const Symbol*> symbols = theory_.own_symbols();
  // NOLINTNEXTLINE(modernize-loop-convert): it grows
  for (std::size_t i = 0; i < restricted_.size(); ++i) {
    for (const Symbol* symbol : symbols) {
      if (symbol->type->result() != restricted_[i] || is_predicate(symbol->type)) continue;
      for (Type argument : symbol->type->domains()) restriction(argument);
    }
  }
  for (Type type : restricted_) {
    const std::string lifted = theory_.text_of(theory_.lifted(type));
    theory_.state(kDomain, theory_.text_of(type), {lifted});
    if (is_constant) theory_.state(kConstant, theory_.text_of(type), {lifted});
  }
  if (is_constant) return;
  for (Type type : restricted_) {
    state_monotonicity(type, frames);
    state_inhabitants(type);
  }
}

void ModalTerms::state_monotonicity(Type type, const std::vector<std::string>& frames) {
  const std::string subject = theory_.text_of(type);
  if (domains_.is("$varying", {subject})) return;
  const bool grows = domains_.is("$cumulative", {subject});
  for (const std::string& frame : frames) {
    theory_.state(grows ? kCumulative : kDecreasing, subject,
                  {theory_.text_of(theory_.lifted(type)), theory_.name("accessible", frame),
                   theory_.name(grows ? "cumulative" : "decreasing", subject + frame)});
  }
}

void ModalTerms::state_inhabitants(Type type) {
  bool has_constant = false;
  for (const Symbol* symbol : theory_.own_symbols()) {
    if (!is_local(*symbol)) continue;
    if (symbol->type == type) {
      state_existence(*symbol, 0);
      has_constant = true;
    } else if (symbol->type->result() == type && !type->is_bool()) {
      state_existence(*symbol, symbol->type->arity);
    }
  }
  if (!has_constant)
    theory_.state(kInhabited, theory_.text_of(type), {theory_.text_of(theory_.lifted(type))});
}

// At each world, the symbol takes arguments that exist to a value that exists.
void ModalTerms::state_existence(const Symbol& symbol, std::size_t arguments) {
  const std::string world(theory_.name("world"));
  std::string term = symbol.name + (is_flexible(symbol) ? " @ W" : "");
  if (is_predicate(symbol.type)) term = "^[W: " + world + "]: (" + term + ')';
  std::string variables = "W: " + world;
  std::string conditions;
  Type type = symbol.type;
  for (std::size_t i = 0; i < arguments; ++i, type = type->range()) {
    const std::string variable = 'X' + std::to_string(i);
    variables += ", " + variable + ": " + theory_.text_of(theory_.lifted(type->domain()));
    term += " @ " + variable;
    if (const std::optional<std::string_view> exists = restriction(type->domain()))
      conditions += "~ (" + std::string(*exists) + " @ W @ " + variable + ") | ";
  }
  theory_.state("thf({local#}, axiom, ![{0}]: ({1}({2} @ W @ ({3})))).", symbol.name,
                {variables, conditions, restriction(type).value(), term});
}

}  // namespace pride
