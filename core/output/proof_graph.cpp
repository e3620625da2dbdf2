#include "core/output/proof_graph.hpp"

#include <ostream>

#include "core/notation/dialect.hpp"
#include "core/notation/formula_printer.hpp"
#include "core/output/derivation.hpp"
#include "core/output/dot.hpp"

namespace pride {
namespace {

constexpr int kColours = 12;  // in the scheme `set312`

}  // namespace

void print_proof_graph(std::ostream& out, const Step* last, const Problem& problem,
                       TermBank& scratch, std::span<const std::string> agents) {
  Recorder recorder(scratch, kPreprocessing);
  const std::vector<ProofLine> lines = lay_out(last, problem, scratch, recorder);
  out << "digraph proof {\n  node [shape=box, colorscheme=set312];\n";
  for (const ProofLine& line : lines) {
    const Step& step = *line.step;
    const bool is_shared = step.agent == kPreprocessing;
    const std::string origin = step.input != nullptr ? step.input->name
                               : is_shared           ? "preprocessing"
                                                     : agents[step.agent];
    FormulaPrinter printer(scratch, least_dialect(scratch, step.clause));
    out << "  " << line.name << " [label=\"" << line.name << ": " << name_of(step.rule) << " ("
        << dot_text(origin) << ")\\n"
        << dot_text(printer.clause(step.clause)) << '"';
    if (!is_shared) out << ", style=filled, fillcolor=" << 1 + step.agent % kColours;
    out << "];\n";
    for (const Citation& parent : line.parents)
      out << "  " << lines[parent.line].name << " -> " << line.name << ";\n";
  }
  out << "}\n";
}

}  // namespace pride
