#include "cli/task.hpp"

#include <unistd.h>

#include <nlohmann/json.hpp>

#include "cli/report.hpp"
#include "cli/session.hpp"
#include "core/text/joining.hpp"
#include "engine/inquiry.hpp"
#include "engine/script_inquiry.hpp"

namespace pride {
namespace {

using Json = nlohmann::json;

template <class Value>
void pack(Json& object, const char* key, const std::optional<Value>& value) {
  if (value) object[key] = *value;
}

template <class Value>
void unpack(const Json& object, const char* key, std::optional<Value>& value) {
  if (object.contains(key)) value = object[key].get<Value>();
}

Task unpacked(const std::string& bytes) {
  const Json object = Json::from_cbor(bytes);
  Task task{object["options"], object["library"]};
  unpack(object, "file", task.file);
  unpack(object, "text", task.text);
  unpack(object, "axioms", task.axioms);
  unpack(object, "id", task.id);
  task.problem = object["problem"];
  unpack(object, "conjecture", task.conjecture);
  task.conjecture_name = object["conjecture_name"];
  return task;
}

void read(const Task& task, const Reading& reading, std::size_t known_includes, const char* name,
          LoadedTheory& theory) {
  if (task.file) theory.read_file(*task.file, reading, known_includes);
  if (task.text) theory.read_text(name, *task.text, reading);
}

void load(LoadedTheory& theory, const Instruction& instruction, const Deliver& deliver) {
  const Task task = unpacked(instruction.task);
  Request request = task.request();
  request.is_quiet |= !instruction.includes.empty();
  Session session(request, deliver);
  const bool is_for_each = task.options.contains("each");
  Words conjectures;
  session.supervise([&](const Engine& engine) {
    engine.listener.enter_phase("loading");
    theory.work_for(engine.run);
    for (const std::string& path : instruction.includes) theory.read_file(path, request.reading);
    if (instruction.includes.empty()) read(task, request.reading, 0, "<theory>", theory);
    if (is_for_each) conjectures = theory.set_conjectures_aside();
    theory.prepare(request.reading, engine.settings.portfolio);
  });
  deliver(is_for_each ? joined(conjectures, "\n")
                      : report(request, {Status::kSuccess}, session.usage()),
          0);
}

void prove(LoadedTheory& theory, const Instruction& instruction, const Deliver& deliver) {
  const Task task = unpacked(instruction.task);
  Session session(task.request(), deliver);
  const Reading& reading = session.request().reading;
  session.supervise([&](const Engine& engine) {
    engine.listener.enter_phase("reading");
    theory.work_for(engine.run);
    theory.tell(engine.listener);
    read(task, reading, instruction.includes.size(), "<goal>", theory);
    if (theory.script() != nullptr) session.finish(ScriptInquiry(engine, theory, reading).pursue());
    if (task.conjecture) theory.put_back_conjecture(*task.conjecture);
    Goal goal(engine, theory, reading);
    Inquiry inquiry(engine, goal);
    session.finish(inquiry.pursue());
  });
}

Result result_for(const Reply& reply) {
  if (reply.kind == Reply::Kind::kLost) return {Status::kError, reply.text};
  if (reply.kind == Reply::Kind::kNoTheory)
    return {Status::kInputError, "the theory has failed to load"};
  Result result{Status::kTimeout};
  result.stopped_by = "cancel";
  return result;
}

}  // namespace

Request Task::request() const {
  Request request = request_from(options);
  request.problem = file.value_or(problem);
  request.conjecture = conjecture_name;
  request.reading.library = library;
  request.reading.axioms = axioms;
  request.id = id;
  request.is_quiet = id.has_value();
  return request;
}

// CBOR takes any bytes for text.
std::string Task::packed() const {
  Json object{{"options", options},
              {"library", library},
              {"problem", problem},
              {"conjecture_name", conjecture_name}};
  pack(object, "file", file);
  pack(object, "text", text);
  pack(object, "axioms", axioms);
  pack(object, "id", id);
  pack(object, "conjecture", conjecture);
  std::string bytes;
  Json::to_cbor(object, bytes);
  return bytes;
}

Crew task_crew() { return {load, prove}; }

Printout printout_of(const Task& task, Reply reply) {
  if (reply.kind == Reply::Kind::kDelivered) return {std::move(reply.text), reply.exit_code};
  return printout_of(task.request(), result_for(reply));
}

Printout printout_of(const Request& request, const Result& result) {
  if (!request.is_quiet && !result.message.empty())
    Console(request.verbosity, Patience()).say(Verbosity::kErrors, result.message);
  return {report(request, result, {}), exit_code_of(result.status)};
}

void print(std::string_view text) {
  const Patience patience;
  const std::error_code error = write_all(STDOUT_FILENO, text, patience);
  if (!error) return;
  Console(Verbosity::kErrors, patience)
      .say(Verbosity::kErrors, "cannot write the output: " + error.message());
  std::_Exit(1);
}

}  // namespace pride
