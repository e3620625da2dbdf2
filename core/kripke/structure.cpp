#include "core/kripke/structure.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <set>
#include <utility>

#include "core/check/rejection.hpp"
#include "core/notation/formula_printer.hpp"

namespace pride::kripke {
namespace {

using check::Rejection;

// A constant that stands for a world, and is not the element itself.
bool names_world(std::string_view name, Syntax type, const Vocabulary& vocabulary) {
  return type->is_word(vocabulary.bank().signature().constructor(vocabulary.world()->index).name) &&
         (numbering(name, "current_world") || numbering(name, "dual_world") ||
          name.starts_with("named"));
}

class StructureReader {
 public:
  StructureReader(Model model, const Vocabulary& vocabulary, const Semantics& semantics)
      : vocabulary_(vocabulary),
        semantics_(semantics),
        signature_(vocabulary.bank().signature()),
        types_(signature_.types()),
        structure_{std::move(model)} {
    for (const auto& [id, table] : structure_.model.tables) unclaimed_.insert(id);
    for (const auto& [id, term] : structure_.model.definitions) unclaimed_.insert(id);
  }

  Structure read() && {
    complete_sorts();
    for (const Vocabulary::Word& word : vocabulary_.words())
      structure_.words.push_back(claim(word));
    Type set = vocabulary_.intension(types_.boolean());
    structure_.current_world = claim("current_world", vocabulary_.world());
    structure_.obligation = claim("ob", types_.arrow(std::array{set, set}, types_.boolean()));
    structure_.selection = claim("selected", vocabulary_.intension(types_.arrow(set, set)));
    structure_.dual_world = claim("dual_world", vocabulary_.world());
    claim_relations(vocabulary_.intension(set));
    for (const SymbolId id : unclaimed_) {
      note_existence(id);
      if (semantics_.family() == Family::kIntuitionistic) note_equality(id);
    }
    return std::move(structure_);
  }

 private:
  void complete_sorts() {
    Domains& domains = structure_.model.domains;
    for (ConstructorId id = constructor::kIndividual; id < signature_.constructor_count(); ++id) {
      const TypeConstructor& sort = signature_.constructor(id);
      if (sort.arity > 0 || (id != constructor::kIndividual && sort.origin != Origin::kInput))
        continue;
      if (domains.size(types_.construct(id)) == 0) domains.set_size(types_.construct(id), 1);
    }
  }

  std::optional<SymbolId> claim(const Vocabulary::Word& word) {
    const std::optional<SymbolId> id = signature_.find_symbol(word.name);
    if (!id || unclaimed_.erase(*id) == 0) {
      if (!word.is_needed && !word.is_object()) return {};
      throw Rejection("the model does not interpret " + mention(word.name));
    }
    const bool is_flexible = semantics_.is_flexible(word);
    Type type = is_flexible ? vocabulary_.intension(word.type) : word.type;
    if (signature_.symbol(*id).type != type) {
      throw Rejection(mention(word.name) + " is " + (is_flexible ? "flexible" : "rigid") +
                      ", so its type in a model is " +
                      mention(to_string(vocabulary_.bank(), type)));
    }
    return id;
  }

  std::optional<SymbolId> claim(std::string_view stem, Type type) {
    std::optional<std::pair<std::size_t, SymbolId>> best;
    vocabulary_.bank().meter().tick(unclaimed_.size());
    for (const SymbolId id : unclaimed_) {
      const Symbol& symbol = signature_.symbol(id);
      const std::optional<std::size_t> number = numbering(symbol.name, stem);
      if (number && symbol.type == type && (!best || *number < best->first)) best = {*number, id};
    }
    if (!best) return {};
    unclaimed_.erase(best->second);
    return best->second;
  }

  // Where two indices want one name, the earlier in the alphabet has it.
  void claim_relations(Type type) {
    const std::vector<Modality>& modalities = semantics_.modalities();
    std::vector<std::size_t> places(modalities.size());
    std::iota(places.begin(), places.end(), 0);
    std::ranges::sort(places, {}, [&](std::size_t place) { return modalities[place].subject; });
    structure_.relations.resize(places.size());
    for (const std::size_t place : places)
      structure_.relations[place] = claim(modalities[place].relation, type);
  }

  void note_existence(SymbolId id) {
    const Symbol& symbol = signature_.symbol(id);
    Type type = symbol.type;
    if (symbol.name.starts_with("exists") && type->arity == 2 && is_predicate(type) &&
        type->domain() == vocabulary_.world() &&
        !structure_.existence.emplace(type->range()->domain(), id).second)
      throw Rejection(mention(symbol.name) + " is a second existence predicate for its type");
  }

  void note_equality(SymbolId id) {
    const Symbol& symbol = signature_.symbol(id);
    if (!symbol.name.starts_with("equal") || symbol.type->arity != 3) return;
    Type sort = symbol.type->range()->domain();
    if (sort->is_extensional() ||
        symbol.type !=
            vocabulary_.intension(types_.arrow(std::array{sort, sort}, types_.boolean())) ||
        !structure_.equality.emplace(sort, id).second)
      throw Rejection(mention(symbol.name) + " is not the one equality of a sort");
  }

  const Vocabulary& vocabulary_;
  const Semantics& semantics_;
  Signature& signature_;
  TypeTable& types_;
  Structure structure_;
  std::set<SymbolId> unclaimed_;
};

}  // namespace

void declare_symbols(const SyntaxTree& model, const Vocabulary& vocabulary) {
  TypeChecker reader(model, vocabulary.bank());
  for (const Statement& statement : model.statements()) {
    Syntax typing = statement.formula;
    if (!statement.role->is_word("type") || typing->form != Form::kColon) continue;
    const std::string_view name = typing->child(0)->text;
    Syntax type = typing->child(1);
    if (type->arity > 0 || type->is_word("$tType") || vocabulary.find(name) ||
        names_world(name, type, vocabulary))
      reader.declare(typing, statement.dialect);
  }
}

Structure structure_of(Model model, const Vocabulary& vocabulary, const Semantics& semantics) {
  return StructureReader(std::move(model), vocabulary, semantics).read();
}

}  // namespace pride::kripke
