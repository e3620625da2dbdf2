#pragma once

#include <stdexcept>

namespace pride::check {

// Why the step at hand is bad.
struct Rejection : std::runtime_error {
  using std::runtime_error::runtime_error;
};

inline void require(bool condition, const char* otherwise) {
  if (!condition) throw Rejection(otherwise);
}

}  // namespace pride::check
