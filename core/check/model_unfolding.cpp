#include "core/check/model_unfolding.hpp"

#include "core/check/rejection.hpp"
#include "core/term/theory.hpp"
#include "core/term/variables.hpp"
#include "core/text/source.hpp"

namespace pride::check {

const Table* table_of(const Model& model, Term term) {
  if (const auto own = model.tables.find(term->index()); own != model.tables.end())
    return &own->second;
  if (term->annotation == nullptr || !term->annotation->is_ground()) return nullptr;
  const auto instance = model.instances.find(Instance::at_head_of(term));
  return instance == model.instances.end() ? nullptr : &instance->second;
}

Term ModelUnfolding::of(Term term) {
  bank_.meter().tick(8);
  if (const auto known = unfolded_.find(term); known != unfolded_.end()) return known->second;
  Term result = bank_.map_args(term, [&](Term arg) { return of(arg); });
  if (!stays(term)) result = bank_.apply(definition_at_head_of(term), result->args());
  return unfolded_[term] = result;
}

bool ModelUnfolding::stays(Term term) const {
  if (!term->has_symbol_head() || table_of(model_, term) != nullptr) return true;
  const Symbol& symbol = bank_.signature().symbol(term->index());
  return is_built_in(symbol.origin) || (symbol.origin == Origin::kValue && is_numeric(symbol.type));
}

Term ModelUnfolding::definition_at_head_of(Term term) {
  const SymbolId symbol = term->index();
  const std::string& name = bank_.signature().symbol(symbol).name;
  const auto definition = model_.definitions.find(symbol);
  if (definition == model_.definitions.end())
    throw Rejection("the model does not interpret " + mention(name));
  if (being_unfolded_.size() > TermBank::kDeepestTerm) throw Overrun();
  if (!being_unfolded_.insert(symbol).second)
    throw Rejection("the meaning of " + mention(name) + " depends on itself");
  Term value = of(substitute(bank_, bank_.import(definition->second), {}, term->type_args()));
  being_unfolded_.erase(symbol);
  return value;
}

}  // namespace pride::check
