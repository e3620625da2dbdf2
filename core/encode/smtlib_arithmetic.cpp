#include "core/encode/smtlib_arithmetic.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

namespace pride {
namespace {

// For each of `Int` and `Real`: a function of SMT-LIB, nothing for the identity, or in brackets a
// term over `x` and `y`. In a remainder, `q` is the quotient of its kind.
struct Operation {
  std::string_view name;
  std::string_view on_integers;
  std::string_view on_reals;
  std::string_view result = {};  // unless it is like the operands
};

constexpr std::string_view kRemainder = "(- x (* y q))";

constexpr auto kOperations = std::to_array<Operation>({
    {"$less", "<", "<"},
    {"$lesseq", "<=", "<="},
    {"$greater", ">", ">"},
    {"$greatereq", ">=", ">="},
    {"$uminus", "-", "-"},
    {"$sum", "+", "+"},
    {"$difference", "-", "-"},
    {"$product", "*", "*"},
    {"$is_int", "(= x x)", "is_int", "Bool"},
    {"$is_rat", "(= x x)", "(= x x)", "Bool"},
    {"$to_int", "", "to_int"},
    {"$to_rat", "to_real", ""},
    {"$to_real", "to_real", ""},
    {"$floor", "", "(to_real (to_int x))"},
    {"$ceiling", "", "(- (to_real (to_int (- x))))"},
    {"$truncate", "", "(to_real (ite (>= x 0.0) (to_int x) (- (to_int (- x)))))"},
    {"$round", "",
     "(let ((n (to_int (+ x 0.5)))) "
     "(to_real (ite (and (is_int (+ x 0.5)) (= (mod n 2) 1)) (- n 1) n)))"},
    {"$quotient", "(/ (to_real x) (to_real y))", "/", "Real"},
    {"$quotient_e", "div", "(to_real (ite (> y 0.0) (to_int (/ x y)) (- (to_int (- (/ x y))))))"},
    {"$quotient_f", "(ite (> y 0) (div x y) (div (- x) (- y)))", "(to_real (to_int (/ x y)))"},
    {"$quotient_t", "(ite (>= x 0) (div x y) (- (div (- x) y)))",
     "(to_real (ite (>= (/ x y) 0.0) (to_int (/ x y)) (- (to_int (- (/ x y))))))"},
    {"$remainder_e", "mod", kRemainder},
    {"$remainder_f", "(ite (> y 0) (mod x y) (- (mod (- x) (- y))))", kRemainder},
    {"$remainder_t", "(ite (>= x 0) (mod x y) (- (mod (- x) y)))", kRemainder},
});

const Operation& operation_named(std::string_view name) {
  const auto* operation = std::ranges::find(kOperations, name, &Operation::name);
  if (operation == kOperations.end()) throw std::logic_error("no SMT-LIB for " + std::string(name));
  return *operation;
}

bool is_division(std::string_view name) {
  return name.starts_with("$quotient") || name.starts_with("$remainder");
}

}  // namespace

std::string SmtLibOperations::name_for(std::string_view operation, Type operands,
                                       bool has_safe_divisor) {
  const bool on_integers = operands->is(constructor::kInteger);
  const Operation& known = operation_named(operation);
  const std::string_view meaning = on_integers ? known.on_integers : known.on_reals;
  const bool is_direct = !meaning.starts_with('(') && (has_safe_divisor || !is_division(operation));
  return is_direct ? std::string(meaning) : define(operation, on_integers);
}

// Each kind of division has values of its own at zero, of which nothing is known.
std::string SmtLibOperations::define(std::string_view operation, bool on_integers) {
  const std::string sort = on_integers ? "Int" : "Real";
  std::string name = std::string(operation.substr(1)) + '.' + sort;
  if (!defined_.insert(name).second) return name;
  const Operation& known = operation_named(operation);
  const std::string result = known.result.empty() ? sort : std::string(known.result);
  std::string body(on_integers ? known.on_integers : known.on_reals);
  std::string parameters = "(x " + sort + ')';
  if (body == kRemainder) {
    const std::string quotient = std::string("$quotient_") + operation.back();
    body = "(let ((q " + std::string(operation_named(quotient).on_reals) + ")) " + body + ')';
  }
  if (is_division(operation)) {
    if (!body.starts_with('(')) body = '(' + body + " x y)";
    definitions_ += "(declare-fun " + name + ".by_zero (" + sort + ") " + result + ")\n";
    body =
        (on_integers ? "(ite (= y 0) (" : "(ite (= y 0.0) (") + name + ".by_zero x) " + body + ')';
    parameters += " (y " + sort + ')';
  }
  definitions_ += "(define-fun " + name + " (" + parameters + ") " + result + ' ' + body + ")\n";
  return name;
}

}  // namespace pride
