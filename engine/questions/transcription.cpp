#include "engine/questions/transcription.hpp"

#include "core/notation/dialect.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride {

bool Transcriber::is_named(SymbolId id) const {
  const Symbol& symbol = bank_.signature().symbol(id);
  return is_built_in(symbol.origin) || symbol.origin == Origin::kValue ||
         (symbol.origin == Origin::kInput && question_.mentions(symbol.name) &&
          symbol.name != kAnswerPredicate);
}

bool Transcriber::is_named(Term term) const {
  if (term->type == world_) return true;
  if (term->has_symbol_head() &&
      (!is_named(term->index()) || std::ranges::count(term->type_args(), world_) > 0))
    return false;
  return std::ranges::all_of(term->args(), [&](Term arg) { return is_named(arg); });
}

AnswerTuple Transcriber::tuple_of(Term atom) {
  AnswerTuple tuple;
  for (Term argument : atom->args()) {
    if (argument->type == world_) continue;
    Term value = without_worlds(with_constants_for_unnamed(argument), 0);
    if (least_dialect(bank_, value) > question_.dialect())
      value = without_worlds(constant_for(argument), 0);
    const std::string text = FormulaPrinter(bank_, question_.dialect()).term(value);
    const bool needs_brackets = value->type->is_bool() && value->arity > 0 && !text.ends_with(')');
    tuple.push_back(needs_brackets ? '(' + text + ')' : text);
  }
  return tuple;
}

Term Transcriber::anonymous(Term atom) {
  return bank_.map_args(atom,
                        [&](Term arg) { return arg->type == world_ ? arg : constant_for(arg); });
}

// Only where a declaration tells the constant's type.
Term Transcriber::with_constants_for_unnamed(Term term) {
  if (is_named(term)) return term;
  const bool is_declared = term->has_symbol_head() && term->annotation == nullptr &&
                           term->index() >= logic::kBuiltIn && is_named(term->index());
  if (!is_declared) return constant_for(term);
  return bank_.map_args(term, [&](Term arg) { return with_constants_for_unnamed(arg); });
}

Term Transcriber::constant_for(Term unnamed) {
  Term& constant = constants_[unnamed];
  Signature& signature = bank_.signature();
  if (constant == nullptr)
    constant = bank_.symbol(
        signature.declare({signature.fresh_name("sK"), unnamed->type, 0, Origin::kSkolem}));
  return constant;
}

// Binders are opened with free variables from `next_variable` up.
Term Transcriber::without_worlds(Term term, std::uint32_t next_variable) {
  if (term->is_lambda()) {
    Term variable = bank_.variable(next_variable, term->annotation);
    Term body = without_worlds(bank_.apply(term, variable), next_variable + 1);
    if (variable->type == world_) return body;
    Term parameter = bare(variable);
    return abstract(bank_, body, {&parameter, 1});
  }
  std::vector<Term> arguments;
  for (Term arg : term->args()) {
    if (arg->type != world_) arguments.push_back(without_worlds(arg, next_variable));
  }
  return bank_.apply(bare(term), arguments);
}

Type Transcriber::without_worlds(Type type) {
  if (type->is_function() && type->domain() == world_) return without_worlds(type->range());
  if (type->args.empty()) return type;
  std::vector<Type> parts;
  for (Type part : type->args) parts.push_back(without_worlds(part));
  return bank_.types().construct(type->index, parts);
}

// The head of a term. In FOF, a number has been read as an object.
Term Transcriber::bare(Term term) {
  if (term->is_flex()) return bank_.variable(term->index(), without_worlds(term->annotation));
  Symbol twin = bank_.signature().symbol(term->index());
  const Type type = std::exchange(twin.type, without_worlds(twin.type));
  const bool is_numeral = is_distinct_object(twin) && !question_.mentions(twin.name);
  if (is_numeral) twin.name = twin.name.substr(1, twin.name.size() - 2);
  const auto [known, is_new] = twins_.try_emplace(term->index(), term->index());
  if (is_new && (is_numeral || twin.type != type)) {
    twin.origin = Origin::kSkolem;
    known->second = bank_.signature().declare(std::move(twin));
  }
  std::vector<Type> type_args;
  for (Type type_arg : term->type_args()) type_args.push_back(without_worlds(type_arg));
  return bank_.symbol(known->second, type_args);
}

}  // namespace pride
