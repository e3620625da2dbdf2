#include "core/output/quotations.hpp"

#include "core/output/spare_names.hpp"
#include "core/proof/restatement.hpp"
#include "core/term/junction.hpp"
#include "core/term/variables.hpp"

namespace pride {
namespace {

using Kind = ProofLine::Kind;

// Adds the conjunction of the denial's parents, and makes that its only parent.
void join_parents(ProofLine& denial, std::vector<ProofLine>& lines, TermBank& bank,
                  Recorder& recorder) {
  ProofLine join{nullptr, Kind::kJoin};
  Citation whole{lines.size()};
  std::vector<Term> conjuncts;
  std::uint32_t offset = 0;
  for (const Citation& parent : denial.parents) {
    const Step& conjecture = *lines[parent.line].step;
    for (const auto& [index, type] : parent.type_values)
      whole.type_values.emplace_back(offset + index, type);
    std::vector<Type> apart(conjecture.clause.type_variable_limit);
    for (Type& variable : apart) variable = bank.types().variable(offset++);
    conjuncts.push_back(substitute(bank, conjecture.literals()[0].left, {}, apart));
    join.parents.push_back({parent.line});
  }
  const Literal all{conjunction_in_halves(bank, conjuncts), bank.truth(), true};
  join.step = recorder.derive(Rule::kClausify, {&all, 1}, {});
  lines.push_back(std::move(join));
  denial.parents = {std::move(whole)};
}

}  // namespace

std::vector<ProofLine> lay_out_with_quotations(const Step* last, const Problem& problem,
                                               TermBank& bank, Recorder& recorder) {
  std::vector<ProofLine> lines;
  std::vector<std::size_t> places;
  for (ProofLine& line : lay_out(last, bank, recorder)) {
    for (Citation& parent : line.parents) parent.line = places[parent.line];
    const InputFormula* input = line.step->input;
    if (input != nullptr && input->start != nullptr && !problem.is_from_embedding(*input)) {
      line.kind = Kind::kRestatement;
      line.parents = {{lines.size()}};
      lines.push_back({line.step, Kind::kQuotation});
    } else if (line.step->rule == Rule::kNegateConjecture && line.parents.size() > 1) {
      join_parents(line, lines, bank, recorder);
    }
    places.push_back(lines.size());
    lines.push_back(std::move(line));
  }
  SpareNames names('s', problem);
  for (ProofLine& line : lines) line.name = names.next();
  return lines;
}

std::string_view rule_of(const ProofLine& line, const Problem& problem) {
  if (line.kind == Kind::kJoin) return restatement::kJoin;
  if (line.kind != Kind::kRestatement) return name_of(line.step->rule);
  const bool has_logic = std::ranges::count(problem.files, kEmbeddingFile) > 0;
  return has_logic ? restatement::kEmbed : restatement::kRestate;
}

}  // namespace pride
