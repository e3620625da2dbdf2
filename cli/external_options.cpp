#include "cli/external_options.hpp"

#include <charconv>
#include <sstream>

#include "cli/configuration_file.hpp"
#include "core/text/source.hpp"

namespace pride {
namespace {

// Calls `apply(prover, value)` for each `NAME=VALUE`.
template <class Apply>
void for_each_setting(ExternalProvers& provers, const std::string& option, const Words& settings,
                      const Apply& apply) {
  for (const std::string& setting : settings) {
    const std::size_t equals = setting.find('=');
    if (equals == std::string::npos)
      throw UsageError(option + ": expected NAME=VALUE, but found " + mention(setting));
    apply(provers.find(setting.substr(0, equals), option), setting.substr(equals + 1));
  }
}

void set_time_limit(Prover& prover, const std::string& text) {
  double seconds = 0;
  const char* end = text.data() + text.size();
  if (std::from_chars(text.data(), end, seconds).ptr != end || !(seconds > 0 && seconds <= 1e8))
    throw UsageError("--atp-timeout: expected a number of seconds, but found " + mention(text));
  prover.time_limit = Seconds(seconds);
}

void add_arguments(Prover& prover, const std::string& text) {
  std::istringstream words(text);
  for (std::string word; words >> word;) prover.extra_arguments.push_back(word);
}

void force_dialect(Prover& prover, const std::string& name) {
  const std::size_t target = std::ranges::find(kTargetNames, name) - kTargetNames.begin();
  if (target == kTargetNames.size() || !prover.description.dialects[target]) {
    throw UsageError("--atp-dialect: " + mention(name) + " is not among the dialects of " +
                     mention(prover.description.name));
  }
  prover.forced_target = static_cast<Target>(target);
}

std::vector<Prover*> chosen_provers(ExternalProvers& provers, const Words& choices) {
  std::vector<Prover*> chosen;
  const auto choose = [&](Prover& prover) {
    if (std::ranges::count(chosen, &prover) == 0) chosen.push_back(&prover);
  };
  for (const std::string& choice : choices) {
    if (choice == "auto") continue;
    const std::size_t equals = choice.find('=');
    Prover& prover = provers.find(choice.substr(0, equals), "--atp");
    if (equals != std::string::npos) prover.description.command[0] = choice.substr(equals + 1);
    choose(prover);
  }
  if (std::ranges::count(choices, "auto") == 0) return chosen;
  for (Prover& prover : provers.provers) {
    const ProverDescription& description = prover.description;
    const bool is_hidden = &provers.find(description.name, "--atp") != &prover;
    if (description.is_automatic && !is_hidden && !find_program(description.command[0]).empty())
      choose(prover);
  }
  if (chosen.empty()) provers.warn("--atp auto has found no prover");
  return chosen;
}

// Whether its program is there.
bool locate(const ExternalProvers& provers, Prover& prover) {
  std::string& program = prover.description.command[0];
  const std::string path = find_program(program);
  if (!path.empty()) {
    program = path;
  } else if (!prover.has_been_reported.exchange(true)) {
    provers.warn("the prover " + mention(prover.description.name) + " is left out, since " +
                 mention(program) + " is no program, or is pride standing in");
  }
  return !path.empty();
}

Evidence evidence_for(const Settings& settings) {
  if (settings.verify) return Evidence::kProof;
  const bool is_read = settings.proof != ProofFormat::kNone || settings.finds_core;
  return is_read ? Evidence::kProofOrWord : Evidence::kWord;
}

}  // namespace

void choose_provers(const Request& request, ExternalProvers& provers, Portfolio& portfolio,
                    Listener& listener) {
  const ExternalRequest& wishes = request.external;
  if (wishes == ExternalRequest() &&
      std::ranges::count(portfolio.members, AgentKind::kExternal, &Member::kind) == 0)
    return;
  provers.most_processes = wishes.most_jobs;
  provers.lambdas = request.lambdas;
  provers.evidence = evidence_for(request.settings);
  provers.warn = [&listener](const std::string& message) { listener.warn(harmless(message)); };
  provers.describe(built_in_descriptions());
  for (const std::string& path : wishes.description_files)
    provers.describe(read_configuration(path, "prover descriptions", parse_descriptions));
  for_each_setting(provers, "--atp-timeout", wishes.timeouts, set_time_limit);
  for_each_setting(provers, "--atp-args", wishes.arguments, add_arguments);
  for_each_setting(provers, "--atp-dialect", wishes.dialects, force_dialect);

  provers.guests = chosen_provers(provers, wishes.provers);
  std::erase_if(portfolio.members, [&](const Member& member) {
    if (member.kind != AgentKind::kExternal) return false;
    Prover& prover = provers.find(member.prover, "agent " + mention(member.name));
    std::erase(provers.guests, &prover);
    return !locate(provers, prover);
  });
  std::erase_if(provers.guests, [&](Prover* prover) { return !locate(provers, *prover); });
}

}  // namespace pride
