#include "engine/limits/huge_pages.hpp"

#include <malloc.h>
#include <sys/mman.h>

#include <cstdint>

namespace pride {
namespace {

// A sanitizer's shadow memory is sparse, and would swell.
#if defined(__SANITIZE_THREAD__) || defined(__SANITIZE_ADDRESS__)
constexpr bool kIsSanitized = true;
#else
constexpr bool kIsSanitized = false;
#endif

constexpr std::size_t kLeastBytesPerCore = std::size_t{256} << 20;
// A page can be huge only if all of it is writable when first touched. So a thread's heap opens
// whole, and serves all that malloc allows it to.
constexpr int kWholeHeap = 64 << 20;
constexpr int kLargestFromHeap = kWholeHeap / 2;
constexpr int kUsualPadding = 128 << 10;

// Linux skips the gaps in a range. Where it has no huge pages this fails, and nothing is lost.
void advise_all_memory(int advice) {
  const auto stack = reinterpret_cast<std::uintptr_t>(__builtin_frame_address(0));
  madvise(nullptr, stack, advice);
}

}  // namespace

HugePages::HugePages(const Limits& limits)
    : most_bytes_(limits.bytes / 2),
      are_in_use_(!kIsSanitized && most_bytes_ >= kLeastBytesPerCore * limits.cores) {
  if (!are_in_use_) return;
  mallopt(M_TOP_PAD, kWholeHeap);
  mallopt(M_MMAP_THRESHOLD, kLargestFromHeap);
}

void HugePages::renew(std::size_t resident_bytes) {
  if (!are_in_use_) return;
  are_in_use_ = resident_bytes < most_bytes_;
  advise_all_memory(are_in_use_ ? MADV_HUGEPAGE : MADV_NOHUGEPAGE);
  if (!are_in_use_) mallopt(M_TOP_PAD, kUsualPadding);
}

}  // namespace pride
