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
      clausifier_(workshop_, setting.naming_threshold, setting.name_quantifiers) {}

const Preprocessor::Result& Preprocessor::result(std::size_t statement, Meter& payer) {
  const std::scoped_lock lock(mutex_);
  if (const auto known = results_.find(statement); known != results_.end()) return known->second;
  const Work before = workshop_.meter.work();
  workshop_.meter.allow(allowance_for(statements_[statement]));
  try {
    results_.emplace(statement, treat(statements_[statement]));
  } catch (const Overrun&) {
    results_.emplace(statement, Result());
  }
  workshop_.meter.allow(kUnlimitedWork);
  payer.tick(workshop_.meter.work() - before);
  return results_.at(statement);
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
