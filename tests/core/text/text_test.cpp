#include <gtest/gtest.h>

#include <array>
#include <string>

#include "core/text/byte_lanes.hpp"
#include "core/text/source.hpp"
#include "core/text/spelling.hpp"
#include "core/text/status.hpp"

namespace pride {
namespace {

TEST(Status, ExitCodesTellSettledFromUnsettledFromRefused) {
  EXPECT_EQ(exit_code_of(Status::kSuccess), 0);
  EXPECT_EQ(exit_code_of(Status::kTimeout), 1);
  EXPECT_EQ(exit_code_of(Status::kResourceOut), 1);
  EXPECT_EQ(exit_code_of(Status::kSyntaxError), 2);
}

TEST(Source, MessagesPointIntoABoundedAndHarmlessExcerpt) {
  const Source source("name", "% one\r\n% two\r\tp q % \x1B[2J \xE9");
  EXPECT_EQ(source.describe(source.text().data() + source.text().find('q'), "cause"),
            "name:3:4: cause\n"
            "   p q % ?[2J ?\n"
            "     ^");
  const Source wide("name", std::string(20'000, 'x'));
  EXPECT_LT(wide.describe(wide.text().data() + 10'000, mention(wide.text())).size(), 500);
}

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    bytes += static_cast<char>(big_endian ? unit >> 8 : unit);
    bytes += static_cast<char>(big_endian ? unit : unit >> 8);
  }
  return bytes;
}

TEST(Source, ReadsFilesAsPeopleSaveThem) {
  const std::string clean = "% c\r\n'\u00E9\u2200\U0001D539'";
  const std::u16string wide = u"% c\r\n'\u00E9\u2200\U0001D539'";
  for (const std::string& saved : {"\uFEFF" + clean, utf16(wide, false), utf16(wide, true),
                                   utf16(u"\uFEFF" + wide, false), utf16(u"\uFEFF" + wide, true)}) {
    EXPECT_EQ(Source("name", saved).text(), clean);
  }
}

TEST(ByteLanes, AgreeWithTheTestOfEachByte) {
  for (int code = 0; code < 256; ++code) {
    for (int lane = 0; lane < ByteLanes::kCount; ++lane) {
      std::string text(ByteLanes::kCount, 'm');
      text[lane] = static_cast<char>(code);
      EXPECT_EQ(ByteLanes::leading(ByteLanes(text.data()).within('a', 'z')),
                code >= 'a' && code <= 'z' ? ByteLanes::kCount : lane);
    }
  }
}

TEST(Spelling, FindsTheNameWithTheFewestEdits) {
  const auto names = std::to_array<std::string_view>({"mortar", "from", "mortal", "fork", "X"});
  EXPECT_EQ(nearest_name("mortl", names), "mortal");
  EXPECT_EQ(nearest_name("MORTAL", names), "mortal");
  EXPECT_EQ(nearest_name("form", names), "from");
  EXPECT_EQ(nearest_name("x", names), "X");
}

}  // namespace
}  // namespace pride
