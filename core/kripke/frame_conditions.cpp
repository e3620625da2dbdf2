#include <algorithm>
#include <array>

#include "core/check/rejection.hpp"
#include "core/kripke/conditions.hpp"

namespace pride::kripke {
namespace {

using check::Rejection;
using check::require;
using Relation = std::vector<Worlds>;

bool meet(const Worlds& left, const Worlds& right) {
  return !std::ranges::equal(left, right, [](bool one, bool other) { return !one || !other; });
}

// Each condition is asked of every pair of worlds u and v.
struct Condition {
  std::string_view axiom;
  const char* adjective;
  bool (*holds)(const Relation& r, World u, World v);
};

bool is_dense(const Relation& r, World u, World v) {
  for (World between = 0; between < r.size(); ++between) {
    if (r[u][between] && r[between][v]) return true;
  }
  return !r[u][v];
}

bool is_confluent(const Relation& r, World u, World v) {
  return meet(r[u], r[v]) ||
         std::ranges::none_of(r, [&](const Worlds& seen) { return seen[u] && seen[v]; });
}

constexpr auto kConditions = std::to_array<Condition>({
    {"U", "universal", [](const Relation& r, World u, World v) -> bool { return r[u][v]; }},
    {"D", "serial", [](const Relation& r, World u, World) { return meet(r[u], r[u]); }},
    {"M", "reflexive", [](const Relation& r, World u, World) -> bool { return r[u][u]; }},
    {"B", "symmetric", [](const Relation& r, World u, World v) { return r[u][v] == r[v][u]; }},
    {"4", "transitive",
     [](const Relation& r, World u, World v) { return !r[u][v] || includes(r[u], r[v]); }},
    {"5", "Euclidean",
     [](const Relation& r, World u, World v) { return !r[u][v] || includes(r[v], r[u]); }},
    {"CD", "functional",
     [](const Relation& r, World u, World v) {
       return !r[u][v] || std::count(r[u].begin(), r[u].end(), true) == 1;
     }},
    {"BoxM", "reflexive wherever it leads",
     [](const Relation& r, World u, World v) { return !r[u][v] || r[v][v]; }},
    {"C4", "dense", is_dense},
    {"C", "confluent", is_confluent},
});

void check_relation(const Modality& modality, const Relation& relation, Meter& meter) {
  for (const Condition& condition : kConditions) {
    if (!modality.axioms.contains(condition.axiom)) continue;
    for (World u = 0; u < relation.size(); ++u) {
      for (World v = 0; v < relation.size(); ++v) {
        meter.tick(relation.size());
        if (!condition.holds(relation, u, v))
          throw Rejection(mention(modality.relation) + " is not " + condition.adjective);
      }
    }
  }
}

// A set of worlds is a bit mask here. With finitely many, the meet of a family of duties follows
// from the meet of two.
class Obligations {
 public:
  Obligations(Evaluator& evaluator, Meter& meter) : meter_(meter) {
    const std::vector<Worlds> sets = all_sets(evaluator.worlds());
    for (const Worlds& context : sets) {
      std::vector<bool>& duties = ob_.emplace_back();
      for (const Worlds& duty : sets) duties.push_back(evaluator.is_obligatory(context, duty));
    }
  }

  void check() const {
    for (Set context = 0; context < ob_.size(); ++context) {
      require(!ob_[context][0], "`ob` makes the impossible obligatory");
      for (Set duty = 0; duty < ob_.size(); ++duty) {
        require(ob_[context][duty] == ob_[context][duty & context],
                "`ob` depends on worlds outside the context");
        if (ob_[context][duty]) check_consequences(context, duty);
      }
    }
  }

 private:
  using Set = std::uint32_t;

  void check_consequences(Set context, Set duty) const {
    meter_.tick(ob_.size());
    const auto is_within = [](Set part, Set whole) { return (part & ~whole) == 0; };
    for (Set other = 0; other < ob_.size(); ++other) {
      if (ob_[context][other] && (context & duty & other) != 0)
        require(ob_[context][duty & other], "`ob` lacks the meet of two duties");
      if (is_within(duty, context) && is_within(context, other))
        require(ob_[other][(other & ~context) | duty], "`ob` does not extend to a wider context");
      if (is_within(other, context) && (other & duty) != 0)
        require(ob_[other][duty], "`ob` does not pass to a narrower context");
    }
  }

  Meter& meter_;
  std::vector<std::vector<bool>> ob_;  // by context and duty
};

}  // namespace

std::vector<Worlds> all_sets(World worlds) {
  constexpr World kMostWorlds = 12;
  if (worlds > kMostWorlds) throw Overrun();
  std::vector<Worlds> sets(std::size_t{1} << worlds);
  for (std::size_t set = 0; set < sets.size(); ++set) {
    for (World world = 0; world < worlds; ++world) sets[set].push_back((set >> world & 1) != 0);
  }
  return sets;
}

void check_frames(const Structure& structure, const Semantics& semantics, Evaluator& evaluator,
                  Meter& meter) {
  std::vector<Relation> relations;
  for (const Modality& modality : semantics.modalities()) {
    Relation relation;
    for (World world = 0; world < evaluator.worlds(); ++world)
      relation.push_back(evaluator.successors(relations.size(), world));
    check_relation(modality, relations.emplace_back(std::move(relation)), meter);
  }
  if (!semantics.is_carmo_jones()) return;
  require(
      std::ranges::equal(relations[Semantics::kPotential], relations[Semantics::kActual], includes),
      "an actual version of a world is not a potential one");
  if (structure.obligation) Obligations(evaluator, meter).check();
}

}  // namespace pride::kripke
