#include "core/check/rejection.hpp"
#include "core/kripke/conditions.hpp"

namespace pride::kripke {
namespace {

using check::Rejection;

class DomainChecker {
 public:
  DomainChecker(const Structure& structure, const Vocabulary& vocabulary,
                const Semantics& semantics, Evaluator& evaluator)
      : structure_(structure),
        vocabulary_(vocabulary),
        semantics_(semantics),
        evaluator_(evaluator),
        values_(evaluator.values()) {}

  void check() {
    for (const auto& [type, predicate] : structure_.existence) {
      const std::string name = mention(vocabulary_.bank().signature().symbol(predicate).name);
      for (World world = 0; world < evaluator_.worlds(); ++world) check_domain(name, type, world);
    }
    for (std::uint32_t place = 0; place < vocabulary_.words().size(); ++place) {
      const Vocabulary::Word& word = vocabulary_.words()[place];
      if (!semantics_.is_local(word)) continue;
      for (World world = 0; world < evaluator_.worlds(); ++world) check_locality(place, world);
    }
  }

 private:
  void check_domain(const std::string& name, Type type, World world) {
    if (semantics_.family() == Family::kFree) return;
    const std::string_view kind = semantics_.domains(type);
    if (!values_.any(type, [&](const Value& it) { return evaluator_.exists(world, type, it); }))
      throw Rejection(name + " is empty at a world");
    if (kind == "$constant" && !is_full(type, world))
      throw Rejection(name + " leaves something out, but the domains are constant");
    const bool grows = kind == "$cumulative";
    if (!grows && kind != "$decreasing") return;
    for (World next = 0; next < evaluator_.worlds(); ++next) {
      if (sees(world, next) &&
          !(grows ? is_within(type, world, next) : is_within(type, next, world)))
        throw Rejection(name + " is not " + std::string(kind.substr(1)));
    }
  }

  void check_locality(std::uint32_t place, World world) {
    const Vocabulary::Word& word = vocabulary_.words()[place];
    Type type = vocabulary_.passed(word.type);
    Type result = word.type->result();
    const bool is_function = word.type->is_function() && !is_predicate(word.type);
    if (!structure_.words[place]) {
      if (is_full(type, world) && (!is_function || is_full(result, world))) return;
      throw Rejection("the model does not interpret " + mention(word.name));
    }
    const Value here = evaluator_.denotation(place, world);
    const Value intension = values_.function(
        [this, place](const Value& at) { return evaluator_.denotation(place, at.identity); });
    if (!evaluator_.exists(world, type, is_predicate(type) ? intension : here))
      throw Rejection(mention(word.name) + " is local, but does not exist at every world");
    if (is_function && structure_.existence.contains(result) && leaves(word.type, here, world))
      throw Rejection(mention(word.name) + " is local, but leads out of the domain of a world");
  }

  // Whether the function takes some arguments that exist to a result that does not.
  bool leaves(Type type, const Value& function, World world) {
    if (!type->is_function()) return !evaluator_.exists(world, type, function);
    return values_.any(type->domain(), [&](const Value& argument) {
      return evaluator_.exists(world, type->domain(), argument) &&
             leaves(type->range(), function(argument), world);
    });
  }

  bool sees(World world, World next) {
    for (std::uint32_t place = 0; place < structure_.relations.size(); ++place) {
      if (evaluator_.successors(place, world)[next]) return true;
    }
    return false;
  }

  bool is_full(Type type, World world) {
    return !structure_.existence.contains(type) ||
           !values_.any(type, [&](const Value& it) { return !evaluator_.exists(world, type, it); });
  }

  bool is_within(Type type, World smaller, World larger) {
    return smaller == larger || !values_.any(type, [&](const Value& it) {
      return evaluator_.exists(smaller, type, it) && !evaluator_.exists(larger, type, it);
    });
  }

  const Structure& structure_;
  const Vocabulary& vocabulary_;
  const Semantics& semantics_;
  Evaluator& evaluator_;
  Values& values_;
};

}  // namespace

void check_domains(const Structure& structure, const Vocabulary& vocabulary,
                   const Semantics& semantics, Evaluator& evaluator) {
  DomainChecker(structure, vocabulary, semantics, evaluator).check();
}

}  // namespace pride::kripke
