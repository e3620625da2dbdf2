#include "core/specification/logic_option.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include "core/specification/keys.hpp"
#include "core/text/input_error.hpp"
#include "core/text/spelling.hpp"
#include "core/text/words.hpp"
#include "core/tptp/parser.hpp"

namespace pride {
namespace {

constexpr std::string_view kBlanks = " \t\r\n";
constexpr std::string_view kIntuitionistic = "intuitionistic";

bool is_same_letter(unsigned char one, unsigned char other) {
  return std::tolower(one) == std::tolower(other);
}

std::string specification_of_system(std::string_view name) {
  std::vector<std::string_view> systems;
  for (const std::string_view value : modalities_key().values) {
    if (value.starts_with(kSystemPrefix)) systems.push_back(value.substr(kSystemPrefix.size()));
  }
  for (const std::string_view value : deontic_system_key().values)
    systems.push_back(value.substr(2));
  for (const std::string_view value : many_valued_system_key().values)
    systems.push_back(value.substr(2));
  systems.push_back(kIntuitionistic);
  const std::string system(nearest_name(name, systems));
  if (!std::ranges::equal(name, system, is_same_letter)) {
    throw InputError(Status::kInputError, "--logic: there is no system " + mention(name) +
                                              "; the nearest is " + mention(system) +
                                              ". A system is " + one_of(systems));
  }
  if (std::ranges::count(deontic_system_key().values, "$$" + system) > 0)
    return "$$ddl == [$$system == $$" + system + ']';
  if (std::ranges::count(many_valued_system_key().values, "$$" + system) > 0)
    return "$$many_valued == [$$system == $$" + system + ']';
  if (system == kIntuitionistic) return "$$" + system;
  return "$modal == [$modalities == $modal_system_" + system +
         ", $domains == $constant, $designation == $rigid, $terms == $global]";
}

}  // namespace

std::vector<Statement> parse_statements(SyntaxTree& tree, std::string name, std::string text,
                                        Meter& meter) {
  std::vector<Statement> statements;
  for (Parser parser(tree, tree.add_file(std::move(name), std::move(text)), meter);
       !parser.at_end();) {
    const std::variant<Statement, Include> input = parser.next();
    if (const auto* include = std::get_if<Include>(&input))
      tree.fail(Status::kInputError, include->path->at, "`include` cannot stand here");
    statements.push_back(std::get<Statement>(input));
  }
  return statements;
}

Statement read_logic_option(SyntaxTree& tree, std::string_view option, Meter& meter) {
  std::string_view name = option.substr(0, option.find_last_not_of(kBlanks) + 1);
  name.remove_prefix(std::min(name.find_first_not_of(kBlanks), name.size()));
  if (name.starts_with(kSystemPrefix)) name.remove_prefix(kSystemPrefix.size());
  const bool is_bare = !name.empty() && std::ranges::all_of(name, is_word_character);
  std::string text = is_bare ? specification_of_system(name) : std::string(option);

  const std::size_t start = text.find_first_not_of(" \t\r\n(");
  if (start == std::string::npos || text[start] == '$') text = "thf(logic, logic, " + text + ").";
  const std::vector<Statement> statements = parse_statements(tree, "--logic", text, meter);
  if (statements.size() != 1 || !is_specification(statements[0])) {
    tree.fail(Status::kInputError, tree.file(tree.file_count() - 1).text().data(),
              "expected a system such as `S5`, `LOGIC == [KEY == VALUE, ...]`, or one statement "
              "with the role `logic`");
  }
  return statements[0];
}

}  // namespace pride
