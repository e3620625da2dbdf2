#include "core/tptp/loader.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <system_error>
#include <unordered_map>
#include <utility>

#include "core/tptp/input_error.hpp"
#include "core/tptp/parser.hpp"

namespace pride {
namespace {

class OpenFile {
 public:
  explicit OpenFile(int descriptor) : descriptor_(descriptor) {
    if (descriptor < 0) throw std::system_error(errno, std::generic_category());
    fstat(descriptor, &status_);
  }
  OpenFile(const OpenFile&) = delete;
  OpenFile& operator=(const OpenFile&) = delete;
  ~OpenFile() { close(descriptor_); }

  // The same under every path that leads to the file.
  std::pair<dev_t, ino_t> identity() const { return {status_.st_dev, status_.st_ino}; }

  std::string read_all(std::size_t most_bytes, Meter& meter) const {
    constexpr std::size_t kChunk = std::size_t{1} << 14;
    const auto size = static_cast<std::size_t>(status_.st_size);
    std::string bytes;
    if (size <= most_bytes) bytes.reserve(size);
    while (std::max(size, bytes.size()) <= most_bytes) {
      char chunk[kChunk];
      const ssize_t count = read(descriptor_, chunk, kChunk);
      if (count == 0) return bytes;
      if (count > 0) bytes.append(chunk, count);
      if (count < 0 && errno != EINTR) throw std::system_error(errno, std::generic_category());
      meter.tick(kChunk / 64);
    }
    throw std::system_error(EFBIG, std::generic_category());
  }

 private:
  int descriptor_;
  struct stat status_ {};
};

int open_for_reading(const std::string& path) { return open(path.c_str(), O_RDONLY | O_CLOEXEC); }

bool is_regular_file(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

std::string cause_of(const std::system_error& error) {
  if (error.code() != std::errc::file_too_large) return error.code().message();
  return "the input is larger than " + std::to_string(kMostInputBytes >> 20) + " MiB";
}

class Loader {
 public:
  Loader(SyntaxTree& tree, std::string library_folder, Meter& meter)
      : tree_(tree), library_folder_(std::move(library_folder)), meter_(meter) {}

  void load(const std::string& name, const OpenFile& file) {
    std::string bytes = file.read_all(bytes_left_, meter_);
    bytes_left_ -= bytes.size();
    includers_.push_back({name, file.identity()});
    parse(tree_.add_file(name, std::move(bytes)));
    includers_.pop_back();
  }

  void parse(std::uint32_t file) {
    for (Parser parser(tree_, file, meter_); !parser.at_end();) {
      const std::variant<Statement, Include> input = parser.next();
      if (const auto* statement = std::get_if<Statement>(&input)) {
        tree_.statements().push_back(*statement);
      } else {
        follow(std::get<Include>(input), tree_.file(file).name());
      }
    }
  }

 private:
  struct Includer {
    std::string name;
    std::pair<dev_t, ino_t> identity;
  };

  void follow(const Include& include, const std::string& includer) {
    if (includers_.size() > kDeepestInclude)
      fail(include.path, "includes nest more than " + std::to_string(kDeepestInclude) + " deep");
    if (tree_.file_count() >= kMostFiles)
      fail(include.path, "more than " + std::to_string(kMostFiles) + " files are included");
    const std::string path = resolve(include.path, includer);
    const std::size_t first = tree_.statements().size();
    try {
      const OpenFile file(open_for_reading(path));
      refuse_cycle(include.path, path, file);
      load(path, file);
    } catch (const std::system_error& error) {
      fail(include.path, "cannot read " + mention(path) + ": " + cause_of(error));
    }
    if (include.selection != nullptr) select(include.selection->children(), first, path);
  }

  std::string resolve(Syntax word, const std::string& includer) const {
    const std::string path = unquote(word->text);
    const bool absolute = path.starts_with('/');
    std::string beside = absolute ? path : includer.substr(0, includer.rfind('/') + 1) + path;
    if (is_regular_file(beside)) return beside;
    if (absolute) fail(word, "there is no file " + mention(path));
    if (library_folder_.empty())
      fail(word, "there is no file " + mention(beside) + ", and TPTP names no library folder");
    std::string in_library = library_folder_ + (library_folder_.ends_with('/') ? "" : "/") + path;
    if (is_regular_file(in_library)) return in_library;
    fail(word, "there is no file " + mention(beside) + " or " + mention(in_library));
  }

  void refuse_cycle(Syntax word, const std::string& path, const OpenFile& file) const {
    std::string cycle;
    for (const Includer& includer : includers_) {
      if (!cycle.empty() || includer.identity == file.identity()) cycle += includer.name + " -> ";
    }
    if (!cycle.empty()) fail(word, "the includes form a cycle: " + cycle + path);
  }

  // Of the statements from `first` on, keeps the named ones.
  void select(Syntaxes names, std::size_t first, const std::string& path) {
    std::unordered_map<std::string_view, bool> found;
    for (Syntax name : names) found.emplace(name->text, false);
    std::vector<Statement>& statements = tree_.statements();
    std::size_t kept = first;
    for (std::size_t i = first; i < statements.size(); ++i) {
      const auto wanted = found.find(statements[i].name->text);
      if (wanted == found.end()) continue;
      wanted->second = true;
      statements[kept++] = statements[i];
    }
    statements.resize(kept);
    for (Syntax name : names) {
      if (!found[name->text]) fail(name, mention(path) + " has no formula " + mention(name->text));
    }
  }

  [[noreturn]] void fail(Syntax node, const std::string& cause) const {
    tree_.fail(Status::kInputError, node->at, cause);
  }

  SyntaxTree& tree_;
  std::string library_folder_;
  Meter& meter_;
  std::size_t bytes_left_ = kMostInputBytes;
  std::vector<Includer> includers_;
};

}  // namespace

SyntaxTree parse_problem(const std::string& path, const std::string& library_folder, Meter& meter) {
  const std::string name = path == "-" ? "<stdin>" : path;
  SyntaxTree tree;
  try {
    const OpenFile file(path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                    : open_for_reading(path));
    Loader(tree, library_folder, meter).load(name, file);
  } catch (const std::system_error& error) {
    throw InputError(Status::kInputError, harmless(name) + ": " + cause_of(error));
  }
  // The empty problem is satisfiable, but it comes from a failed pipe or download.
  if (tree.statements().empty())
    throw InputError(Status::kInputError, harmless(name) + ": there are no formulas in it");
  return tree;
}

SyntaxTree parse_problem_text(std::string_view text, Meter& meter) {
  SyntaxTree tree;
  Loader(tree, "", meter).parse(tree.add_file("<text>", std::string(text)));
  return tree;
}

}  // namespace pride
