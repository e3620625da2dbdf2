#include "guidance/network.hpp"

#include <cmath>

namespace pride {
namespace {

// Each lane sums one neuron's terms in order, so the width of the registers changes no result.
template <std::size_t kLanes>
[[gnu::always_inline]] inline const float* fire(std::span<const float> inputs, const float* weights,
                                                std::span<float> outputs) {
  // GCC ignores the attribute in an alias.
  // NOLINTNEXTLINE(modernize-use-using)
  typedef float Lanes __attribute__((vector_size(kLanes * sizeof(float)), aligned(4), may_alias));
  constexpr std::size_t kRegisters = Network::kBlock / kLanes;
  for (std::size_t block = 0; block < outputs.size(); block += Network::kBlock) {
    const float* row = weights + block;
    Lanes sums[kRegisters];
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kRegisters; ++i) sums[i] = reinterpret_cast<const Lanes*>(row)[i];
    for (const float input : inputs) {
      row += outputs.size();
#pragma GCC unroll 8
      for (std::size_t i = 0; i < kRegisters; ++i)
        sums[i] += input * reinterpret_cast<const Lanes*>(row)[i];
    }
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kRegisters; ++i)
      reinterpret_cast<Lanes*>(&outputs[block])[i] = sums[i] > 0 ? sums[i] : 0;
  }
  return weights + (inputs.size() + 1) * outputs.size();
}

template <std::size_t kLanes>
[[gnu::always_inline]] inline float run(std::span<const float> inputs, const float* weights,
                                        std::size_t width) {
  float first[Network::kWidest];
  float second[Network::kWidest];
  weights = fire<kLanes>(inputs, weights, {first, width});
  weights = fire<kLanes>({first, width}, weights, {second, width});
  std::array<float, 4> sums{};
  for (std::size_t i = 0; i < width; i += sums.size()) {
    for (std::size_t j = 0; j < sums.size(); ++j) sums[j] += second[i + j] * weights[i + j];
  }
  return (sums[0] + sums[1]) + (sums[2] + sums[3]);
}

#ifdef __x86_64__
[[gnu::target("avx2")]] float run_wide(std::span<const float> inputs, const float* weights,
                                       std::size_t width) {
  return run<8>(inputs, weights, width);
}
#endif

float run_fastest(std::span<const float> inputs, const float* weights, std::size_t width) {
#ifdef __x86_64__
  if (__builtin_cpu_supports("avx2")) return run_wide(inputs, weights, width);
#endif
  return run<4>(inputs, weights, width);
}

}  // namespace

float Network::score(std::span<const float> inputs) const {
  if (is_blank()) return 0;
  assert(weights_.size() == weights_for(inputs.size(), width_));
  const float score = run_fastest(inputs, weights_.data(), width_);
  return std::isnan(score) ? 0 : std::clamp(score, -kHighestScore, kHighestScore);
}

}  // namespace pride
