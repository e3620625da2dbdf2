#include "core/base/checkpoint.hpp"

#include <utility>

namespace pride {
namespace {

thread_local Checkpoint* innermost = nullptr;

}  // namespace

Checkpoint::Checkpoint(std::function<void()> inspect)
    : inspect_(std::move(inspect)), outer_(std::exchange(innermost, this)) {}

Checkpoint::~Checkpoint() { innermost = outer_; }

void Checkpoint::pass() {
  using Clock = std::chrono::steady_clock;
  if (innermost == nullptr || Clock::now() < innermost->next_inspection_) return;
  innermost->inspect_();
  innermost->next_inspection_ = Clock::now() + std::chrono::milliseconds(1);
}

}  // namespace pride
