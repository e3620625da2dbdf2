#include "tests/hunt/mutation.hpp"

#include <algorithm>
#include <cctype>
#include <sstream>

namespace pride::hunt {
namespace {

using Words = std::vector<std::string>;

// Splits at the separators that no bracket encloses.
Words split(const std::string& text, const std::string& separator) {
  Words parts(1);
  int depth = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (depth == 0 && text.compare(at, separator.size(), separator) == 0) {
      parts.emplace_back();
      at += separator.size() - 1;
      continue;
    }
    if (text[at] == '(' || text[at] == '[') ++depth;
    if (text[at] == ')' || text[at] == ']') --depth;
    parts.back() += text[at];
  }
  return parts;
}

std::string join(const Words& parts, const std::string& separator) {
  std::string text;
  for (const std::string& part : parts) text += (text.empty() ? "" : separator) + part;
  return text;
}

std::string inside(const std::string& text, char opening, char closing) {
  const std::size_t start = text.find(opening) + 1;
  return text.substr(start, text.rfind(closing) - start);
}

// Runs of letters and digits, and each other character on its own.
Words tokens_of(const std::string& text) {
  Words tokens;
  for (const char letter : text) {
    if (tokens.empty() || std::isalnum(letter) == 0 || std::isalnum(tokens.back()[0]) == 0)
      tokens.emplace_back();
    tokens.back() += letter;
  }
  return tokens;
}

std::string renamed(const std::string& text, const std::string& old, const std::string& name) {
  Words tokens = tokens_of(text);
  std::ranges::replace(tokens, old, name);
  return join(tokens, "");
}

struct PrintedClause {
  std::string quantifier;
  Words literals;

  explicit PrintedClause(const std::string& formula) {
    std::string body = formula;
    if (formula.starts_with("![X") || formula.starts_with("![T")) {
      quantifier = split(formula, ": ")[0] + ": ";
      body.erase(0, quantifier.size());
      if (body[0] == '(') body = inside(body, '(', ')');
    }
    literals = split(body, " | ");
  }

  std::string text() const {
    return quantifier + '(' + (literals.empty() ? "$false" : join(literals, " | ")) + ')';
  }
};

std::string skolem_symbol_of(const PrintedStep& step) {
  const Words tokens = tokens_of(step.source);
  return *std::ranges::find_if(tokens, [](const auto& token) { return token.starts_with("sK"); });
}

void add_skolem_mutants(const PrintedProof& proof, std::size_t position,
                        std::map<std::string, PrintedStep>& mutants) {
  const PrintedStep& step = proof.steps[position];
  const std::string symbol = skolem_symbol_of(step);
  for (std::size_t earlier = 0; earlier < position; ++earlier) {
    if (proof.steps[earlier].rule != "skolemize") continue;
    PrintedStep& mutant = mutants["reuse a Skolem symbol"] = step;
    for (std::string* text : {&mutant.formula, &mutant.source})
      *text = renamed(*text, symbol, skolem_symbol_of(proof.steps[earlier]));
  }
  // Without types, a symbol with fewer arguments needs no declaration.
  const std::size_t start = step.source.find(symbol + '(');
  if (!proof.declarations.empty() || start == std::string::npos) return;
  const std::string call = step.source.substr(start, step.source.find(')', start) + 1 - start);
  Words arguments = split(inside(call, '(', ')'), ",");
  arguments.pop_back();
  const std::string shorter =
      arguments.empty() ? symbol : symbol + '(' + join(arguments, ",") + ')';
  PrintedStep& mutant = mutants["drop a Skolem argument"] = step;
  for (std::string* text : {&mutant.formula, &mutant.source}) {
    for (std::size_t at = 0; (at = text->find(call)) != std::string::npos;)
      text->replace(at, call.size(), shorter);
  }
}

// A clause in CNF leaves its quantifier out.
std::string closed_formula(const PrintedStep& step) {
  if (step.dialect != "cnf") return step.formula;
  Words variables;
  for (const std::string& token : tokens_of(step.formula)) {
    if (std::isupper(token[0]) != 0 && std::ranges::count(variables, token) == 0)
      variables.push_back(token);
  }
  return variables.empty() ? step.formula
                           : "![" + join(variables, ",") + "]: (" + step.formula + ')';
}

}  // namespace

PrintedProof::PrintedProof(const std::string& text) {
  std::istringstream lines(text);
  for (std::string line, source; std::getline(lines, line);) {
    if (line.ends_with('.')) {
      declarations += line + '\n';
      continue;
    }
    std::getline(lines, source);
    const Words parts = split(inside(line + source.substr(3), '(', ')'), ", ");
    PrintedStep step{line.substr(0, 3), parts[0], parts[1], parts[2], "input", parts[3], {}};
    const Words arguments = split(inside(step.source, '(', ')'), ",");
    if (arguments.size() == 3)
      step.rule =
          arguments[0] == "theory" ? split(inside(arguments[1], '[', ']'), ",")[0] : arguments[0];
    if (step.source.starts_with("inference"))
      step.parents = split(inside(arguments[2], '[', ']'), ",");
    steps.push_back(step);
  }
}

std::string PrintedProof::text() const {
  std::string text = declarations;
  for (const PrintedStep& step : steps)
    text +=
        step.dialect + '(' + join({step.name, step.role, step.formula, step.source}, ", ") + ").\n";
  return text;
}

std::string PrintedProof::obligation(const PrintedStep& step) const {
  const auto statement = [](const PrintedStep& stated, const std::string& role) {
    return (stated.dialect == "cnf" ? "fof" : stated.dialect) + '(' + stated.name + ", " + role +
           ", " + closed_formula(stated) + ").\n";
  };
  std::string text = declarations;
  for (const PrintedStep& earlier : steps) {
    const auto names_it = [&](const auto& parent) { return split(parent, ":")[0] == earlier.name; };
    if (std::ranges::any_of(step.parents, names_it)) text += statement(earlier, "axiom");
  }
  return text + statement(step, "conjecture");
}

std::map<std::string, PrintedStep> mutants_of(const PrintedProof& proof, std::size_t position) {
  const PrintedStep& step = proof.steps[position];
  std::map<std::string, PrintedStep> mutants;
  const auto mutant = [&](const char* kind) -> PrintedStep& { return mutants[kind] = step; };

  if (step.formula != "$false") {
    PrintedClause shorter(step.formula);
    PrintedClause flipped = shorter;
    const std::size_t chosen = position % shorter.literals.size();
    shorter.literals.erase(shorter.literals.begin() + static_cast<std::ptrdiff_t>(chosen));
    mutant("drop a literal").formula = shorter.text();
    std::string& literal = flipped.literals[chosen];
    literal =
        step.dialect == "cnf" && literal[0] == '~' ? literal.substr(1) : "~ (" + literal + ')';
    mutant("flip a sign").formula = flipped.text();
  }
  if (step.parents.size() > 1) {
    PrintedStep& orphan = mutant("drop a parent");
    const std::string all = '[' + join(step.parents, ",") + "])";
    orphan.parents.pop_back();
    orphan.source.replace(orphan.source.size() - all.size(), all.size(),
                          '[' + join(orphan.parents, ",") + "])");
  }
  // The generator's symbols come in pairs of one type, such as f0 and f1.
  Words tokens = tokens_of(step.formula);
  const auto symbol = std::ranges::find_if(tokens, [](const std::string& token) {
    return token.size() == 2 && std::string_view("afpr").find(token[0]) != std::string_view::npos;
  });
  if (symbol != tokens.end()) {
    symbol->back() ^= 1;
    mutant("swap a symbol").formula = join(tokens, "");
  }
  if (step.rule == "skolemize") add_skolem_mutants(proof, position, mutants);
  return mutants;
}

}  // namespace pride::hunt
