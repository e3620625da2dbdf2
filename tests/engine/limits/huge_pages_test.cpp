#include "engine/limits/huge_pages.hpp"

#include <gtest/gtest.h>

namespace pride {
namespace {

constexpr std::size_t kGigabyte = std::size_t{1} << 30;

Limits limits_of(int cores, std::size_t bytes) {
  Limits limits;
  limits.cores = cores;
  limits.bytes = bytes;
  return limits;
}

TEST(HugePages, AreNotForATightLimit) {
  EXPECT_FALSE(HugePages(limits_of(8, kGigabyte)).are_in_use());
}

TEST(HugePages, AreGivenUpForGoodAsTheLimitNears) {
  HugePages pages(limits_of(1, kGigabyte));
  if (!pages.are_in_use()) GTEST_SKIP() << "built with a sanitizer";
  pages.renew(kGigabyte / 4);
  EXPECT_TRUE(pages.are_in_use());
  pages.renew(kGigabyte / 4 * 3);
  pages.renew(kGigabyte / 4);
  EXPECT_FALSE(pages.are_in_use());
}

}  // namespace
}  // namespace pride
