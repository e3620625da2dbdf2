// What each logic's connectives mean, if their operands are just formulas.
#include "core/kripke/semantics.hpp"
#include "core/specification/modal_index.hpp"

namespace pride::kripke {
namespace {

using Kind = Expression::Kind;

Connective box(std::uint32_t modality, Kind kind = Kind::kNecessary) {
  return {kind, false, false, modality};
}

Connective diamond(std::uint32_t modality, Kind kind = Kind::kNecessary) {
  return {kind, true, true, modality};
}

std::optional<Connective> tense(std::string_view name) {
  if (name == "$henceforth") return box(0);
  if (name == "$future") return diamond(0);
  if (name == "$hitherto") return box(0, Kind::kAlwaysBefore);
  if (name == "$past") return diamond(0, Kind::kAlwaysBefore);
  return {};
}

std::optional<Connective> conditional(std::string_view name) {
  if (name == "$$would") return box(0, Kind::kSelected);
  if (name == "$$might") return diamond(0, Kind::kSelected);
  return {};
}

}  // namespace

Connective Semantics::connective(const SyntaxTree& problem, Syntax node) {
  std::optional<Connective> meaning;
  if (family_ == Family::kModal) meaning = modal_connective(problem, node);
  if (family_ == Family::kDyadic) meaning = dyadic_connective(node->text);
  if (family_ == Family::kTemporal) meaning = tense(node->text);
  if (family_ == Family::kConditional) meaning = conditional(node->text);
  if (meaning) return *meaning;
  problem.fail(Status::kInputError, node->at,
               mention(node->text) + " is no connective of this logic");
}

Connective Semantics::obligation() {
  if (family_ == Family::kModal) return box(modality("#"));
  return box(1, is_carmo_jones() ? Kind::kObligation : Kind::kBestWorlds);
}

std::optional<Connective> Semantics::modal_connective(const SyntaxTree& problem, Syntax node) {
  const std::string_view name = node->text;
  if (name == "$common" || name == "$$common") {
    std::vector<std::uint32_t> agents;
    for (const std::string& agent :
         group_indices(problem, node, name == "$common" ? "$agents" : "$$group"))
      agents.push_back(modality(agent));
    groups_.push_back(std::move(agents));
    return box(groups_.size() - 1, Kind::kCommon);
  }
  const bool is_older = node->form == Form::kWord;
  const std::uint32_t place = modality(is_older ? "#" : modal_index(problem, node));
  if (is_among(name,
               {"$box", "[.]", "$necessary", "$obligatory", "$knows", "$$knows", "$believes"}))
    return box(place);
  if (is_among(name, {"$dia", "<.>", "$possible", "$permissible", "$canKnow", "$canBelieve"}))
    return diamond(place);
  if (name == "$forbidden") return Connective{Kind::kNecessary, true, false, place};
  return {};
}

std::optional<Connective> Semantics::dyadic_connective(std::string_view name) {
  if (name == "$$box") return box(0);
  if (name == "$$dia") return diamond(0);
  if (name == "$$obl") return obligation();
  if (!is_carmo_jones()) return {};
  const std::uint32_t place = name.starts_with("$$actual") ? kActual : kPotential;
  if (is_among(name, {"$$actualBox", "$$potentialBox"})) return box(place);
  if (is_among(name, {"$$actualDia", "$$potentialDia"})) return diamond(place);
  if (is_among(name, {"$$actualObl", "$$primaryObl"})) return box(place, Kind::kObligationAmong);
  return {};
}

}  // namespace pride::kripke
