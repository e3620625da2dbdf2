#include "core/syntax/syntax.hpp"

#include <gmock/gmock.h>

#include <array>

#include "core/syntax/foreign_notation.hpp"

namespace pride {
namespace {

TEST(Spine, GathersTheArgumentsOfNestedApplications) {
  SyntaxTree tree;
  const auto word = [&](const char* text, Syntaxes args = {}) {
    return tree.make(Form::kWord, text, nullptr, args);
  };
  const std::array args{word("a"), word("b"), word("c")};
  Syntax node = word("f", Syntaxes(args).first(1));
  for (Syntax arg : {args[1], args[2]})
    node = tree.make(Form::kApply, {}, nullptr, std::array{node, arg});
  const Spine spine(node);
  EXPECT_EQ(spine.head()->text, "f");
  EXPECT_TRUE(std::ranges::equal(spine.args(), args));
}

TEST(ForeignNotation, TheLongestOperatorAroundAPlaceWins) {
  const std::string_view text = "p <-> q";
  for (const int place : {2, 3, 4})
    EXPECT_EQ(foreign_operator(text, text.data() + place).value().written, "<->");
  EXPECT_FALSE(foreign_operator(text, text.data()));
  EXPECT_FALSE(foreign_operator(text, text.data() + text.size()));
}

}  // namespace
}  // namespace pride
