#include "engine/advice.hpp"

#include "core/term/theory.hpp"
#include "core/text/source.hpp"

namespace pride {
namespace {

std::string why_it_gave_up(const Result& result, const Settings& settings,
                           const Signature& signature) {
  constexpr std::size_t kSmallestFullPortfolio = 10;
  const Features& features = result.features.value();
  if (result.agents.value().empty())
    return "no agent of the portfolio suits this problem; try the default portfolio";
  const std::string ended = "every agent has run out of inferences, which ";
  if (settings.portfolio.members.size() < kSmallestFullPortfolio)
    return ended + "settles nothing under these strategies; try the whole default portfolio";
  if (has_arithmetic(signature)) {
    return ended +
           "settles nothing in arithmetic; the goal may be false or need a lemma: try stating "
           "one";
  }
  const char* cause = features[Feature::kHigherOrder] ? "in higher-order logic"
                      : features[Feature::kPolymorphic]
                          ? "with polymorphism"
                          : "once clauses are dropped or built-in symbols occur";
  return ended + "settles nothing " + cause +
         ", and no finite model was found; the goal may be false: look for a missing axiom, or try "
         "--portfolio casc";
}

std::string why_there_is_no_model(const Result& result, const Settings& settings) {
  const std::string cause = "agent " + mention(result.winner.value()) +
                            " has shown that a model exists without building one";
  if (settings.proof == ProofFormat::kNone)
    return cause + "; try -p, which waits for a finite model";
  return cause +
         ", and no small finite one was found; try --strategy model, unless all models are "
         "infinite";
}

}  // namespace

std::string advice_on(const Outcome& outcome, const Result& result, const Settings& settings,
                      const Signature& signature) {
  if (outcome.kind == Outcome::Kind::kExhausted) return why_it_gave_up(result, settings, signature);
  if (outcome.kind == Outcome::Kind::kSatisfiable && outcome.model == nullptr)
    return why_there_is_no_model(result, settings);
  return "";
}

}  // namespace pride
