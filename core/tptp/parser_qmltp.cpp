// QMLTP's `tpi(1, set_logic, modal([cumulative,rigid,local], [(a,s4),(b,d)]))`, which becomes the
// statement of a `$modal` specification.
#include <algorithm>
#include <array>
#include <cctype>
#include <string>

#include "core/tptp/parser.hpp"

namespace pride {
namespace {

struct Condition {
  std::string_view word;
  std::string_view key;
  std::string_view value;
};

constexpr auto kConditions = std::to_array<Condition>({
    {"constant", "$domains", "$constant"},
    {"cumulative", "$domains", "$cumulative"},
    {"decreasing", "$domains", "$decreasing"},
    {"varying", "$domains", "$varying"},
    {"rigid", "$designation", "$rigid"},
    {"flexible", "$designation", "$flexible"},
    {"local", "$terms", "$local"},
    {"global", "$terms", "$global"},
});

// Files leave out some of their indices, and then give all the others one system. Null if these do
// not, or if there is a default already.
Syntax shared_system(Syntaxes systems) {
  const auto is_like_the_first = [&](Syntax system) {
    return system->arity == 2 && system->child(1)->text == systems[0]->child(1)->text;
  };
  if (systems.empty() || !std::ranges::all_of(systems, is_like_the_first)) return nullptr;
  return systems[0]->child(1);
}

}  // namespace

Statement Parser::qmltp_logic() {
  dialect_ = Dialect::kFof;
  Statement statement{dialect_, file_, name()};
  expect(Token::kComma, "`,`");
  if (token_.text != "set_logic")
    tree_.fail(Status::kInappropriate, token_.at(), "the only `tpi` command is `set_logic`");
  statement.role = tree_.make(Form::kWord, "logic", advance().at());
  expect(Token::kComma, "`,`");
  if (token_.text != "modal")
    tree_.fail(Status::kInappropriate, token_.at(), "expected `modal([CONDITIONS], SYSTEMS)`");
  const Location at = advance().at();
  const auto word = [&](std::string_view text) { return tree_.make(Form::kWord, text, at); };
  expect(Token::kOpen, "`(`");
  const Syntaxes conditions = list(&Parser::qmltp_condition)->children();
  expect(Token::kComma, "`,`");
  Syntax given = token_.kind == Token::kOpenList ? list(&Parser::qmltp_system) : qmltp_system();
  expect(Token::kClose, "`)`");

  std::vector<Syntax> systems(one_or_many(given).begin(), one_or_many(given).end());
  if (Syntax shared = shared_system(systems)) systems.push_back(shared);
  std::vector<Syntax> settings(conditions.begin(), conditions.end());
  settings.push_back(
      join(Form::kIdentical, word("$modalities"), tree_.make(Form::kList, {}, at, systems)));
  statement.formula =
      join(Form::kIdentical, word("$modal"), tree_.make(Form::kList, {}, at, settings));
  return statement;
}

Syntax Parser::qmltp_condition() {
  const auto* condition = std::ranges::find(kConditions, token_.text, &Condition::word);
  if (condition == kConditions.end()) {
    std::string words;
    for (const Condition& known : kConditions)
      words += (words.empty() ? "one of " : ", ") + mention(known.word);
    fail_expecting(words);
  }
  const Location at = advance().at();
  return join(Form::kIdentical, tree_.make(Form::kWord, condition->key, at),
              tree_.make(Form::kWord, condition->value, at));
}

// `s4`, or `(a,s4)` for one index.
Syntax Parser::qmltp_system() {
  Syntax index = accept(Token::kOpen) ? atom(&Parser::formula) : nullptr;
  if (index != nullptr) expect(Token::kComma, "`,`");
  if (!token_.is(Form::kWord)) fail_expecting("a system, such as `s4`");
  std::string name = "$modal_system_";
  for (const unsigned char letter : token_.text) name += static_cast<char>(std::toupper(letter));
  Syntax system = tree_.make(Form::kWord, tree_.keep(name), advance().at());
  if (index == nullptr) return system;
  expect(Token::kClose, "`)`");
  index = tree_.make(Form::kIndex, {}, index->at, {&index, 1});
  return join(Form::kIdentical, tree_.make(Form::kModality, "$box", index->at, {&index, 1}),
              system);
}

}  // namespace pride
