#include "guidance/axiom_ranking.hpp"

#include <boost/crc.hpp>
#include <cmath>

#include "guidance/axiom_survey.hpp"
#include "guidance/lessons.hpp"

namespace pride {
namespace {

std::vector<RankedAxiom> rank(const AxiomSurvey& survey, const Statements& statements,
                              const Network& network, Meter& meter) {
  constexpr float kSharpness = 10;
  std::vector<RankedAxiom> ranking;
  for (std::uint32_t i = 0; i < statements.size(); ++i) {
    if (statements[i].kind != TypedStatement::Kind::kAxiom) continue;
    meter.tick(100);
    ranking.push_back({i, network.is_blank() ? kSharpness * survey.similarity(i)
                                             : network.score(survey.describe(i).all())});
  }
  std::ranges::stable_sort(ranking, std::greater(), &RankedAxiom::mass);
  double total = 0;
  for (const RankedAxiom& axiom : ranking) total += odds_of(axiom.mass);
  double before = 0;
  for (RankedAxiom& axiom : ranking)
    before += odds_of(std::exchange(axiom.mass, static_cast<float>(before / total)));
  return ranking;
}

}  // namespace

const std::vector<RankedAxiom>& AxiomRankings::by(const Guide& guide,
                                                  const std::atomic<bool>* stop) {
  const std::scoped_lock lock(mutex_);
  if (const auto known = rankings_.find(&guide); known != rankings_.end()) return known->second;
  Meter meter(stop);
  std::vector<RankedAxiom> ranking =
      rank(AxiomSurvey(groundwork_, guide, stop), groundwork_.statements,
           guide.network(Guide::kAxiom), meter);
  return rankings_[&guide] = std::move(ranking);
}

std::string AxiomRankings::lessons(const Guide& guide, const std::atomic<bool>* stop) {
  const Statements& statements = groundwork_.statements;
  const AxiomSurvey survey(groundwork_, guide, stop);
  Meter meter(stop);
  std::vector<Lessons::Formula> axioms;
  Examples examples;
  for (const RankedAxiom& axiom : rank(survey, statements, guide.network(Guide::kAxiom), meter)) {
    const Step* step = statements[axiom.statement].step;
    axioms.push_back({lesson_key(step->input), shape_of(step->literals()[0].left)});
    add_example(examples, -1, survey.describe(axiom.statement).all());
  }
  return Lessons::of_axioms(shape_of_goal(statements), axioms, std::move(examples));
}

std::uint32_t lesson_key(const InputFormula* formula) {
  boost::crc_32_type sum;
  if (formula != nullptr) sum.process_bytes(formula->name.data(), formula->name.size());
  return sum.checksum();
}

}  // namespace pride
