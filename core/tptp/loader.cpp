// Each file is parsed once, however often it is included, and the includes are expanded only when
// all is known to be within the limits. So a few files that fan out into millions cost nothing.
#include "core/tptp/loader.hpp"

#include <deque>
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
  std::size_t bytes = 0;
  std::vector<std::variant<Statement, Inclusion>> contents = {};
  Extent extent;
  bool is_whole = true;  // no statement of it, or of its includes, was consumed
};

class Loader {
 public:
  Loader(SyntaxTree& tree, const Loading& loading, Meter& meter)
      : tree_(tree),
        library_folder_(loading.library_folder),
        includes_to_skip_(loading.known_includes),
        consumer_(loading.consumer),
        other_reader_(loading.other_reader),
        meter_(meter) {}

  bool has_consumed() const { return has_consumed_; }

  ParsedFile parse(const std::string& name, const OpenFile& file) {
    includers_.push_back({name, file.identity()});
    ParsedFile parsed = parse(name, file.read_all(kMostInputBytes, bytes_read_, meter_));
    includers_.pop_back();
    return parsed;
  }

  ParsedFile parse(const std::string& name, std::string bytes) {
    const std::size_t size = bytes.size();
    bytes_read_ += size;
    const std::uint32_t number = tree_.add_file(name, std::move(bytes));
    const OtherReader* other_reader = std::exchange(other_reader_, nullptr);
    if (other_reader == nullptr || !(*other_reader)(number)) return parse(number, size);
    has_consumed_ = true;
    return {};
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

 private:
  struct Includer {
    std::string name;
    FileIdentity identity;
  };

  ParsedFile parse(std::uint32_t number, std::size_t bytes) {
    ParsedFile file{.number = number, .bytes = bytes, .extent = {.bytes = bytes}};
    for (Parser parser(tree_, number, meter_); !parser.at_end();) {
      const Arena::Mark mark = tree_.mark();
      const std::variant<Statement, Include> input = parser.next();
      if (const auto* include = std::get_if<Include>(&input)) {
        add(*include, file);
      } else if (consumer_ != nullptr && (*consumer_)(std::get<Statement>(input))) {
        tree_.roll_back(mark);
        file.is_whole = false;
        has_consumed_ = true;
      } else {
        consumer_ = nullptr;
        file.contents.emplace_back(std::get<Statement>(input));
      }
    }
    return file;
  }

  void add(const Include& include, ParsedFile& file) {
    if (includes_to_skip_ > 0) {
      --includes_to_skip_;
      return;
    }
    if (include.selection != nullptr) consumer_ = nullptr;
    const ParsedFile& included = follow(include.path, tree_.file(file.number).name());
    add_extent(include.path, included.extent, file.extent);
    file.is_whole &= included.is_whole;
    file.contents.emplace_back(ParsedFile::Inclusion{&included, include.selection});
  }

  const ParsedFile& follow(Syntax word, const std::string& includer) {
    limit_depth(word, 0);
    const std::string path = resolve(word, includer);
    try {
      const OpenFile file(path);
      refuse_cycle(word, path, file);
      // Through a link, one file can stand in two folders, and find other includes in each.
      const struct stat folder = status_of(folder_of(path) + '.');
      const std::pair key(file.identity(), FileIdentity(folder.st_dev, folder.st_ino));
      const ParsedFile*& known = by_place_[key];
      if (known == nullptr) return *(known = &parsed_.emplace_back(parse(path, file)));
      consumer_ = nullptr;
      if (!known->is_whole) known = &parsed_.emplace_back(parse(known->number, known->bytes));
      return *known;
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
  std::size_t includes_to_skip_;
  const StatementConsumer* consumer_;
  const OtherReader* other_reader_;
  bool has_consumed_ = false;
  Meter& meter_;
  std::size_t bytes_read_ = 0;
  std::vector<Includer> includers_;
  std::deque<ParsedFile> parsed_;
  std::map<std::pair<FileIdentity, FileIdentity>, const ParsedFile*> by_place_;  // file and folder
};

// The empty problem is satisfiable, but it comes from a failed pipe or download.
void refuse_if_empty(const SyntaxTree& tree, const Loader& loader, const std::string& name) {
  if (tree.statements().empty() && !loader.has_consumed())
    throw InputError(Status::kInputError, harmless(name) + ": there are no formulas in it");
}

}  // namespace

void parse_problem_into(SyntaxTree& tree, const std::string& path, const Loading& loading,
                        Meter& meter) {
  const std::string name = path == "-" ? "<stdin>" : path;
  Loader loader(tree, loading, meter);
  try {
    loader.expand(loader.parse(name, path == "-" ? OpenFile::standard_input() : OpenFile(path)));
  } catch (const UnreadableFile& error) {
    throw InputError(Status::kInputError, harmless(name) + ": " + error.what());
  }
  if (loading.known_includes == 0) refuse_if_empty(tree, loader, name);
}

void parse_text_into(SyntaxTree& tree, const std::string& name, std::string text,
                     const Loading& loading, Meter& meter) {
  Loader loader(tree, loading, meter);
  loader.expand(loader.parse(name, std::move(text)));
  refuse_if_empty(tree, loader, name);
}

SyntaxTree parse_problem(const std::string& path, const std::string& library_folder, Meter& meter) {
  SyntaxTree tree;
  parse_problem_into(tree, path, {library_folder}, meter);
  return tree;
}

SyntaxTree parse_problem_text(std::string_view text, Meter& meter) {
  SyntaxTree tree;
  Loader loader(tree, {}, meter);
  loader.expand(loader.parse("<text>", std::string(text)));
  return tree;
}

std::vector<std::string> leading_includes(const std::string& path,
                                          const std::string& library_folder) {
  std::vector<std::string> paths;
  if (!is_regular_file(path)) return paths;
  try {
    Meter meter;
    SyntaxTree tree;
    const Loader loader(tree, {library_folder}, meter);
    Parser parser(tree, tree.add_file(path, OpenFile(path).read_all(kMostInputBytes, 0, meter)),
                  meter);
    while (parser.at_include()) {
      const auto include = std::get<Include>(parser.next());
      if (include.selection != nullptr) break;
      paths.push_back(loader.resolve(include.path, path));
    }
  } catch (const std::runtime_error&) {
    // Parsing the problem will report it.
  }
  return paths;
}

}  // namespace pride
