#include "agents/model/specialiser.hpp"

#include <unordered_set>

#include "agents/model/reading.hpp"
#include "core/term/subterms.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"

namespace pride::model {
namespace {

bool is_finite(Type type) {
  return !is_numeric(type) && std::ranges::all_of(type->args, is_finite);
}

}  // namespace

bool Specialiser::is_needed(const Statements& statements, const Signature& signature) {
  for (ConstructorId id = constructor::kBuiltIn; id < signature.constructor_count(); ++id) {
    const TypeConstructor& constructor = signature.constructor(id);
    if (constructor.arity > 0 || constructor.origin != Origin::kInput) return true;
  }
  const auto is_polymorphic = [&](SymbolId id) { return signature.symbol(id).type_arity > 0; };
  return std::ranges::any_of(statements.all(), [&](const TypedStatement& statement) {
    return statement.step->clause.type_variable_limit > 0 ||
           std::ranges::any_of(statement.symbols, is_polymorphic);
  });
}

Specialiser::Specialiser(const Statements& statements, TermBank& bank)
    : statements_(statements), bank_(bank), cases_(bank) {
  list_types();
  std::ranges::sort(witness_types_, {}, &TypeNode::index);
}

// With too many cases, no symbol gets a table of its own.
void Specialiser::list_types() {
  constexpr std::size_t kMostCases = 2000;
  check::TypeCases trial(bank_);
  std::vector<Type> named;
  std::vector<Term> polymorphic;
  std::unordered_set<Term> seen;
  for (const TypedStatement& statement : statements_.all()) {
    if (statement.step->rule == Rule::kTuple) continue;
    Term formula = formula_of(bank_, statement);
    if (!formula->is_ground()) polymorphic.push_back(formula);
    walk(formula, [&](Term term) {
      bank_.meter().tick(4);
      if (!seen.insert(term).second) return false;
      if (term->annotation != nullptr) note_witness_types(term->annotation);
      if (!term->has_symbol_head() || is_built_in(bank_.signature().symbol(term->index()).origin))
        return true;
      for (Type type : term->type_args()) {
        if (!type->is_ground() || !is_finite(type) || trial.is_listed(type)) continue;
        named.push_back(type);
        trial.list({&type, 1});
      }
      return true;
    });
  }
  std::size_t cases = 0;
  for (Term formula : polymorphic) cases += trial.count(formula);
  if (cases <= kMostCases) cases_.list(named);
}

void Specialiser::note_witness_types(Type type) {
  if (type->is_variable) return;
  for (Type arg : type->args) note_witness_types(arg);
  if (bank_.signature().constructor(type->index).origin == Origin::kSkolem &&
      std::ranges::count(witness_types_, type) == 0)
    witness_types_.push_back(type);
}

std::vector<Term> Specialiser::cases_of(Term formula) {
  std::vector<Term> cases = cases_.of(formula, [&](Term instance) { return unfold(instance); });
  for (Term& one : cases) one = erase(one);
  return cases;
}

Term Specialiser::unfold(Term term) {
  bank_.meter().tick(8);
  if (const auto known = unfolded_.find(term); known != unfolded_.end()) return known->second;
  if (++nesting_ > TermBank::kDeepestTerm) throw Overrun();
  Term result = bank_.map_args(term, [&](Term arg) { return unfold(arg); });
  if (term->has_symbol_head() && term->index() >= logic::kBuiltIn) {
    if (Term value = definition_at_head_of(term)) {
      result = bank_.apply(unfold(substitute(bank_, value, {}, term->type_args())), result->args());
    } else if (bank_.signature().symbol(term->index()).origin != Origin::kTheory) {
      // The checker asks for it even if a definition drops this argument.
      plain_symbol(term);
    }
  }
  --nesting_;
  return unfolded_[term] = result;
}

// Over the type variables of the symbol's type. Null if the term's head has a table.
Term Specialiser::definition_at_head_of(Term term) {
  const SymbolId id = term->index();
  if (const auto known = definitions_.find(id); known != definitions_.end()) return known->second;
  if (const ConstantDefinition* definition = unfolded_definition(statements_, id, bank_)) {
    std::vector<Type> renaming(type_variable_limit(definition->constant));
    std::uint32_t position = 0;
    for (Type parameter : definition->constant->type_args())
      renaming[parameter->index] = bank_.types().variable(position++);
    return definitions_[id] = substitute(bank_, bank_.import(definition->value), {}, renaming);
  }
  if (bank_.signature().symbol(id).origin != Origin::kInput ||
      std::ranges::all_of(term->type_args(), [&](Type type) { return cases_.is_listed(type); }))
    return nullptr;
  return templates_.try_emplace(id, bank_, id).first->second.with_unknowns();
}

Term Specialiser::erase(Term term) {
  bank_.meter().tick(8);
  if (const auto known = erased_.find(term); known != erased_.end()) return known->second;
  TermBuffer args(term->arity);
  for (std::size_t i = 0; i < term->arity; ++i) args[i] = erase(term->arg(i));
  if (term->is_lambda()) return erased_[term] = bank_.lambda(erase(term->annotation), args[0]);
  if (term->has_symbol_head() && term->index() >= logic::kBuiltIn)
    return erased_[term] = bank_.symbol(plain_symbol(term), {}, args.terms());
  Type annotation = term->annotation == nullptr ? nullptr : erase(term->annotation);
  return erased_[term] = bank_.spine(term->head, annotation, erase(term->type), args.terms());
}

// The arguments of a declared constructor become $i, which only fills the place.
Type Specialiser::erase(Type type) {
  bank_.meter().tick();
  const bool is_sort = can_have_domain(bank_.signature(), type);
  std::vector<Type> args;
  for (Type arg : type->args) args.push_back(is_sort ? bank_.types().individual() : erase(arg));
  return bank_.types().construct(type->index, args);
}

SymbolId Specialiser::plain_symbol(Term term) {
  const Symbol& symbol = bank_.signature().symbol(term->index());
  if (symbol.origin == Origin::kTheory && !names_tuple(symbol.name)) throw Unsupported();
  const bool is_instance = symbol.type_arity > 0 && symbol.origin != Origin::kDefinition;
  SymbolId& plain =
      is_instance ? plain_instances_[Instance::at_head_of(term)] : plain_symbols_[term->index()];
  if (plain == 0) symbols_.push_back(plain = declare_plain(bank_.prefix(term, 0)));
  return plain;
}

SymbolId Specialiser::declare_plain(Term symbol) {
  Type type = erase(symbol->type);
  if (symbol->annotation == nullptr && type == symbol->type) return symbol->index();
  const bool is_tuple = bank_.signature().symbol(symbol->index()).origin == Origin::kTheory;
  return bank_.signature().declare(
      {"#plain", type, 0, is_tuple ? Origin::kTheory : Origin::kDefinition});
}

Model Specialiser::restore(const Model& plain) {
  const Signature& signature = bank_.signature();
  Model model{{}, {}, {}, definitions_, witness_types_};
  model.domains.admit_tuples(signature);
  // The checker takes the witness types in the order of their domains.
  for (Type sort : witness_types_) model.domains.set_size(sort, plain.domains.size(sort));
  for (Type sort : plain.domains.sorts()) {
    if (!cases_.is_stand_in(sort))
      model.domains.set_size(most_general(bank_.types(), sort), plain.domains.size(sort));
  }
  for (const auto& [id, table] : plain.tables) {
    const Origin origin = signature.symbol(id).origin;
    if (origin == Origin::kValue || origin == Origin::kInput) model.tables[id] = table;
  }
  for (const auto& [id, twin] : plain_symbols_) {
    if (signature.symbol(id).origin == Origin::kInput) model.tables[id] = plain.tables.at(twin);
  }
  for (const auto& [instance, twin] : plain_instances_) {
    if (signature.symbol(instance.symbol).origin == Origin::kInput)
      model.instances[instance] = plain.tables.at(twin);
  }
  if (templates_.empty()) return model;

  const ElementTerms elements(model, Dialect::kTff, bank_);
  elements.add_constants_to(model);
  for (const auto& [id, shape] : templates_) {
    std::vector<const Table*> tables;
    for (const SymbolId unknown : shape.unknowns())
      tables.push_back(&plain.tables.at(plain_symbols_.at(unknown)));
    model.definitions[id] = shape.with_tables(tables, elements);
  }
  return model;
}

}  // namespace pride::model
