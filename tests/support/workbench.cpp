#include "tests/support/workbench.hpp"

#include <map>

#include "core/notation/formula_printer.hpp"
#include "core/tptp/loader.hpp"
#include "core/typing/problem_checker.hpp"
#include "core/typing/type_checker.hpp"

namespace pride {
namespace {

// One formula, and a checker for it.
class Snippet {
 public:
  Snippet(const std::string& formula, TermBank& bank)
      : tree_(parse_problem_text("thf(test, axiom, " + formula + ").", bank.meter())),
        checker_(tree_, bank) {}

  // The variables are bound in a statement of their own, apart from the quantifiers of `text`.
  Snippet(std::string_view text, std::string_view variables, TermBank& bank)
      : Snippet((variables.empty() ? "" : "![" + std::string(variables) + "]: ") +
                    "$true). thf(test, axiom, " + std::string(text),
                bank) {}

  TypeChecker& checker() { return checker_; }
  OpenFormula open() { return checker_.open(tree_.statements().front().formula, Dialect::kThf); }
  Syntax content() const { return tree_.statements().back().formula; }

 private:
  SyntaxTree tree_;
  TypeChecker checker_;
};

void add_literals(TermBank& bank, Term formula, std::vector<Literal>& literals) {
  if (!formula->is(logic::kOr, 2)) return literals.push_back(literal_of(bank, formula));
  for (Term arg : formula->args()) add_literals(bank, arg, literals);
}

// A one-to-one map between variable indices, which grows as variables are met.
class Bijection {
 public:
  bool relate(std::uint32_t from, std::uint32_t to) {
    return forward_.emplace(from, to).first->second == to &&
           backward_.emplace(to, from).first->second == from;
  }

 private:
  std::map<std::uint32_t, std::uint32_t> forward_;
  std::map<std::uint32_t, std::uint32_t> backward_;
};

class Renaming {
 public:
  bool relate(Term from, Term to) {
    const bool same_head = from->is_flex() && to->is_flex()
                               ? terms_.relate(from->index(), to->index())
                               : from->head == to->head;
    return same_head && relate(from->annotation, to->annotation) &&
           relate_all(from->args(), to->args());
  }

 private:
  bool relate(Type from, Type to) {
    if (from == nullptr || to == nullptr) return from == to;
    if (from->is_variable) return to->is_variable && types_.relate(from->index, to->index);
    return to->is(from->index) && relate_all(from->args, to->args);
  }

  template <class Span>
  bool relate_all(Span from, Span to) {
    return std::ranges::equal(from, to, [&](auto left, auto right) { return relate(left, right); });
  }

  Bijection terms_;
  Bijection types_;
};

bool pair_off(Literals first, std::span<Literal> second, const Renaming& renaming) {
  if (first.empty()) return true;
  for (Literal& candidate : second) {
    std::swap(second[0], candidate);
    for (const bool flip : {false, true}) {
      Renaming extended = renaming;
      if (first[0].positive == second[0].positive &&
          extended.relate(first[0].left, second[0].side(flip)) &&
          extended.relate(first[0].right, second[0].side(!flip)) &&
          pair_off(first.subspan(1), second.subspan(1), extended)) {
        return true;
      }
    }
    std::swap(second[0], candidate);
  }
  return false;
}

}  // namespace

Workbench::Workbench(std::string_view declarations) { read_problem_text(declarations, bank_); }

Term Workbench::term(std::string_view text, std::string_view variables) {
  Snippet snippet(text, variables, bank_);
  return snippet.checker().term(snippet.content(), Dialect::kThf, snippet.open().variables);
}

Type Workbench::type(std::string_view text, std::string_view variables) {
  Snippet snippet(text, variables, bank_);
  return snippet.checker().type(snippet.content(), snippet.open().variables);
}

SymbolId Workbench::symbol(std::string_view name) const {
  return signature_.find_symbol(name).value();
}

const Step* Workbench::clause(std::string_view text) {
  Snippet snippet(std::string(text), bank_);
  const OpenFormula open = snippet.open();
  Term formula =
      snippet.checker().term(open.body, Dialect::kThf, open.variables, bank_.types().boolean());
  std::vector<Literal> literals;
  if (!formula->is_false()) add_literals(bank_, formula, literals);
  return recorder_.derive(Rule::kClausify, literals, Premises{});
}

testing::AssertionResult Workbench::same_clause(Literals actual, std::string_view expected) {
  if (are_variants(actual, clause(expected)->literals()))
    return testing::AssertionSuccess() << "both are " << expected;
  return testing::AssertionFailure()
         << "\n    actual: " << show(actual) << "\n  expected: " << expected;
}

testing::AssertionResult Workbench::same_clause(const Step* actual, std::string_view expected) {
  if (actual == nullptr)
    return testing::AssertionFailure() << "no clause, but expected " << expected;
  return same_clause(actual->literals(), expected);
}

testing::AssertionResult Workbench::same_clauses(std::span<const Step* const> actual,
                                                 std::initializer_list<std::string_view> expected) {
  std::vector<const Step*> unmatched(actual.begin(), actual.end());
  std::string differences;
  for (const std::string_view text : expected) {
    const Literals wanted = clause(text)->literals();
    const auto match = std::ranges::find_if(
        unmatched, [&](const Step* step) { return are_variants(step->literals(), wanted); });
    if (match == unmatched.end()) {
      differences.append("\n     missing: ").append(text);
    } else {
      unmatched.erase(match);
    }
  }
  for (const Step* step : unmatched) differences += "\n  unexpected: " + show(step->literals());
  return testing::AssertionResult(differences.empty()) << differences;
}

std::string Workbench::show(Term term) { return to_string(bank_, term); }

std::string Workbench::show(Literals literals) { return to_string(bank_, Clause{literals, {}}); }

bool are_variants(Literals first, Literals second) {
  std::vector<Literal> candidates(second.begin(), second.end());
  return first.size() == second.size() && pair_off(first, candidates, {});
}

Problem read_problem_text(std::string_view text, TermBank& bank) {
  return check_problem(parse_problem_text(text, bank.meter()), bank);
}

}  // namespace pride
