#include "strategies/portfolio.hpp"

#include <set>

#include "strategies/built_in_portfolios.hpp"
#include "strategies/json_reading.hpp"
#include "strategies/options.hpp"

namespace pride {
namespace {

using namespace json_reading;

template <class Table>
std::vector<std::string_view> names_in(const Table& table) {
  std::vector<std::string_view> names;
  names.reserve(std::size(table));
  for (const auto& row : table) names.push_back(row.name);
  return names;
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

Member read_member(const Json& object, const std::string& path, const Strategy& defaults) {
  enum : std::size_t { kName, kKind, kShare, kWhen, kOptions, kProver };
  constexpr std::array<std::string_view, 6> kKeys{"name", "kind",    "share",
                                                  "when", "options", "prover"};
  Member member;
  member.strategy = defaults;
  read_object(object, kKeys, path, [&](std::size_t key, const Json& value, const std::string& at) {
    if (key == kName) member.name = read_name(value, at);
    if (key == kKind) member.kind = static_cast<AgentKind>(read_choice(value, kAgentKinds, at));
    if (key == kShare)
      member.share = read_number(value, false, Member::kLeastShare, Member::kMostShare, at);
    if (key == kOptions) read_options(value, at, member.strategy);
    if (key == kProver) member.prover = read_name(value, at);
    if (key != kWhen) return;
    read_object(value, names_in(kFeatures), at,
                [&](std::size_t feature, const Json& wanted, const std::string& where) {
                  (read_switch(wanted, where) ? member.required : member.excluded).set(feature);
                });
  });
  if (member.name.empty()) refuse(path, "the key \"name\" is missing");
  if (member.prover.empty() == (member.kind == AgentKind::kExternal))
    refuse(path, R"(the key "prover" and the kind "external" go together)");
  return member;
}

}  // namespace

Portfolio parse_portfolio(std::string_view json) {
  constexpr std::array<std::string_view, 6> kKeys{"$schema", "version",  "description",
                                                  "model",   "defaults", "agents"};
  const Json root = read_document(json, kPortfolioVersion, kKeys);

  Strategy defaults;
  if (root.contains("defaults")) read_options(root["defaults"], "$.defaults", defaults);
  const auto agents = root.find("agents");
  if (agents == root.end() || !agents->is_array() || agents->empty() ||
      agents->size() > Portfolio::kMostMembers) {
    refuse("$.agents",
           "expected a list of 1 to " + std::to_string(Portfolio::kMostMembers) + " agents");
  }
  Portfolio portfolio;
  if (const auto model = root.find("model"); model != root.end()) {
    portfolio.model = model->is_string() ? model->get<std::string>() : "";
    expect(!portfolio.model.empty() && portfolio.model.find('\0') == std::string::npos, "$.model",
           *model, "the path of a file");
  }
  std::set<std::string> names;
  for (const Json& agent : *agents) {
    const std::string path = "$.agents[" + std::to_string(portfolio.members.size()) + "]";
    const Member& member = portfolio.members.emplace_back(read_member(agent, path, defaults));
    if (!names.insert(member.name).second)
      refuse(path + ".name", "another agent is named " + excerpt(member.name));
  }
  return portfolio;
}

Portfolio default_portfolio() { return parse_portfolio(find_built_in_portfolio("default")->json); }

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

Member find_default_member(std::string_view name) {
  const Portfolio current = default_portfolio();
  const Portfolio legacy = parse_portfolio(find_built_in_portfolio("legacy")->json);
  const auto has_it = [&](const Portfolio& portfolio) {
    return std::ranges::count(portfolio.members, name, &Member::name) > 0;
  };
  return find_member(has_it(legacy) && !has_it(current) ? legacy : current, name);
}

}  // namespace pride
