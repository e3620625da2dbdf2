// From files and text to the tree, in TPTP or SMT-LIB.
#include <utility>

#include "core/text/input_error.hpp"
#include "engine/loaded_theory.hpp"
#include "engine/transcript.hpp"

namespace pride {

void LoadedTheory::read_file(const std::string& path, const Reading& reading,
                             std::size_t known_includes) {
  read(reading, known_includes, [&](const Loading& loading, Meter& meter) {
    parse_problem_into(tree_, path, loading, meter);
  });
}

void LoadedTheory::read_text(const std::string& name, std::string text, const Reading& reading) {
  read(reading, 0, [&](const Loading& loading, Meter& meter) {
    parse_text_into(tree_, name, std::move(text), loading, meter);
  });
}

void LoadedTheory::read(const Reading& reading, std::size_t known_includes,
                        FunctionRef<void(const Loading&, Meter&)> parse) {
  Meter meter(stop_);
  const auto read_other = [&](std::uint32_t file) { return read_script(file, reading, meter); };
  const OtherReader other_reader(read_other);
  Loading loading{reading.library, known_includes, nullptr, &other_reader};
  if (reading.keeps_syntax || !reading.logic.empty() || reading.ignores_goal)
    return parse(loading, meter);

  // Syntax takes more memory than terms do, and more time to set up than to parse.
  bool has_forgotten = false;
  const auto consume = [&](const Statement& statement) {
    const bool is_typed = type_at_once(statement);
    has_forgotten |= is_typed;
    return is_typed;
  };
  const StatementConsumer consumer(consume);
  loading.consumer = &consumer;
  parse(loading, meter);
  if (has_forgotten && !type_new_statements(reading)) read_again(reading, meter);
}

// A statement that fails is left for later, since a syntax error further on comes first.
bool LoadedTheory::type_at_once(const Statement& statement) {
  if (statement.role->is_word("logic") || statement.role->is_word("question")) return false;
  if (typed_ == nullptr) typed_ = std::make_unique<TypedProblem>(tree_, stop_);
  try {
    typed_->add(statement);
  } catch (const InputError&) {
    return false;
  }
  return true;
}

// For a logic, a dependent type or a question that has turned up late.
void LoadedTheory::read_again(const Reading& reading, Meter& meter) {
  const std::string name = tree_.file(0).name();
  std::string text(tree_.file(0).text());
  typed_ = nullptr;
  tree_ = SyntaxTree();
  seen_statements_ = seen_files_ = 0;
  parse_text_into(tree_, name, std::move(text), {reading.library}, meter);
}

bool LoadedTheory::read_script(std::uint32_t file, const Reading& reading, Meter& meter) {
  const std::string_view text = tree_.file(file).text();
  if (!script_ && !smtlib::is_script(text)) return false;
  if (file > 0) tree_.fail(Status::kInputError, text.data(), "an SMT-LIB script stands alone");
  if (listener_ != nullptr)
    listener_->hold({.status = Status::kTimeout, .transcript = std::make_shared<Transcript>()});
  if (!reading.logic.empty() || reading.ignores_goal)
    tree_.fail(Status::kInputError, text.data(),
               "an SMT-LIB script takes no --logic or --consistency-only");
  script_ = smtlib::read_script(tree_, file, meter);
  tree_.statements() = script_->queries.back().statements(tree_);
  return true;
}

}  // namespace pride
