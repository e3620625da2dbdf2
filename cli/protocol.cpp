#include "cli/protocol.hpp"

#include <nlohmann/json.hpp>

#include "cli/flags.hpp"
#include "cli/json.hpp"
#include "strategies/json_parsing.hpp"
#include "strategies/json_reading.hpp"

namespace pride {
namespace {

using namespace json_reading;

constexpr std::array<std::string_view, 4> kCommands{"load", "prove", "cancel", "unload"};

std::string read_text(const Json& value, const std::string& path) {
  if (!value.is_string()) refuse(path, "expected a string");
  return value;
}

// It goes where a C string would.
std::string read_word(const Json& value, const std::string& path) {
  std::string word = value.is_number() ? value.dump() : read_text(value, path);
  if (word.find('\0') != std::string::npos) refuse(path, "a null character cannot stand here");
  return word;
}

Words read_words(const Json& list, const std::string& path) {
  if (!list.is_array()) refuse(path, "expected a list of strings");
  Words words;
  for (const Json& word : list)
    words.push_back(read_word(word, path + '[' + std::to_string(words.size()) + ']'));
  return words;
}

void read_options(const Json& object, const std::string& path, Options& options) {
  std::vector<std::string_view> names;
  for (const FlagGroup& group : flag_groups()) {
    for (const Flag& flag : group.flags) {
      if (!flag.is_for_whole_run) names.push_back(flag.name);
    }
  }
  read_object(object, names, path,
              [&](std::size_t position, const Json& value, const std::string& at) {
                const Flag& flag = *find_flag(names[position]);
                const std::string name(flag.name);
                if (value.is_null() || (flag.value.empty() && !read_switch(value, at))) {
                  options.erase(name);
                } else if (flag.value.empty()) {
                  options[name] = {};
                } else {
                  options[name] = flag.repeats && value.is_array() ? read_words(value, at)
                                                                   : Words{read_word(value, at)};
                }
              });
}

void read_arguments(const Json& list, const std::string& path, Options& options) {
  const CommandLine line = split_command_line(read_words(list, path));
  if (!line.operands.empty()) refuse(path, excerpt(line.operands[0]) + " is no option");
  for (const auto& [name, values] : line.options) {
    if (find_flag(name)->is_for_whole_run)
      refuse(path, "--" + name + " is not for a single request");
    options[name] = values;
  }
}

void require_keys(const Json& object, const Message& message) {
  const std::string command =
      "the command \"" + std::string(kCommands[static_cast<std::size_t>(message.kind)]) + '"';
  const auto require = [&](bool holds, const char* what) {
    if (!holds) refuse("$", command + ' ' + what);
  };
  const Task& task = message.task;
  const bool has_formulas = task.file || task.text;
  require(message.target.has_value() == (message.kind == Message::Kind::kCancel),
          message.target ? "takes no \"request\"" : "needs a \"request\"");
  require(!task.axioms || (message.kind == Message::Kind::kProve && message.theory),
          "takes \"axioms\" only to prove over a \"theory\"");
  require(task.file != "-", "cannot read standard input, which has the requests");
  switch (message.kind) {
    case Message::Kind::kLoad:
      return require(message.theory && has_formulas,
                     R"(needs a "theory", and a "file" or a "text")");
    case Message::Kind::kProve:
      return require(message.theory || has_formulas, R"(needs a "theory", a "file" or a "text")");
    case Message::Kind::kUnload:
      require(message.theory.has_value(), "needs a \"theory\"");
      [[fallthrough]];
    case Message::Kind::kCancel:
      require(!has_formulas && !object.contains("options") && !object.contains("arguments"),
              "takes no formulas and no options");
  }
}

}  // namespace

void read_message(std::string_view line, Message& message) {
  enum : std::size_t {
    kProtocol,
    kId,
    kCommand,
    kTheory,
    kFile,
    kText,
    kAxioms,
    kOptions,
    kArguments,
    kLibrary,
    kRequest
  };
  constexpr std::array<std::string_view, 11> kKeys{"protocol",  "id",      "command", "theory",
                                                   "file",      "text",    "axioms",  "options",
                                                   "arguments", "library", "request"};
  const Json object = parse_strictly(line);
  Task& task = message.task;
  if (object.contains("id")) task.id = object["id"].dump();
  if (object.contains("protocol") && object["protocol"] != kProtocolVersion)
    refuse("$.protocol", "this pride speaks only version " + std::to_string(kProtocolVersion));
  read_object(object, kKeys, "$", [&](std::size_t key, const Json& value, const std::string& at) {
    if (key == kCommand)
      message.kind = static_cast<Message::Kind>(read_choice(value, kCommands, at));
    if (key == kTheory) message.theory = read_word(value, at);
    if (key == kFile) task.file = read_word(value, at);
    if (key == kText) task.text = read_text(value, at);
    if (key == kAxioms) task.axioms = read_words(value, at);
    if (key == kOptions) read_options(value, at, task.options);
    if (key == kArguments) read_arguments(value, at, task.options);
    if (key == kLibrary) task.library = read_word(value, at);
    if (key == kRequest) message.target = value.dump();
  });
  if (!object.contains("command")) refuse("$", "the key \"command\" is missing");
  require_keys(object, message);
  task.request();
}

}  // namespace pride
