#include "engine/script_inquiry.hpp"

#include <algorithm>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <thread>
#include <unordered_set>

#include "core/smtlib/model.hpp"
#include "core/text/joining.hpp"
#include "core/tptp/loader.hpp"

namespace pride {
namespace {

using Kind = smtlib::Request::Kind;

// Once the turn is over, ends every search until it is destroyed.
std::jthread timer_for(Run& run, Seconds turn) {
  return std::jthread([&run, turn](const std::stop_token& stop) {
    constexpr Seconds kRepeat{0.01};
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any never;
    const auto is_stopped = [&] { return stop.stop_requested(); };
    for (Seconds wait = turn; !never.wait_for(lock, stop, wait, is_stopped); wait = kRepeat)
      run.end_search();
  });
}

std::string core_of(const smtlib::Query& query, const std::vector<std::string>& used,
                    smtlib::Entry::Kind least) {
  const std::unordered_set<std::string_view> names(used.begin(), used.end());
  std::vector<std::string> members;
  for (const smtlib::Entry* entry : query.entries()) {
    if (entry->kind >= least && !entry->written.empty() &&
        names.contains(entry->statement.name->text))
      members.emplace_back(entry->written);
  }
  return '(' + joined(members, " ") + ')';
}

const char* reason_for(Status status) {
  if (status == Status::kGaveUp) return "incomplete";
  return status == Status::kMemoryOut ? "memout" : "timeout";
}

}  // namespace

ScriptInquiry::ScriptInquiry(const Engine& engine, LoadedTheory& theory, const Reading& reading)
    : outer_(engine),
      theory_(theory),
      reading_(reading),
      script_(*theory.script()),
      requests_(script_.queries.size()),
      settings_(engine.settings) {
  for (std::size_t i = 0; i < script_.requests.size(); ++i) {
    const smtlib::Request& request = script_.requests[i];
    if (request.kind != Kind::kText) requests_[request.query].push_back(i);
    transcript_->set(i, response_to(request, nullptr, nullptr));
  }
  outer_.listener.hold({.status = Status::kTimeout, .transcript = transcript_});
}

Result ScriptInquiry::pursue() {
  // A turn starts afresh, so it must be this much longer than the last to be worth it.
  constexpr double kGrowth = 1.5;
  Run& run = outer_.run;
  std::deque<std::pair<std::size_t, Seconds>> open;
  for (std::size_t i = 0; i < script_.queries.size(); ++i) open.emplace_back(i, 0);
  std::vector<Result> results(open.size(), {Status::kTimeout});
  for (; !open.empty(); open.pop_front()) {
    if (run.interruption()) throw Cancelled();
    const Seconds turn =
        (Seconds(run.limits.seconds) - run.gauge.read().wall) / static_cast<double>(open.size());
    if (open.front().second > Seconds(0) && turn < kGrowth * open.front().second) continue;
    query_ = open.front().first;
    const bool is_last = open.size() == 1;
    results[query_] = record(check(is_last ? std::nullopt : std::optional(turn)));
    if (!is_last && results[query_].status == Status::kTimeout && turn > Seconds(0))
      open.emplace_back(query_, turn);
  }
  const auto unsettled = std::ranges::find_if(
      results, [](const Result& result) { return exit_code_of(result.status) != 0; });
  Result whole = std::move(unsettled == results.end() ? results.back() : *unsettled);
  whole.transcript = transcript_;
  return whole;
}

Result ScriptInquiry::check(std::optional<Seconds> turn) {
  constexpr Seconds kLongestTurn{1e6};
  const smtlib::Query& query = script_.queries[query_];
  inquiry_.reset();
  goal_.reset();
  settings_.finds_core = outer_.settings.finds_core || query.wants_core;
  settings_.proof = query.wants_model ? ProofFormat::kTstp : outer_.settings.proof;
  theory_.syntax().statements() = query.statements(theory_.syntax());
  const std::jthread timer =
      turn ? timer_for(outer_.run, std::min(*turn, kLongestTurn)) : std::jthread();
  return inquiry_.emplace(engine_, goal_.emplace(engine_, theory_, reading_)).pursue();
}

// Gives the result as the caller has asked for it.
Result ScriptInquiry::record(Result result) {
  const smtlib::Query& query = script_.queries[query_];
  if (result.status == Status::kSatisfiable && query.inexact_theory != nullptr &&
      !result.has_term_model) {
    result.status = Status::kGaveUp;
    result.solutions.clear();
    result.advice = std::string("the script has ") + query.inexact_theory +
                    ", whose first-order axioms have a model here; that does not show `sat`";
  }
  std::optional<SyntaxTree> model;
  if (query.wants_model && result.status == Status::kSatisfiable && !result.solutions.empty()) {
    Meter unhurried;
    model = parse_problem_text(result.solutions[0].text, unhurried);
  }
  Result shown = result;
  if (outer_.settings.proof == ProofFormat::kNone) shown.solutions.clear();
  if (!outer_.settings.finds_core) shown.used.reset();
  for (const std::size_t position : requests_[query_]) {
    Transcript::Response response =
        response_to(script_.requests[position], &result, model ? &*model : nullptr);
    if (response.is_check) response.result = shown;
    transcript_->set(position, std::move(response));
  }
  return shown;
}

Transcript::Response ScriptInquiry::response_to(const smtlib::Request& request,
                                                const Result* result,
                                                const SyntaxTree* model) const {
  using Entry = smtlib::Entry;
  const Status status = result == nullptr ? Status::kTimeout : result->status;
  const smtlib::Query& query = script_.queries[request.query];
  switch (request.kind) {
    case Kind::kText: return {request.text};
    case Kind::kCheck: return {std::string(smtlib::check_response(status)), true};
    case Kind::kModel:
    case Kind::kValues:
      if (model == nullptr) return {smtlib::error_response("no model has been found")};
      return {describe_model(query, request, model->statements())};
    case Kind::kCore:
    case Kind::kAssumptions:
      if (result == nullptr || !result->used)
        return {smtlib::error_response("no refutation has been found")};
      return {core_of(
          query, *result->used,
          request.kind == Kind::kCore ? Entry::Kind::kAssertion : Entry::Kind::kAssumption)};
    case Kind::kReasonUnknown: break;
  }
  if (exit_code_of(status) == 0) return {smtlib::error_response("the answer is not unknown")};
  return {std::string("(:reason-unknown ") + reason_for(status) + ')'};
}

}  // namespace pride
