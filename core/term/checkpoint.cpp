#include "core/term/checkpoint.hpp"

#include <utility>

namespace pride {
namespace {

thread_local const Checkpoint* innermost = nullptr;

}  // namespace

Checkpoint::Checkpoint(std::function<void()> inspect)
    : inspect_(std::move(inspect)), outer_(std::exchange(innermost, this)) {}

Checkpoint::~Checkpoint() { innermost = outer_; }

void Checkpoint::pass() {
  if (innermost != nullptr) innermost->inspect_();
}

}  // namespace pride
