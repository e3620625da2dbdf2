#include "engine/claims.hpp"

#include <algorithm>
#include <optional>

namespace pride {
namespace {

constexpr std::string_view kBlank = " \t";

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(kBlank), text.size()));
  return text.substr(0, text.find_last_not_of(kBlank) + 1);
}

// Takes the word off the front, if it is there.
bool skip(std::string_view& line, std::string_view word) {
  if (!line.starts_with(word)) return false;
  line = trimmed(line.substr(word.size()));
  return true;
}

void read_status(std::string_view rest, Claim& claim) {
  claim.status = rest.substr(0, rest.find_first_of(kBlank));
  if (skip(rest, claim.status) && skip(rest, "for")) claim.name = rest;
}

// Without the name that follows the list.
std::string_view list_in(std::string_view rest, std::string_view name) {
  if (rest.ends_with(name)) rest.remove_suffix(name.size());
  const std::size_t end = rest.rfind(']');
  return end == std::string_view::npos ? rest : rest.substr(0, end + 1);
}

}  // namespace

std::vector<Claim> claims_in(std::string_view solution) {
  const char* const end = solution.data() + solution.size();
  std::vector<Claim> claims{{solution}};
  for (std::string_view rest = solution; !rest.empty();) {
    const char* const start = rest.data();
    std::string_view line = trimmed(rest.substr(0, rest.find_first_of("\r\n")));
    rest.remove_prefix(std::min(rest.find_first_of("\r\n"), rest.size() - 1) + 1);
    if (!(skip(line, "%") || skip(line, "#")) || !skip(line, "SZS")) continue;
    if (skip(line, "status")) {
      if (!claims.back().status.empty()) {
        claims.back().text = {claims.back().text.data(), start};
        claims.push_back({{start, end}});
      }
      read_status(line, claims.back());
    } else if (Claim& claim = claims.back(); skip(line, "answers") && skip(line, "Tuple")) {
      // A second line spoils the first, so that none goes unchecked.
      const std::string_view list = list_in(line, claim.name);
      claim.answers = claim.answers.empty()
                          ? list
                          : std::string_view(claim.answers.data(), list.data() + list.size());
    } else if (skip(line, "output") && skip(line, "start")) {
      if (!claim.blocks.empty()) claim.blocks.back() = {claim.blocks.back().data(), start};
      claim.blocks.emplace_back(claim.blocks.empty() ? claim.text.data() : start, end);
    }
  }
  for (Claim& claim : claims) {
    const char* const last = claim.text.data() + claim.text.size();
    if (claim.blocks.empty()) claim.blocks.push_back(claim.text);
    claim.blocks.back() = {claim.blocks.back().data(), last};
  }
  return claims;
}

}  // namespace pride
