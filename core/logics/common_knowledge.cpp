// The closure is a relation of its own, so that most reasoning about it is first-order. Only the
// axiom of induction, which makes it the least such relation, is not.
#include "core/logics/common_knowledge.hpp"

#include "core/text/joining.hpp"

namespace pride {
namespace {

// In these, `{0}` is the closure, `{1}` binds the set D of worlds if paths are confined to one, and
// `{2}` is the type of that. `{3}` says that one step leads from U to V.
constexpr std::string_view kClosure = R"(
  thf({reaches_type#}, type, {reaches#}: {2}{world} > {world} > $o).
  thf({common_type#}, type, {common#}: {world} > {2}({world} > $o) > $o).
  thf({common_definition#}, definition, {common#} = (^[W: {world}, {1}P: {world} > $o]:
    ![V: {world}]: (({0} @ W @ V) => (P @ V)))).
  thf({reaches_by_step#}, axiom, ![{1}U: {world}, V: {world}]: ({3} => ({0} @ U @ V))).
  thf({reaches_transitive#}, axiom, ![{1}U: {world}, V: {world}, W: {world}]:
    ((({0} @ U @ V) & ({0} @ V @ W)) => ({0} @ U @ W))).
  thf({reaches_first_step#}, axiom, ![{1}U: {world}, W: {world}]:
    (({0} @ U @ W) => ?[V: {world}]: ({3} & ((V = W) | ({0} @ V @ W))))).
  thf({reaches_last_step#}, axiom, ![{1}W: {world}, V: {world}]:
    (({0} @ W @ V) => ?[U: {world}]: ({3} & ((U = W) | ({0} @ W @ U))))).
  thf({reaches_induction#}, axiom, ![{1}P: {world} > $o, W: {world}, X: {world}]:
    ((({0} @ W @ X) & ~ (P @ X)) => ?[U: {world}, V: {world}]:
      ({3} & ~ (P @ V) & ((U = W) | (({0} @ W @ U) & (P @ U)))))).)";

}  // namespace

std::string_view CommonKnowledge::of(const std::set<std::string>& agents) {
  const std::string subject = joined(std::vector(agents.begin(), agents.end()), "");
  const std::string_view connective = theory_.connective(1, "common", subject);
  groups_.try_emplace(connective, Group{subject, agents, false});
  return connective;
}

std::string_view CommonKnowledge::confined(std::string_view connective) {
  const auto group = groups_.find(connective);
  if (group == groups_.end()) return {};
  const std::string subject = "within" + group->second.subject;
  const std::string_view confined = theory_.connective(2, "common", subject);
  groups_.try_emplace(confined, Group{subject, group->second.agents, true});
  return confined;
}

void CommonKnowledge::state() const {
  const std::string set = '(' + std::string(theory_.name("world")) + " > $o)";
  for (const auto& [connective, group] : groups_) {
    std::vector<std::string> steps;
    for (const std::string& agent : group.agents)
      steps.push_back('(' + std::string(theory_.name("accessible", agent)) + " @ U @ V)");
    const std::string step = '(' + joined(steps, " | ") + ')';
    const std::string closure(theory_.name("reaches", group.subject));
    if (group.is_confined) {
      theory_.state(
          kClosure, group.subject,
          {closure + " @ D", "D: " + set + ", ", set + " > ", "((D @ V) & " + step + ')'});
    } else {
      theory_.state(kClosure, group.subject, {closure, "", "", step});
    }
  }
}

}  // namespace pride
