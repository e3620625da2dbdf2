#include "agents/modal/names.hpp"

#include "agents/modal/shapes.hpp"
#include "core/preprocess/clausification.hpp"
#include "core/term/junction.hpp"
#include "core/term/variables.hpp"

namespace pride::modal {

Names::Names(Workshop& workshop, const Reading& reading)
    : workshop_(workshop),
      bank_(workshop.bank),
      reading_(reading),
      formulas_(reading.formulas),
      here_(bank_.variable(0, reading.world)),
      there_(bank_.variable(1, reading.world)),
      entries_(formulas_.limit() / 2) {
  entries_[node_of(kTruth)].name = bank_.truth();
}

Term Names::formula(Claim claim, Term world) {
  Term name = substitute(bank_, entry(claim).name, {&world, 1});
  return is_denial(claim) == formulas_[claim].denies_term ? name : negation(bank_, name);
}

Literal Names::edge(FrameId frame, Term from, Term to, bool positive) {
  return {bank_.apply(formulas_.frames[frame].relation, std::array{from, to}), bank_.truth(),
          positive};
}

Premise Names::at(const Step* step, std::initializer_list<Term> worlds) {
  return workshop_.recorder.instance(
      step, Terms(worlds).first(std::min<std::size_t>(worlds.size(), step->clause.variable_limit)));
}

Names::Entry& Names::entry(Claim claim) {
  Entry& entry = entries_[node_of(claim)];
  if (entry.name != nullptr) return entry;
  const Node& node = formulas_[claim];
  if (node.kind == Node::Kind::kAtom) {
    entry.name = node.term;
    return entry;
  }
  entry.meaning = meaning_for(node, entry.parts);
  const Definition definition = workshop_.inventor.define(bank_, entry.meaning);
  entry.name = definition.name;
  entry.definition = definition.step;
  return entry;
}

Term Names::meaning_for(const Node& node, std::vector<Claim>& parts) {
  const auto name = [&](const auto& self, Term part) -> Term {
    if (is_negation(part)) return negation(bank_, self(self, part->arg(0)));
    const auto known = reading_.claims.find(part);
    return known == reading_.claims.end() ? part : entry(parts.emplace_back(known->second)).name;
  };
  if (node.term != nullptr) {
    return map_parts(bank_, reading_.world, node.term,
                     [&](Term part, bool /*positive*/) { return name(name, part); });
  }
  if (node.kind == Node::Kind::kAnd) {
    std::vector<Term> operands;
    for (const Claim operand : node.operands) operands.push_back(formula(operand, here_));
    return junction(bank_, logic::kAnd, operands);
  }
  Term body = connect(bank_, logic::kImplies, edge(node.frame, here_, there_, true).left,
                      formula(node.operands[0], there_));
  return quantify(bank_, logic::kForall, abstract(bank_, body, {&there_, 1}));
}

// The meaning of a node from the problem skips the nodes that were made up for it.
void Names::cite_if_made_up(Claim part, Claim whole, Term world, std::vector<Premise>& premises) {
  if (formulas_[whole].term != nullptr && formulas_[part].term == nullptr &&
      entry(part).definition != nullptr)
    premises.push_back(at(entry(part).definition, {world}));
}

std::vector<Premise> Names::meaning_of(Claim junction) {
  if (entry(junction).definition == nullptr) return {};
  std::vector<Premise> premises{{entry(junction).definition}};
  for (const Claim part : formulas_[junction].operands)
    cite_if_made_up(part, junction, here_, premises);
  return premises;
}

// The claim fails, or else its meaning holds.
const Step* Names::open(Claim claim) {
  const bool positive = is_denial(claim) == formulas_[claim].denies_term;
  const std::array literals{literal(denial(claim), here_),
                            literal_of(bank_, entry(claim).meaning, positive)};
  return workshop_.recorder.derive(Rule::kBooleanExtensionality, literals,
                                   {{entry(claim).definition}});
}

const Step* Names::elimination(Claim box) {
  const Step*& step = entry(box).elimination;
  if (step != nullptr) return step;
  Steps instances;
  Clausifier(workshop_, 0).expand_literal(open(box), 1, instances);
  const FrameId frame = formulas_[box].frame;
  Term world = frame == kUniversal ? here_ : there_;
  std::vector<Literal> literals{literal(denial(box), here_)};
  if (frame != kUniversal) literals.push_back(edge(frame, here_, there_, false));
  literals.push_back(literal(formulas_.body(box), world));
  std::vector<Premise> premises{{instances[0]}};
  cite_if_made_up(formulas_.body(box), box, world, premises);
  return step = workshop_.recorder.derive(Rule::kName, literals, premises);
}

std::pair<Premise, Term> Names::counterexample(Claim box, Term world) {
  Entry& known = entry(box);
  if (known.counterexample == nullptr) {
    const Step* step = skolemize(workshop_, open(denial(box)), 1);
    known.witness = step->subject;
    Term failure = formula(denial(formulas_.body(box)), known.witness);
    if (const FrameId frame = formulas_[box].frame; frame != kUniversal)
      failure = connect(bank_, logic::kAnd, edge(frame, here_, known.witness, true).left, failure);
    std::vector<Premise> premises{{step}};
    cite_if_made_up(formulas_.body(box), box, known.witness, premises);
    const std::array literals{literal(box, here_), literal_of(bank_, failure)};
    known.counterexample = workshop_.recorder.derive(Rule::kName, literals, premises);
  }
  return {at(known.counterexample, {world}), substitute(bank_, known.witness, {&world, 1})};
}

// Below a quantifier, the world of a formula is always the innermost bound variable.
void Names::gather_definitions(Claim claim, Term world, std::vector<Premise>& premises) {
  Entry& known = entry(claim);
  if (known.definition == nullptr || std::exchange(known.is_cited[world->is_closed()], true))
    return;
  Term inner = formulas_[claim].kind == Node::Kind::kBox ? bank_.bound(0, reading_.world) : world;
  for (const Claim part : known.parts) gather_definitions(part, inner, premises);
  premises.push_back(at(known.definition, {world}));
}

// With the definitions first, the checker finds all the parts equal to their names in one sweep.
const Step* Names::introduce(std::span<const Reading::Fact> facts) {
  Term world = reading_.current == nullptr ? here_ : reading_.current;
  std::vector<Premise> premises;
  std::vector<Term> names;
  for (const Reading::Fact& fact : facts) {
    gather_definitions(fact.claim, world, premises);
    names.push_back(formula(fact.claim, world));
  }
  for (const Reading::Fact& fact : facts) premises.push_back({fact.step});
  const Literal all = literal_of(bank_, junction(bank_, logic::kAnd, names));
  return workshop_.recorder.derive(Rule::kName, {&all, 1}, premises);
}

}  // namespace pride::modal
