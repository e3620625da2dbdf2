#include "core/coq/export.hpp"

#include <ostream>

#include "core/coq/notation.hpp"
#include "core/coq/prelude.hpp"
#include "core/coq/step.hpp"
#include "core/output/input_names.hpp"

namespace pride::coq {
namespace {

// For one step. As much as the checker has.
constexpr Work kAllowance = 300'000'000;

class Exporter {
 public:
  Exporter(const SyntaxTree& syntax, TermBank& bank)
      : bank_(bank), script_(bank), input_names_(syntax, bank) {}

  std::string text_of(std::vector<ProofLine> lines) {
    // The problem's own names come first.
    for (ProofLine& line : lines) {
      if (line.step->input != nullptr) state(line);
    }
    for (ProofLine& line : lines) {
      if (line.step->input != nullptr) continue;
      line.name = script_.numbered("step");
      bank_.meter().allow(kAllowance);
      if (line.step->rule == Rule::kNegateConjecture) {
        deny(line, lines);
      } else {
        write_step(script_, lines, line);
      }
    }
    return "Section Problem.\n\n" + declarations() + hypotheses_ + script_.distinctions +
           "\n(* To prove: " + goal_ + " *)\n\nSection Refutation.\n" + denial_ + script_.lemmas +
           "Lemma refuted : False.\nProof using All. exact " + lines.back().name +
           ". Qed.\nEnd Refutation.\n\nTheorem goal : " + goal_ + ".\nProof. exact " +
           (denial_.empty() ? "refuted" : "(NNPP _ refuted)") + ". Qed.\n\nEnd Problem.\n";
  }

 private:
  void state(ProofLine& line) {
    const InputFormula& input = *line.step->input;
    if (input.role == Role::kConjecture) return;
    Notation notation(script_, input_names_.of(input));
    const std::string types =
        notation.declare(bank_.types().first_variables(line.step->clause.type_variable_limit), {});
    const std::string formula = for_all(types, notation.formula(line.step->literals()[0].left));
    line.name = script_.identifier_for(input.name);
    hypotheses_ += "Hypothesis " + line.name + " : " + formula + ".\n";
  }

  // The type variables of the conjectures have become new types, which are variables here too.
  void deny(const ProofLine& line, const std::vector<ProofLine>& lines) {
    VariableNames names;
    for (const Citation& parent : line.parents)
      names.bound.merge(input_names_.of(*lines[parent.line].step->input).bound);
    goal_ = Notation(script_, std::move(names)).formula(line.step->literals()[0].left);
    denial_ = "Hypothesis " + line.name + " : ~ (" + goal_ + ").\n";
  }

  std::string declarations() {
    const Signature& signature = bank_.signature();
    std::string symbols;
    for (const auto& [id, name] : script_.symbols()) {
      if (script_.defined.contains(id)) continue;
      Notation notation(script_);
      const Symbol& symbol = signature.symbol(id);
      const std::string types =
          notation.declare(bank_.types().first_variables(symbol.type_arity), {});
      symbols += "Variable " + name + " : " + for_all(types, notation.type(symbol.type)) + ".\n";
    }
    std::string types;
    for (const auto& [id, name] : script_.constructors()) {
      types += "Variable " + name + " : ";
      for (std::uint32_t i = 0; i < signature.constructor(id).arity; ++i) types += "type -> ";
      types += "type.\n";
    }
    return types + symbols;
  }

  TermBank& bank_;
  Script script_;
  InputNames input_names_;
  std::string hypotheses_;
  std::string goal_ = "False";
  std::string denial_;
};

}  // namespace

void export_proof(std::ostream& out, const Step* last, const SyntaxTree& syntax,
                  TermBank& scratch) {
  Recorder recorder(scratch, kPreprocessing);
  std::vector<ProofLine> lines = lay_out(last, scratch, recorder);
  try {
    const std::string text = Exporter(syntax, scratch).text_of(std::move(lines));
    out << prelude_for(text) << '\n' << text;
  } catch (const Overrun&) {
    throw Inexportable("a step is too large");
  }
}

std::string comment(std::string_view text) {
  std::string safe = "(*";
  for (const char letter : text) {
    if ((safe.back() == '(' && letter == '*') || (safe.back() == '*' && letter == ')')) safe += ' ';
    safe += letter == '"' ? '\'' : letter;
  }
  return safe + " *)";
}

}  // namespace pride::coq
