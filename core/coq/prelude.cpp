#include "core/coq/prelude.hpp"

#include <algorithm>
#include <ranges>
#include <unordered_set>

#include "core/text/words.hpp"

namespace pride::coq {

extern const std::string_view kPreludeText;

namespace {

using Words = std::vector<std::string_view>;

void for_each_word(std::string_view text, const auto& visit) {
  const auto is_in_word = [](char letter) { return is_word_character(letter) || letter == '\''; };
  for (const auto* start = std::ranges::find_if(text, is_in_word); start != text.end();) {
    const auto* end = std::find_if_not(start, text.end(), is_in_word);
    visit(std::string_view(start, end));
    start = std::find_if(end, text.end(), is_in_word);
  }
}

Words words_of(std::string_view text) {
  Words words;
  for_each_word(text, [&](std::string_view word) { words.push_back(word); });
  return words;
}

struct Paragraph {
  explicit Paragraph(std::string_view whole) : text(whole), code(whole) {
    if (text.starts_with("(*")) code.remove_prefix(std::min(text.find("*)\n") + 3, text.size()));
    if (text.starts_with("(* provides")) {
      provides = words_of(text.substr(0, text.size() - code.size()));
      provides.erase(provides.begin());
      text = code;
    } else if (code.starts_with("Record")) {
      provides = {"type", "Type_of", "carrier", "default"};
    } else if (!code.empty()) {
      provides = {words_of(code).at(1)};
    }
  }

  std::string_view text;
  std::string_view code;
  Words provides;
};

std::vector<Paragraph> paragraphs() {
  std::vector<Paragraph> all;
  for (std::string_view rest = kPreludeText; !rest.empty();) {
    const std::size_t end = std::min(rest.find("\n\n"), rest.size() - 1) + 1;
    all.emplace_back(rest.substr(0, end));
    rest.remove_prefix(std::min(end + 1, rest.size()));
  }
  return all;
}

}  // namespace

std::vector<std::string_view> prelude_names() {
  Words names;
  for (const Paragraph& paragraph : paragraphs())
    names.insert(names.end(), paragraph.provides.begin(), paragraph.provides.end());
  return names;
}

std::string prelude_for(std::string_view text) {
  std::unordered_set<std::string_view> mentioned;
  const auto mention = [&](std::string_view word) { mentioned.insert(word); };
  const auto is_mentioned = [&](std::string_view name) { return mentioned.contains(name); };
  for_each_word(text, mention);
  std::string prelude;
  const std::vector<Paragraph> all = paragraphs();
  for (const Paragraph& paragraph : std::views::reverse(all)) {
    if (std::ranges::none_of(paragraph.provides, is_mentioned)) continue;
    for_each_word(paragraph.code, mention);
    prelude.insert(0, paragraph.text);
  }
  return prelude;
}

}  // namespace pride::coq
