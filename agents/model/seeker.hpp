// A search for a model that goes on a little at a time.
#pragma once

#include <cstddef>
#include <cstdint>

#include "core/proof/model.hpp"

namespace pride::model {

class Seeker {
 public:
  enum class State : std::uint8_t { kSearching, kFound, kGaveUp };

  virtual ~Seeker() = default;

  // Sets the meter's allowance as it sees fit.
  virtual State advance() = 0;
  // Once, after kFound. Throws Overrun if it is too large to write down.
  virtual Model model() = 0;

  virtual std::uint64_t attempts() const = 0;
  virtual std::uint64_t candidates() const = 0;
  virtual std::size_t bytes() const = 0;

 protected:
  // A step cannot be interrupted. One that needs more than this shows that the search is hopeless.
  static void allow_a_step(Meter& meter) {
    constexpr Work kAllowance = 20'000'000;
    meter.allow(kAllowance + meter.work() / 4);
  }
};

}  // namespace pride::model
