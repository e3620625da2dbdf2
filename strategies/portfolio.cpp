#include "strategies/portfolio.hpp"

#include <nlohmann/json.hpp>
#include <set>
#include <sstream>

#include "core/tptp/source.hpp"
#include "strategies/options.hpp"
#include "strategies/spelling.hpp"

namespace pride {

extern const std::string_view kDefaultPortfolioJson;

namespace {

using Json = nlohmann::json;
using Names = std::span<const std::string_view>;

// Safe to print, whatever the user wrote.
std::string excerpt(const Json& value) {
  constexpr std::size_t kLongest = 60;
  const std::string text = value.dump(-1, ' ', true, Json::error_handler_t::replace);
  return text.size() <= kLongest ? text : text.substr(0, kLongest) + "...";
}

[[noreturn]] void refuse(const std::string& path, const std::string& cause) {
  throw PortfolioError(path + ": " + cause);
}

void expect(bool holds, const std::string& path, const Json& value, const std::string& wanted) {
  if (!holds) refuse(path, "expected " + wanted + ", but found " + excerpt(value));
}

std::size_t position_of(std::string_view word, Names names, const std::string& path,
                        const std::string& what) {
  const auto found = std::ranges::find(names, word);
  if (found != names.end()) return found - names.begin();
  refuse(path, "unknown " + what + " " + excerpt(word) + "; the nearest is " +
                   excerpt(nearest_name(word, names)));
}

template <class Table>
std::vector<std::string_view> names_in(const Table& table) {
  std::vector<std::string_view> names;
  names.reserve(std::size(table));
  for (const auto& row : table) names.push_back(row.name);
  return names;
}

// Calls `read(position among the keys, value, path)` for each entry.
template <class Read>
void read_object(const Json& object, Names keys, const std::string& path, const Read& read) {
  expect(object.is_object(), path, object, "an object");
  for (const auto& [key, value] : object.items()) {
    const std::size_t position = position_of(key, keys, path, "key");
    read(position, value, std::string(path).append(".").append(key));
  }
}

bool read_switch(const Json& value, const std::string& path) {
  expect(value.is_boolean(), path, value, "true or false");
  return value.get<bool>();
}

double read_number(const Json& value, bool whole, double least, double most,
                   const std::string& path) {
  const double number = value.is_number() ? value.get<double>() : least - 1;
  if (number >= least && number <= most && (!whole || number == std::floor(number))) return number;
  std::ostringstream wanted;
  wanted.precision(10);
  wanted << (whole ? "a whole number" : "a number") << " from " << least << " to " << most;
  expect(false, path, value, wanted.str());
  return number;
}

std::size_t read_choice(const Json& value, Names choices, const std::string& path) {
  expect(value.is_string(), path, value, "a string such as " + excerpt(choices[0]));
  return position_of(value.get_ref<const std::string&>(), choices, path, "value");
}

double read_value(const Option& option, const Json& value, const std::string& path) {
  if (option.kind == Option::Kind::kSwitch) return read_switch(value, path) ? 1 : 0;
  if (option.kind == Option::Kind::kChoice)
    return static_cast<double>(read_choice(value, option.choices, path));
  return read_number(value, option.kind == Option::Kind::kInteger, option.least, option.most, path);
}

void read_options(const Json& object, const std::string& path, Strategy& strategy) {
  static const std::vector<std::string_view> names = names_in(strategy_options());
  read_object(object, names, path,
              [&](std::size_t position, const Json& value, const std::string& at) {
                const Option& option = strategy_options()[position];
                option.set(strategy, read_value(option, value, at));
              });
}

std::string read_name(const Json& value, const std::string& path) {
  const auto is_plain = [](unsigned char letter) {
    return std::isalnum(letter) != 0 || letter == '-' || letter == '_' || letter == '.';
  };
  std::string name = value.is_string() ? value.get<std::string>() : "";
  expect(!name.empty() && std::ranges::all_of(name, is_plain), path, value,
         "a name of letters, digits and - _ .");
  return name;
}

Member read_member(const Json& object, const std::string& path, const Strategy& defaults) {
  enum : std::size_t { kName, kKind, kShare, kWhen, kOptions };
  constexpr std::array<std::string_view, 5> kKeys{"name", "kind", "share", "when", "options"};
  Member member;
  member.strategy = defaults;
  read_object(object, kKeys, path, [&](std::size_t key, const Json& value, const std::string& at) {
    if (key == kName) member.name = read_name(value, at);
    if (key == kKind) member.kind = static_cast<AgentKind>(read_choice(value, kAgentKinds, at));
    if (key == kShare)
      member.share = read_number(value, false, Member::kLeastShare, Member::kMostShare, at);
    if (key == kOptions) read_options(value, at, member.strategy);
    if (key != kWhen) return;
    read_object(value, names_in(kFeatures), at,
                [&](std::size_t feature, const Json& wanted, const std::string& where) {
                  (read_switch(wanted, where) ? member.required : member.excluded).set(feature);
                });
  });
  if (member.name.empty()) refuse(path, "the key \"name\" is missing");
  return member;
}

// The library would let the last of two equal keys win in silence.
Json parse_strictly(std::string_view text) {
  constexpr int kDeepest = 16;
  std::vector<std::set<std::string>> keys;
  try {
    return Json::parse(text, [&](int depth, Json::parse_event_t event, const Json& value) {
      if (depth > kDeepest) refuse("$", "nested too deeply");
      if (event == Json::parse_event_t::object_start) keys.emplace_back();
      if (event == Json::parse_event_t::object_end) keys.pop_back();
      if (event == Json::parse_event_t::key &&
          !keys.back().insert(value.get<std::string>()).second) {
        refuse("$", "the key " + excerpt(value) + " stands twice in one object");
      }
      return true;
    });
  } catch (const Json::exception& error) {
    const std::string_view message = error.what();
    throw PortfolioError(std::string(message.substr(message.find(' ') + 1)));
  }
}

}  // namespace

Portfolio parse_portfolio(std::string_view json) {
  const Json root = parse_strictly(Source("", std::string(json)).text());
  expect(root.is_object(), "$", root, "an object");
  const Json& version = root.contains("version") ? root["version"] : Json();
  expect(version == kPortfolioVersion, "$.version", version,
         "version " + std::to_string(kPortfolioVersion));
  constexpr std::array<std::string_view, 5> kKeys{"$schema", "version", "description", "defaults",
                                                  "agents"};
  read_object(root, kKeys, "$", [](auto&&...) {});

  Strategy defaults;
  if (root.contains("defaults")) read_options(root["defaults"], "$.defaults", defaults);
  const auto agents = root.find("agents");
  if (agents == root.end() || !agents->is_array() || agents->empty() ||
      agents->size() > Portfolio::kMostMembers) {
    refuse("$.agents",
           "expected a list of 1 to " + std::to_string(Portfolio::kMostMembers) + " agents");
  }
  Portfolio portfolio;
  std::set<std::string> names;
  for (const Json& agent : *agents) {
    const std::string path = "$.agents[" + std::to_string(portfolio.members.size()) + "]";
    const Member& member = portfolio.members.emplace_back(read_member(agent, path, defaults));
    if (!names.insert(member.name).second)
      refuse(path + ".name", "another agent is named " + excerpt(member.name));
  }
  return portfolio;
}

Portfolio default_portfolio() { return parse_portfolio(kDefaultPortfolioJson); }

void set_option(Strategy& strategy, std::string_view assignment) {
  const std::size_t equals = assignment.find('=');
  if (equals == std::string_view::npos)
    refuse("--set", "expected OPTION=VALUE, but found " + excerpt(assignment));
  const std::string_view text = assignment.substr(equals + 1);
  const Json value = Json::parse(text, nullptr, false);
  read_options({{assignment.substr(0, equals), value.is_primitive() ? value : Json(text)}}, "--set",
               strategy);
}

const Member& find_member(const Portfolio& portfolio, std::string_view name) {
  return portfolio
      .members[position_of(name, names_in(portfolio.members), "--strategy", "strategy")];
}

}  // namespace pride
