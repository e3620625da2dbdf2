#include "guidance/network.hpp"

#include <gtest/gtest.h>

#include <cmath>
#include <random>

namespace pride {
namespace {

// One sum at a time, in the order that the format prescribes.
float plain_score(std::vector<float> values, std::span<const float> weights, std::size_t width) {
  for (int layer = 0; layer < 2; ++layer) {
    std::vector<float> sums(weights.begin(), weights.begin() + static_cast<std::ptrdiff_t>(width));
    for (std::size_t from = 0; from < values.size(); ++from) {
      for (std::size_t to = 0; to < width; ++to)
        sums[to] += values[from] * weights[(from + 1) * width + to];
    }
    weights = weights.subspan((values.size() + 1) * width);
    for (float& sum : sums) sum = std::max(sum, 0.0F);
    values = sums;
  }
  std::array<float, 4> sums{};
  for (std::size_t i = 0; i < width; ++i) sums[i % 4] += values[i] * weights[i];
  return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

TEST(NetworkTest, VectorInstructionsChangeNoBit) {
  std::mt19937 random(1);
  const auto draw = [&] { return std::uniform_real_distribution(-0.3F, 0.3F)(random); };
  for (const std::size_t width : {32, 64, 256}) {
    std::vector<float> inputs(1 + random() % 100);
    std::vector<float> weights(Network::weights_for(inputs.size(), width));
    std::ranges::generate(inputs, draw);
    std::ranges::generate(weights, draw);
    EXPECT_EQ(Network(width, weights).score(inputs), plain_score(inputs, weights, width));
  }
}

TEST(NetworkTest, WildWeightsGiveABoundedScore) {
  const std::array inputs{1e30F, -1e30F};
  for (const float weight : {3e38F, -3e38F, 1e3F}) {
    const std::vector<float> weights(Network::weights_for(inputs.size(), 32), weight);
    EXPECT_LE(std::abs(Network(32, weights).score(inputs)), Network::kHighestScore);
  }
}

TEST(NetworkTest, ApproximatesLogarithmsAndPowers) {
  for (const float number : {0.0F, 0.4F, 3.0F, 49.0F}) {
    EXPECT_NEAR(magnitude(number), std::log2(1 + number), 0.09);
    EXPECT_NEAR(std::log(odds_of(number)), number, 0.07);
    EXPECT_NEAR(std::log(odds_of(-number)), -number, 0.07);
  }
}

}  // namespace
}  // namespace pride
