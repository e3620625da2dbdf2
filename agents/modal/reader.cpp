#include "agents/modal/reader.hpp"

#include "agents/modal/laws.hpp"
#include "agents/modal/shapes.hpp"
#include "core/preprocess/definitions.hpp"
#include "core/proof/model.hpp"
#include "core/term/formula.hpp"
#include "core/term/subterms.hpp"
#include "core/term/variables.hpp"

namespace pride::modal {
namespace {

using Kind = Node::Kind;

bool is_defined(const Statements& statements, SymbolId symbol) {
  const ConstantDefinition* definition = statements.definition_of(symbol);
  return definition != nullptr && definition->is_declared;
}

// Whether the type has no sort but $o and `world`. That becomes the first that is met.
bool is_over(Type type, Type& world) {
  if (type->is_function()) return is_over(type->domain(), world) && is_over(type->range(), world);
  if (world == nullptr && !type->is_bool()) world = type;
  return type->is_bool() || type == world;
}

bool is_predicate_or_relation(Type type, Type world) {
  std::size_t arity = 0;
  for (; type->is_function() && type->domain() == world; type = type->range()) ++arity;
  return type->is_bool() && (arity == 1 || arity == 2);
}

class Reader {
 public:
  struct NotModal {};

  Reader(Workshop& workshop, const Vocabulary& vocabulary)
      : workshop_(workshop), bank_(workshop.bank) {
    reading_.world = vocabulary.world;
    if (vocabulary.constant) reading_.current = bank_.symbol(*vocabulary.constant);
  }

  void add(const Step* step) {
    Term formula = formula_of(bank_, step->literals()[0]);
    if (reading_.current != nullptr) formula = replace(bank_, formula, reading_.current, here());
    try {
      reading_.facts.push_back({claim_of(formula), step});
    } catch (const NotModal&) {
      if (!add_law(workshop_, step, reading_.formulas.frames)) throw;
    }
  }

  Reading finish() && { return std::move(reading_); }

 private:
  Term here() { return bank_.variable(0, reading_.world); }

  Claim claim_of(Term term) {
    bank_.meter().tick(10);
    if (is_negation(term)) return denial(claim_of(term->arg(0)));
    if (term->is_truth_value()) return with_sign(kTruth, term->is_true());
    if (const auto known = reading_.claims.find(term); known != reading_.claims.end())
      return known->second;
    Node node = node_for(term);
    node.term = term;
    const bool is_positive = !node.denies_term;
    return reading_.claims[term] = with_sign(reading_.formulas.add(std::move(node)), is_positive);
  }

  Node node_for(Term term) {
    if (is_quantified(term)) return box_for(term);
    if (!takes_formulas(term)) {
      if (!is_uninterpreted(term) || term->arity != 1 || term->arg(0) != here()) throw NotModal();
      return {Kind::kAtom};
    }
    std::vector<Claim> parts;
    map_parts(bank_, reading_.world, term, [&](Term part, bool positive) {
      parts.push_back(with_sign(claim_of(part), positive));
      return part;
    });
    if (!is_equivalence(term))
      return {.kind = Kind::kAnd, .operands = parts, .denies_term = !term->has_head(logic::kAnd)};
    return {Kind::kAnd,
            {reading_.formulas.disjunction({denial(parts[0]), parts[1]}),
             reading_.formulas.disjunction({parts[0], denial(parts[1])})}};
  }

  Node box_for(Term term) {
    if (term->type_args()[0] != reading_.world) throw NotModal();
    Node box{.kind = Kind::kBox, .denies_term = term->has_head(logic::kExists)};
    std::vector<Claim> witness;
    map_parts(bank_, reading_.world, term, [&](Term part, bool positive) {
      if (part->variable_limit <= 1) {
        witness.push_back(with_sign(claim_of(part), positive));
      } else if (positive && box.frame == kUniversal && is_edge(part)) {
        box.frame = frame_for(reading_.formulas.frames, bank_.prefix(part, 0));
      } else {
        throw NotModal();
      }
      return part;
    });
    box.operands = {denial(reading_.formulas.conjunction(witness))};
    return box;
  }

  static bool is_uninterpreted(Term term) {
    return term->has_symbol_head() && term->index() >= logic::kBuiltIn;
  }

  bool is_edge(Term term) {
    return is_uninterpreted(term) && term->arity == 2 &&
           term->arg(0) == bank_.variable(1, reading_.world) && term->arg(1) == here();
  }

  Workshop& workshop_;
  TermBank& bank_;
  Reading reading_;
};

}  // namespace

std::optional<Vocabulary> vocabulary_of(const Statements& statements, Signature& signature) {
  Type world = nullptr;
  std::optional<SymbolId> constant;
  bool has_modality = false;
  for (const TypedStatement& statement : statements.all()) {
    for (const SymbolId id : statement.symbols) {
      const Symbol& symbol = signature.symbol(id);
      if (symbol.origin != Origin::kInput || symbol.type_arity > 0 || !is_over(symbol.type, world))
        return std::nullopt;
      has_modality |= symbol.type->arity > 1;
      if (is_defined(statements, id) || is_predicate_or_relation(symbol.type, world)) continue;
      if (symbol.type != world || constant.value_or(id) != id) return std::nullopt;
      constant = id;
    }
  }
  const bool fits =
      has_modality && world != nullptr && world->args.empty() && can_have_domain(signature, world);
  return fits ? std::optional(Vocabulary{world, constant}) : std::nullopt;
}

std::optional<Reading> read(Workshop& workshop, const Statements& statements) {
  std::optional<Vocabulary> vocabulary = vocabulary_of(statements, workshop.bank.signature());
  if (!vocabulary) return std::nullopt;
  Reader reader(workshop, *vocabulary);
  Unfolder unfolder(workshop, statements, Unfolding::kDeclared);
  try {
    for (const TypedStatement& statement : statements.all()) {
      if (!statement.defines || !is_defined(statements, *statement.defines)) {
        reader.add(unfolder.unfold(statement));
        continue;
      }
      // A model needs a domain for each sort, even of a definition that nothing uses.
      walk(statement.step->literals(), [&](Term term) {
        if (!is_over(term->type, vocabulary->world)) throw Reader::NotModal();
        return true;
      });
    }
  } catch (const Reader::NotModal&) {
    return std::nullopt;
  }
  return std::move(reader).finish();
}

}  // namespace pride::modal
