// A small neural network that gives one number. Every processor gives the same one, bit for bit.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cassert>
#include <cstdint>
#include <span>

namespace pride {

// Two hidden layers of the same width, with rectifiers. A blank one scores everything 0.
class Network {
 public:
  static constexpr std::size_t kBlock = 32;  // a width is a multiple of it
  static constexpr std::size_t kWidest = 256;
  static constexpr float kHighestScore = 50;

  static constexpr std::size_t weights_for(std::size_t inputs, std::size_t width) {
    return width == 0 ? 0 : (inputs + 1) * width + (width + 1) * width + width;
  }

  Network() = default;
  // A hidden layer is its biases, and then a row for each of its inputs.
  Network(std::size_t width, std::span<const float> weights) : width_(width), weights_(weights) {}

  bool is_blank() const { return width_ == 0; }
  // Lies within ±kHighestScore, whatever the weights are.
  float score(std::span<const float> inputs) const;

 private:
  std::size_t width_ = 0;
  std::span<const float> weights_;
};

// About log₂(1 + amount), from the bits of the number: quick, and free of any library's rounding.
inline float magnitude(float amount) {
  constexpr std::int32_t kOne = std::bit_cast<std::int32_t>(1.0F);
  return static_cast<float>(std::bit_cast<std::int32_t>(1 + amount) - kOne) * 0x1p-23F;
}

// About e to the power of a score, in the same way.
inline double odds_of(float score) {
  constexpr float kBitsPerUnit = 1.442695F * 0x1p23F;
  return std::bit_cast<float>(std::bit_cast<std::int32_t>(1.0F) +
                              static_cast<std::int32_t>(score * kBitsPerUnit));
}

// What a network is told. The order is part of the format of models.
template <std::size_t kSize>
class Inputs {
 public:
  template <class... Values>
  void add(Values... values) {
    ((values_[size_++] = static_cast<float>(values)), ...);
  }
  template <class... Amounts>
  void add_magnitudes(Amounts... amounts) {
    add(magnitude(static_cast<float>(amounts))...);
  }
  template <class Part, class Whole>
  void add_ratio(Part part, Whole whole) {
    add(whole > 0 ? static_cast<float>(part) / static_cast<float>(whole) : 0);
  }

  std::span<const float> all() const {
    assert(size_ == kSize);
    return values_;
  }

 private:
  std::array<float, kSize> values_{};
  std::size_t size_ = 0;
};

}  // namespace pride
