#include "core/output/proof_outline.hpp"

#include <map>
#include <optional>
#include <set>

namespace pride {
namespace {

bool tidies(Rule rule) {
  return rule == Rule::kTrivial || rule == Rule::kSimplify || rule == Rule::kCondense;
}

bool is_bookkeeping(Rule rule) {
  switch (rule) {
    case Rule::kExistence:
    case Rule::kTautology:
    case Rule::kMating:
    case Rule::kConfrontation:
    case Rule::kDropQuantifier:
    case Rule::kMiniscope:
    case Rule::kClausify:
    case Rule::kBooleanExtensionality:
    case Rule::kName:
    case Rule::kExtract:
    case Rule::kSplit: return true;
    default: return tidies(rule);
  }
}

bool names_cases(Rule rule) { return rule == Rule::kSplit || rule == Rule::kComponent; }

class Outliner {
 public:
  explicit Outliner(const std::vector<ProofLine>& lines)
      : lines_(lines), users_(lines.size()), sources_(lines.size()), only_sequel_of_(lines.size()) {
    for (std::size_t line = 0; line < lines.size(); ++line) {
      for (const std::size_t parent : parents_of(line)) users_[parent].insert(line);
    }
  }

  std::vector<OutlineItem> outline() && {
    for (std::size_t line = 0; line < lines_.size(); ++line) place(line);
    return std::move(items_);
  }

 private:
  Rule rule_of(std::size_t line) const { return lines_[line].step->rule; }

  bool counts(std::size_t line, const Citation& parent) const {
    return !names_cases(rule_of(line)) || rule_of(parent.line) != Rule::kDefinition;
  }

  std::vector<std::size_t> parents_of(std::size_t line) const {
    std::vector<std::size_t> parents;
    for (const Citation& parent : lines_[line].parents) {
      if (counts(line, parent)) parents.push_back(parent.line);
    }
    return parents;
  }

  void place(std::size_t line) {
    const Rule rule = rule_of(line);
    const bool is_last = line + 1 == lines_.size();
    if (users_[line].empty() && !is_last) return;
    const std::optional<std::size_t> before = item_continued_by(line);
    if (before && continues(items_[*before], line)) {
      extend(*before, line);
    } else if ((is_bookkeeping(rule) || only_uses_tautologies(line)) && !is_last) {
      for (const std::size_t parent : parents_of(line))
        sources_[line].insert(sources_[parent].begin(), sources_[parent].end());
      only_sequel_of_[line] = before;
    } else {
      const std::size_t item = rule == Rule::kComponent ? case_of(line) : items_.size();
      if (item == items_.size()) items_.emplace_back();
      extend(item, line);
    }
  }

  // As when a name is put in or taken out again, or a quantifier is put back.
  bool only_uses_tautologies(std::size_t line) const {
    const Rule rule = rule_of(line);
    if (rule == Rule::kSkolemize) return rule_of(lines_[line].parents[0].line) == Rule::kTautology;
    const auto says_something = [&](std::size_t parent) { return !sources_[parent].empty(); };
    return (rule == Rule::kRewrite || rule == Rule::kUnfold || rule == Rule::kResolution ||
            rule == Rule::kUnitCut || rule == Rule::kSubsumptionResolution) &&
           lines_[line].parents.size() > 1 &&
           std::ranges::count_if(parents_of(line), says_something) <= 1;
  }

  // The item that leads to this line, through bookkeeping, and to nothing else.
  std::optional<std::size_t> item_continued_by(std::size_t line) const {
    const std::vector<std::size_t> parents = parents_of(line);
    if (parents.empty() || users_[parents[0]].size() > 1) return std::nullopt;
    return only_sequel_of_[parents[0]];
  }

  // A run of witnesses or of rewrites is one item, if it needs no later one.
  bool continues(const OutlineItem& item, std::size_t line) const {
    const Rule first = rule_of(item.lines[0]);
    const Rule rule = rule_of(line);
    if (first == Rule::kInput || first == Rule::kComponent || first == Rule::kDefinition)
      return false;
    if (tidies(rule)) return lines_[line].parents[0].line == item.lines.back();
    const std::size_t position = &item - items_.data();
    const auto is_earlier = [&](std::size_t parent) {
      return sources_[parent].empty() || *sources_[parent].rbegin() <= position;
    };
    return rule == first && (rule == Rule::kSkolemize || rule == Rule::kRewrite) &&
           std::ranges::all_of(parents_of(line), is_earlier);
  }

  // Each case is supposed once, however many agents took it up.
  std::size_t case_of(std::size_t line) {
    return cases_.emplace(lines_[line].step->clause.assumptions[0], items_.size()).first->second;
  }

  void extend(std::size_t position, std::size_t line) {
    OutlineItem& item = items_[position];
    if (item.lines.empty() || rule_of(line) != Rule::kComponent) item.lines.push_back(line);
    for (const Citation& parent : lines_[line].parents) {
      if (!counts(line, parent)) continue;
      const std::set<std::size_t>& sources = sources_[parent.line];
      const bool shows_instance = sources.size() == 1 && item.lines.size() == 1;
      for (const std::size_t source : sources) {
        if (source != position)
          item.sources.push_back({source, shows_instance ? &parent : nullptr});
      }
    }
    sources_[line] = {position};
    only_sequel_of_[line] = position;
  }

  const std::vector<ProofLine>& lines_;
  // By line.
  std::vector<std::set<std::size_t>> users_;
  std::vector<std::set<std::size_t>> sources_;
  std::vector<std::optional<std::size_t>> only_sequel_of_;
  std::map<Assumption, std::size_t> cases_;
  std::vector<OutlineItem> items_;
};

}  // namespace

std::vector<OutlineItem> outline_of(const std::vector<ProofLine>& lines) {
  return Outliner(lines).outline();
}

}  // namespace pride
