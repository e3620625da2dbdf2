// Reads a script command by command, and checks its sorts. `let`, small definitions and the
// operators that TPTP lacks are expanded. Datatypes become symbols with axioms.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <unordered_map>
#include <utility>
#include <vector>

#include "core/smtlib/builder.hpp"
#include "core/smtlib/expression.hpp"
#include "core/smtlib/script.hpp"

namespace pride::smtlib {

enum class ArrayReading : std::uint8_t { kAsFunctions, kWithAxioms };

class Reader {
 public:
  Reader(SyntaxTree& tree, std::uint32_t file, Meter& meter, ArrayReading arrays);

  // Throws InputError, and NeedsArrayAxioms.
  Script read();

 private:
  // A term that is larger gets a name before it is copied, so that no script grows exponentially.
  static constexpr std::uint64_t kLargestCopy = 200;

  struct Constructor {
    Function function;
    std::vector<Function> selectors = {};
  };
  // What the name of a function stands for.
  struct Meaning {
    Function function;
    const Constructor* constructor = nullptr;
    // Of a definition that is expanded.
    Values parameters = {};
    std::optional<Value> body = {};
  };
  struct Sort {
    std::size_t arity;
    Type value;  // over the type variables 0 to arity - 1
  };
  struct Arrays {
    ConstructorId id;
    Function select;
    Function store;
    Function constant;
  };
  // What `pop` restores, apart from names.
  struct State {
    const char* inexact_theory = nullptr;
    const Arrays* arrays = nullptr;
  };
  struct Level {
    std::uint64_t repeats;
    const Entry* last;
    std::size_t undos;
    State state;
  };
  struct Options {
    bool has_real_numerals = false;
    bool has_function_sorts = false;
    bool prints_success = false;
  };
  // A definition calculates with values of this type parameter.
  struct NeedsIntegers : std::exception {
    explicit NeedsIntegers(std::string_view parameter) : parameter(parameter) {}
    std::string_view parameter;
  };
  // A definition without its body.
  struct Heading {
    const Expression* name;
    Expressions type_parameters;
    Expressions parameters;
    const Expression* range;
  };
  // A variable on the left side of a definition, and the constructor term that takes its place.
  struct Refinement {
    Value variable;
    std::size_t position;  // of the constructor
    Values fields;
    Value value;
  };
  // A definition on its way to several equations.
  struct Cases {
    std::string name;
    Value left;
    std::size_t room;  // for more of them
    std::vector<Refinement> refinements = {};

    const Refinement* refinement_of(const Value& variable) const;
  };

  // reader_commands.cpp
  bool carry_out(const Expression& command);
  void change_assertions(const Expression& command);
  bool inquire(const Expression& command);
  void set_logic(const Expression& logic);
  void set_option(const Expression& command);
  void add_assertion(const Expression& claim, bool is_denied);
  void check(Expressions assumptions);
  void ask_about_query(Request::Kind kind, Expressions terms = {});
  void get_info(const Expression& keyword);
  void respond(std::string text);
  void push(std::uint64_t levels);
  void pop(std::uint64_t levels);
  void leave_query();

  // reader_sorts.cpp
  Type sort_of(const Expression& expression);
  Type built_in_sort(const Expression& head, Types args);
  void add_sort(const Expression& name, const Sort& sort);
  Type declare_sort(const Expression& name, std::uint64_t arity);
  void define_sort(const Expression& command);
  // Takes the parameters of `(par (a b) body)` and gives its body. Any other expression has none.
  const Expression& below_par(const Expression& expression);
  void take_type_parameters(Expressions names);
  std::string_view name_of_parameter(Type variable) const;
  std::vector<Type> type_variables();

  // reader_functions.cpp
  Meaning& add_function(const Expression& name, Meaning meaning);
  void declare_function(const Expression& command);
  void define_with_defaults(const Expression& command);
  void define(const Expression& command);
  Heading heading_of(const Expression& name, Expressions rank);
  Function function_for(const Heading& heading);
  void define(const Heading& heading, const Expression& body);
  void define_recursively(const std::vector<Heading>& headings, Expressions bodies);
  void state_definition(const Heading& heading, const Function& function, const Expression& body);
  void state_cases(const Expression& body, Cases& cases);
  void state_case(const Expression& body, const Cases& cases);
  Value shared(const Value& value, std::string_view wish = "shared");
  void state(std::string_view wish, const Values& variables, const Value& formula);

  // reader_terms.cpp. The hint is the sort that the context expects, or null.
  Value term(const Expression& expression, Type hint = nullptr);
  Value term_of_sort(const Expression& expression, Type sort);
  Value coerced(const Value& value, Type sort, const Expression& expression);
  Value let(const Expression& expression, Type hint);
  Value binding(Form binder, const Expression& expression);
  Value annotated(const Expression& expression, Type hint);
  void expect_distinct_names(Expressions pairs, std::string_view shape) const;
  Values bind_variables(Expressions declarations);
  void unbind_variables(Expressions declarations);
  void bind(const Expression& name, const Value& value);
  void unbind(const Expression& name);
  const Value* local(const Expression& name) const;

  // reader_applications.cpp
  Value application(const Expression& head, Expressions args, Type hint);
  Value apply_name(const Expression& name, Expressions args, Type hint);
  Value apply_indexed(const Expression& head, Expressions args);
  Value apply_qualified(const Expression& head, Expressions args);
  Value apply(const Expression& head, const Meaning& meaning, std::vector<Type> type_args,
              Expressions args, Type hint);
  Value apply(const Expression& head, const Value& function, Expressions args);
  Value expanded(const Meaning& meaning, Values args);
  const Meaning* find_function(std::string_view name) const;
  [[noreturn]] void fail_undeclared(const Expression& name) const;

  // reader_operators.cpp
  static std::vector<std::string_view> operator_names();
  static bool is_core_operator(std::string_view name);
  std::optional<Value> apply_operator(const Expression& name, Expressions args, Type hint);
  Values operands_of_sort(Expressions args, Type sort);
  Values alike_operands(Expressions args, Type hint = nullptr);
  Type common_sort(const Values& values) const;
  Values numeric_operands(Expressions args);
  Value distinct(const Values& operands);
  Value implication(Values operands);
  Value chain(std::string_view comparison, Values operands);
  Value from_left(std::string_view operation, const Values& operands);
  Value combined(std::string_view operation, std::span<const Value> operands);
  Value minus(const Values& operands);
  Value absolute(const Value& operand);
  Value conditional(const Value& condition, const Value& then, const Value& otherwise);

  // reader_arrays.cpp
  Type array_sort(Type index, Type element);
  void expect_array(Type sort, const Expression& expression);
  bool is_first_use(const Function& operation, Type sort);
  Value select(Expressions args);
  Value element_at(const Value& array, const Value& index);
  Value store(Expressions args);
  Value constant_array(const Expression& sort_name, const Expression& element);
  void state_array_axioms(Type sort);

  // reader_datatypes.cpp
  struct DatatypeDeclaration;
  DatatypeDeclaration datatype_of(const Expression& name, const Expression& body);
  void declare_datatype(const Expression& command);
  void declare_datatypes(const Expression& command);
  void declare_datatypes(std::vector<DatatypeDeclaration> group);
  void add_constructor(const Expression& declaration, Type sort);
  void refuse_impossible_datatypes(const std::vector<DatatypeDeclaration>& group);
  bool is_recursive(const std::vector<DatatypeDeclaration>& group) const;
  void state_datatype_axioms(const Expression& name, Type sort);
  void state_acyclicity(const std::vector<DatatypeDeclaration>& group);
  void state_induction(const DatatypeDeclaration& datatype);
  Values fresh_fields(const Constructor& constructor, Type sort);
  Values selected_fields(const Constructor& constructor, const Value& value);
  Value test(const Constructor& constructor, const Value& value);
  Value apply_tester(const Expression& name, const Constructor& constructor, Expressions args);

  // reader_match.cpp
  Value match(const Expression& expression, Type hint);
  const Constructor* constructor_in(const Expression& pattern, Type sort);
  std::vector<const Expression*> cases_by_constructor(const Expression& expression, Type sort);
  void bind_pattern(const Expression& pattern, const Value& whole, const Values& fields);
  void unbind_pattern(const Expression& pattern, Type sort);

  // reader_errors.cpp
  void expect(bool holds, const Expression& expression, std::string_view shape) const;
  const Expression& symbol(const Expression& expression) const;
  std::uint64_t count(const Expression& expression) const;
  void refuse_other_theories(const Expression& name) const;
  [[noreturn]] void fail(Status status, const Expression& expression,
                         const std::string& cause) const;
  [[noreturn]] void fail_arity(const Expression& head, std::size_t wanted, std::size_t given) const;

  SyntaxTree& tree_;
  ArrayReading array_reading_;
  ExpressionReader expressions_;
  Script script_;
  Builder build_;
  TypeTable& types_ = build_.types();

  // These last until they are popped.
  std::unordered_map<std::string_view, Sort> sorts_;
  std::unordered_map<std::string_view, Meaning> functions_;
  std::set<std::pair<const Function*, Type>> described_arrays_;
  State state_;
  std::vector<std::function<void()>> undos_;
  std::vector<Level> levels_;  // the first is the empty script
  std::uint64_t depth_ = 0;    // with their repeats
  bool is_in_query_ = false;   // the last level holds only what belongs to the last `check-sat`

  std::deque<Arrays> all_arrays_;
  std::unordered_map<ConstructorId, std::deque<Constructor>> datatypes_;

  // Within one command.
  std::vector<std::pair<std::string_view, Type>> type_parameters_;
  std::uint32_t type_variables_ = 0;
  bool is_defining_ = false;
  std::set<std::string_view> integer_parameters_;
  std::unordered_map<std::string_view, Values> locals_;  // the innermost is last
  Values variables_;                                     // all that are bound here

  Options options_;
  std::size_t assertions_ = 0;
};

}  // namespace pride::smtlib
