#include "core/kripke/evaluator.hpp"

#include <algorithm>
#include <utility>

#include "core/base/hash.hpp"
#include "core/check/rejection.hpp"
#include "core/kripke/definitions.hpp"

namespace pride::kripke {
namespace {

using check::Rejection;
using Kind = Expression::Kind;

}  // namespace

Evaluator::Evaluator(const Structure& structure, const Vocabulary& vocabulary,
                     const Semantics& semantics, ExpressionPool& pool)
    : structure_(structure),
      vocabulary_(vocabulary),
      semantics_(semantics),
      pool_(pool),
      bank_(vocabulary.bank()),
      values_(structure.model.domains, bank_),
      worlds_(structure.model.domains.size(vocabulary.world())) {
  for (const auto& [id, term] : structure.model.definitions) read_definition_of(id, 0);
}

// Those that it uses come first, so that a cycle is found.
void Evaluator::read_definition_of(SymbolId id, std::size_t depth) {
  const std::string& name = bank_.signature().symbol(id).name;
  if (structure_.model.tables.contains(id)) return;
  const auto term = structure_.model.definitions.find(id);
  if (term == structure_.model.definitions.end())
    throw Rejection("the model does not interpret " + mention(name));
  const auto [entry, is_new] = definitions_.emplace(id, nullptr);
  if (entry->second != nullptr) return;
  if (!is_new) throw Rejection("the meaning of " + mention(name) + " depends on itself");
  if (depth > TermBank::kDeepestTerm) throw Overrun();
  const Expression* definition = read_definition(term->second, bank_, pool_);
  for (Expressions later{definition}; !later.empty();) {
    const Expression* part = later.back();
    later.pop_back();
    if (part->kind == Kind::kPrinted) read_definition_of(part->index, depth + 1);
    later.insert(later.end(), part->parts.begin(), part->parts.end());
  }
  entry->second = definition;
}

Value Evaluator::printed(SymbolId id) {
  if (const auto known = printed_.find(id); known != printed_.end()) return known->second;
  const auto table = structure_.model.tables.find(id);
  const Value value = table == structure_.model.tables.end()
                          ? evaluate(*definitions_.at(id), 0, nullptr)
                          : values_.of_table(bank_.signature().symbol(id).type, table->second);
  return printed_[id] = value;
}

World Evaluator::current_world() {
  return structure_.current_world ? printed(*structure_.current_world).identity : 0;
}

World Evaluator::dual_world() {
  return structure_.dual_world ? printed(*structure_.dual_world).identity : current_world();
}

const Worlds& Evaluator::successors(std::uint32_t modality, World world) {
  const auto [entry, is_new] = successors_.try_emplace({modality, world}, worlds_, true);
  if (const std::optional<SymbolId> relation = structure_.relations[modality]; is_new && relation) {
    const Value row = printed(*relation)({world});
    for (World next = 0; next < worlds_; ++next) entry->second[next] = row({next}).is_true();
  }
  return entry->second;
}

bool Evaluator::exists(World world, Type type, const Value& value) {
  const auto predicate = structure_.existence.find(type);
  return predicate == structure_.existence.end() ||
         printed(predicate->second)({world})(value).is_true();
}

bool Evaluator::are_identified(World world, Type sort, const Value& left, const Value& right) {
  const auto relation = structure_.equality.find(sort);
  if (relation == structure_.equality.end()) return values_.are_equal(sort, left, right);
  return printed(relation->second)({world})(left)(right).is_true();
}

Value Evaluator::denotation(std::uint32_t place, World world) {
  static const Table arbitrary;
  Type type = vocabulary_.words()[place].type;
  const std::optional<SymbolId> id = structure_.words[place];
  if (!id) return values_.of_table(type, arbitrary);
  return bank_.signature().symbol(*id).type == type ? printed(*id) : printed(*id)({world});
}

Evaluator::Scope Evaluator::bind(const Value& value, const Scope& outer) {
  return std::make_shared<const Binding>(Binding{value, outer});
}

const Value& Evaluator::look_up(const Scope& scope, std::uint32_t index) {
  const Binding* binding = scope.get();
  for (; index > 0; --index) binding = binding->outer.get();
  return binding->value;
}

Value Evaluator::evaluate(const Expression& term, World world, const Scope& scope) {
  bank_.meter().tick();
  const Expressions& parts = term.parts;
  const auto value_of = [&](const Expression* part) { return evaluate(*part, world, scope); };
  const auto is_true = [&](const Expression* part) { return holds(*part, world, scope); };
  switch (term.kind) {
    case Kind::kElement: return {term.index};
    case Kind::kSymbol: return denotation(term.index, world);
    case Kind::kPrinted: return printed(term.index);
    case Kind::kVariable: return look_up(scope, term.index);
    case Kind::kApply: {
      Value value = value_of(parts[0]);
      for (std::size_t i = 1; i < parts.size(); ++i) value = value(value_of(parts[i]));
      return value;
    }
    case Kind::kNot: return truth(!is_true(parts[0]));
    case Kind::kAnd: return truth(std::ranges::all_of(parts, is_true));
    case Kind::kOr: return truth(std::ranges::any_of(parts, is_true));
    case Kind::kImplies: return truth(!is_true(parts[0]) || is_true(parts[1]));
    case Kind::kEquivalent: return truth(is_true(parts[0]) == is_true(parts[1]));
    case Kind::kIdentified:
      return truth(are_identified(world, parts[0]->type, value_of(parts[0]), value_of(parts[1])));
    case Kind::kExisting: return truth(exists(world, parts[0]->type, value_of(parts[0])));
    case Kind::kComponent: return values_.component(parts[0]->type, value_of(parts[0]), term.index);
    case Kind::kThisWorld:
      return values_.function([world](const Value& at) { return truth(at.identity == world); });
    case Kind::kDistinct: return truth(are_distinct(parts, world, scope));
    case Kind::kIf: return value_of(parts[is_true(parts[0]) ? 1 : 2]);
    case Kind::kTuple: {
      std::vector<Value> components;
      for (const Expression* part : parts) components.push_back(value_of(part));
      return values_.tuple(term.type, components);
    }
    case Kind::kIntension: return intension(*parts[0], scope);
    case Kind::kExtension: return value_of(parts[0])({world});
    case Kind::kLambda:
      return values_.function([this, body = parts[0], world, scope](const Value& argument) {
        return evaluate(*body, world, bind(argument, scope));
      });
    case Kind::kChoice:
      return values_.first(term.bound, [&](const Value& value) {
        return is_instance(term, value, world, scope, true);
      });
    default: return truth(remembered(term, world, scope));
  }
}

// It keeps its values, or nested lets would take exponential time.
Value Evaluator::intension(const Expression& term, const Scope& scope) {
  if (term.kind == Kind::kExtension && term.parts[0]->kind == Kind::kVariable)
    return look_up(scope, term.parts[0]->index);
  return values_.function(
      [this, &term, scope, known = std::map<World, Value>()](const Value& world) mutable {
        const auto [entry, is_new] = known.try_emplace(world.identity);
        if (is_new) entry->second = evaluate(term, world.identity, scope);
        return entry->second;
      });
}

bool Evaluator::are_distinct(const Expressions& terms, World world, const Scope& scope) {
  std::vector<Value> earlier;
  for (const Expression* term : terms) {
    const Value value = evaluate(*term, world, scope);
    bank_.meter().tick(earlier.size());
    const auto is_same = [&](const Value& other) {
      return values_.are_equal(term->type, value, other);
    };
    if (std::ranges::any_of(earlier, is_same)) return false;
    earlier.push_back(value);
  }
  return true;
}

// Whether the binder ranges over the value, and its body then has the truth value `sought`.
bool Evaluator::is_instance(const Expression& binder, const Value& value, World world,
                            const Scope& scope, bool sought) {
  return holds(*binder.parts[0], world, bind(value, scope)) == sought &&
         (binder.index == 0 || exists(world, binder.bound, value));
}

bool Evaluator::remembered(const Expression& formula, World world, const Scope& scope) {
  constexpr std::size_t kMostKnown = 1'000'000;
  Key key{reinterpret_cast<std::uintptr_t>(&formula), world, left_->second};
  for (const std::uint32_t index : formula.loose) key.push_back(look_up(scope, index).identity);
  if (const auto known = known_.find(key); known != known_.end()) return known->second;
  const bool result = decide(formula, world, scope);
  if (known_.size() == kMostKnown) known_.clear();
  return known_[std::move(key)] = result;
}

// For a quantifier or a modality.
bool Evaluator::decide(const Expression& formula, World world, const Scope& scope) {
  if (formula.kind != Kind::kForall) return decide_modality(formula, world, scope);
  return !values_.any(formula.bound, [&](const Value& value) {
    return is_instance(formula, value, world, scope, false);
  });
}

std::size_t Evaluator::KeyHash::operator()(const Key& key) const {
  std::uint64_t hash = 0;
  for (const std::uint64_t part : key) hash = mix(hash, part);
  return hash;
}

}  // namespace pride::kripke
