// Formulas that are read, typed and indexed for relevance once, for any number of goals. A goal
// changes its theory, so each of several takes a copy: see engine/workers. All of this throws
// InputError and Cancelled, and needs a stack of TermBank::kStackBytes.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/smtlib/script.hpp"
#include "core/tptp/loader.hpp"
#include "engine/settings.hpp"
#include "engine/typed_problem.hpp"

namespace pride {

class LoadedTheory {
 public:
  // Work from now on is part of this run.
  void work_for(const Run& run);
  // It learns at once if a file is an SMT-LIB script, whose errors have a form of their own.
  void tell(Listener& listener) { listener_ = &listener; }

  // The theory has the file's first `known_includes` already.
  void read_file(const std::string& path, const Reading& reading, std::size_t known_includes = 0);
  void read_text(const std::string& name, std::string text, const Reading& reading);

  // Takes the conjectures out, and gives their names. One can then be put back.
  std::vector<std::string> set_conjectures_aside();
  void put_back_conjecture(std::size_t position);

  // Does all that does not depend on the goal. What is read later belongs to the goal.
  void prepare(const Reading& reading, const Portfolio& portfolio);
  bool is_prepared() const { return prepared_files_ > 0; }
  bool was_prepared_with(std::uint32_t file) const { return file < prepared_files_; }

  SyntaxTree& syntax() { return tree_; }
  // Null for TPTP. The syntax starts with the statements of the last query.
  const smtlib::Script* script() const { return script_ ? &*script_ : nullptr; }
  // All that has been read, or null if a logic, a dependent type or a question calls for rewriting
  // the syntax first.
  std::unique_ptr<TypedProblem> take_typed(const Reading& reading);

 private:
  void read(const Reading& reading, std::size_t known_includes,
            FunctionRef<void(const Loading&, Meter&)> parse);
  bool type_at_once(const Statement& statement);
  void read_again(const Reading& reading, Meter& meter);
  bool read_script(std::uint32_t file, const Reading& reading, Meter& meter);
  bool type_new_statements(const Reading& reading);

  const std::atomic<bool>* stop_ = nullptr;
  Listener* listener_ = nullptr;
  SyntaxTree tree_;
  std::optional<smtlib::Script> script_;
  std::unique_ptr<TypedProblem> typed_;
  bool is_plain_ = true;
  std::size_t seen_statements_ = 0;
  std::uint32_t seen_files_ = 0;
  std::uint32_t prepared_files_ = 0;
};

}  // namespace pride
