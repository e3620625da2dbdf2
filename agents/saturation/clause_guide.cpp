#include "agents/saturation/clause_guide.hpp"

#include "core/term/subterms.hpp"

namespace pride {
namespace {

constexpr std::uint32_t kMostNodes = 200;
constexpr Level kFarthest = 12;

template <std::size_t kSize>
void describe_literals(Literals literals, Inputs<kSize>& inputs) {
  std::array<std::uint32_t, 2> counts{};
  std::array<std::uint32_t, 2> equations{};
  std::array<std::uint32_t, 2> sizes{};
  std::uint32_t ground = 0;
  std::uint32_t flexible = 0;
  std::uint32_t variables = 0;
  std::uint32_t occurrences = 0;
  std::uint32_t depth = 0;
  std::uint32_t largest = 0;
  std::uint32_t smallest = literals.empty() ? 0 : literals[0].size();
  std::uint32_t lighter_sides = 0;
  for (const Literal& literal : literals) {
    const std::size_t sign = literal.positive ? 1 : 0;
    ++counts[sign];
    sizes[sign] += literal.size();
    if (!literal.is_atom()) {
      ++equations[sign];
      lighter_sides += std::min(literal.left->size, literal.right->size);
    }
    if (literal.is_ground()) ++ground;
    if (literal.left->is_flex() || literal.right->is_flex()) ++flexible;
    variables |= literal.left->variable_mask | literal.right->variable_mask;
    occurrences += literal.left->variable_occurrences + literal.right->variable_occurrences;
    depth = std::max<std::uint32_t>({depth, literal.left->depth, literal.right->depth});
    largest = std::max(largest, literal.size());
    smallest = std::min(smallest, literal.size());
  }
  inputs.add_magnitudes(literals.size(), counts[0], counts[1], equations[0], equations[1], sizes[0],
                        sizes[1], sizes[0] + sizes[1], literals.size() - ground, flexible,
                        std::popcount(variables), occurrences, depth, largest, smallest,
                        lighter_sides);
}

template <std::size_t kSize>
void describe_premise(const ActiveClause* premise, Inputs<kSize>& inputs) {
  if (premise == nullptr) return inputs.add(0, 0, 0, 0, 0, 0);
  const Clause& clause = premise->step->clause;
  inputs.add_magnitudes(clause.literals.size(), clause.size(), premise->pedigree.depth,
                        premise->offspring++);
  inputs.add(clause.variable_limit == 0);
  inputs.add_ratio(premise->pedigree.goal_share, Pedigree::kWholeShare);
}

}  // namespace

struct ClauseGuide::Contents {
  std::uint32_t nodes = 0;
  std::uint32_t symbols = 0;
  std::uint32_t goal_symbols = 0;
  std::uint32_t goal_nodes = 0;  // in ground terms of the goal
  std::uint32_t largest_goal_term = 0;
  std::uint32_t new_terms = 0;
  std::uint32_t foreign_witnesses = 0;
  std::uint32_t applied_variables = 0;
  std::uint32_t lambdas = 0;
  std::uint32_t logic = 0;
  float rarity = 0;
  float foreign_rarity = 0;
  float levels = 0;
};

ClauseGuide::ClauseGuide(TermBank& bank, const Strategy& strategy,
                         std::span<const SymbolUse> census, std::span<const InitialClause> clauses,
                         Notebook* notebook)
    : bank_(bank),
      network_(Guide::or_built_in(strategy.guide).network(Guide::kClause)),
      has_queue_(strategy.turns[queue::kLearned] > 0),
      notebook_(notebook),
      symbols_(census.size()),
      known_terms_(bank.size()) {
  const auto count = static_cast<float>(clauses.size());
  for (SymbolId id = 0; id < census.size(); ++id) {
    if (census[id].occurrences == 0) continue;
    const Origin origin = bank.signature().symbol(id).origin;
    symbols_[id] = {magnitude(count / static_cast<float>(census[id].occurrences)),
                    static_cast<float>(std::min(census[id].level, kFarthest)), false,
                    origin == Origin::kSkolem || origin == Origin::kDefinition};
  }
  float goal_size = 0;
  float functional = 0;
  float sizes = 0;
  for (const InitialClause& clause : clauses) {
    const Literals literals = clause.step->literals();
    const auto size = static_cast<float>(clause.step->clause.size());
    sizes += size;
    if (!literals.empty() && literals[0].has(kHasFunctionalSubterm)) ++functional;
    if (!clause.in_goal) continue;
    goal_size += size;
    mark_goal(literals);
  }
  problem_ = {magnitude(count), magnitude(goal_size), magnitude(sizes / (count + 1)),
              functional / (count + 1)};
}

void ClauseGuide::mark_goal(Literals literals) {
  is_goal_term_.resize(bank_.size());
  walk(literals, [&](Term term) {
    if (is_goal_term_[term->id]) return false;
    is_goal_term_[term->id] = true;
    if (!term->has_symbol_head()) return true;
    if (symbols_.size() <= term->index()) symbols_.resize(term->index() + 1);
    symbols_[term->index()].in_goal = true;
    return true;
  });
}

void ClauseGuide::note_turn(const Candidate& candidate, const Step* clause) {
  known_terms_ = bank_.size();
  // A goal that is clausified lazily gets its witnesses only now.
  if (candidate.pedigree().from_goal && candidate.pedigree().depth == 0)
    mark_goal(clause->literals());
  if (notebook_ != nullptr) notebook_->take(candidate.key(), clause);
}

void ClauseGuide::survey(Term term, Contents& contents) const {
  if (++contents.nodes > kMostNodes || term->is_variable()) return;
  if (term->id >= known_terms_) {
    ++contents.new_terms;
  } else if (term->id < is_goal_term_.size() && is_goal_term_[term->id] && term->is_ground()) {
    contents.goal_nodes += term->size;
    contents.largest_goal_term = std::max(contents.largest_goal_term, term->size);
    return;
  }
  if (term->is_flex()) {
    ++contents.applied_variables;
  } else if (term->is_lambda()) {
    ++contents.lambdas;
  } else if (term->has_symbol_head() && term->index() < logic::kBuiltIn) {
    ++contents.logic;
  } else if (term->has_symbol_head()) {
    const SymbolTraits symbol =
        term->index() < symbols_.size() ? symbols_[term->index()] : SymbolTraits();
    ++contents.symbols;
    contents.rarity += symbol.rarity;
    contents.levels += symbol.level;
    if (symbol.in_goal) {
      ++contents.goal_symbols;
    } else {
      contents.foreign_rarity += symbol.rarity;
      if (symbol.is_invented) ++contents.foreign_witnesses;
    }
  }
  for (Term arg : term->args()) survey(arg, contents);
}

void ClauseGuide::describe_terms(Literals literals, Description& description) const {
  Contents contents;
  for (const Literal& literal : literals) {
    survey(literal.left, contents);
    if (!literal.is_atom()) survey(literal.right, contents);
  }
  if (has_queue_) bank_.meter().tick(12 + contents.nodes / 3);
  description.add_magnitudes(contents.nodes, contents.goal_symbols,
                             contents.symbols - contents.goal_symbols, contents.goal_nodes,
                             contents.largest_goal_term, contents.new_terms,
                             contents.foreign_witnesses, contents.applied_variables,
                             contents.lambdas, contents.logic, contents.foreign_rarity);
  description.add_ratio(contents.rarity, contents.symbols);
  description.add_ratio(contents.levels, contents.symbols);
  description.add_ratio(contents.goal_nodes, contents.goal_nodes + contents.nodes);
}

std::uint32_t ClauseGuide::priority_of(Literals literals, const Candidate& candidate) {
  constexpr float kStepsPerUnit = 1 << 16;
  Description description;
  describe_literals(literals, description);
  describe_terms(literals, description);
  const Pedigree pedigree = candidate.pedigree();
  description.add_magnitudes(pedigree.depth, pedigree.guesses, pedigree.level);
  description.add(pedigree.from_goal);
  description.add_ratio(pedigree.goal_share, Pedigree::kWholeShare);
  describe_premise(candidate.from(), description);
  describe_premise(candidate.into(), description);
  Term overlap = candidate.subterm();
  description.add_magnitudes(overlap == nullptr ? 0 : overlap->size);
  description.add(overlap != nullptr && overlap->type->is_bool(),
                  overlap != nullptr && overlap->is_ground());
  for (const float trait : problem_) description.add(trait);
  if (notebook_ != nullptr) notebook_->note(candidate.key(), description.all());
  if (!has_queue_) return 0;
  return static_cast<std::uint32_t>((Network::kHighestScore - network_.score(description.all())) *
                                    kStepsPerUnit);
}

}  // namespace pride
