// Sharing: the hash table of nodes, and what each node knows about its subterms.
#include "core/term/term_bank.hpp"

#include <cassert>
#include <limits>

#include "core/base/hash.hpp"

namespace pride {
namespace {

constexpr std::size_t kFirstTableSize = 1024;
constexpr std::uint32_t kLargestCount = std::numeric_limits<std::uint16_t>::max();

bool is_choice_shaped(const TermNode& node, Terms args) {
  if (node.has_head(logic::kChoice) || node.has_head(logic::kDescription)) return !args.empty();
  if (args.size() != 1 || node.is_lambda()) return false;
  Type set = args[0]->type;
  return set->arity == 1 && set->domain() == node.type && set->range()->is_bool();
}

void describe_head(TermNode& node) {
  const std::uint32_t index = node.index();
  if (node.annotation != nullptr && !node.annotation->is_ground()) node.flags |= kHasTypeVariable;
  if (node.type->is_function()) node.flags |= kHasFunctionalSubterm;
  if (!node.has_symbol_head() && index >= kLargestCount) throw Overrun();
  switch (node.head.kind()) {
    case Head::kSymbol:
      if (index >= logic::kNot && index < logic::kBuiltIn) node.flags |= kHasLogic;
      break;
    case Head::kBound: node.loose = index + 1; break;
    case Head::kLambda: node.flags |= kHasLambda; break;
    case Head::kVariable:
      node.flags |= node.arity == 0 ? kHasVariable : kHasVariable | kHasAppliedVariable;
      node.variable_mask = 1U << (index % 32);
      node.variable_limit = index + 1;
      node.variable_occurrences = 1;
      break;
  }
}

void describe_args(TermNode& node, Terms args) {
  std::uint64_t size = node.head_size();
  std::uint32_t occurrences = node.variable_occurrences;
  for (Term arg : args) {
    size += arg->size;
    occurrences += arg->variable_occurrences;
    node.flags |= arg->flags | (arg->type->is_bool() ? kHasBooleanArgument : 0);
    node.loose = std::max(node.loose, arg->loose);
    node.depth = std::max<std::uint16_t>(node.depth, arg->depth + 1);
    node.variable_mask |= arg->variable_mask;
    node.variable_limit = std::max(node.variable_limit, arg->variable_limit);
  }
  if (size > TermBank::kLargestTerm || node.depth > TermBank::kDeepestTerm) throw Overrun();
  node.size = size;
  node.variable_occurrences = std::min(occurrences, kLargestCount);
  if (node.is_lambda() && node.loose > 0) --node.loose;
  if (node.has(kHasFunctionalSubterm) && is_choice_shaped(node, args)) node.flags |= kHasChoice;
}

// A sparse table saves probes. One that has outgrown the cache costs a miss either way.
bool is_crowded(std::size_t terms, std::size_t slots) {
  constexpr std::size_t kLargestSparseTable = std::size_t{1} << 18;
  return terms * 3 > slots && (slots <= kLargestSparseTable || terms * 8 > slots * 5);
}

bool has_parts(Term term, Head head, Type annotation, Terms args) {
  if (term->head != head || term->annotation != annotation || term->arity != args.size())
    return false;
  for (std::size_t i = 0; i < args.size(); ++i) {
    if (term->arg(i) != args[i]) return false;
  }
  return true;
}

}  // namespace

TermBank::TermBank(Signature& signature, Meter& meter)
    : signature_(signature),
      meter_(meter),
      table_(kFirstTableSize),
      truth_(symbol(logic::kTrue)),
      falsity_(symbol(logic::kFalse)) {}

Term TermBank::spine(Head head, Type annotation, Type type, Terms args) {
  meter_.tick(2);
  std::uint64_t full_hash =
      mix(annotation == nullptr ? 0 : std::uint64_t{annotation->hash} << 32, head.code());
  for (Term arg : args) full_hash = mix(full_hash, arg->hash);
  const auto hash = static_cast<std::uint32_t>(full_hash);

  const std::size_t mask = table_.size() - 1;
  std::size_t position = hash & mask;
  for (; table_[position].id_plus_one != 0; position = (position + 1) & mask) {
    if (table_[position].hash != hash) continue;
    Term known = terms_[table_[position].id_plus_one - 1];
    if (has_parts(known, head, annotation, args)) return known;
  }
  Term term = create(head, annotation, type, args, hash);
  table_[position] = {hash, term->id + 1};
  if (is_crowded(terms_.size(), table_.size())) grow_table();
  return term;
}

Term TermBank::create(Head head, Type annotation, Type type, Terms args, std::uint32_t hash) {
  meter_.tick(3);
  if (args.size() > kLargestCount) throw Overrun();
  void* memory = arena_.allocate(sizeof(TermNode) + args.size_bytes());
  auto* node =
      new (memory) TermNode{head, hash, annotation, type, static_cast<std::uint16_t>(args.size()),
                            0,    0,    0,          0,    static_cast<std::uint32_t>(terms_.size()),
                            0,    0,    0,          {}};
  Term* stored_args = reinterpret_cast<Term*>(node + 1);
  for (std::size_t i = 0; i < args.size(); ++i) stored_args[i] = args[i];
  describe_head(*node);
  describe_args(*node, args);
  terms_.push_back(node);
  return node;
}

// Inserting oldest first keeps removal of the youngest safe under linear probing.
void TermBank::grow_table() {
  table_.assign(table_.size() * 2, {});
  const std::size_t mask = table_.size() - 1;
  for (Term term : terms_) {
    std::size_t position = term->hash & mask;
    while (table_[position].id_plus_one != 0) position = (position + 1) & mask;
    table_[position] = {term->hash, term->id + 1};
  }
}

void TermBank::roll_back(const Mark& mark) {
  const std::size_t mask = table_.size() - 1;
  for (; terms_.size() > mark.terms; terms_.pop_back()) {
    std::size_t position = terms_.back()->hash & mask;
    while (table_[position].id_plus_one != terms_.size()) position = (position + 1) & mask;
    table_[position] = {};
    if (terms_.back()->is_variable()) last_variables_.fill(nullptr);
  }
  arena_.roll_back(mark.memory);
}

Type TermBank::head_type(SymbolId id, Type annotation) const {
  Type scheme = signature_.symbol(id).type;
  return annotation == nullptr ? scheme : types().substitute(scheme, annotation->args);
}

Term TermBank::symbol(SymbolId id, Types type_args, Terms args) {
  assert(type_args.size() == signature_.symbol(id).type_arity);
  Type annotation = types().list(type_args);
  return spine(Head::symbol(id), annotation, head_type(id, annotation)->after(args.size()), args);
}

Term TermBank::prefix(Term term, std::size_t arguments) {
  assert(!term->is_lambda());
  if (arguments == term->arity) return term;
  Type type =
      term->has_symbol_head() ? head_type(term->index(), term->annotation) : term->annotation;
  return spine(term->head, term->annotation, type->after(arguments), term->args().first(arguments));
}

Term TermBank::import(Term foreign) {
  TermBuffer args(foreign->arity);
  for (std::size_t i = 0; i < foreign->arity; ++i) {
    const bool repeated = i > 0 && foreign->arg(i) == foreign->arg(i - 1);
    args[i] = repeated ? args[i - 1] : import(foreign->arg(i));
  }
  return spine(foreign->head, foreign->annotation, foreign->type, args.terms());
}

std::size_t TermBank::bytes() const {
  return arena_.bytes() + terms_.capacity() * sizeof(void*) + table_.size() * sizeof(Slot);
}

}  // namespace pride
