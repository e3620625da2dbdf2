#include "cli/help.hpp"

#include <iomanip>
#include <sstream>

#include "cli/flags.hpp"
#include "strategies/options.hpp"

namespace pride {
namespace {

constexpr std::string_view kIntroduction =
    "Usage: pride PROBLEM [OPTIONS]\n"
    "       pride check PROBLEM SOLUTION [OPTIONS]\n"
    "       pride convert PROBLEM --to DIALECT\n"
    "       pride batch LIST [OPTIONS]\n"
    "       pride serve [OPTIONS]\n"
    "       pride logics\n"
    "\n"
    "Proves a TPTP problem, or standard input for -. check verifies what -p printed,\n"
    "convert changes the dialect, batch proves a list, and serve answers JSON lines.\n"
    "Exit status: 0 settled or verified, 1 not so, 2 bad input or usage.\n";

std::string synopsis_of(const Flag& flag) {
  std::ostringstream text;
  if (flag.letter != 0) text << '-' << flag.letter << ", ";
  text << "--" << flag.name << (flag.value.empty() ? "" : " ") << flag.value;
  return text.str();
}

std::string spelling_of(const Option& option, double value) {
  if (option.kind == Option::Kind::kSwitch) return value == 0 ? "false" : "true";
  if (option.kind == Option::Kind::kChoice)
    return std::string(option.choices[static_cast<std::size_t>(value)]);
  std::ostringstream number;
  number << std::setprecision(10) << value;
  return number.str();
}

std::string synopsis_of(const Option& option) {
  std::string text = std::string(option.name) + '=' + spelling_of(option, option.least);
  if (option.kind == Option::Kind::kInteger || option.kind == Option::Kind::kReal)
    return text + ".." + spelling_of(option, option.most);
  for (int value = 1; value <= option.most; ++value) text += '|' + spelling_of(option, value);
  return text;
}

void print_entry(std::ostream& out, const std::string& synopsis, const std::string& description) {
  constexpr std::size_t kWidth = 80;
  const std::string margin(5, ' ');
  out << "  " << synopsis << '\n';
  std::string line = margin;
  std::istringstream words(description);
  for (std::string word; words >> word; line += ' ' + word) {
    if (line.size() + 1 + word.size() < kWidth) continue;
    out << line << '\n';
    line = margin;
  }
  out << line << '\n';
}

}  // namespace

std::string short_help() {
  std::ostringstream out;
  out << kIntroduction << '\n' << std::left;
  for (const FlagGroup& group : flag_groups()) {
    for (const Flag& flag : group.flags) {
      if (flag.is_common) out << "  " << std::setw(24) << synopsis_of(flag) << flag.help << '\n';
    }
  }
  return out.str();
}

std::string full_help() {
  std::ostringstream out;
  out << kIntroduction;
  for (const FlagGroup& group : flag_groups()) {
    out << '\n' << group.title << ":\n";
    for (const Flag& flag : group.flags) {
      print_entry(out, synopsis_of(flag),
                  std::string(flag.help) + (flag.repeats ? "; may be repeated" : ""));
    }
  }
  out << "\nStrategy options, for --set and portfolios:\n";
  for (const Option& option : strategy_options()) {
    print_entry(out, synopsis_of(option),
                std::string(option.help) +
                    " (default: " + spelling_of(option, option.get(Strategy())) + ')');
  }
  return out.str();
}

}  // namespace pride
