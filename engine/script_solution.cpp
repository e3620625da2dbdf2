#include "engine/script_solution.hpp"

#include <algorithm>

#include "core/check/model_checker.hpp"
#include "core/check/term_model.hpp"
#include "core/tptp/loader.hpp"

namespace pride {
namespace {

// Keeps the SZS lines and what stands between `output start` and `output end`.
std::string as_tptp(std::string_view output, std::vector<std::string>& responses) {
  std::string text;
  std::string_view previous;
  bool is_in_block = false;
  while (!output.empty()) {
    const std::string_view line = output.substr(0, output.find_first_of("\r\n"));
    if (line.starts_with("; SZS ")) {
      is_in_block = line.starts_with("; SZS output start");
      if (line.starts_with("; SZS status")) responses.emplace_back(previous);
      text.append("%").append(line.substr(1));
    } else if (is_in_block) {
      text += line;
    }
    if (!line.empty()) previous = line;
    text += output.substr(line.size(), 1);
    output.remove_prefix(std::min(line.size() + 1, output.size()));
  }
  return text;
}

std::string_view response_for(const Claim& claim) {
  for (const Status settled : {Status::kSatisfiable, Status::kUnsatisfiable}) {
    if (claim.status == name_of(settled)) return smtlib::check_response(settled);
  }
  return smtlib::check_response(Status::kGaveUp);
}

}  // namespace

ScriptSolution read_script_solution(const std::string& path, Meter& meter) {
  ScriptSolution solution;
  SyntaxTree output;
  const auto translate = [&](std::uint32_t number) {
    const Source& file = output.file(number);
    std::string text = as_tptp(file.text(), solution.responses);
    if (solution.responses.empty()) text = file.text();
    parse_text_into(solution.tree, file.name(), std::move(text), {}, meter);
    return true;
  };
  const OtherReader reader(translate);
  parse_problem_into(output, path, {.other_reader = &reader}, meter);
  return solution;
}

std::vector<Result> check_responses(const smtlib::Script& script, const ScriptSolution& solution,
                                    ClaimCheck check) {
  const Source& file = solution.tree.file(0);
  const std::vector<Claim> claims = claims_in(file.text());
  if (claims.size() != script.queries.size()) {
    return {{Status::kFailedVerified, "the script has " + std::to_string(script.queries.size()) +
                                          " checks, and the solution answers " +
                                          std::to_string(claims.size())}};
  }
  std::vector<Result> results;
  for (std::size_t i = 0; i < claims.size(); ++i) {
    const Claim& claim = claims[i];
    const smtlib::Query& query = script.queries[i];
    Result& result = results.emplace_back(check(claim, query));
    const auto fail = [&](const std::string& reason) {
      result = {Status::kFailedVerified, file.describe(claim.text.data(), reason)};
    };
    if (i < solution.responses.size() && solution.responses[i] != response_for(claim)) {
      fail("the response " + mention(solution.responses[i]) + " does not go with the status " +
           mention(claim.status));
    } else if (query.inexact_theory != nullptr && is_model(solution.tree) &&
               !is_term_model(solution.tree)) {
      fail(std::string("a model of the axioms of ") + query.inexact_theory +
           " does not show `sat`");
    }
  }
  return results;
}

}  // namespace pride
