// What some logics demand of the problem's own symbols.
#include "core/check/rejection.hpp"
#include "core/kripke/conditions.hpp"

namespace pride::kripke {
namespace {

using check::Rejection;

class SymbolChecker {
 public:
  SymbolChecker(const Semantics& semantics, Evaluator& evaluator)
      : semantics_(semantics), evaluator_(evaluator), values_(evaluator.values()) {}

  void check(std::uint32_t place, const Vocabulary::Word& word) {
    const auto require = [&](bool holds, const char* complaint) {
      if (!holds) throw Rejection(mention(word.name) + complaint);
    };
    const auto at = [&](World world) { return evaluator_.denotation(place, world); };
    const World current = evaluator_.current_world();
    if (semantics_.is_nominal(place)) {
      World named = 0;
      for (World world = 0; world < evaluator_.worlds(); ++world)
        named += at(world).is_true() ? 1 : 0;
      require(named == 1, " is a nominal, but does not hold at exactly one world");
    }
    if (semantics_.is_negative_free())
      require(is_strict(word.type, at(current), true), " is not strict");
    if (semantics_.family() == Family::kIntuitionistic) {
      for (World world = 0; world < evaluator_.worlds(); ++world)
        require(are_alike(word.type, at(world), at(world), world), " does not respect equality");
    }
    if (semantics_.family() != Family::kManyValued || !is_predicate(word.type)) return;
    const Value truths = at(current);
    const Value others = at(evaluator_.dual_world());
    if (semantics_.system() == "$$LP") {
      require(implies(word.type, others, truths), " is neither true nor false");
    } else if (semantics_.system() != "$$FDE") {
      require(implies(word.type, truths, others), " is both true and false");
    }
  }

  // A reflexive relation is an equivalence if equal things are equal to the same things.
  void check_equality(Type sort, World world) {
    const auto equal = [&](const Value& left, const Value& right) {
      return evaluator_.are_identified(world, sort, left, right);
    };
    const bool fails = values_.any(sort, [&](const Value& x) {
      return !equal(x, x) || values_.any(sort, [&](const Value& y) {
        return equal(x, y) &&
               values_.any(sort, [&](const Value& z) { return equal(x, z) != equal(y, z); });
      });
    });
    check::require(!fails, "equality is no equivalence relation");
  }

 private:
  // What is given anything that does not exist is false, or does not exist.
  bool is_strict(Type type, const Value& value, bool do_arguments_exist) {
    const auto exists = [&](Type sort, const Value& it) {
      return evaluator_.exists(evaluator_.current_world(), sort, it);
    };
    if (!type->is_function())
      return do_arguments_exist || !(type->is_bool() ? value.is_true() : exists(type, value));
    return !values_.any(type->domain(), [&](const Value& it) {
      return !is_strict(type->range(), value(it), do_arguments_exist && exists(type->domain(), it));
    });
  }

  bool are_alike(Type type, const Value& left, const Value& right, World world) {
    if (!type->is_function()) return evaluator_.are_identified(world, type, left, right);
    Type sort = type->domain();
    return !values_.any(sort, [&](const Value& x) {
      return values_.any(sort, [&](const Value& y) {
        return evaluator_.are_identified(world, sort, x, y) &&
               !are_alike(type->range(), left(x), right(y), world);
      });
    });
  }

  bool implies(Type type, const Value& premise, const Value& conclusion) {
    if (!type->is_function()) return !premise.is_true() || conclusion.is_true();
    return !values_.any(type->domain(), [&](const Value& it) {
      return !implies(type->range(), premise(it), conclusion(it));
    });
  }

  const Semantics& semantics_;
  Evaluator& evaluator_;
  Values& values_;
};

}  // namespace

// A symbol that the model leaves out is in no formula, and could be given a value that passes.
void check_symbols(const Structure& structure, const Vocabulary& vocabulary,
                   const Semantics& semantics, Evaluator& evaluator) {
  SymbolChecker checker(semantics, evaluator);
  for (const auto& [sort, relation] : structure.equality) {
    for (World world = 0; world < evaluator.worlds(); ++world) checker.check_equality(sort, world);
  }
  for (std::uint32_t place = 0; place < vocabulary.words().size(); ++place) {
    if (structure.words[place] || semantics.is_nominal(place))
      checker.check(place, vocabulary.words()[place]);
  }
}

}  // namespace pride::kripke
