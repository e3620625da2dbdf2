#include <nlohmann/json.hpp>

#include "strategies/options.hpp"
#include "strategies/portfolio.hpp"

namespace pride {
namespace {

using Json = nlohmann::ordered_json;

Json schema_of(const Option& option) {
  const double standard = option.get(Strategy());
  Json schema{{"description", option.help}};
  if (!option.agent_kind.empty()) schema["x-kind"] = option.agent_kind;
  const auto add_range = [&](const char* type, auto number) {
    schema.update({{"type", type},
                   {"minimum", number(option.least)},
                   {"maximum", number(option.most)},
                   {"default", number(standard)}});
  };
  switch (option.kind) {
    case Option::Kind::kSwitch:
      schema.update({{"type", "boolean"}, {"default", standard != 0}});
      break;
    case Option::Kind::kInteger:
      add_range("integer", [](double value) { return static_cast<int>(value); });
      break;
    case Option::Kind::kReal: add_range("number", [](double value) { return value; }); break;
    case Option::Kind::kChoice:
      schema.update({{"enum", option.choices},
                     {"default", option.choices[static_cast<std::size_t>(standard)]}});
  }
  return schema;
}

Json object_with(const Json& properties, const std::vector<std::string>& required = {}) {
  Json schema{{"type", "object"}, {"additionalProperties", false}, {"properties", properties}};
  if (!required.empty()) schema["required"] = required;
  return schema;
}

}  // namespace

std::string portfolio_schema() {
  Json options;
  for (const Option& option : strategy_options())
    options[std::string(option.name)] = schema_of(option);
  Json features;
  for (const Feature& feature : kFeatures)
    features[std::string(feature.name)] = {{"description", feature.help}, {"type", "boolean"}};
  const Json to_options{{"$ref", "#/$defs/options"}};
  const Json name{{"type", "string"}, {"pattern", "^[A-Za-z0-9_.-]+$"}};
  const Json agent = object_with({{"name", name},
                                  {"kind", {{"enum", kAgentKinds}, {"default", kAgentKinds[0]}}},
                                  {"share",
                                   {{"type", "number"},
                                    {"minimum", Member::kLeastShare},
                                    {"maximum", Member::kMostShare},
                                    {"default", 1}}},
                                  {"when", object_with(features)},
                                  {"options", to_options},
                                  {"prover", name}},
                                 {"name"});
  Json schema{{"$schema", "https://json-schema.org/draft/2020-12/schema"},
              {"title", "pride portfolio"}};
  schema.update(object_with({{"$schema", Json::object()},
                             {"version", {{"const", kPortfolioVersion}}},
                             {"description", Json::object()},
                             {"model", {{"type", "string"}, {"minLength", 1}}},
                             {"defaults", to_options},
                             {"agents",
                              {{"type", "array"},
                               {"minItems", 1},
                               {"maxItems", Portfolio::kMostMembers},
                               {"items", agent}}}},
                            {"version", "agents"}));
  schema["$defs"]["options"] = object_with(options);
  return schema.dump(2) + "\n";
}

}  // namespace pride
