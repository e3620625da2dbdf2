// The properties of time. Each is stated for the future, and serves the past on the converse order.
#include "core/check/rejection.hpp"
#include "core/kripke/conditions.hpp"

namespace pride::kripke {
namespace {

class Time {
 public:
  Time(Evaluator& evaluator, Meter& meter, bool is_reversed)
      : evaluator_(evaluator), meter_(meter), is_reversed_(is_reversed) {}

  bool has(std::string_view property) {
    if (property == "$end" || property == "$beginning") return has_end();
    if (property == "$no_end" || property == "$no_beginning") return !has_end();
    return !some([&](World u) { return some([&](World v) { return !holds(property, u, v); }); });
  }

 private:
  bool holds(std::string_view property, World u, World v) {
    if (property == "$reflexivity") return before(u, u);
    if (property == "$irreflexivity") return !before(u, u);
    if (property == "$asymmetry") return !before(u, v) || !before(v, u);
    if (property == "$anti_symmetry") return !before(u, v) || !before(v, u) || u == v;
    if (property == "$transitivity") return before(u, v) || !has_between(u, v);
    if (property == "$density") return !before(u, v) || has_between(u, v);
    if (property.ends_with("_discreteness")) {
      return !before(u, v) || some([&](World next) {
        return before(u, next) && (next == v || before(next, v)) && !has_between(u, next);
      });
    }
    if (u == v || before(u, v) || before(v, u)) return true;
    return property != "$linearity" && !some([&](World w) { return before(w, u) && before(w, v); });
  }

  bool has_end() {
    return some([&](World u) { return !some([&](World v) { return before(u, v); }); });
  }

  bool has_between(World u, World v) {
    return some([&](World w) { return before(u, w) && before(w, v); });
  }

  bool before(World u, World v) {
    return is_reversed_ ? evaluator_.successors(0, v)[u] : evaluator_.successors(0, u)[v];
  }

  bool some(FunctionRef<bool(World)> passes) {
    meter_.tick(evaluator_.worlds());
    for (World world = 0; world < evaluator_.worlds(); ++world) {
      if (passes(world)) return true;
    }
    return false;
  }

  Evaluator& evaluator_;
  Meter& meter_;
  bool is_reversed_;
};

}  // namespace

void check_time(const Semantics& semantics, Evaluator& evaluator, Meter& meter) {
  for (const std::string_view property : semantics.time()) {
    const bool is_of_past = property.starts_with("$backward") || property.ends_with("beginning");
    if (!Time(evaluator, meter, is_of_past).has(property))
      throw check::Rejection("time does not have " + mention(property));
  }
}

}  // namespace pride::kripke
