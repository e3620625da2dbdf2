#include "strategies/agent_appraiser.hpp"

#include "core/base/hash.hpp"
#include "guidance/outline.hpp"
#include "strategies/options.hpp"

namespace pride {
namespace {

constexpr std::size_t kSample = 48;
constexpr std::size_t kBuckets = 128;
// Later ones would change the format.
constexpr std::size_t kKnownFeatures = 8;

// A hash of the setting picks its input, so a model stays valid when options are added.
std::array<float, kBuckets> fingerprint_of(const Strategy& strategy) {
  static const Strategy standard;
  std::array<float, kBuckets> buckets{};
  for (const Option& option : strategy_options()) {
    const double value = option.get(strategy);
    if (value == option.get(standard)) continue;
    std::uint64_t hash = 0;
    for (const char letter : option.name) hash = mix(hash, letter);
    hash = mix(mix(hash, std::bit_cast<std::uint64_t>(value)), 0);
    buckets[hash % kBuckets] += (hash / kBuckets) % 2 == 0 ? 1 : -1;
  }
  return buckets;
}

}  // namespace

AgentAppraiser::AgentAppraiser(const Statements& statements, const Features& features) {
  Outline goal;
  Outline axioms;
  const std::size_t stride = 1 + statements.size() / kSample;
  std::size_t position = 0;
  for (const TypedStatement& statement : statements.all()) {
    if (statement.kind == TypedStatement::Kind::kGoal) {
      if (goal.formulas < kSample) goal.count(statement.step->literals()[0].left);
    } else if (position++ % stride == 0) {
      axioms.count(statement.step->literals()[0].left);
    }
  }
  for (std::size_t feature = 0; feature < kKnownFeatures; ++feature)
    problem_.add(features[feature]);
  goal.describe(problem_);
  axioms.describe(problem_);
  problem_.add_magnitudes(statements.size(), statements.symbol_limit());
}

AgentAppraiser::Description AgentAppraiser::describe(const Member& member) const {
  Description description = problem_;
  description.add(member.kind == AgentKind::kInstantiation);
  for (const float bucket : fingerprint_of(member.strategy)) description.add(bucket);
  return description;
}

AgentAppraiser::Description AgentAppraiser::with_progress(Description description, Work work,
                                                          std::uint64_t generated,
                                                          std::uint64_t processed) {
  const auto per = [](std::uint64_t amount, std::uint64_t count) {
    return count == 0 ? 0 : static_cast<double>(amount) / static_cast<double>(count);
  };
  description.add(processed > 0);
  description.add_magnitudes(per(generated, processed), per(work, generated), per(work, processed));
  return description;
}

}  // namespace pride
