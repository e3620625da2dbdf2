#include "core/base/meter.hpp"

#include "core/base/checkpoint.hpp"

namespace pride {

void Meter::poll() {
  constexpr Work kPollInterval = 4096;
  next_poll_ = work_ + kPollInterval;
  if (stop_ != nullptr && stop_->load(std::memory_order_relaxed)) throw Cancelled();
  if (work_ > ceiling_) throw Overrun();
  if (stop_ != nullptr) Checkpoint::pass();
}

}  // namespace pride
