#include "core/base/id_table.hpp"

#include <gtest/gtest.h>

namespace pride {
namespace {

TEST(IdTable, FindsEachIdAmongThoseWithItsHash) {
  constexpr std::uint32_t kCount = 1000;
  IdTable table;
  for (std::uint32_t id = 0; id < kCount; ++id) table.insert(id / 3 * 64, id);
  const auto find = [&](std::uint32_t wanted) {
    return table.find(wanted / 3 * 64, [&](std::uint32_t id) { return id == wanted; });
  };
  for (std::uint32_t id = 0; id < kCount; ++id) EXPECT_EQ(find(id), id);
  EXPECT_EQ(find(kCount), std::nullopt);
}

}  // namespace
}  // namespace pride
