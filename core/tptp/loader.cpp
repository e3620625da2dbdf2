// Each file is parsed once, however often it is included, and the includes are expanded only when
// all is known to be within the limits. So a few files that fan out into millions cost nothing.
#include "core/tptp/loader.hpp"

#include <map>
#include <unordered_map>
#include <utility>

#include "core/text/input_error.hpp"
#include "core/text/open_file.hpp"
#include "core/text/words.hpp"
#include "core/tptp/parser.hpp"

namespace pride {
namespace {

// With its slash, or empty.
std::string folder_of(const std::string& path) { return path.substr(0, path.rfind('/') + 1); }

// All zeros if there is no such file.
struct stat status_of(const std::string& path) {
  struct stat status {};
  stat(path.c_str(), &status);
  return status;
}

bool is_regular_file(const std::string& path) { return S_ISREG(status_of(path).st_mode); }

// What a file amounts to, with its includes expanded.
struct Extent {
  std::size_t bytes = 0;
  std::size_t files = 1;
  std::size_t depth = 0;
};

struct ParsedFile {
  struct Inclusion {
    const ParsedFile* file;
    Syntax selection;
  };

  std::uint32_t number = 0;
  std::vector<std::variant<Statement, Inclusion>> contents;
  Extent extent;
};

class Loader {
 public:
  Loader(SyntaxTree& tree, std::string library_folder, Meter& meter)
      : tree_(tree), library_folder_(std::move(library_folder)), meter_(meter) {}

  ParsedFile parse(const std::string& name, const OpenFile& file) {
    includers_.push_back({name, file.identity()});
    ParsedFile parsed = parse(name, file.read_all(kMostInputBytes, bytes_read_, meter_));
    includers_.pop_back();
    return parsed;
  }

  ParsedFile parse(const std::string& name, std::string bytes) {
    ParsedFile file;
    file.extent.bytes = bytes.size();
    bytes_read_ += bytes.size();
    file.number = tree_.add_file(name, std::move(bytes));
    for (Parser parser(tree_, file.number, meter_); !parser.at_end();) {
      const std::variant<Statement, Include> input = parser.next();
      if (const auto* include = std::get_if<Include>(&input)) {
        const ParsedFile& included = follow(include->path, name);
        add_extent(include->path, included.extent, file.extent);
        file.contents.emplace_back(ParsedFile::Inclusion{&included, include->selection});
      } else {
        file.contents.emplace_back(std::get<Statement>(input));
      }
    }
    return file;
  }

  void expand(const ParsedFile& file) {
    meter_.tick(file.contents.size());
    for (const auto& content : file.contents) {
      if (const auto* inclusion = std::get_if<ParsedFile::Inclusion>(&content)) {
        const std::size_t first = tree_.statements().size();
        expand(*inclusion->file);
        if (inclusion->selection != nullptr)
          select(inclusion->selection->children(), first, tree_.file(inclusion->file->number));
      } else {
        tree_.statements().push_back(std::get<Statement>(content));
      }
    }
  }

 private:
  struct Includer {
    std::string name;
    FileIdentity identity;
  };

  const ParsedFile& follow(Syntax word, const std::string& includer) {
    limit_depth(word, 0);
    const std::string path = resolve(word, includer);
    try {
      const OpenFile file(path);
      refuse_cycle(word, path, file);
      // Through a link, one file can stand in two folders, and find other includes in each.
      const struct stat folder = status_of(folder_of(path) + '.');
      const std::pair key(file.identity(), FileIdentity(folder.st_dev, folder.st_ino));
      if (const auto known = parsed_.find(key); known != parsed_.end()) return known->second;
      return parsed_.emplace(key, parse(path, file)).first->second;
    } catch (const UnreadableFile& error) {
      fail(word, "cannot read " + mention(path) + ": " + error.what());
    }
  }

  void add_extent(Syntax word, const Extent& part, Extent& whole) const {
    limit_depth(word, part.depth);
    whole = {whole.bytes + part.bytes, whole.files + part.files,
             std::max(whole.depth, part.depth + 1)};
    if (whole.files > kMostFiles)
      fail(word, "more than " + std::to_string(kMostFiles) + " files are included");
    if (whole.bytes > kMostInputBytes) {
      fail(word, "with its includes, the input is larger than " +
                     std::to_string(kMostInputBytes >> 20) + " MiB");
    }
  }

  void limit_depth(Syntax word, std::size_t levels_below) const {
    if (includers_.size() + levels_below > kDeepestInclude)
      fail(word, "includes nest more than " + std::to_string(kDeepestInclude) + " deep");
  }

  std::string resolve(Syntax word, const std::string& includer) const {
    const std::string path = unquote(word->text);
    const bool absolute = path.starts_with('/');
    std::string beside = absolute ? path : folder_of(includer) + path;
    if (is_regular_file(beside)) return beside;
    std::string in_library = library_folder_ + (library_folder_.ends_with('/') ? "" : "/") + path;
    if (!absolute && !library_folder_.empty() && is_regular_file(in_library)) return in_library;
    if (status_of(beside).st_mode != 0) fail(word, mention(beside) + " is not a regular file");
    if (absolute) fail(word, "there is no file " + mention(path));
    if (library_folder_.empty())
      fail(word, "there is no file " + mention(beside) + ", and TPTP names no library folder");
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
  void select(Syntaxes names, std::size_t first, const Source& file) {
    std::unordered_map<std::string_view, bool> found;
    for (Syntax name : names) found.emplace(name->text, false);
    std::vector<Statement>& statements = tree_.statements();
    meter_.tick(names.size() + statements.size() - first);
    std::size_t kept = first;
    for (std::size_t i = first; i < statements.size(); ++i) {
      const auto wanted = found.find(statements[i].name->text);
      if (wanted == found.end()) continue;
      wanted->second = true;
      statements[kept++] = statements[i];
    }
    statements.resize(kept);
    for (Syntax name : names) {
      if (!found[name->text])
        fail(name, mention(file.name()) + " has no formula " + mention(name->text));
    }
  }

  [[noreturn]] void fail(Syntax node, const std::string& cause) const {
    tree_.fail(Status::kInputError, node->at, cause);
  }

  SyntaxTree& tree_;
  std::string library_folder_;
  Meter& meter_;
  std::size_t bytes_read_ = 0;
  std::vector<Includer> includers_;
  std::map<std::pair<FileIdentity, FileIdentity>, ParsedFile> parsed_;  // by file and folder
};

}  // namespace

SyntaxTree parse_problem(const std::string& path, const std::string& library_folder, Meter& meter) {
  const std::string name = path == "-" ? "<stdin>" : path;
  SyntaxTree tree;
  Loader loader(tree, library_folder, meter);
  try {
    loader.expand(loader.parse(name, path == "-" ? OpenFile::standard_input() : OpenFile(path)));
  } catch (const UnreadableFile& error) {
    throw InputError(Status::kInputError, harmless(name) + ": " + error.what());
  }
  // The empty problem is satisfiable, but it comes from a failed pipe or download.
  if (tree.statements().empty())
    throw InputError(Status::kInputError, harmless(name) + ": there are no formulas in it");
  return tree;
}

SyntaxTree parse_problem_text(std::string_view text, Meter& meter) {
  SyntaxTree tree;
  Loader loader(tree, "", meter);
  loader.expand(loader.parse("<text>", std::string(text)));
  return tree;
}

}  // namespace pride
