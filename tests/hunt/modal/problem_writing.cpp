#include "tests/hunt/modal/writing.hpp"

namespace pride::hunt::modal {
namespace {

using Kind = Expression::Kind;
using namespace std::string_literals;

constexpr std::array kTypes{"$i", "$o", "($i > $i)", "($i > $o)", "[$i,$i]"};
constexpr std::array kDomains{"$constant", "$varying", "$cumulative", "$decreasing"};
constexpr std::array kIndices{"", "(#a)", "(#1)"};

class ProblemWriter {
 public:
  ProblemWriter(const Logic& logic, bool is_respelled)
      : logic_(logic), is_respelled_(is_respelled), is_(is_respelled ? " := " : " == ") {}

  std::string write(const std::vector<Claim>& claims) {
    std::string text = "thf(logic, logic, " + specification(claims) + ").\n";
    for (const std::size_t index : logic_.symbols) {
      const Symbol& symbol = kSymbols[index];
      text += "thf(type, type, " + std::string(symbol.name) + ": ";
      for (const Sort argument : symbol.arguments) text += kTypes[argument] + " > "s;
      text += kTypes[symbol.result] + ").\n"s;
    }
    for (std::size_t i = 0; i < claims.size(); ++i) {
      text += "thf(claim_" + std::to_string(i) + ", " + role(claims[i]) + ", " +
              term(claims[i].formula) + ").\n";
    }
    return text;
  }

 private:
  std::string role(const Claim& claim) const {
    if (claim.is_conjecture) return claim.is_global ? "conjecture-global" : "conjecture";
    if (is_respelled_ && logic_.family == Family::kModal) return "lemma";
    if (is_respelled_) return claim.is_global ? "hypothesis-global" : "axiom-local";
    return claim.is_global ? "axiom" : "hypothesis";
  }

  std::string specification(const std::vector<Claim>& claims) const {
    if (logic_.family == Family::kAqvist) return "$$ddl" + is_ + "[$$system == $$aqvistE]";
    if (logic_.family == Family::kCarmoJones) return "$$ddl" + is_ + "[$$system == $$carmoJones]";
    std::string text = (is_respelled_ ? "$deontic_modal" : "$modal") + is_ + "[\n  $modalities" +
                       is_ + '[' + (is_respelled_ ? "$modal_system_K" : system(0));
    for (std::size_t i = is_respelled_ ? 0 : 1; i < logic_.systems.size(); ++i)
      text += ", {$box"s + kIndices[i] + '}' + is_ + '[' + system(i) + ']';
    if (is_respelled_) text += "],\n  $consequence := [$local";
    for (std::size_t i = 0; is_respelled_ && i < claims.size(); ++i) {
      if (claims[i].is_global) text += ", claim_" + std::to_string(i) + " := $global";
    }
    return text + "],\n  " + domains() + ",\n  " +
           by_symbol(is_respelled_ ? "$constants" : "$designation", logic_.is_flexible, "$flexible",
                     "$rigid", true) +
           ",\n  " + by_symbol("$terms", logic_.is_local, "$local", "$global", false) + ']';
  }

  std::string system(std::size_t relation) const {
    const System& system = logic_.systems[relation];
    if (!system.name.empty() && (!is_respelled_ || system.has('U')))
      return "$modal_system_" + std::string(system.name);
    std::string text = "$modal_axiom_K";
    for (const char axiom : system.axioms)
      text += ", $modal_axiom_"s + kAxiomNames[kAxiomLetters.find(axiom)];
    return text;
  }

  std::string domains() const {
    const auto name = [&](Sort sort) { return kDomains[static_cast<int>(logic_.domains[sort])]; };
    std::string text =
        (is_respelled_ ? "$quantification" : "$domains") + is_ + '[' + name(kFormula);
    for (const Sort sort : kSorts) {
      if (is_respelled_ || logic_.domains[sort] != logic_.domains[kFormula])
        text += ", "s + kTypes[sort] + is_ + name(sort);
    }
    return text + ']';
  }

  // The default is that of the first individual.
  std::string by_symbol(const char* key, const std::vector<bool>& values, const char* yes,
                        const char* no, bool holds_of_predicates) const {
    const bool usual = values[kFirstIndividual] != is_respelled_;
    std::string text = key + is_ + '[' + (usual ? yes : no);
    for (const std::size_t index : logic_.symbols) {
      const bool implied = usual || (holds_of_predicates && kSymbols[index].result == kFormula);
      if (values[index] != implied)
        text += ", " + std::string(kSymbols[index].name) + is_ + (values[index] ? yes : no);
    }
    return text + ']';
  }

  std::string term(const Expression& node) {
    const std::string variable = 'X' + std::to_string(node.index);
    const std::string typed = '[' + variable + ": " + kTypes[node.bound] + "]: ";
    const auto part = [&](std::size_t i) { return term(node.parts[i]); };
    const auto infix = [&](const char* sign) { return '(' + part(0) + sign + part(1) + ')'; };
    const auto binder = [&](const char* sign) {
      return '(' + (sign + typed) + body(node, variable) + ')';
    };
    switch (node.kind) {
      case Kind::kSymbol: return applied(std::string(kSymbols[node.index].name), node);
      case Kind::kVariable: return names_[node.index];
      case Kind::kApply: return infix(" @ ");
      case Kind::kPair: return '[' + part(0) + ", " + part(1) + ']';
      case Kind::kIf: return "$ite(" + part(0) + ", " + part(1) + ", " + part(2) + ')';
      case Kind::kLambda: return binder("^");
      case Kind::kRedex: return '(' + binder("^") + " @ " + part(0) + ')';
      case Kind::kLet: {
        const std::string name = 'x' + std::to_string(node.index);
        const std::string start =
            "$let(" + name + ": " + kTypes[node.bound] + ", " + name + " := " + part(0);
        return start + ", " + body(node, name) + ')';
      }
      case Kind::kChoice: return binder("@+");
      case Kind::kForall: return binder("!");
      case Kind::kExists: return binder("?");
      case Kind::kNot: return is_respelled_ ? applied("(~)", node) : "(~ " + part(0) + ')';
      case Kind::kAnd: return infix(" & ");
      case Kind::kOr: return infix(" | ");
      case Kind::kImplies:
        return is_respelled_ ? '(' + part(1) + " <= " + part(0) + ')' : infix(" => ");
      case Kind::kIff: return is_respelled_ ? "(~ " + infix(" <~> ") + ')' : infix(" <=> ");
      case Kind::kEqual: return infix(" = ");
      case Kind::kDistinct: return applied("$distinct", node);
      default: return modality(node);
    }
  }

  std::string body(const Expression& binder, const std::string& name) {
    names_.push_back(name);
    std::string text = term(binder.parts.back());
    names_.pop_back();
    return text;
  }

  std::string applied(std::string head, const Expression& node) {
    if (node.parts.empty()) return head;
    for (const Expression& argument : node.parts) head += " @ " + term(argument);
    return '(' + head + ')';
  }

  std::string modality(const Expression& node) {
    const bool is_box = node.kind == Kind::kBox;
    if (node.kind == Kind::kOught) return applied("{$$obl}", node);
    if (node.kind == Kind::kOughtAmong)
      return applied(node.index == 0 ? "{$$actualObl}" : "{$$primaryObl}", node);
    if (node.index == Expression::kAllWorlds) return applied(is_box ? "{$$box}" : "{$$dia}", node);
    if (logic_.family == Family::kCarmoJones)
      return applied(
          (node.index == 0 ? "{$$actual"s : "{$$potential"s) + (is_box ? "Box}" : "Dia}"), node);
    const std::string index = kIndices[node.index] + "}"s;
    if (!is_respelled_) return applied((is_box ? "{$box" : "{$dia") + index, node);
    return is_box ? applied("{$obligatory" + index, node)
                  : "(~ " + applied("{$forbidden" + index, node) + ')';
  }

  static constexpr std::size_t kFirstIndividual = 2;

  const Logic& logic_;
  bool is_respelled_;
  std::string is_;
  std::vector<std::string> names_;  // of the variables in scope
};

}  // namespace

std::string write_problem(const Problem& problem, bool is_respelled) {
  return ProblemWriter(problem.logic, is_respelled).write(problem.claims);
}

}  // namespace pride::hunt::modal
