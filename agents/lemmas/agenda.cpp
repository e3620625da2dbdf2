#include "agents/lemmas/agenda.hpp"

namespace pride {
namespace {

constexpr Work kLargestAllowance = 30'000'000;

// The larger a law, the less likely it is to help. That is not so with what a proof has asked for.
double weight_of(const Subgoal& subgoal) {
  const double size = Clause::over(subgoal.claim).size() + subgoal.claim.size();
  if (subgoal.source == Subgoal::Source::kCut) return size * size;
  return size * size * size / (subgoal.source == Subgoal::Source::kInduction ? 2 : 1);
}

}  // namespace

Agenda::Item* Agenda::next(Meter& meter, bool (*is_wanted)(const Subgoal&)) {
  lemmas_ = board_.lemmas().size();
  for (const std::size_t end = board_.all().size(); cursor_ < end; ++cursor_) {
    Subgoal* subgoal = board_.all()[cursor_];
    if (is_wanted(*subgoal)) items_.push_back({subgoal, first_allowance_, weight_of(*subgoal)});
  }
  meter.tick(items_.size());
  std::erase_if(items_, [](const Item& item) { return !item.subgoal->is_open(); });
  Item* best = nullptr;
  for (Item& item : items_) {
    if (item.lemmas_in_vain <= lemmas_ && (best == nullptr || item.weight < best->weight))
      best = &item;
  }
  return best;
}

void Agenda::note_failure(Item& item, bool is_exhausted) {
  ++item.attempts;
  item.weight *= 3;
  if (is_exhausted || item.allowance >= kLargestAllowance) {
    item.lemmas_in_vain = lemmas_ + 1;
  } else {
    item.allowance *= 2;
  }
}

}  // namespace pride
