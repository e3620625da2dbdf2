// Random formulas alone would seldom wake the special rules, so some axioms have the shapes that
// those look for.

#include "tests/hunt/generator.hpp"
#include <array>
#include "tests/hunt/comparisons.hpp"
#include "tests/hunt/counting.hpp"
#include "tests/hunt/world.hpp"

namespace pride::hunt {
namespace {

constexpr int kAttempts = 12;

class Generator {
 public:
  explicit Generator(std::uint64_t seed)
      : dice_(seed),
        notation_(dice_.pick<Notation>(
            {Notation::kUntyped, Notation::kTyped, Notation::kCurried, Notation::kCurried})),
        is_polymorphic_(notation_ != Notation::kUntyped && dice_.one_in(3)),
        world_(dice_, notation_, is_polymorphic_) {}

  GeneratedProblem problem() {
    for (std::uint64_t count = dice_.below(3); count > 0; --count) add_definition();
    if (notation_ == Notation::kCurried && dice_.one_in(8)) add_choice_operator();
    const bool has_model = dice_.one_in(3);
    if (has_model || dice_.one_in(2)) {
      add_theory(has_model);
    } else if (notation_ != Notation::kCurried || dice_.one_in(2)) {
      add_replacement();
    } else {
      while (!try_to_add("conjecture", true, [&] { return exercise(); })) {
      }
    }
    if (dice_.one_in(12)) try_to_add("conjecture", true, [&] { return conjecture(); });
    std::string text;
    for (const std::string& declaration : world_.declarations())
      text += statement("type", declaration);
    return {text + formulas_, notation_, is_polymorphic_, has_model};
  }

 private:
  std::string statement(const std::string& role, const std::string& formula) {
    const char* dialect = std::array{"fof", "tff", "thf"}[static_cast<int>(notation_)];
    return dialect + ("(n" + std::to_string(statements_++)) + ", " + role + ", " + formula + ").\n";
  }

  bool try_to_add(const std::string& role, bool value, const std::function<Expression()>& make) {
    const bool is_generic = is_polymorphic_ && dice_.one_in(3);
    for (int attempt = 0; attempt < kAttempts; ++attempt) {
      std::optional<std::string> text;
      if (is_generic) {
        text = world_.at_every_type(value, make);
      } else if (const Expression made = make(); (made.value() != 0) == value) {
        text = made.text;
      }
      if (!text) continue;
      formulas_ += statement(role, *text);
      return true;
    }
    return false;
  }

  void add_theory(bool has_model) {
    for (std::uint64_t count = 4 + dice_.below(16); count > 0; --count)
      try_to_add("axiom", has_model || !dice_.one_in(8), [&] { return axiom(); });
    while (!try_to_add("conjecture", !has_model, [&] { return conjecture(); })) {
    }
  }

  // States that something equals the symbol, and gives its text.
  std::string add_substitute_for(const Expression& old) {
    const bool is_curried = notation_ == Notation::kCurried;
    if (is_polymorphic_ && (is_curried || old.sort->range == nullptr) && dice_.one_in(2)) {
      formulas_ += statement(
          "axiom", "![A: $tType, V: A]: (" + call_text(notation_, "id", {"A", "V"}) + " = V)");
      return call_text(notation_, "id", {old.sort->name, old.text});
    }
    const Expression twin = is_curried && dice_.one_in(2)
                                ? world_.term(*old.sort, 2)
                                : world_.symbol(old.text.substr(0, 1) + '1');
    const auto agree = [&](const Expression& x) {
      return equal(apply(old, {x}), apply(twin, {x}));
    };
    const bool is_pointwise = old.sort->range != nullptr && (!is_curried || dice_.one_in(2));
    const Expression law =
        is_pointwise ? world_.bind("!", world_.individual(), agree) : equal(old, twin);
    formulas_ += statement("axiom", law.text);
    return twin.text;
  }

  // A formula is to follow from itself, with a symbol replaced by something equal.
  void add_replacement() {
    const Expression old = world_.symbol(dice_.pick<std::string>({"a0", "f0", "f0", "p0"}));
    const std::string substitute = add_substitute_for(old);
    std::string text;
    while (text.find(old.text) == std::string::npos)
      text = quantified(dice_.one_in(2) ? "!" : "?", dice_.below(2), [&] {
               return world_.formula(1 + static_cast<int>(dice_.below(3)));
             }).text;
    formulas_ += statement("axiom", text);
    for (std::size_t at = 0; (at = text.find(old.text, at)) != std::string::npos;
         at += substitute.size())
      text.replace(at, old.text.size(), substitute);
    formulas_ += statement("conjecture", text);
  }

  // Higher-order claims that are valid, or nearly so.
  Expression exercise() {
    const Sort& i = world_.individual();
    const Expressions terms{world_.term(i, 1), world_.term(i, 1), world_.term(i, 1),
                            world_.term(i, 1)};
    const auto some_function = [&](const std::function<Expression(const Expression&)>& body) {
      return world_.bind("?", world_.function(i, i), body);
    };
    const auto maps_both = [&](const Expression& f) {
      return connect("&", equal(apply(f, {terms[0]}), terms[2]),
                     equal(apply(f, {terms[1]}), terms[3]));
    };
    const auto is_inverse = [&](const Expression& g) {
      return world_.bind("!", i, [&](const Expression& x) {
        return equal(apply(g, {apply(world_.symbol("f0"), {x})}), x);
      });
    };
    const auto is_the_first = [&](const Expression& x) { return equal(x, terms[0]); };
    const auto agrees_with = [&](const Expression& f) {
      return some_function(
          [&](const Expression& g) { return equal(apply(f, {terms[0]}), apply(g, {terms[1]})); });
    };
    switch (dice_.below(7)) {
      case 0: return connect("|", equal(terms[0], terms[1]), some_function(maps_both));
      case 1: return connect("=>", injectivity(), some_function(is_inverse));
      case 2: return connect("=>", defined_equality(terms), equal(terms[0], terms[1]));
      case 3: return equal(world_.bind(dice_.one_in(2) ? "@+" : "@-", i, is_the_first), terms[0]);
      case 4: return some_function(agrees_with);
      case 5: return local_definition(terms[0]);
      default: return quantified("?", 1 + dice_.below(2), [&] { return junction("&"); });
    }
  }

  Expression axiom() {
    const Sort& i = world_.individual();
    switch (dice_.below(12)) {
      case 0: return injectivity();
      case 1:
        if (notation_ != Notation::kCurried) return world_.formula(4);
        return defined_equality({world_.term(i, 1), world_.term(i, 1)});
      case 2:
      case 3: return quantified("!", dice_.below(3), [&] { return unit_equation(); });
      case 4:
      case 5: return world_.formula(3);
      case 6:
        if (notation_ == Notation::kCurried) return local_definition(world_.term(i, 1));
        [[fallthrough]];
      default: return quantified("!", dice_.below(3), [&] { return junction("|"); });
    }
  }

  Expression conjecture() {
    if (notation_ == Notation::kCurried && dice_.one_in(6)) return exercise();
    if (dice_.one_in(2)) return world_.formula(2 + static_cast<int>(dice_.below(3)));
    return quantified("?", dice_.below(3), [&] { return junction("&"); });
  }

  Expression quantified(const char* binder, std::uint64_t count,
                        const std::function<Expression()>& body) {
    if (count == 0) return body();
    return world_.bind(binder, world_.small_sort(),
                       [&](const Expression&) { return quantified(binder, count - 1, body); });
  }

  Expression literal() {
    const Expression atom = world_.atom(static_cast<int>(dice_.below(2)));
    return dice_.one_in(2) ? atom : negation(atom);
  }

  Expression junction(const char* connective) {
    Expression result = literal();
    for (std::uint64_t count = dice_.below(3); count > 0; --count)
      result = connect(connective, result, literal());
    return result;
  }

  Expression unit_equation() {
    const Sort& sort = world_.small_sort();
    const Expressions sides{world_.term(sort, 2), world_.term(sort, 1)};
    return equal(sides[0], sides[1]);
  }

  Expression injectivity() {
    const Sort& i = world_.individual();
    const Expression function = world_.symbol("f0");
    return world_.bind("!", i, [&](const Expression& x) {
      return world_.bind("!", i, [&](const Expression& y) {
        return connect("=>", equal(apply(function, {x}), apply(function, {y})), equal(x, y));
      });
    });
  }

  // A hypothesis defines a function, and the two claims about it are valid, or nearly so.
  Expression local_definition(const Expression& point) {
    const Sort& i = world_.individual();
    const Expression f = world_.symbol("f0");
    return world_.bind("!", world_.function(i, i), [&](const Expression& g) {
      const auto agrees_at = [&](const Expression& x) {
        return equal(apply(g, {x}), dice_.one_in(6) ? world_.term(i, 1) : apply(f, {x}));
      };
      const Expressions parts{world_.bind("!", i, agrees_at), agrees_at(point),
                              agrees_at(apply(g, {point}))};
      return connect("=>", parts[0], connect("&", parts[1], parts[2]));
    });
  }

  // After Leibniz or after Andrews.
  Expression defined_equality(const Expressions& sides) {
    const Sort& i = world_.individual();
    const Sort& set = world_.function(i, world_.truth());
    if (dice_.one_in(2) || i.size > 2) {
      return world_.bind("!", set, [&](const Expression& p) {
        return connect("=>", apply(p, {sides[0]}), apply(p, {sides[1]}));
      });
    }
    return world_.bind("!", world_.function(i, set), [&](const Expression& r) {
      const auto is_reflexive = [&](const Expression& x) { return apply(r, {x, x}); };
      return connect("=>", world_.bind("!", i, is_reflexive), apply(r, {sides[0], sides[1]}));
    });
  }

  void add_definition() {
    const Sort& domain = world_.individual();
    const Sort& range = dice_.one_in(2) ? world_.truth() : domain;
    const std::string name = "d" + std::to_string(statements_);
    Expression body;
    const Expression meaning =
        world_.bind("^", domain, [&](const Expression&) { return body = world_.term(range, 2); });
    const Expression symbol = world_.declare(name, *meaning.sort, meaning.value());
    const Expression definition = notation_ == Notation::kCurried && dice_.one_in(2)
                                      ? equal(symbol, meaning)
                                      : world_.bind("!", domain, [&](const Expression& x) {
                                          return equal(apply(symbol, {x}), body);
                                        });
    formulas_ += statement(dice_.one_in(3) ? "axiom" : "definition", definition.text);
  }

  void add_choice_operator() {
    const Sort& i = world_.individual();
    const Sort& set = world_.function(i, world_.truth());
    const auto some_member = [&](const char* binder, const Expression& p) {
      return world_.bind(binder, i, [&](const Expression& x) { return apply(p, {x}); });
    };
    const Expression meaning =
        world_.bind("^", set, [&](const Expression& p) { return some_member("@+", p); });
    const Expression choose = world_.declare("choose", *meaning.sort, meaning.value());
    const Expression axiom = world_.bind("!", set, [&](const Expression& p) {
      return connect("=>", some_member("?", p), apply(p, {apply(choose, {p})}));
    });
    formulas_ += statement("axiom", axiom.text);
  }

  Expression apply(const Expression& function, const Expressions& args) const {
    return call(notation_, function, args);
  }

  Expression equal(const Expression& left, const Expression& right) const {
    return left.sort == &world_.truth() ? connect("<=>", left, right)
                                        : equation(world_.truth(), left, right);
  }

  Dice dice_;
  Notation notation_;
  bool is_polymorphic_;
  World world_;
  std::string formulas_;
  int statements_ = 0;
};

}  // namespace

GeneratedProblem generate_problem(std::uint64_t seed) {
  if (seed % 8 == 3) return generate_comparison_problem(seed);
  return seed % 8 == 7 ? generate_counting_problem(seed) : Generator(seed).problem();
}

}  // namespace pride::hunt
