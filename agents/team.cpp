#include "agents/team.hpp"

#include <cmath>

#include "agents/external/external_agent.hpp"
#include "agents/fresh/division_agent.hpp"
#include "agents/fresh/fresh_agent.hpp"
#include "agents/lemmas/lemma_agents.hpp"
#include "agents/modal/modal_agent.hpp"
#include "agents/model/model_agent.hpp"
#include "agents/unification/unification_agent.hpp"
#include "core/term/theory.hpp"
#include "guidance/lessons.hpp"
#include "strategies/agent_appraiser.hpp"

namespace pride {
namespace {

// What a prover that the portfolio does not mention gets, against all native agents together.
constexpr double kShareOfGuest = 0.125;
constexpr double kShareOfArithmeticGuest = 0.5;
// Of a prover's share.
constexpr double kPartForSnapshots = 0.3;

// No filter makes a huge formula smaller, so every agent pays in full before it can infer anything.
// Better that a few get through than that all get stuck: each has this part of the weight of the
// one before it.
constexpr std::uint32_t kHugeFormula = 100'000;
constexpr double kTaper = 0.25;
constexpr double kLeastWeight = 1e-4;

// An agent that stops before it has taken in the largest formula has only spent memory.
constexpr Work kWorkPerNode = 300;

constexpr Work kOpening = 20'000;

constexpr AgentId kMostAgents = kPreprocessing;

class Team {
 public:
  Team(const Portfolio& portfolio, Blackboard& blackboard, Scheduler& scheduler,
       const Features& features)
      : portfolio_(portfolio),
        blackboard_(blackboard),
        scheduler_(scheduler),
        features_(features),
        taper_(blackboard.statements.largest_size() > kHugeFormula ? kTaper : 1) {}

  bool suits(const Member& member) const {
    return member.suits(features_) &&
           (member.kind != AgentKind::kModal || may_be_modal(blackboard_));
  }

  void add_native(const Member& member, std::uint64_t seed) {
    const double share = member.share * std::max(std::pow(taper_, next_), kLeastWeight);
    // The shares of the others are for the rare goal that runs.
    if (member.kind < AgentKind::kInduction) native_shares_ += share;
    if (next_ == 0 && !features_[Feature::kLarge]) scheduler_.open_with(kOpening);
    if (member.kind == AgentKind::kModel || member.kind == AgentKind::kModal)
      blackboard_.verdict.add_model_seeker();
    Forecast forecast = forecast_for(member);
    scheduler_.add(
        member.name, share,
        [&member, &board = blackboard_, &portfolio = portfolio_, features = features_, seed,
         id = next_++] {
          switch (member.kind) {
            case AgentKind::kUnification: return make_unification_agent(board, id);
            case AgentKind::kModel: return make_model_agent(board, id);
            case AgentKind::kModal: return make_modal_agent(board, id);
            case AgentKind::kInduction: return make_induction_agent(board, id, member.strategy);
            case AgentKind::kExploration: return make_exploration_agent(board, id);
            case AgentKind::kEvaluation: return make_evaluation_agent(board, id);
            case AgentKind::kDivision:
              return make_division_agent(board, id, {portfolio, features}, seed);
            case AgentKind::kInstantiation:
            case AgentKind::kSaturation:
            case AgentKind::kFresh:
            case AgentKind::kExternal: break;
          }
          return member.strategy.subgoals
                     ? make_subgoal_agent(board, id, member, {portfolio, features}, seed)
                     : make_search_agent(board, id, member, seed);
        },
        std::move(forecast));
  }

  // One for each core, so that every core has work for as long as the run lasts.
  void add_fresh(const Member& member, std::uint64_t seed) {
    const int siblings = scheduler_.cores();
    for (int i = 1; i <= siblings && next_ < kMostAgents; ++i) {
      scheduler_.add(member.name + '-' + std::to_string(i),
                     member.share * std::pow(taper_, next_) / siblings,
                     [&board = blackboard_, &portfolio = portfolio_, features = features_, seed,
                      siblings, id = next_++] {
                       return make_fresh_agent(board, id, {portfolio, features}, seed, siblings);
                     });
    }
  }

  void add_guest(const ExternalProvers& provers, Prover& prover) {
    const bool is_expert = has_arithmetic(blackboard_.signature) &&
                           prover.description.support_for(target_of(prover))->knows_arithmetic;
    add_external(prover.description.name,
                 std::max(native_shares_, Member::kLeastShare) *
                     (is_expert ? kShareOfArithmeticGuest : kShareOfGuest),
                 provers, prover);
  }

  // An agent for each of the prover's runs on the input, and one for the snapshots.
  void add_external(const std::string& name, double share, const ExternalProvers& provers,
                    Prover& prover) {
    const Target target = target_of(prover);
    const auto add = [&](const std::string& suffix, double part, const Errand& errand) {
      if (next_ == kMostAgents) throw PortfolioError("there are too many agents");
      scheduler_.add(name + suffix, share * part,
                     [&board = blackboard_, &provers, &prover, errand, id = next_++] {
                       return make_external_agent(board, id, provers, prover, errand);
                     });
    };
    const std::size_t runs = prover.description.support_for(target)->runs.size();
    const double for_snapshots = native_shares_ > 0 ? kPartForSnapshots : 0;
    // The first run counts twice.
    const double unit = (1 - for_snapshots) / static_cast<double>(runs + 1);
    for (std::size_t run = 0; run < runs; ++run) {
      add(":input-" + std::to_string(run + 1), run == 0 ? 2 * unit : unit,
          {Errand::Source::kInput, target, run});
    }
    if (for_snapshots == 0) return;
    add(":clauses", for_snapshots, {Errand::Source::kSnapshots, target, 0});
    blackboard_.snapshots.open();
  }

 private:
  Forecast forecast_for(const Member& member) {
    const Strategy& strategy = member.strategy;
    if (!strategy.learned_share || !member.searches_alone() || taper_ != 1) return {};
    if (!appraiser_) appraiser_.emplace(blackboard_.statements, features_);
    return [&network = Guide::or_built_in(strategy.guide).network(Guide::kAgent),
            lessons = blackboard_.lessons, id = next_,
            member = appraiser_->describe(member)](const AgentStatistics& so_far) {
      const auto agent =
          AgentAppraiser::with_progress(member, so_far.work, so_far.generated, so_far.processed);
      if (lessons != nullptr) lessons->describe_agent(id, agent.all());
      return odds_of(network.score(agent.all()));
    };
  }

  Target target_of(const Prover& prover) const {
    return prover.target_for(features_, has_arithmetic(blackboard_.signature));
  }

  const Portfolio& portfolio_;
  Blackboard& blackboard_;
  Scheduler& scheduler_;
  Features features_;
  std::optional<AgentAppraiser> appraiser_;
  double taper_;
  AgentId next_ = 0;
  double native_shares_ = 0;
};

}  // namespace

void enlist(const Portfolio& portfolio, std::uint64_t seed, Blackboard& blackboard,
            Scheduler& scheduler, ExternalProvers* provers, FeatureScanner scanner) {
  Team team(portfolio, blackboard, scheduler, scanner.scan(blackboard.statements));
  scheduler.lengthen_slices(kWorkPerNode * blackboard.statements.largest_size());
  for (const Member& member : portfolio.members) {
    if (member.kind == AgentKind::kExternal || !team.suits(member)) continue;
    if (member.kind == AgentKind::kFresh) {
      team.add_fresh(member, seed);
    } else {
      team.add_native(member, seed);
    }
  }
  if (provers == nullptr) return;
  for (const Member& member : portfolio.members) {
    if (member.kind == AgentKind::kExternal && team.suits(member))
      team.add_external(member.name, member.share, *provers,
                        provers->find(member.prover, member.name));
  }
  for (Prover* guest : provers->guests) team.add_guest(*provers, *guest);
}

}  // namespace pride
