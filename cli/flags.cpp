#include "cli/flags.hpp"

#include <algorithm>

namespace pride {
namespace {

constexpr Flag common(Flag flag) {
  flag.is_common = true;
  return flag;
}

constexpr Flag repeated(Flag flag) {
  flag.repeats = true;
  return flag;
}

constexpr Flag whole_run(Flag flag) {
  flag.is_for_whole_run = true;
  return flag;
}

// clang-format off
constexpr Flag kLimits[] = {
  common({'t', "timeout", "SECONDS", "wall-clock limit (default: 60)"}),
  {0, "cpu-limit", "SECONDS", "CPU time, that of external provers included"},
  common({0, "memory-limit", "MB", "resident memory (default: 1500 for each core)"}),
  common({0, "cores", "N", "agents that run at once (default: all cores)"}),
  whole_run({0, "jobs", "N", "goals that batch and serve prove at once, each under these limits (default: 1)"}),
  {0, "work-limit", "UNITS", "stop after this much work, whatever the machine's load"},
  {0, "zero-is-unlimited", "", "take a limit of 0 on time or memory as none, as Why3 means it"},
};

constexpr Flag kTask[] = {
  {0, "logic", "SPEC", "supply or replace the logic, as in S5 or '$modal == [...]'"},
  common({0, "consistency-only", "", "ignore the conjecture: do the axioms have a model?"}),
  whole_run(common({0, "each", "", "give a verdict for each conjecture on its own"})),
  {0, "answers", "N", "look for up to N different answers to a question (default: 1)"},
  whole_run({0, "syntaxcheck", "", "only parse the problem"}),
  whole_run({0, "typecheck", "", "only parse the problem and check its types"}),
  whole_run({0, "toTHF", "", "only print the problem in THF, as convert --to th1 does"}),
  whole_run({0, "to", "th1|th0|tf1|tf0|cnf|smtlib|smtlib-ho", "the dialect for convert"}),
};

constexpr Flag kOutput[] = {
  common({'p', "proof", "", "print the proof or the model"}),
  {0, "proof-format", "tstp|plain|plain-e|text|dot|coq",
   "print it in TSTP, in TSTP for other programs, for a person, for Graphviz or for Coq"},
  common({0, "core", "", "name the formulas used, after dropping needless ones"}),
  common({0, "verify", "", "accept a proof only once it has been checked"}),
  {0, "statistics", "", "print each agent's work, clauses and lemmas"},
  whole_run(common({0, "json", "", "print the result and statistics as one JSON object"})),
  whole_run({0, "trace", "FILE", "write the scheduler's slices in Chrome's trace format"}),
  whole_run({0, "lessons", "FILE", "after a proof, write the choices that led to it, for training"}),
  whole_run({0, "axiom-lessons", "FILE", "before the search, write what a model sees of each axiom"}),
  {'v', "verbosity", "N",
   "what goes to standard error: 0 errors, 1 warnings, 2 a live line on a terminal, 3 phases, "
   "4 agents that end, 5 agents that start, 6 every slice (default: 2)"},
};

constexpr Flag kSearch[] = {
  common({0, "portfolio", "FILE|NAME", "the agents to run, in JSON (default: built in)"}),
  {0, "strategy", "NAME", "run only this agent of the portfolio"},
  repeated({0, "set", "OPTION=VALUE", "change a strategy option in every agent"}),
  {0, "seed", "N", "shuffle the input and vary random choices (default: 0, which does not shuffle)"},
  {0, "schedule", "bidding|round-robin",
   "give cores to the highest bid, or give every agent equal work in turn (default: bidding)"},
};

constexpr Flag kExternal[] = {
  common(repeated({'a', "atp", "NAME[=PATH]", "cooperate with e, cvc5, ...; auto for all on $PATH"})),
  repeated({'e', "atp-timeout", "NAME=SECONDS", "running time of each of its processes (default: 30)"}),
  repeated({'x', "atp-args", "NAME=ARGUMENTS", "pass it these words too"}),
  repeated({0, "atp-dialect", "NAME=DIALECT", "write to it in th1, th0, tf1 or tf0"}),
  {0, "atp-max-jobs", "N", "processes of each prover that exist at once (default: 16)"},
  repeated({0, "atp-file", "FILE", "read more prover descriptions, in JSON"}),
  {0, "lambda-elim", "lambda-lifting|ski",
   "how tf1 and tf0 do without lambdas (default: lambda-lifting)"},
};

constexpr Flag kLeo[] = {
  {0, "sos", "", "make no inferences among the axioms"},
  {0, "unidepth", "N", "most choices in one unifier"},
  {0, "unifiers", "N", "most unifiers for one inference"},
  {0, "primsubst", "N", "primitive substitution, from 0 for none to 6 for all"},
  {0, "nochoice", "", "do not instantiate choice and description"},
  {0, "funcspec", "", "bind function variables to definitions by cases"},
  {0, "noaxiomselection", "", "keep all axioms, however irrelevant they seem"},
  {0, "nleq", "", "do not replace Leibniz equalities"},
  {0, "naeq", "", "do not replace Andrews equalities"},
};

constexpr Flag kInformation[] = {
  whole_run({'h', "help", "", "print the common options"}),
  whole_run(common({0, "help-all", "", "print every option, those of strategies too"})),
  whole_run({0, "schema", "", "print the JSON Schema of portfolios"}),
  whole_run({0, "version", "", "print the version"}),
};
// clang-format on

constexpr FlagGroup kGroups[] = {
    {"Limits", kLimits},
    {"Task", kTask},
    {"Output", kOutput},
    {"Search", kSearch},
    {"External provers", kExternal},
    {"Search options of Leo-III", kLeo},
    {"Information", kInformation},
};

}  // namespace

std::span<const FlagGroup> flag_groups() { return kGroups; }

const Flag* find_flag(std::string_view name) {
  for (const FlagGroup& group : kGroups) {
    const auto flag = std::ranges::find(group.flags, name, &Flag::name);
    if (flag != group.flags.end()) return &*flag;
  }
  return nullptr;
}

}  // namespace pride
