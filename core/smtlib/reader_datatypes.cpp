// Datatypes and their axioms. The first-order ones do not say that every value is a finite term, so
// a model of them counts only if no datatype is recursive.
#include <algorithm>
#include <map>

#include "core/smtlib/reader.hpp"

namespace pride::smtlib {

struct Reader::DatatypeDeclaration {
  const Expression* name;
  Expressions type_parameters;
  Expressions constructors;
  Type sort = nullptr;
};

Reader::DatatypeDeclaration Reader::datatype_of(const Expression& name, const Expression& body) {
  const Expression& constructors = below_par(body);
  return {&name, &constructors == &body ? Expressions() : body[1].items, constructors.items};
}

void Reader::declare_datatype(const Expression& command) {
  declare_datatypes({datatype_of(command[1], command[2])});
}

void Reader::declare_datatypes(const Expression& command) {
  const Expression& sorts = command[1];
  const Expression& bodies = command[2];
  // Before version 2.6, each name stood before its constructors.
  const bool is_older = sorts.kind == Expression::kList && sorts.size() == 0;
  expect(bodies.kind == Expression::kList && (is_older || sorts.size() == bodies.size()), command,
         "`(declare-datatypes ((NAME ARITY) ...) ((CONSTRUCTOR ...) ...))`");
  std::vector<DatatypeDeclaration> group;
  for (std::size_t i = 0; i < bodies.size(); ++i) {
    if (is_older) {
      expect(bodies[i].size() > 0, bodies[i], "`(NAME CONSTRUCTOR ...)`");
      group.push_back({&bodies[i][0], {}, bodies[i].items.subspan(1)});
    } else {
      expect(sorts[i].size() == 2, sorts[i], "`(NAME ARITY)`");
      group.push_back(datatype_of(sorts[i][0], bodies[i]));
      expect(group.back().type_parameters.size() == count(sorts[i][1]), bodies[i],
             "as many parameters as the arity says");
    }
  }
  declare_datatypes(std::move(group));
}

void Reader::declare_datatypes(std::vector<DatatypeDeclaration> group) {
  for (DatatypeDeclaration& datatype : group) {
    expect(!datatype.constructors.empty(), *datatype.name, "a constructor for this datatype");
    datatype.sort = declare_sort(*datatype.name, datatype.type_parameters.size());
  }
  for (const DatatypeDeclaration& datatype : group) {
    take_type_parameters(datatype.type_parameters);
    for (const Expression& constructor : datatype.constructors)
      add_constructor(constructor, datatype.sort);
    state_datatype_axioms(*datatype.name, datatype.sort);
  }
  refuse_impossible_datatypes(group);
  if (!is_recursive(group)) return;
  state_acyclicity(group);
  for (const DatatypeDeclaration& datatype : group) state_induction(datatype);
  state_.inexact_theory = "recursive datatypes";
}

bool Reader::is_recursive(const std::vector<DatatypeDeclaration>& group) const {
  const auto is_member = [&](Type sort) {
    return std::ranges::any_of(
        group, [&](const DatatypeDeclaration& member) { return sort->is(member.sort->index); });
  };
  for (const DatatypeDeclaration& datatype : group) {
    for (const Constructor& constructor : datatypes_.at(datatype.sort->index)) {
      for (Type field : constructor.function.domains) {
        if (mentions(field, is_member)) return true;
      }
    }
  }
  return false;
}

void Reader::add_constructor(const Expression& declaration, Type sort) {
  const bool is_bare = declaration.size() == 0;
  const Expression& name = symbol(is_bare ? declaration : declaration[0]);
  Constructor& constructor =
      datatypes_[sort->index].emplace_back(Constructor{{{}, type_variables_, {}, sort}});
  for (const Expression& field : declaration.items.subspan(is_bare ? 0 : 1)) {
    expect(field.size() == 2, field, "`(SELECTOR SORT)`");
    Function selector{{}, type_variables_, {sort}, sort_of(field[1])};
    build_.declare(selector, symbol(field[0]).name());
    add_function(field[0], {selector});
    constructor.function.domains.push_back(selector.range);
    constructor.selectors.push_back(std::move(selector));
  }
  Entry& entry = build_.declare(constructor.function, name.name());
  entry.kind = Entry::Kind::kConstructor;
  entry.written = name.written;
  add_function(name, {constructor.function, &constructor});
}

// The axioms of such a datatype could contradict each other.
void Reader::refuse_impossible_datatypes(const std::vector<DatatypeDeclaration>& group) {
  std::set<ConstructorId> empty;
  for (const DatatypeDeclaration& datatype : group) empty.insert(datatype.sort->index);
  const auto is_empty = [&](Type sort) {
    return !sort->is_variable && empty.contains(sort->index);
  };
  const auto is_too_large = [&](Type sort) {
    return !sort->args.empty() && !datatypes_.contains(sort->index) && mentions(sort, is_empty);
  };
  for (const DatatypeDeclaration& datatype : group) {
    for (const Constructor& constructor : datatypes_[datatype.sort->index]) {
      if (std::ranges::any_of(constructor.function.domains,
                              [&](Type field) { return mentions(field, is_too_large); }))
        fail(Status::kInappropriate, *datatype.name, "a datatype can recur only through datatypes");
    }
  }
  const auto has_value = [&](ConstructorId id) {
    return std::ranges::any_of(datatypes_[id], [&](const Constructor& constructor) {
      return std::ranges::none_of(constructor.function.domains, is_empty);
    });
  };
  for (auto id = empty.begin(); (id = std::ranges::find_if(empty, has_value)) != empty.end();)
    empty.erase(id);
  for (const DatatypeDeclaration& datatype : group) {
    if (is_empty(datatype.sort))
      fail(Status::kTypeError, *datatype.name, "this datatype has no finite value");
  }
}

void Reader::state_datatype_axioms(const Expression& name, Type sort) {
  const std::string stem(name.name());
  const Value any = build_.variable("x", sort);
  Values tests;
  Values constants;
  std::vector<std::pair<Values, Value>> compounds;  // with their variables
  for (const Constructor& constructor : datatypes_[sort->index]) {
    tests.push_back(test(constructor, any));
    const Values fields = fresh_fields(constructor, sort);
    const Value value = build_.application(constructor.function, sort->args, fields);
    const Values selected = selected_fields(constructor, value);
    for (std::size_t i = 0; i < fields.size(); ++i)
      state(stem + "_selector", fields, build_.equation(selected[i], fields[i]));
    if (fields.empty()) {
      constants.push_back(value);
    } else {
      compounds.emplace_back(fields, value);
    }
  }
  state(stem + "_cases", {any}, build_.junction(Form::kOr, tests));
  if (constants.size() > 1)
    state(stem + "_distinct", {}, build_.word("$distinct", build_.boolean(), constants));
  for (std::size_t i = 0; i < compounds.size(); ++i) {
    const auto state_difference = [&](Values variables, const Value& other) {
      variables.insert(variables.end(), compounds[i].first.begin(), compounds[i].first.end());
      state(stem + "_distinct", variables,
            build_.formula(Form::kUnequal, {other, compounds[i].second}));
    };
    for (const Value& constant : constants) state_difference({}, constant);
    for (std::size_t j = 0; j < i; ++j) state_difference(compounds[j].first, compounds[j].second);
  }
}

// No value contains itself. Read `exceeds(x, h)` as: the height of `x` is more than `h`.
void Reader::state_acyclicity(const std::vector<DatatypeDeclaration>& group) {
  struct Measure {
    Function height;
    Function exceeds;
  };
  std::map<ConstructorId, Measure> measures;
  for (const DatatypeDeclaration& datatype : group) measures[datatype.sort->index];
  const auto recurs = [&](Type field) {
    return !field->is_variable && measures.contains(field->index);
  };
  Type heights = build_.declare_sort("height", "height", 0);
  for (const DatatypeDeclaration& datatype : group) {
    Type sort = datatype.sort;
    Measure& measure = measures[sort->index];
    measure = {{{}, sort->variable_limit, {sort}, heights},
               {{}, sort->variable_limit, {sort, heights}, build_.boolean()}};
    build_.declare(measure.height, std::string(datatype.name->name()) + "_height");
    build_.declare(measure.exceeds, std::string(datatype.name->name()) + "_exceeds");
  }
  const auto height_of = [&](const Value& value) {
    return build_.application(measures[value.sort->index].height, value.sort->args, {value});
  };
  const auto exceeds = [&](const Value& value, const Value& height) {
    return build_.application(measures[value.sort->index].exceeds, value.sort->args,
                              {value, height});
  };
  for (const DatatypeDeclaration& datatype : group) {
    take_type_parameters(datatype.type_parameters);
    const std::string name = std::string(datatype.name->name()) + "_acyclic";
    const Value any = build_.variable("x", datatype.sort);
    const Value height = build_.variable("h", heights);
    state(name, {any}, build_.negation(exceeds(any, height_of(any))));
    for (const Constructor& constructor : datatypes_[datatype.sort->index]) {
      const Values fields = fresh_fields(constructor, datatype.sort);
      const Value whole = build_.application(constructor.function, datatype.sort->args, fields);
      for (const Value& field : fields) {
        if (!recurs(field.sort)) continue;
        state(name, fields, exceeds(whole, height_of(field)));
        state(name, fields,
              build_.binding(Form::kForall, {height},
                             implication({exceeds(field, height), exceeds(whole, height)})));
      }
    }
  }
}

// There is a hypothesis for each field of the very same sort. No name of a script has a bar, so
// this one takes none away from it.
void Reader::state_induction(const DatatypeDeclaration& datatype) {
  take_type_parameters(datatype.type_parameters);
  Type sort = datatype.sort;
  const Value property = build_.variable("p", types_.arrow(sort, build_.boolean()));
  const auto holds = [&](const Value& value) { return build_.application(property, {value}); };
  Values cases;
  for (const Constructor& constructor : datatypes_[sort->index]) {
    const Values fields = fresh_fields(constructor, sort);
    Values chain;
    for (const Value& field : fields) {
      if (field.sort == sort) chain.push_back(holds(field));
    }
    chain.push_back(holds(build_.application(constructor.function, sort->args, fields)));
    cases.push_back(
        build_.binding(Form::kForall, fields, chain.size() == 1 ? chain[0] : implication(chain)));
  }
  const Value any = build_.variable("x", sort);
  const Value schema = implication(
      {build_.junction(Form::kAnd, cases), build_.binding(Form::kForall, {any}, holds(any))});
  build_
      .state(std::string(datatype.name->name()) + "|induction",
             build_.binding(Form::kForall, {property}, schema), type_variables_)
      .statement.is_schema = true;
}

Values Reader::fresh_fields(const Constructor& constructor, Type sort) {
  Values fields;
  for (const Function& selector : constructor.selectors)
    fields.push_back(build_.variable(selector.name, types_.substitute(selector.range, sort->args)));
  return fields;
}

Values Reader::selected_fields(const Constructor& constructor, const Value& value) {
  Values fields;
  for (const Function& selector : constructor.selectors)
    fields.push_back(build_.application(selector, value.sort->args, {value}));
  return fields;
}

Value Reader::test(const Constructor& constructor, const Value& value) {
  return build_.equation(value, build_.application(constructor.function, value.sort->args,
                                                   selected_fields(constructor, value)));
}

Value Reader::apply_tester(const Expression& name, const Constructor& constructor,
                           Expressions args) {
  if (args.size() != 1) fail_arity(name, 1, args.size());
  const Value value = term(args[0]);
  Type sort = constructor.function.range;
  return test(constructor,
              shared(value.sort->is(sort->index) ? value : coerced(value, sort, args[0])));
}

}  // namespace pride::smtlib
