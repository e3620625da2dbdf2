// The grammar and its limits.
#include <pthread.h>

#include <map>

#include "core/tptp/loader.hpp"
#include "core/tptp/parser.hpp"
#include "tests/support/reading.hpp"

namespace pride {
namespace {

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

TEST(Parser, ASequentIsAnImplication) {
  for (const char* dialect : {"fof", "tff", "thf"}) {
    EXPECT_EQ(parsed(dialect, "[p,p => q] --> [q,r]"), "(=> (& p (=> p q)) (| q r))");
    EXPECT_EQ(parsed(dialect, "([] --> [p])"), "(=> $true p)");
    EXPECT_EQ(parsed(dialect, "[p] --> []"), "(=> p $false)");
  }
  EXPECT_EQ(parsed("tff", "[[.] p] --> [p]"), "(=> (@ {[.]} p) p)");
}

TEST(Parser, ReadsOlderConditionalsAndDefinitions) {
  EXPECT_EQ(parsed("tff", "$ite_f(p,q,$ite_t(p,a,b) = a)"), "($ite p q (= ($ite p a b) a))");
  for (const char* text :
       {"$let_tf(![Y,X: t]: f(X,Y) = a, p)", "$let(f(X: t,Y) := a, p)",
        "$let_ff([![X: t]: ![Y]: (f(X,Y) <=> a)], p)", "$let_ft(![X: t,Y]: f(X,Y) <=> a, p)"}) {
    EXPECT_EQ(parsed("tff", text), "($let list (list (:= (f (X t) Y) a)) p)") << text;
  }
  EXPECT_EQ(parsed("tff", "$let(a := b; b := a, p)"), "($let list (list (:= a b) (:= b a)) p)");
  for (const auto& [text, cause] : {std::pair{"$let_tt(a = b)", "`$let_tt(definitions, body)`"},
                                    {"$let_tt(f(X) = a, b)", "distinct variables"},
                                    {"$let_tt(![X]: f(X,X) = a, b)", "distinct variables"},
                                    {"$let_tt(![X,Y]: f(X) = Y, b)", "`Y` is not a parameter"},
                                    {"$let_tt(X = a, b)", "the name that is defined"},
                                    {"$let_ff(p => q, p)", "expected a definition"}}) {
    EXPECT_THAT(refusal(std::string("tff(a,axiom,") + text + ")."),
                is_refusal("SyntaxError", cause));
  }
}

TEST(Parser, ReadsADefinitionByALambdaOverTypes) {
  EXPECT_EQ(parsed("thf", "c = (^[A: $tType]: ^[B: $tType, X: A]: X)"),
            parsed("thf", "![A: $tType, B: $tType]: ((c @ A @ B) = (^[X: A]: X))"));
  EXPECT_EQ(parsed("thf", "c = (^[A: $tType]: (d @ A))"),
            parsed("thf", "![A: $tType]: ((c @ A) = (d @ A))"));
}

TEST(Parser, AHashStartsACommentOnlyWhereItHasNoOtherUse) {
  Meter meter;
  EXPECT_EQ(
      parse_problem_text("#it's\nfof(a,axiom,p). #box : p\n # [X]: q", meter).statements().size(),
      1);
  EXPECT_EQ(parsed("fof", "p &\n# it's a box\n  ## [X]\n#\n# [TODO] q\nq"), "(& p q)");
  EXPECT_EQ(parsed("tff", "[\n# first\na]"), "(list a)");
  for (const std::string hash : {"\n#", "\n# "}) {
    EXPECT_EQ(parsed("qmf", hash + "box : p"), "(@ {$box} p)");
    EXPECT_EQ(parsed("qmf", hash + "dia(a) : p"), "(@ ({$dia} (# a)) p)");
    EXPECT_EQ(parsed("tff", "a =" + hash + "[X: $i]: p"), "(= a (# (X $i) p))");
    EXPECT_EQ(parsed("tff", "{$box(" + hash + "a)} @ (p)"), "(@ ({$box} (# a)) p)");
    EXPECT_EQ(parsed("tff", "[" + hash + "a] <" + hash + "b> p"),
              "(@ ({[.]} (# a)) (@ ({<.>} (# b)) p))");
  }
  EXPECT_THAT(refusal("qmf(a,axiom,p &\n#boks : q &\nr)."),
              is_refusal("SyntaxError", "`box` or `dia`"));
}

TEST(Parser, NamesTheNotationOfOtherLanguages) {
  for (const auto& [formula, cause] : {
           std::pair{"p -> q", "1:15: `->` is not TPTP; implication is written `=>`"},
           {"p ==> q", "1:15: `==>` is not TPTP; implication"},
           {"p --> q", "implication is written `=>`"},
           {"p <-> q", "`<->` is not TPTP; equivalence is written `<=>`"},
           {"p && q", "1:15: `&&` is not TPTP; conjunction is written `&`"},
           {"p /\\ q", "conjunction"},
           {"p ^ q", "conjunction"},
           {"p AND q", "`AND` is not TPTP; conjunction"},
           {"p \u2227 q", "`\u2227` is not TPTP; conjunction"},
           {"p || q", "disjunction is written `|`"},
           {"p \\/ q", "disjunction"},
           {"a <> b", "inequality is written `!=`"},
           {"a =/= b", "1:15: `=/=`"},
           {"!p", "negation is written `~`"},
           {"-p", "negation is written `~`"},
           {"not p", "1:13: `not` is not TPTP; negation"},
           {"forall X: p(X)", "written `![X]: ...`"},
           {"\u2203X. p(X)", "written `?[X]: ...`"},
           {"? X: p(X)", "square brackets, as in `?[X]: ...`"},
           {"![x]: p(x)", "capital letter"},
           {"Mortal(a)", "is a variable"},
           {"a < b", "`$less(a,b)`"},
           {"a >= b", "`$greatereq(a,b)`"},
           {"p(a + b)", "`$sum(a,b)`"},
           {"\u2018p\u2019", "plain single quotes"},
           {"(p", "a bracket is not closed"},
           {"p)", "a `)` too many"},
           {"p) % end\nfof(b,axiom,q", "1:15: expected `.`, which ends every statement"},
           {"p). // end", "a comment starts with `%`"},
       }) {
    EXPECT_THAT(refusal(std::string("fof(a,axiom,") + formula + ")."),
                is_refusal("SyntaxError", cause));
  }
  EXPECT_THAT(refusal("thf(f,type,f: $i -> $o)."), is_refusal("SyntaxError", "`a > b`"));
  EXPECT_THAT(refusal("thf(a,axiom,f a)."), is_refusal("SyntaxError", "with `@`"));
  EXPECT_THAT(refusal("cnf(a,axiom,a == b)."), is_refusal("SyntaxError", "written `=`"));
  EXPECT_THAT(refusal("fof(a,axiom,p & a == b)."), is_refusal("Inappropriate", "1:19: `==`"));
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
           {"fof(a,axiom,caf\u00E9).", "plain ASCII"},
           {"tff(t,type,$: $tType).", "a name must follow"},
           {"fool(a,axiom,p).", "found `fool`"},
       }) {
    EXPECT_THAT(refusal(text), is_refusal("SyntaxError", cause));
  }
  EXPECT_THAT(refusal(std::string("fof(a,axiom,p).\0fof(b,axiom,q).", 31)),
              is_refusal("SyntaxError", "code 0"));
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

}  // namespace
}  // namespace pride
