#include "cli/logic_list.hpp"

#include <array>
#include <map>

#include "core/logics/catalogue.hpp"

namespace pride {
namespace {

std::string usage_of(const ConnectiveForm& form) {
  std::string text(form.name);
  if (!form.name.starts_with('$')) return text.append(" ").append(form.operands);
  if (!form.parameters.empty()) text.append("(").append(form.parameters).append(")");
  return ('{' + text + "} @ (").append(form.operands).append(")");
}

std::string wrapped(std::string_view heading, const auto& items) {
  constexpr std::size_t kWidth = 80;
  std::string text;
  std::string line = "  " + std::string(heading) + ':';
  for (const auto& item : items) {
    const bool is_first = &item == items.data();
    if (!is_first) line += ',';
    if (!is_first && line.size() + item.size() + 2 > kWidth) {
      text += line + '\n';
      line = "     ";
    }
    line.append(" ").append(item);
  }
  return text + line + '\n';
}

}  // namespace

std::string logic_list() {
  LogicRows rows = all_logics();
  // The logics of the TPTP have one `$`, and come first.
  std::ranges::stable_partition(rows,
                                [](const LogicRow& row) { return !row.name.starts_with("$$"); });
  std::map<std::vector<std::string_view>, std::string_view> first_uses;  // by the values of a key
  std::string text;
  for (const LogicRow& row : rows) {
    text.append(text.empty() ? "" : "\n").append(row.name).append(": ").append(row.summary) += '\n';
    for (const Key& key : row.keys) {
      const auto [first, is_new] = first_uses.emplace(key.values, row.name);
      text += is_new ? wrapped(key.name, key.values)
                     : wrapped(key.name, std::array{"as in " + std::string(first->second)});
    }
    std::vector<std::string> usages;
    for (const ConnectiveForm& form : row.connectives) usages.push_back(usage_of(form));
    if (!usages.empty()) text += wrapped("connectives", usages);
  }
  return text;
}

}  // namespace pride
