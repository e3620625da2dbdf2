// The commands, and the stack of assertions.
#include <algorithm>
#include <array>

#include "core/smtlib/reader.hpp"
#include "core/text/spelling.hpp"

namespace pride::smtlib {
namespace {

struct Shape {
  std::string_view name;
  std::size_t least;  // arguments
  std::size_t most;
  std::string_view arguments = {};
};

constexpr auto kShapes = std::to_array<Shape>({
    {"assert", 1, 1, "TERM"},
    {"assert-not", 1, 1, "TERM"},
    {"check-sat", 0, 0},
    {"check-sat-assuming", 1, 1, "(TERM ...)"},
    {"declare-const", 2, 2, "NAME SORT"},
    {"declare-datatype", 2, 2, "NAME (CONSTRUCTOR ...)"},
    {"declare-datatypes", 2, 2, "((NAME ARITY) ...) ((CONSTRUCTOR ...) ...)"},
    {"declare-fun", 2, 3, "NAME (SORT ...) SORT"},
    {"declare-sort", 1, 2, "NAME ARITY"},
    {"define-const", 3, 3, "NAME SORT TERM"},
    {"define-fun", 3, 4, "NAME ((NAME SORT) ...) SORT TERM"},
    {"define-fun-rec", 3, 4, "NAME ((NAME SORT) ...) SORT TERM"},
    {"define-funs-rec", 2, 2, "((NAME ((NAME SORT) ...) SORT) ...) (TERM ...)"},
    {"define-sort", 3, 3, "NAME (NAME ...) SORT"},
    {"echo", 1, 1, "STRING"},
    {"exit", 0, 0},
    {"get-assertions", 0, 0},
    {"get-assignment", 0, 0},
    {"get-info", 1, 1, "KEYWORD"},
    {"get-model", 0, 0},
    {"get-option", 1, 1, "KEYWORD"},
    {"get-proof", 0, 0},
    {"get-unsat-assumptions", 0, 0},
    {"get-unsat-core", 0, 0},
    {"get-value", 1, 1, "(TERM ...)"},
    {"pop", 0, 1, "NUMERAL"},
    {"prove", 1, 1, "TERM"},
    {"push", 0, 1, "NUMERAL"},
    {"reset", 0, 0},
    {"reset-assertions", 0, 0},
    {"set-info", 1, 2, "KEYWORD VALUE"},
    {"set-logic", 1, 1, "NAME"},
    {"set-option", 1, 2, "KEYWORD VALUE"},
});

void check_shape(const SyntaxTree& tree, const Expression& command) {
  if (command.size() == 0 || command[0].kind != Expression::kSymbol)
    tree.fail(Status::kSyntaxError, command.at(), "expected a command, such as `(assert TERM)`");
  const std::string_view name = command[0].written;
  const auto* shape = std::ranges::find(kShapes, name, &Shape::name);
  if (name.starts_with("declare-codatatype"))
    tree.fail(Status::kInappropriate, name.data(), "codatatypes are not supported");
  if (shape == kShapes.end()) {
    std::vector<std::string_view> names;
    for (const Shape& known : kShapes) names.push_back(known.name);
    tree.fail(
        Status::kSyntaxError, name.data(),
        mention(name) + " is no command; the nearest is " + mention(nearest_name(name, names)));
  }
  if (command.size() <= shape->least || command.size() > shape->most + 1) {
    tree.fail(Status::kSyntaxError, command.at(),
              "expected `(" + std::string(name) + (shape->most > 0 ? " " : "") +
                  std::string(shape->arguments) + ")`");
  }
}

// Of the outermost annotations.
const Expression* label_of(const Expression& claim) {
  if (!claim.starts_with("!") || claim.size() < 2) return nullptr;
  for (std::size_t i = 2; i + 1 < claim.size(); ++i) {
    if (claim[i].is(":named")) return &claim[i + 1];
  }
  return label_of(claim[1]);
}

}  // namespace

Reader::Reader(SyntaxTree& tree, std::uint32_t file, Meter& meter, ArrayReading arrays)
    : tree_(tree),
      array_reading_(arrays),
      expressions_(tree, tree.file(file).text(), meter),
      build_(tree, file, script_.entries, meter) {
  build_.move_to(tree.file(file).text().data());
  push(1);
  if (expressions_.at_end())
    tree.fail(Status::kInputError, tree.file(file).text().data(), "there are no commands in it");
}

Script Reader::read() {
  while (!expressions_.at_end()) {
    const Expression command = expressions_.next();
    check_shape(tree_, command);
    build_.move_to(command.at());
    take_type_parameters({});
    try {
      if (!carry_out(command)) break;
    } catch (const Overrun&) {
      fail(Status::kResourceOut, command, "a sort here is beyond the size limit");
    }
  }
  if (script_.queries.empty()) check({});
  return std::move(script_);
}

// False at `exit`.
bool Reader::carry_out(const Expression& command) {
  if (inquire(command)) return true;
  if (command.starts_with("set-option")) {
    set_option(command);
  } else if (command.starts_with("set-logic")) {
    set_logic(command[1]);
  } else if (!command.starts_with("set-info") && !command.starts_with("exit")) {
    leave_query();
    change_assertions(command);
  }
  if (options_.prints_success) respond("success");
  return !command.starts_with("exit");
}

void Reader::change_assertions(const Expression& command) {
  const std::string_view name = command[0].written;
  const Expressions args = command.items.subspan(1);
  if (name == "assert" || name == "assert-not" || name == "prove") {
    add_assertion(args[0], name != "assert");
  } else if (name == "declare-const" || name == "declare-fun") {
    declare_function(command);
  } else if (name == "declare-sort") {
    declare_sort(args[0], args.size() > 1 ? count(args[1]) : 0);
  } else if (name == "define-sort") {
    define_sort(command);
  } else if (name == "declare-datatype") {
    declare_datatype(command);
  } else if (name == "declare-datatypes") {
    declare_datatypes(command);
  } else if (name.starts_with("define-")) {
    define_with_defaults(command);
  } else if (name == "push") {
    push(args.empty() ? 1 : count(args[0]));
  } else if (name == "pop") {
    const std::uint64_t levels = args.empty() ? 1 : count(args[0]);
    if (levels >= depth_) fail(Status::kInputError, command, "this pops more than was pushed");
    pop(levels);
  } else {
    pop(depth_);
    push(1);
    if (name == "reset") options_ = {};
  }
}

// Whether it is a command with a response of its own.
bool Reader::inquire(const Expression& command) {
  const std::string_view name = command[0].written;
  if (name == "check-sat-assuming" || name == "get-value")
    expect(command[1].kind == Expression::kList, command[1], "a list of terms");
  if (name.starts_with("check-sat")) {
    check(command.size() > 1 ? command[1].items : Expressions());
  } else if (name == "get-model") {
    ask_about_query(Request::Kind::kModel);
  } else if (name == "get-value") {
    ask_about_query(Request::Kind::kValues, command[1].items);
  } else if (name == "get-unsat-core") {
    ask_about_query(Request::Kind::kCore);
  } else if (name == "get-unsat-assumptions") {
    ask_about_query(Request::Kind::kAssumptions);
  } else if (name == "get-info") {
    get_info(command[1]);
  } else if (name == "echo") {
    expect(command[1].kind == Expression::kString, command[1], "a string");
    respond(std::string(command[1].written));
  } else if (name.starts_with("get-")) {
    respond("unsupported");
  } else {
    return false;
  }
  return true;
}

// Whatever the logic, all theories are there. It only settles the sort of numerals.
void Reader::set_logic(const Expression& logic) {
  const auto has = [&](std::string_view part) {
    return logic.name().find(part) != logic.name().npos;
  };
  symbol(logic);
  options_.has_real_numerals = has("LRA") || has("NRA") || has("RDL");
  options_.has_function_sorts |= has("HO_");
}

void Reader::set_option(const Expression& command) {
  expect(command[1].kind == Expression::kKeyword, command[1], "a keyword");
  const bool is_on = command.items.back().is("true");
  if (command[1].is(":print-success")) options_.prints_success = is_on;
  if (command[1].is(":global-declarations") && is_on)
    fail(Status::kInappropriate, command[1], "global declarations are not supported");
}

// To deny a claim about all sorts is to deny it of some new ones.
void Reader::add_assertion(const Expression& claim, bool is_denied) {
  const Expression& body = below_par(claim);
  if (is_denied) {
    for (auto& [name, sort] : type_parameters_) sort = build_.declare_sort(name, name, 0);
    type_variables_ = 0;
  }
  const Value formula = term_of_sort(body, build_.boolean());
  const Expression* label = label_of(body);
  build_.move_to(claim.at());
  Entry& entry = build_.state(
      label != nullptr ? std::string(label->name()) : "assertion_" + std::to_string(++assertions_),
      is_denied ? build_.negation(formula) : formula, type_variables_);
  entry.kind = Entry::Kind::kAssertion;
  if (label != nullptr) entry.written = label->written;
}

void Reader::check(Expressions assumptions) {
  leave_query();
  push(1);
  is_in_query_ = true;
  for (const Expression& assumption : assumptions) {
    Entry& entry = build_.state("assumption", term_of_sort(assumption, build_.boolean()), 0);
    entry.kind = Entry::Kind::kAssumption;
    entry.written = assumption.written;
  }
  script_.requests.push_back({Request::Kind::kCheck, script_.queries.size()});
  script_.queries.push_back({build_.last(), state_.inexact_theory});
}

// The query gets a new constant for each term, whose value the model will then show.
void Reader::ask_about_query(Request::Kind kind, Expressions terms) {
  if (!is_in_query_) return respond(error_response("no check-sat comes right before this"));
  Request request{kind, script_.queries.size() - 1};
  for (const Expression& expression : terms) {
    const Value value = term(expression);
    Function constant{.range = value.sort};
    Entry& entry = build_.declare(constant, "value");
    build_.describe(entry, constant);
    request.values.push_back({expression.written, &entry});
    state("value", {}, build_.equation(build_.application(constant, {}, {}), value));
  }
  Query& query = script_.queries.back();
  query.last = build_.last();
  query.inexact_theory = state_.inexact_theory;
  query.wants_model |= kind == Request::Kind::kModel || kind == Request::Kind::kValues;
  query.wants_core |= kind == Request::Kind::kCore || kind == Request::Kind::kAssumptions;
  script_.requests.push_back(std::move(request));
}

void Reader::get_info(const Expression& keyword) {
  if (keyword.is(":reason-unknown")) return ask_about_query(Request::Kind::kReasonUnknown);
  if (keyword.is(":name")) return respond("(:name \"pride\")");
  if (keyword.is(":error-behavior")) return respond("(:error-behavior immediate-exit)");
  respond("unsupported");
}

void Reader::respond(std::string text) {
  script_.requests.push_back({.kind = Request::Kind::kText, .text = std::move(text)});
}

void Reader::push(std::uint64_t levels) {
  if (levels > 0) levels_.push_back({levels, build_.last(), undos_.size(), state_});
  depth_ += levels;
}

void Reader::pop(std::uint64_t levels) {
  depth_ -= levels;
  while (levels > 0) {
    Level& level = levels_.back();
    for (; undos_.size() > level.undos; undos_.pop_back()) undos_.back()();
    build_.go_back_to(level.last);
    state_ = level.state;
    const std::uint64_t taken = std::min(levels, level.repeats);
    levels -= taken;
    level.repeats -= taken;
    if (level.repeats == 0) levels_.pop_back();
  }
}

void Reader::leave_query() {
  if (std::exchange(is_in_query_, false)) pop(1);
}

}  // namespace pride::smtlib
