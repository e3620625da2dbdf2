#include "core/preprocess/preprocessor.hpp"

#include "core/preprocess/miniscoping.hpp"
#include "core/preprocess/simplification.hpp"

namespace pride {
namespace {

// Unfolding and multiplying out can be exponential. An axiom gets some hundredths of a second, and
// the goal, which no search can do without, some tenths.
Work allowance_for(const TypedStatement& statement) {
  const Work base = statement.kind == TypedStatement::Kind::kGoal ? 30'000'000 : 2'000'000;
  return base + Work{statement.step->clause.size()} * 1000;
}

}  // namespace

Preprocessor::Preprocessor(Signature& signature, Inventor& inventor, const Statements& statements,
                           const PreprocessingSetting& setting, const std::atomic<bool>* stop)
    : statements_(statements),
      setting_(setting),
      workshop_(signature, inventor, kPreprocessing, stop),
      unfolder_(workshop_, statements, setting.unfolding),
      clausifier_(workshop_, setting.naming_threshold, setting.name_quantifiers),
      results_(statements.size()) {}

const RelevanceGraph& Preprocessor::relevance(Meter& payer) {
  const std::scoped_lock lock(mutex_);
  if (relevance_) return *relevance_;
  const Work before = workshop_.meter.work();
  const RelevanceGraph& graph = relevance_.emplace(needed_statements(), statements_.symbol_limit());
  payer.tick(4 * (workshop_.meter.work() - before));
  return graph;
}

std::vector<RelevanceGraph::Entry> Preprocessor::needed_statements() {
  std::vector<RelevanceGraph::Entry> entries;
  std::vector<bool> is_needed(statements_.size());
  const auto need = [&](std::size_t index) {
    if (is_needed[index]) return;
    is_needed[index] = true;
    const TypedStatement& statement = statements_[index];
    const bool is_declared =
        statement.defines && statements_.definition_of(*statement.defines)->is_declared;
    entries.push_back({index, unfolder_.symbols_after(statement),
                       statement.kind != TypedStatement::Kind::kAxiom,
                       is_declared ? statement.defines : std::nullopt});
  };
  for (std::size_t i = 0; i < statements_.size(); ++i) {
    if (!statements_[i].defines) need(i);
  }
  for (std::size_t i = 0; i < entries.size(); ++i) {  // NOLINT(modernize-loop-convert): it grows
    for (std::size_t j = 0; j < entries[i].symbols.size(); ++j) {
      if (const auto* definition = statements_.definition_of(entries[i].symbols[j]))
        need(definition->statement);
    }
  }
  std::ranges::sort(entries, {}, &RelevanceGraph::Entry::statement);
  return entries;
}

const Preprocessor::Result& Preprocessor::result(std::size_t statement, Meter& payer) {
  const std::scoped_lock lock(mutex_);
  std::optional<Result>& result = results_[statement];
  if (result) return *result;
  const Work before = workshop_.meter.work();
  workshop_.meter.allow(allowance_for(statements_[statement]));
  try {
    result = treat(statements_[statement]);
  } catch (const Overrun&) {
    result = Result();
  }
  workshop_.meter.allow(kUnlimitedWork);

  payer.tick(workshop_.meter.work() - before);
  return *result;
}

Preprocessor::Result Preprocessor::treat(const TypedStatement& statement) {
  Draft draft(workshop_.recorder);
  draft.start(unfolder_.unfold(statement));
  simplify_logic(workshop_.bank, draft);
  Result result{draft.step(), {}};
  if (setting_.miniscope) {
    Literal& literal = draft.literals[0];
    const Literal before = literal;
    literal.left = miniscope(workshop_.bank, literal.left);
    literal.right = miniscope(workshop_.bank, literal.right);
    if (literal != before) draft.conclude(Rule::kMiniscope);
  }
  if (!setting_.clausify) {
    result.clauses.push_back(draft.step());
    return result;
  }
  Extraction extraction = setting_.extraction;
  extraction.ground_terms &= statement.kind == TypedStatement::Kind::kGoal;
  Steps clauses;
  clausifier_.clausify(draft.step(), clauses, extraction == Extraction());
  if (extraction == Extraction()) return {result.formula, clauses};
  for (std::size_t i = 0; i < clauses.size(); ++i) {
    Steps conclusions;
    if (!extract(workshop_, clauses[i], extraction, conclusions))
      result.clauses.push_back(clauses[i]);
    for (const Step* conclusion : conclusions) clausifier_.clausify(conclusion, clauses);
  }
  return result;
}

}  // namespace pride
