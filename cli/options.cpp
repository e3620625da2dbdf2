#include "cli/options.hpp"

#include <boost/program_options.hpp>

#include "cli/flags.hpp"
#include "core/text/source.hpp"
#include "core/text/spelling.hpp"

namespace pride {
namespace {

namespace po = boost::program_options;

constexpr const char* kOperands = "problem";

po::options_description described_flags() {
  po::options_description options;
  for (const FlagGroup& group : flag_groups()) {
    for (const Flag& flag : group.flags) {
      std::string names(flag.name);
      if (flag.letter != 0) names += {',', flag.letter};
      options.add_options()(names.c_str(), new po::untyped_value(flag.value.empty()));
    }
  }
  options.add_options()(kOperands, new po::untyped_value(false));
  return options;
}

[[noreturn]] void refuse_unknown(const std::string& word) {
  std::vector<std::string_view> names;
  for (const FlagGroup& group : flag_groups()) {
    for (const Flag& flag : group.flags) names.push_back(flag.name);
  }
  const std::string name = word.substr(0, word.find('='));
  throw UsageError(
      "unrecognised option " + mention(name) +
      suggestion_for(name.substr(std::min(name.find_first_not_of('-'), name.size())), names, "--"));
}

// Other provers take `--proof tptp`, and `-timeout` would be read as `-t imeout`.
void refuse_habits(const Words& arguments) {
  for (auto word = arguments.begin(); word != arguments.end() && *word != "--"; ++word) {
    const bool has_format = *word == "--proof" && word + 1 != arguments.end() &&
                            (word[1] == "tptp" || word[1] == "tstp");
    if (has_format || word->starts_with("--proof="))
      throw UsageError(
          "--proof takes no value: alone it prints the proof in TPTP's format, and --proof-format "
          "chooses another");
    if (word->size() > 2 && word->starts_with('-') && find_flag(word->substr(1)) != nullptr)
      refuse_unknown(*word);
  }
}

std::vector<po::option> parse(const Words& arguments) {
  const po::options_description options = described_flags();
  po::positional_options_description positional;
  positional.add(kOperands, -1);
  // An abbreviation that works today would break when an option is added.
  const int style = po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
  try {
    return po::command_line_parser(arguments)
        .options(options)
        .positional(positional)
        .style(style)
        .run()
        .options;
  } catch (const po::unknown_option& error) {
    refuse_unknown(error.get_option_name());
  } catch (const po::error& error) {
    throw UsageError(error.what());
  }
}

}  // namespace

CommandLine split_command_line(const Words& arguments) {
  refuse_habits(arguments);
  CommandLine line;
  for (const po::option& option : parse(arguments)) {
    const Flag* flag = find_flag(option.string_key);
    if (flag != nullptr && !flag->repeats && line.options.contains(option.string_key))
      throw UsageError("option '--" + option.string_key + "' cannot be specified more than once");
    Words& values = flag == nullptr ? line.operands : line.options[option.string_key];
    values.insert(values.end(), option.value.begin(), option.value.end());
  }
  return line;
}

std::string suggestion_for(std::string_view name, std::span<const std::string_view> names,
                           std::string_view prefix) {
  return "; the nearest is " + mention(std::string(prefix).append(nearest_name(name, names)));
}

}  // namespace pride
