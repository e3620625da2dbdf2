#include "agents/model/translation.hpp"

#include "agents/model/reading.hpp"
#include "core/proof/model.hpp"
#include "core/term/formula.hpp"
#include "core/term/theory.hpp"

namespace pride::model {

using Kind = Node::Kind;

Translation::Translation(const Statements& statements, Symbols pinned, TermBank& bank)
    : statements_(statements),
      bank_(bank),
      nodes_(bank.types().boolean(), bank.meter()),
      objects_(pinned.begin(), pinned.end()) {}

bool Translation::advance() {
  if (next_ == 0 && Specialiser::is_needed(statements_, signature()))
    specialiser_.emplace(statements_, bank_);
  if (next_ == statements_.size()) {
    survey_rest();
    return false;
  }
  const TypedStatement& statement = statements_[next_++];
  if (statement.step->rule == Rule::kTuple) return true;
  Term formula = formula_of(bank_, statement);
  const bool is_unfolded =
      statement.defines && unfolded_definition(statements_, *statement.defines, bank_) != nullptr;
  for (Term one : specialiser_ ? specialiser_->cases_of(formula) : std::vector{formula}) {
    const SortSet sorts = survey(one);
    if (!is_unfolded) requirements_.push_back({translate(one, 0), sorts});
  }
  return true;
}

Domains Translation::fixed_domains() const {
  Domains domains;
  if (specialiser_) {
    domains.admit_tuples(signature());
    specialiser_->cases().size_stand_ins(domains);
  }
  return domains;
}

std::size_t Translation::bytes() const {
  constexpr std::size_t kBytesPerEntry = 48;
  return nodes_.bytes() +
         kBytesPerEntry * (translated_.size() + sorts_of_terms_.size() + sorts_of_symbols_.size());
}

// Distinct objects need their elements even if no formula mentions them, and the checker asks for
// symbols that a definition then ignores.
void Translation::survey_rest() {
  for (SymbolId id = 0; id < statements_.symbol_limit(); ++id) {
    const Symbol& symbol = signature().symbol(id);
    if (!is_distinct_object(symbol)) continue;
    if (!symbol.type->args.empty()) throw Unsupported();
    objects_.insert(id);
  }
  for (const SymbolId id : objects_) survey_symbol(id);
  if (!specialiser_) return;
  for (const SymbolId id : specialiser_->symbols()) survey_symbol(id);
  for (Type sort : specialiser_->witness_types()) survey(sort);
}

// Takes note of the sorts and symbols.
SortSet Translation::survey(Term term) {
  bank_.meter().tick(6);
  if (const auto known = sorts_of_terms_.find(term); known != sorts_of_terms_.end())
    return known->second;
  if (++nesting_ > TermBank::kDeepestTerm) throw Overrun();
  SortSet sorts = survey(term->type);
  if (term->has_symbol_head() && term->index() >= logic::kBuiltIn)
    sorts |= survey_symbol(term->index());
  for (Term arg : term->args()) sorts |= survey(arg);
  --nesting_;
  return sorts_of_terms_[term] = sorts;
}

SortSet Translation::survey(Type type) {
  if (type->is_function()) return survey(type->domain()) | survey(type->range());
  if (type->is_bool() || (specialiser_ && specialiser_->cases().is_stand_in(type))) return 0;
  if (names_tuple(signature().constructor(type->index).name)) {
    tuples_.insert(type);
    SortSet sorts = 0;
    for (Type component : type->args) sorts |= survey(component);
    return sorts;
  }
  if (!can_have_domain(signature(), type)) throw Unsupported();
  const std::size_t place = std::ranges::find(sorts_, type) - sorts_.begin();
  bank_.meter().tick(1 + place / 8);
  if (place == sorts_.size()) sorts_.push_back(type);
  return sort_bit(place);
}

SortSet Translation::survey_symbol(SymbolId id) {
  if (const auto known = sorts_of_symbols_.find(id); known != sorts_of_symbols_.end())
    return known->second;
  const Symbol& symbol = signature().symbol(id);
  if (symbol.type_arity > 0) throw Unsupported();
  SortSet sorts = survey(symbol.type);
  if (const ConstantDefinition* definition = unfolded_definition(statements_, id, bank_)) {
    definitions_[id] = definition->value;
    sorts |= survey(imported_definitions_[id] = bank_.import(definition->value));
  } else {
    symbols_.push_back(id);
  }
  return sorts_of_symbols_[id] = sorts;
}

// The variable that is bound at a depth is named after it.
const Node* Translation::translate(Term term, std::uint32_t depth) {
  bank_.meter().tick(10);
  if (term->is_closed()) depth = 0;
  const std::uint64_t key = std::uint64_t{term->id} << 32 | depth;
  if (const auto known = translated_.find(key); known != translated_.end()) {
    const Node* node = known->second;
    (node->kind == Kind::kNot ? node->body() : *node).is_shared = true;
    return node;
  }
  if (++nesting_ > TermBank::kDeepestTerm) throw Overrun();
  const Node* node = translate_anew(term, depth);
  --nesting_;
  return translated_[key] = node;
}

const Node* Translation::translate_anew(Term term, std::uint32_t depth) {
  if (term->has_bound_head() && (term->arity == 0 || !term->type->is_function())) {
    const Variable variable{depth - 1 - term->index(), term->annotation};
    return translate_application(nodes_.add({Kind::kVariable, variable.type, {}, variable}),
                                 term->args(), depth);
  }
  if (term->type->is_function()) {
    return nodes_.add({Kind::kLambda,
                       term->type,
                       {translate(bank_.open(term), depth + 1)},
                       {depth, term->type->domain()}});
  }
  if (term->index() < logic::kBuiltIn) return translate_logic(term, depth);
  if (const auto value = imported_definitions_.find(term->index());
      value != imported_definitions_.end())
    return translate(bank_.apply(value->second, term->args()), depth);
  return nodes_.add(
      {Kind::kSymbol, term->type, translate_all(term->args(), depth), {}, term->index()});
}

const Node* Translation::translate_logic(Term term, std::uint32_t depth) {
  switch (term->index()) {
    case logic::kTrue: return nodes_.conjunction({});
    case logic::kFalse: return nodes_.disjunction({});
    case logic::kNot: return nodes_.negation(translate(term->arg(0), depth));
    case logic::kForall:
    case logic::kExists: return translate_quantifiers(term, depth);
    case logic::kEquals: {
      Type type = term->arg(0)->type;
      if (!type->is_function())
        return nodes_.add({Kind::kEquals, term->type, translate_all(term->args(), depth)});
      Term pointwise = equation(bank_, bank_.open(term->arg(0)), bank_.open(term->arg(1)));
      return translate(quantify(bank_, logic::kForall, bank_.lambda(type->domain(), pointwise)),
                       depth);
    }
    case logic::kChoice:
    case logic::kDescription: {
      has_choice_ = true;
      Type type = term->type_args()[0];
      const Node* condition = translate(bank_.open(term->arg(0)), depth + 1);
      return translate_application(nodes_.add({Kind::kChoice, type, {condition}, {depth, type}}),
                                   term->args().subspan(1), depth);
    }
    case logic::kIfThenElse: {
      const Terms rest = term->args().subspan(3);
      const std::array parts{term->arg(0), bank_.apply(term->arg(1), rest),
                             bank_.apply(term->arg(2), rest)};
      return nodes_.add({Kind::kIf, term->type, translate_all(parts, depth)});
    }
    default: return translate_junction(term, depth);
  }
}

const Node* Translation::translate_quantifiers(Term term, std::uint32_t depth) {
  const SymbolId quantifier = term->index();
  std::vector<Variable> variables;
  for (; term->is(quantifier, 1); term = bank_.open(term->arg(0)))
    variables.push_back({depth++, term->type_args()[0]});
  const Node* body = translate(term, depth);
  if (quantifier == logic::kForall) return nodes_.forall(variables, body);
  return nodes_.negation(nodes_.forall(variables, nodes_.negation(body)));
}

const Node* Translation::translate_junction(Term term, std::uint32_t depth) {
  Nodes operands = translate_all(term->args(), depth);
  if (term->has_head(logic::kAnd)) return nodes_.conjunction(operands);
  if (term->has_head(logic::kImplies)) operands[0] = nodes_.negation(operands[0]);
  return nodes_.disjunction(operands);
}

const Node* Translation::translate_application(const Node* head, Terms args, std::uint32_t depth) {
  if (args.empty()) return head;
  Nodes parts = translate_all(args, depth);
  parts.insert(parts.begin(), head);
  return nodes_.add({Kind::kApply, head->type->result(), std::move(parts)});
}

Nodes Translation::translate_all(Terms terms, std::uint32_t depth) {
  Nodes nodes;
  for (Term term : terms) nodes.push_back(translate(term, depth));
  return nodes;
}

}  // namespace pride::model
