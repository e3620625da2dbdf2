#include "core/output/proof_graph.hpp"

#include <ostream>

#include "core/notation/dialect.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/output/dot.hpp"
#include "core/output/quotations.hpp"
#include "core/tptp/quotation.hpp"

namespace pride {
namespace {

constexpr int kColours = 12;  // in the scheme `set312`

std::string formula_in(const ProofLine& line, const SyntaxTree& syntax, TermBank& bank) {
  const Step& step = *line.step;
  if (line.kind == ProofLine::Kind::kQuotation)
    return on_one_line(Quotation(syntax, step.input->file, step.input->start).formula);
  return FormulaPrinter(bank, least_dialect(bank, step.clause)).clause(step.clause);
}

}  // namespace

void print_proof_graph(std::ostream& out, const Step* last, const Problem& problem,
                       const SyntaxTree& syntax, TermBank& scratch,
                       std::span<const std::string> agents) {
  Recorder recorder(scratch, kPreprocessing);
  const std::vector<ProofLine> lines = lay_out_with_quotations(last, problem, scratch, recorder);
  out << "digraph proof {\n  node [shape=box, colorscheme=set312];\n";
  for (const ProofLine& line : lines) {
    const Step& step = *line.step;
    const bool is_shared = step.agent == kPreprocessing;
    const std::string origin = step.input != nullptr ? step.input->name
                               : is_shared           ? "preprocessing"
                                                     : agents[step.agent];
    out << "  " << line.name << " [label=\"" << line.name << ": " << rule_of(line, problem) << " ("
        << dot_text(origin) << ")\\n"
        << dot_text(formula_in(line, syntax, scratch)) << '"';
    if (!is_shared) out << ", style=filled, fillcolor=" << 1 + step.agent % kColours;
    out << "];\n";
    for (const Citation& parent : line.parents)
      out << "  " << lines[parent.line].name << " -> " << line.name << ";\n";
  }
  out << "}\n";
}

}  // namespace pride
