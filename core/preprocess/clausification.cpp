#include "core/preprocess/clausification.hpp"

#include "core/preprocess/wide_conjunctions.hpp"
#include "core/term/formula.hpp"

namespace pride {
namespace {

// To share a witness, the inventor keeps a copy of its predicate, and in a nest of hundreds of
// quantifiers that is most of the formula each time. Ordinary formulas take far less work in all.
constexpr Work kWorkWithSharedWitnesses = 1'000'000;
constexpr std::uint32_t kSmallPredicate = 100;

std::array<Literal, 2> operands_of(TermBank& bank, const Literal& junction) {
  const bool left_sign = junction.positive != junction.left->has_head(logic::kImplies);
  return {literal_of(bank, junction.left->arg(0), left_sign),
          literal_of(bank, junction.left->arg(1), junction.positive)};
}

// The literals of nested junctions of the given shape.
void add_leaves(TermBank& bank, const Literal& literal, Shape shape, std::vector<Literal>& leaves) {
  bank.meter().tick(2);
  const Literal plain = literal_of(bank, literal.left, literal.right, literal.positive);
  if (shape_of(plain) != shape) return leaves.push_back(plain);
  for (const Literal& operand : operands_of(bank, plain)) add_leaves(bank, operand, shape, leaves);
}

std::size_t find_shape(Literals literals, Shape shape) {
  return std::ranges::find(literals, shape, shape_of) - literals.begin();
}

}  // namespace

Shape shape_of(const Literal& literal) {
  if (!literal.is_atom())
    return literal.left->type->is_bool() ? Shape::kEquivalence : Shape::kClausal;
  Term formula = literal.left;
  if (!is_compound(formula) && !formula->is_false()) return Shape::kClausal;
  if (is_quantified(formula)) {
    return formula->has_head(logic::kForall) == literal.positive ? Shape::kUniversal
                                                                 : Shape::kExistential;
  }
  const bool is_conjunction =
      is_junction(formula) && formula->has_head(logic::kAnd) == literal.positive;
  return is_conjunction ? Shape::kConjunction : Shape::kDisjunction;
}

bool is_clausal(const Literal& literal) { return shape_of(literal) == Shape::kClausal; }

bool is_clausal(Literals literals) {
  return std::ranges::all_of(literals, [](const Literal& literal) { return is_clausal(literal); });
}

bool is_flex_equivalence(const Literal& literal) {
  return shape_of(literal) == Shape::kEquivalence &&
         (literal.left->is_flex() || literal.right->is_flex());
}

const Step* skolemize(Workshop& workshop, const Step* premise, std::size_t position,
                      bool share_witness) {
  TermBank& bank = workshop.bank;
  const Literal& literal = premise->literals()[position];
  Term predicate = literal.left->arg(0);
  Term sought = literal.positive ? predicate : complement(bank, predicate);
  Term witness = share_witness || sought->size <= kSmallPredicate
                     ? workshop.inventor.witness(bank, sought)
                     : workshop.inventor.fresh_witness(bank, sought);
  const Literal instance = literal_of(bank, bank.apply(predicate, witness), literal.positive);
  return workshop.exchange(Rule::kSkolemize, premise, position, {&instance, 1}, witness);
}

void Clausifier::clausify(const Step* premise, Steps& clauses, bool spare_flex_equivalences) {
  // Clearing costs as much as the table is large, so a large one is replaced.
  if (!counts_.empty()) counts_ = decltype(counts_)();
  if (!defined_.empty()) defined_ = decltype(defined_)();
  const Work end_of_sharing = workshop_.meter.work() + kWorkWithSharedWitnesses;
  Steps open{premise};
  while (!open.empty()) {
    const Step* step = open.back();
    open.pop_back();
    if (naming_threshold_ > 0 && step->literals().size() > kWidestJunction)
      step = name_groups(step, open);
    const auto stays = [&](const Literal& literal) {
      return is_clausal(literal) || (spare_flex_equivalences && is_flex_equivalence(literal));
    };
    if (std::ranges::all_of(step->literals(), stays)) {
      clauses.push_back(step);
      continue;
    }
    const auto first_new = static_cast<std::ptrdiff_t>(open.size());
    const bool only_branches = std::ranges::none_of(step->literals(), [](const Literal& literal) {
      return shape_of(literal) != Shape::kClausal && shape_of(literal) < Shape::kConjunction;
    });
    const bool is_named = only_branches ? naming_threshold_ > 0 && name_something(step, open)
                                        : name_quantifiers_ && name_quantifier(step, open);
    if (!is_named) expand(step, open, workshop_.meter.work() < end_of_sharing);
    std::reverse(open.begin() + first_new, open.end());
  }
}

void Clausifier::expand(const Step* premise, Steps& conclusions, bool share_witness) {
  const Literals literals = premise->literals();
  workshop_.meter.tick(10 + 2 * literals.size());
  if (find_shape(literals, Shape::kDisjunction) < literals.size())
    return conclusions.push_back(flatten(premise));
  if (const std::size_t at = find_shape(literals, Shape::kExistential); at < literals.size()) {
    return conclusions.push_back(skolemize(workshop_, premise, at, share_witness));
  }
  if (const std::size_t at = find_shape(literals, Shape::kUniversal); at < literals.size()) {
    return conclusions.push_back(drop_quantifiers(premise, at));
  }
  branch(premise,
         std::min(find_shape(literals, Shape::kConjunction),
                  find_shape(literals, Shape::kEquivalence)),
         conclusions);
}

void Clausifier::expand_literal(const Step* premise, std::size_t position, Steps& conclusions) {
  const Literal& literal = premise->literals()[position];
  switch (shape_of(literal)) {
    case Shape::kExistential: return conclusions.push_back(skolemize(workshop_, premise, position));
    case Shape::kUniversal: return conclusions.push_back(drop_quantifiers(premise, position));
    case Shape::kDisjunction: break;
    default: return branch(premise, position, conclusions);
  }
  std::vector<Literal> disjuncts;
  add_leaves(workshop_.bank, literal, Shape::kDisjunction, disjuncts);
  conclusions.push_back(workshop_.exchange(Rule::kClausify, premise, position, disjuncts));
}

const Step* Clausifier::flatten(const Step* premise) {
  std::vector<Literal> literals;
  for (const Literal& literal : premise->literals())
    add_leaves(workshop_.bank, literal, Shape::kDisjunction, literals);
  return workshop_.recorder.derive(Rule::kClausify, literals, {{premise}});
}

const Step* Clausifier::drop_quantifiers(const Step* premise, std::size_t position) {
  TermBank& bank = workshop_.bank;
  const Literal& literal = premise->literals()[position];
  std::vector<Type> binders;
  std::vector<Term> variables;
  Term body = literal.left;
  for (; body->is(literal.left->index(), 1); body = bank.open(body->arg(0))) {
    binders.push_back(body->arg(0)->type->domain());
    variables.push_back(
        bank.variable(premise->clause.variable_limit + variables.size(), binders.back()));
  }
  const Literal instance =
      literal_of(bank, bank.apply(bank.lambda(binders, body), variables), literal.positive);
  return workshop_.exchange(Rule::kDropQuantifier, premise, position, {&instance, 1});
}

void Clausifier::branch(const Step* premise, std::size_t position, Steps& conclusions) {
  TermBank& bank = workshop_.bank;
  const Literal& literal = premise->literals()[position];
  if (shape_of(literal) == Shape::kEquivalence) {
    for (const bool sign : {false, true}) {
      const std::array pair{literal_of(bank, literal.left, sign),
                            literal_of(bank, literal.right, sign != literal.positive)};
      conclusions.push_back(
          workshop_.exchange(Rule::kBooleanExtensionality, premise, position, pair));
    }
    return;
  }
  std::vector<Literal> conjuncts;
  add_leaves(bank, literal, Shape::kConjunction, conjuncts);
  if (conjuncts.size() > kWidestJunction) {
    const Steps parts = split_in_groups(workshop_, premise, position, conjuncts);
    conclusions.insert(conclusions.end(), parts.begin(), parts.end());
    return;
  }
  for (const Literal& conjunct : conjuncts) {
    conclusions.push_back(workshop_.exchange(Rule::kClausify, premise, position, {&conjunct, 1}));
  }
}

}  // namespace pride
