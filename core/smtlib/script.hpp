// An SMT-LIB script as the statements that TPTP would have for it, and what it asks about them.
#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/base/meter.hpp"
#include "core/syntax/syntax.hpp"

namespace pride::smtlib {

// The sort of an array or a function, of its index and of its elements.
struct Layer {
  std::string_view sort;
  std::string_view index;
  std::string_view element;
  bool is_array;
};

// A statement, and what it stands for in the script.
struct Entry {
  enum class Kind : std::uint8_t {
    kSupport,  // a definition, an axiom of a theory, or a declaration for those
    kSort,
    kFunction,
    kConstructor,
    kAssertion,
    kAssumption,  // of `check-sat-assuming`
  };

  Statement statement;
  const Entry* previous;  // among those in force
  Kind kind;
  std::string_view written = {};  // the name that it declares or has, or the assumed literal
  std::span<const std::string_view> sorts = {};  // of a function's arguments, and of its result
  std::span<const Layer> layers = {};            // of that result, outermost first
};

// One `check-sat`.
struct Query {
  const Entry* last = nullptr;
  // Names what has only some of its meaning in the statements, so that a model of them is none of
  // the script. Null if there is no such thing.
  const char* inexact_theory = nullptr;
  bool wants_model = false;
  bool wants_core = false;

  // In their order.
  std::vector<const Entry*> entries() const;
  // The last assertion counts as the goal.
  std::vector<Statement> statements(SyntaxTree& tree) const;
};

// A command that has a response.
struct Request {
  enum class Kind : std::uint8_t {
    kText,
    kCheck,
    kModel,
    kValues,
    kCore,
    kAssumptions,
    kReasonUnknown
  };
  struct Value {
    std::string_view written;
    const Entry* constant;  // is declared to equal it
  };

  Kind kind;
  std::size_t query = 0;
  std::string text = {};
  std::vector<Value> values = {};
};

// Lasts as long as its tree.
struct Script {
  std::vector<Query> queries;  // at least one
  std::vector<Request> requests;
  Arena entries;
};

// No TPTP starts as a script does.
bool is_script(std::string_view text);

// Throws InputError, and needs a stack of TermBank::kStackBytes.
Script read_script(SyntaxTree& tree, std::uint32_t file, Meter& meter);

// `sat`, `unsat` or `unknown`.
std::string_view check_response(Status status);
// `(error "…")`, on one line.
std::string error_response(std::string_view message);

}  // namespace pride::smtlib
