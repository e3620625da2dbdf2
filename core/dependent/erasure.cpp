// Guards, equalities and the symbols that they need.
#include "core/dependent/erasure.hpp"

#include <array>

namespace pride::dependent {

Erasure::Erasure(Builder& builder, bool is_polymorphic)
    : builder_(builder), is_polymorphic_(is_polymorphic) {
  if (!is_polymorphic) return;
  code_ = builder.fresh("code");
  member_ = builder.fresh("member");
  whole_ = builder.fresh("whole");
  Syntax universe = builder.word("$tType");
  declare(builder.word(code_), builder.make(Form::kArrow, {universe, universe}));
  declare_for_all_types(whole_, [&](Syntax type) { return code_type(type); });
  declare_for_all_types(member_, [&](Syntax type) {
    return builder.make(Form::kArrow, {code_type(type), predicates_of(type)});
  });
}

Syntax Erasure::guard(FullType type, Syntax term) {
  if (type->is_simple()) return nullptr;
  if (!type->is_function()) return builder_.apply(members(type), term);
  Syntax stays_in_range = for_all(type->domain, [&](const Argument& argument) {
    return guard(range_at(type, argument), builder_.apply(term, argument.term));
  });
  return builder_.both(stays_in_range, respects_equality(type, term));
}

Syntax Erasure::members(FullType type) {
  if (is_polymorphic_) return applied(builder_.word(member_), {{type}});
  return applied(builder_.word(constructors_.at(type->name).guard_or_code), type->arguments);
}

// A function of functions must not see what they do outside their domain.
Syntax Erasure::respects_equality(FullType function, Syntax term) {
  FullType domain = function->domain;
  if (domain->keeps_equality()) return nullptr;
  return for_all(domain, [&](const Argument& one) {
    return for_all(domain, [&](const Argument& other) {
      return builder_.implies(equal(domain, one.term, other.term),
                              equal(range_at(function, one), builder_.apply(term, one.term),
                                    builder_.apply(term, other.term)));
    });
  });
}

Syntax Erasure::equal(FullType type, Syntax left, Syntax right) {
  if (type->keeps_equality()) return builder_.make(Form::kEqual, {left, right});
  return for_all(type->domain, [&](const Argument& argument) {
    return equal(range_at(type, argument), builder_.apply(left, argument.term),
                 builder_.apply(right, argument.term));
  });
}

Syntax Erasure::for_all(FullType type, FunctionRef<Syntax(const Argument&)> body) {
  const std::string_view name = builder_.fresh("X");
  const Argument element = variable(name, type);
  Syntax claim = body(element);
  if (claim == nullptr) return nullptr;
  return builder_.bind(Form::kForall, {builder_.typed_variable(name, erased(type))},
                       builder_.implies(guard(type, element.term), claim));
}

// The built-in choice could leave the instance when nothing qualifies, so each family has its own.
// With polymorphism one serves all types, since a type variable can become any of them.
Syntax Erasure::chosen(Form form, FullType type, Syntax predicate) {
  const std::string_view family = is_polymorphic_ ? "" : type->name;
  const auto chooser_of = [&](Syntax elements) {
    return builder_.make(Form::kArrow, {predicates_of(elements), elements});
  };
  std::string_view& name = choosers_[{form, family}];
  if (name.empty()) {
    name = builder_.fresh(form == Form::kChoice ? "choose" : "the", family);
    if (is_polymorphic_) {
      declare_for_all_types(name, [&](Syntax elements) {
        return builder_.make(Form::kArrow, {code_type(elements), chooser_of(elements)});
      });
    } else {
      declare_on_indices(name, family, chooser_of);
    }
  }
  const std::vector<Argument> instance =
      is_polymorphic_ ? std::vector<Argument>{{type}} : type->arguments;
  return builder_.apply(applied(builder_.word(name), instance), predicate);
}

void Erasure::declare_type(std::string_view name, FullType kind) {
  Syntax erased_kind = builder_.word("$tType");
  for (FullType rest = kind; rest->is_function(); rest = rest->range) {
    if (rest->takes_type())
      erased_kind = builder_.make(Form::kArrow, {erased(rest->domain), erased_kind});
  }
  declare(builder_.word(name), erased_kind);
  if (!kind->is_function()) return;
  const std::string_view companion = builder_.fresh(is_polymorphic_ ? "code" : "in", name);
  constructors_[name] = {kind, companion};
  declare_on_indices(companion, name, [&](Syntax elements) {
    return is_polymorphic_ ? code_type(elements) : predicates_of(elements);
  });
  families_.push_back(family_of(name, kind));
}

Family Erasure::family_of(std::string_view constructor, FullType kind) {
  std::vector<Syntax> parameters;
  std::vector<Syntax> guards;
  Replacements whole_types;
  FullTypeNode instance{FullTypeNode::Kind::kInstance, constructor};
  for (; kind->is_function(); kind = range_at(kind, instance.arguments.back())) {
    const std::string_view name = builder_.fresh_variable(kind->name);
    parameters.push_back(builder_.typed_variable(name, erased(kind->domain)));
    const auto [type, term] = instance.arguments.emplace_back(variable(name, kind->domain));
    if (term == nullptr) {
      whole_types[code_variable(name)] = builder_.apply(builder_.word(whole_), erased(type));
    } else if (Syntax condition = guard(type, term)) {
      guards.push_back(builder_.replace(condition, whole_types));
    }
  }
  return {constructor, std::move(parameters), builder_.all_of(guards),
          builder_.replace(members(&instance), whole_types)};
}

Syntax Erasure::declare_symbol(Syntax word, FullType type) {
  std::vector<Argument> parameters;
  declare(word, scheme(type, parameters, [&](FullType result) { return erased(result); }));
  std::vector<Syntax> binders;
  for (parameters.clear(); type->takes_type(); type = range_at(type, parameters.back())) {
    const std::string_view name = builder_.fresh_variable(type->name);
    add_binders(name, type->domain, binders);
    parameters.push_back(variable(name, type->domain));
  }
  return builder_.bind(Form::kForall, std::move(binders), guard(type, applied(word, parameters)));
}

Syntax Erasure::axiom_of_codes() {
  if (!is_polymorphic_) return nullptr;
  const std::string_view type_name = builder_.fresh("A");
  const std::string_view name = builder_.fresh("X");
  Syntax type = builder_.variable(type_name);
  const std::array args{type, builder_.apply(builder_.word(whole_), type), builder_.variable(name)};
  return builder_.bind(Form::kForall,
                       {builder_.typed_variable(type_name, builder_.word("$tType")),
                        builder_.typed_variable(name, type)},
                       builder_.apply(builder_.word(member_), args));
}

Syntax Erasure::predicates_of(Syntax type) {
  return builder_.make(Form::kArrow, {type, builder_.word("$o")});
}

void Erasure::declare(Syntax word, Syntax type) {
  typings_.push_back(builder_.make(Form::kColon, {word, type}));
}

void Erasure::declare_for_all_types(std::string_view name, TypeMaker type_for) {
  const std::string_view type = builder_.fresh("A");
  declare(
      builder_.word(name),
      builder_.bind(Form::kForallTypes, {builder_.typed_variable(type, builder_.word("$tType"))},
                    type_for(builder_.variable(type))));
}

// The symbol takes what the constructor takes, and `result_for` gets the erased instance.
void Erasure::declare_on_indices(std::string_view name, std::string_view constructor,
                                 TypeMaker result_for) {
  FullTypeNode instance{FullTypeNode::Kind::kInstance, constructor};
  declare(builder_.word(name),
          scheme(constructors_.at(constructor).kind, instance.arguments,
                 [&](FullType /*universe*/) { return result_for(erased(&instance)); }));
}

}  // namespace pride::dependent
