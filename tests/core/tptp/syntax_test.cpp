// From bytes to the syntax tree: encodings, grammar, includes and limits.
#include <pthread.h>
#include <unistd.h>

#include <filesystem>
#include <fstream>
#include <map>

#include "core/tptp/loader.hpp"
#include "core/tptp/parser.hpp"
#include "tests/support/files.hpp"
#include "tests/support/reading.hpp"

namespace pride {
namespace {

using testing::ElementsAre;
using testing::StartsWith;

std::string shape(Syntax node) {
  static const std::map<Form, std::string> labels{
      {Form::kApply, "@"},      {Form::kEqual, "="},   {Form::kColon, ":"}, {Form::kAssign, ":="},
      {Form::kIdentical, "=="}, {Form::kList, "list"}, {Form::kIndex, "#"}};
  std::string text = labels.contains(node->form) ? labels.at(node->form) : std::string(node->text);
  if (node->form == Form::kModality) text = '{' + text + '}';
  for (Syntax child : node->children()) text += ' ' + shape(child);
  return node->arity == 0 ? text : '(' + text + ')';
}

std::string parsed(const std::string& dialect, const std::string& formula) {
  Meter meter;
  return shape(
      parse_problem_text(dialect + "(a,axiom," + formula + ").", meter).statements()[0].formula);
}

TEST(Status, ExitCodesTellSettledFromUnsettledFromRefused) {
  EXPECT_EQ(exit_code_of(Status::kSuccess), 0);
  EXPECT_EQ(exit_code_of(Status::kTimeout), 1);
  EXPECT_EQ(exit_code_of(Status::kResourceOut), 1);
  EXPECT_EQ(exit_code_of(Status::kSyntaxError), 2);
}

TEST(Parser, BindersAndNegationTakeOneUnit) {
  EXPECT_EQ(parsed("fof", "![X]: p(X) & q"), "(& (! X (p X)) q)");
  EXPECT_EQ(parsed("fof", "~ a = b | ?[X]: X = a"), "(| (~ (= a b)) (? X (= X a)))");
  EXPECT_EQ(parsed("thf", "^[X: $i > $o]: X @ a"), "(@ (^ (X (> $i $o)) X) a)");
  EXPECT_EQ(parsed("thf", "f @-1 @ (&) @ (@-[X: $i]: p)"), "(@ f -1 & (@- (X $i) p))");
}

TEST(Parser, GivesEachNameOneSpelling) {
  EXPECT_EQ(parsed("fof", R"('p'('A',`A,'a b','it\'s','$sum'))"),
            R"((p 'A' 'A' 'a b' 'it\'s' '$sum'))");
}

TEST(Parser, GivesAllSpellingsOfAModalityOneShape) {
  for (const auto& [dialect, text] : {std::pair{"tff", "{$box(#a)} @ (p)"},
                                      {"thf", "{$box(#a)} @ p"},
                                      {"tff", "{$box(#a)}(p)"},
                                      {"qmf", "#box(a) : p"}}) {
    EXPECT_EQ(parsed(dialect, text), "(@ ({$box} (# a)) p)") << text;
  }
  EXPECT_EQ(parsed("tff", "[.] <.> p & q"), "(& (@ {[.]} (@ {<.>} p)) q)");
  EXPECT_EQ(parsed("tff", "[#a](p) => <#1> q"), "(=> (@ ({[.]} (# a)) p) (@ ({<.>} (# 1)) q))");
  EXPECT_EQ(parsed("tff", "{$$obl} @ (p,q)"), "(@ {$$obl} p q)");
  EXPECT_EQ(parsed("thf", "$modal := [$k == [[#a] == $s, {$box(#b)} == $t]]"),
            "(:= $modal (list (== $k (list (== ({[.]} (# a)) $s) (== ({$box} (# b)) $t)))))");
}

TEST(Parser, KeepsRolesAndAnnotations) {
  Meter meter;
  const SyntaxTree tree = parse_problem_text(
      "cnf(1, axiom-local, p, inference(r,[],[a:[bind(X,$thf(f @ b))]]), [note]).", meter);
  const Statement& statement = tree.statements().at(0);
  EXPECT_EQ(shape(statement.name), "1");
  EXPECT_EQ(shape(statement.role), "(axiom local)");
  EXPECT_EQ(shape(statement.source),
            "(inference r list (list (: a (list (bind X ($thf (@ f b)))))))");
  EXPECT_EQ(shape(statement.information), "(list note)");
}

TEST(Parser, RefusesWhatTheGrammarLacks) {
  for (const auto& [text, cause] : {
           std::pair{"fof(a,axiom,p & q | r).", "1:19: `|` after `&` needs brackets"},
           {"fof(a,axiom,p => q => r).", "needs brackets"},
           {"fof(a,axiom,p => ()).", "expected a formula"},
           {"fof(a,axiom,p @ a).", "`@` cannot stand here in `fof`"},
           {"fof(a,axiom,![X: $i]: p).", "`:` cannot stand here"},
           {"thf(a,axiom,![X]: $true).", "the variable's type"},
           {"cnf(a,axiom,p & q).", "`&` cannot stand here in `cnf`"},
           {"cnf(a,axiom,~ (p | q)).", "a literal has no `|`"},
           {"fof(A,axiom,p).", "expected a name"},
           {"fof(a,axiom,p)\n\n", "1:15: expected `.`, but found the end of the file"},
           {"fof(a,axiom,'p).\n", "not closed"},
           {"fof(a,axiom,'').", "cannot be empty"},
           {"fof(a,axiom,'a\\b').", "backslash"},
           {"fof(a,axiom,p). /* open", "never closed"},
           {"fof(a,axiom,p \u2227 q).", "plain ASCII"},
           {"tff(t,type,$: $tType).", "a name must follow"},
           {"fool(a,axiom,p).", "found `fool`"},
       }) {
    EXPECT_THAT(refusal(text), is_refusal("SyntaxError", cause));
  }
  EXPECT_THAT(refusal(std::string("fof(a,axiom,p).\0fof(b,axiom,q).", 31)),
              is_refusal("SyntaxError", "code 0"));
}

TEST(Messages, PointIntoABoundedAndHarmlessExcerpt) {
  EXPECT_EQ(refusal("% one\r\n% two\r\tfof(a,axiom,p q). % \x1B[2J \xE9"),
            "SyntaxError <text>:3:16: expected `)`, but found `q`\n"
            "   fof(a,axiom,p q). % ?[2J ?\n"
            "                 ^");
  const std::string padding(10'000, 'x');
  EXPECT_LT(refusal("fof(a,axiom," + padding + ' ' + padding + ").").size(), 500);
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
  Workbench bench;
  const std::string clean = "fof(a,axiom,'\u00E9\u2200\U0001D539').";
  const std::u16string wide = u"% c\r\nfof(a,axiom,'\u00E9\u2200\U0001D539').";
  for (const std::string& saved :
       {"\uFEFF" + clean, "% caf\xE9\r\n" + clean + "\r\n", "% old\r" + clean + "% last",
        "/* \xFF */\u00A0" + clean, utf16(wide, false), utf16(wide, true),
        utf16(u"\uFEFF" + wide, false), utf16(u"\uFEFF" + wide, true)}) {
    EXPECT_EQ(last_formula(bench, saved), last_formula(bench, clean));
  }
}

std::string refusal_on_large_stack(std::string text) {
  const auto run = [](void* argument) -> void* {
    auto& input_then_result = *static_cast<std::string*>(argument);
    input_then_result = refusal(input_then_result);
    return nullptr;
  };
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, TermBank::kStackBytes);
  pthread_t thread;
  if (pthread_create(&thread, &attributes, run, &text) == 0) pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
  return text;
}

TEST(Limits, NestingIsRefusedBeforeTheStackEnds) {
  const std::size_t allowed = Parser::kDeepestNesting - 10;
  EXPECT_EQ(refusal_on_large_stack("fof(a,axiom,p(" + repeated("f(", allowed) + "a" +
                                   repeated(")", allowed) + "))."),
            "accepted");
  for (const char* opening : {"(", "~ ", "f(", "[", "![X: $i]: ", "a := ", "[.]", "{$b(#"}) {
    EXPECT_THAT(
        refusal_on_large_stack("thf(a,axiom," + repeated(opening, Parser::kDeepestBrackets + 1)),
        is_refusal("InputError", "levels deep"));
  }
  EXPECT_THAT(refusal_on_large_stack("fof(a,axiom,p," + repeated("a:[", allowed)),
              is_refusal("InputError", "levels deep"));
}

TEST(Limits, BracketsAroundOneConnectiveAreNoNesting) {
  const std::size_t depth = Parser::kDeepestBrackets;
  const auto to_the_left = [&](const std::string& rest) {
    return "thf(p,type,p:$o). thf(a,axiom," + repeated("(", depth) + "p" + repeated(rest, depth) +
           ").";
  };
  EXPECT_EQ(refusal_on_large_stack(to_the_left(" & p)")), "accepted");
  EXPECT_EQ(refusal_on_large_stack("fof(a,axiom," + repeated("(p | ", depth) + "q" +
                                   repeated(")", depth) + ")."),
            "accepted");
  for (const char* rest : {" => p)", " = p)", " @ p)"}) {
    EXPECT_THAT(refusal_on_large_stack(to_the_left(rest)),
                is_refusal("InputError", "30000 levels deep"));
  }
}

TEST(Limits, AFormulaThatExpandsTooFarIsNamed) {
  EXPECT_THAT(refusal("tff(p,type,p:$o).\ntff(big,axiom," + repeated("$let(p:$o,p:=(p&p),", 30) +
                      "p" + repeated(")", 30) + ")."),
              is_refusal("ResourceOut", "<text>:2:5: `big` is beyond the size limit"));
  EXPECT_THAT(refusal("thf(long,type,c:" + repeated("$i > ", 100'000) + "$o)."),
              is_refusal("ResourceOut", "`long` is beyond the size limit"));
}

TEST(Limits, CancellationReachesTheParser) {
  const std::atomic<bool> stop = true;
  Meter meter(&stop);
  EXPECT_THROW(parse_problem_text("fof(a,axiom,p).", meter), Cancelled);
}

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

}  // namespace
}  // namespace pride
