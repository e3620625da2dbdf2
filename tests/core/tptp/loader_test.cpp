#include <unistd.h>

#include <filesystem>
#include <fstream>

#include "tests/support/files.hpp"
#include "tests/support/reading.hpp"

namespace pride {
namespace {

using testing::ElementsAre;
using testing::StartsWith;

class Files : public testing::Test {
 protected:
  Files() { std::filesystem::create_directories(folder); }
  ~Files() override { std::filesystem::remove_all(folder); }

  void write(const std::string& name, const std::string& text) const {
    std::filesystem::create_directories((folder / name).parent_path());
    std::ofstream(folder / name) << text;
  }

  // Each formula as `name@file`.
  std::vector<std::string> read(const std::string& name) {
    const Problem problem = read_problem(folder / name, folder / "library", bench.bank());
    std::vector<std::string> formulas;
    for (const InputFormula& input : problem.formulas)
      formulas.push_back(input.name + '@' +
                         problem.files[input.file].substr(folder.string().size() + 1));
    return formulas;
  }

  std::string refusal_of_file(const std::string& name) {
    return refusal_of([&] { read(name); });
  }

  const std::filesystem::path folder =
      std::filesystem::path(testing::TempDir()) / ("pride-" + std::to_string(getpid()));
  Workbench bench;
};

TEST_F(Files, IncludesResolveBesideTheFileThenInTheLibrary) {
  write("main.p", "include('near.ax'). fof(m,axiom,p). include('sets/far.ax').");
  write("near.ax", "fof(n,axiom,p).");
  write("library/near.ax", "fof(hidden,axiom,p).");
  write("library/sets/far.ax", "include('it\\'s.ax',*).");
  write("library/sets/it's.ax", "fof(f,axiom,p).");
  EXPECT_THAT(read("main.p"), ElementsAre("n@near.ax", "m@main.p", "f@library/sets/it's.ax"));
}

TEST_F(Files, ASelectionReachesNestedIncludes) {
  write("main.p", "fof(m,axiom,p). include('outer.ax',[3,'a']).");
  write("outer.ax", "fof(a,axiom,p). fof(b,axiom,p). include('inner.ax').");
  write("inner.ax", "fof(3,axiom,p). fof(d,axiom,p).");
  EXPECT_THAT(read("main.p"), ElementsAre("m@main.p", "a@outer.ax", "3@inner.ax"));
  write("typo.p", "include('outer.ax',[a,z]).");
  EXPECT_THAT(refusal_of_file("typo.p"), is_refusal("InputError", "has no formula `z`"));
}

TEST_F(Files, ACycleIsNamed) {
  write("a.p", "include('b.p').");
  write("b.p", "include('./a.p').");
  EXPECT_THAT(refusal_of_file("a.p"),
              testing::ContainsRegex("^InputError .*cycle: .*a.p -> .*b.p -> .*a.p"));
}

TEST_F(Files, EndlessIncludesAreRefused) {
  for (std::size_t i = 0; i <= kDeepestInclude + 1; ++i)
    write("deep" + std::to_string(i), "include(deep" + std::to_string(i + 1) + ").");
  EXPECT_THAT(refusal_of_file("deep0"), is_refusal("InputError", "includes nest"));
  write("empty", "");
  write("wide", repeated("include(empty).", kMostFiles));
  EXPECT_THAT(refusal_of_file("wide"), is_refusal("InputError", "files are included"));
}

TEST_F(Files, IncludesThatFanOutAreRefusedUnexpanded) {
  for (int i = 0; i < 60; ++i)
    write("fan" + std::to_string(i), repeated("include(fan" + std::to_string(i + 1) + ").", 2));
  write("fan60", repeated("fof(a,axiom,p).", 1000));
  EXPECT_THAT(refusal_of_file("fan0"), is_refusal("InputError", "files are included"));
  write("fan60", repeated("fof(a,axiom,p).", 1000) + '%' + std::string(1 << 20, ' '));
  EXPECT_THAT(refusal_of_file("fan0"), is_refusal("InputError", "larger than 1024 MiB"));
  EXPECT_LT(bench.meter().work(), 100'000U);
}

TEST_F(Files, AFileCanBeIncludedAgainAndFromAnotherFolder) {
  write("main.p", "include('one/x.ax',[a]). include('one/x.ax',[b]). include('two/x.ax',[c]).");
  write("one/x.ax", "fof(a,axiom,p). include('y.ax').");
  write("one/y.ax", "fof(b,axiom,p).");
  write("two/y.ax", "fof(c,axiom,p).");
  std::filesystem::create_symlink(folder / "one/x.ax", folder / "two/x.ax");
  EXPECT_THAT(read("main.p"), ElementsAre("a@one/x.ax", "b@one/y.ax", "c@two/y.ax"));
}

TEST_F(Files, AnEndlessDeviceIsRefusedAtOnce) {
  write("main.p", "include('/dev/zero').");
  EXPECT_THAT(refusal_of_file("main.p"), is_refusal("InputError", "is not a regular file"));
  EXPECT_THAT(refusal_of_file("/dev/zero"), is_refusal("InputError", "a device, not a file"));
  EXPECT_THAT(refusal_of_file("/dev/null"), is_refusal("InputError", "no formulas"));
}

TEST_F(Files, WhatCannotBeReadIsAnInputError) {
  write("blank.p", "% nothing\n");
  write("main.p", "include('gone.ax').");
  write("huge.p", "");
  std::filesystem::resize_file(folder / "huge.p", kMostInputBytes + 1);
  EXPECT_THAT(refusal_of_file("gone.p"), is_refusal("InputError", "No such file"));
  EXPECT_THAT(refusal_of_file("."), is_refusal("InputError", "directory"));
  EXPECT_THAT(refusal_of_file("blank.p"), is_refusal("InputError", "no formulas"));
  EXPECT_THAT(refusal_of_file("main.p"), is_refusal("InputError", "main.p:1:9: there is no file"));
  EXPECT_THAT(refusal_of_file("huge.p"), is_refusal("InputError", "larger than"));
}

TEST_F(Files, ADashIsStandardInput) {
  write("main.p", "fof(a,axiom,p q).");
  ASSERT_NE(std::freopen((folder / "main.p").c_str(), "r", stdin), nullptr);
  EXPECT_THAT(refusal_of([&] { read_problem("-", "", bench.bank()); }),
              StartsWith("SyntaxError <stdin>:1:15"));
}

TEST_F(Files, AConsumerGetsTheStatementsUntilTheirOrderIsInDoubt) {
  write("a.ax", "fof(a,axiom,p). include('b.ax').");
  write("b.ax", "fof(b,axiom,p).");
  const auto trace = [&](const std::string& text) {
    write("main.p", text);
    std::string names;
    const auto consume = [&](const Statement& statement) {
      const bool is_axiom = statement.role->is_word("axiom");
      if (is_axiom) names += statement.name->text;
      return is_axiom;
    };
    const StatementConsumer consumer(consume);
    SyntaxTree tree;
    parse_problem_into(tree, folder / "main.p", {.consumer = &consumer}, bench.meter());
    names += '|';
    for (const Statement& statement : tree.statements()) names += statement.name->text;
    return names;
  };
  EXPECT_EQ(trace("include('a.ax'). fof(c,axiom,p)."), "abc|");
  EXPECT_EQ(trace("fof(c,axiom,p). fof(g,conjecture,p). include('a.ax')."), "c|gab");
  EXPECT_EQ(trace("include('a.ax'). include('a.ax'). fof(c,axiom,p)."), "ab|abc");
  EXPECT_EQ(trace("include('b.ax'). include('a.ax',[b]). fof(c,axiom,p)."), "b|bc");
}

TEST_F(Files, AProblemContinuesTheTreeOfItsLeadingIncludes) {
  write("a.ax", "fof(a,axiom,p).");
  write("main.p", "include('a.ax'). include('a.ax',[a]). include('a.ax'). fof(m,axiom,p).");
  const std::vector<std::string> leading = leading_includes(folder / "main.p", "");
  ASSERT_THAT(leading, ElementsAre(folder / "a.ax"));
  SyntaxTree tree = parse_problem(leading[0], "", bench.meter());
  parse_problem_into(tree, folder / "main.p", {.known_includes = 1}, bench.meter());
  EXPECT_EQ(tree.statements().size(), 4);
  write("broken.p", "include('a.ax'). include('gone.ax').");
  EXPECT_EQ(leading_includes(folder / "broken.p", ""), leading);
}

TEST_F(Files, TheEncodingMakesNoDifference) {
  write("main.p", std::string("f\0o\0f\0(\0a\0,\0l\0e\0m\0m\0a\0,\0p\0)\0.\0", 30));
  EXPECT_THAT(read("main.p"), ElementsAre("a@main.p"));
  write("main.p",
        "\uFEFF% caf\xE9\r/* \xFF */\u00A0"
        "fof(a,axiom,p).\r\n% last");
  EXPECT_THAT(read("main.p"), ElementsAre("a@main.p"));
}

}  // namespace
}  // namespace pride
