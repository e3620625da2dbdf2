#include "blackboard/stack_guard.hpp"

#include <pthread.h>

#include <csignal>
#include <cstdint>
#include <memory>

namespace pride {
namespace {

thread_local std::uintptr_t stack_end = 0;

class SpareStack {
 public:
  SpareStack() {
    constexpr std::size_t kBytes = std::size_t{1} << 16;
    // A sanitizer brings its own.
    stack_t stack{};
    if (sigaltstack(nullptr, &stack) != 0 || stack.ss_flags != SS_DISABLE) return;
    memory_ = std::make_unique_for_overwrite<std::byte[]>(kBytes);
    stack = {memory_.get(), 0, kBytes};
    sigaltstack(&stack, nullptr);
  }

  ~SpareStack() {
    const stack_t none{nullptr, SS_DISABLE, 0};
    if (memory_ != nullptr) sigaltstack(&none, nullptr);
  }

 private:
  std::unique_ptr<std::byte[]> memory_;
};

}  // namespace

void guard_stack() {
  pthread_attr_t attributes;
  if (stack_end != 0 || pthread_getattr_np(pthread_self(), &attributes) != 0) return;
  void* lowest = nullptr;
  std::size_t size = 0;
  pthread_attr_getstack(&attributes, &lowest, &size);
  pthread_attr_destroy(&attributes);
  thread_local const SpareStack spare;
  stack_end = reinterpret_cast<std::uintptr_t>(lowest);
}

bool is_beyond_stack(const void* address) {
  constexpr std::uintptr_t kLargestFrame = std::uintptr_t{1} << 20;
  const auto place = reinterpret_cast<std::uintptr_t>(address);
  return place < stack_end && stack_end - place <= kLargestFrame;
}

}  // namespace pride
