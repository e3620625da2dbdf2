#include "cli/problem_list.hpp"

#include <algorithm>
#include <filesystem>
#include <sstream>

#include "core/text/input_error.hpp"
#include "core/text/open_file.hpp"
#include "core/text/source.hpp"
#include "core/text/unicode.hpp"
#include "core/tptp/loader.hpp"

namespace pride {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse(const std::string& place, const std::string& cause) {
  throw InputError(Status::kInputError, harmless(place) + ": " + cause);
}

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream in(text);
  for (std::string part; std::getline(in, part, separator);) parts.push_back(part);
  return parts;
}

std::vector<std::string> lines_of(std::string text) {
  for (std::size_t at = 0; (at = text.find('\r', at)) != std::string::npos; ++at)
    text[at] = text[at + 1] == '\n' ? '\t' : '\n';
  return split(text, '\n');
}

ProblemList read_folder(const std::string& folder, const std::string& library) {
  ProblemList list{{}, library.empty() ? folder : library};
  for (const fs::directory_entry& entry : fs::recursive_directory_iterator(folder)) {
    if (entry.path().extension() == ".p" && entry.is_regular_file())
      list.paths.push_back(entry.path());
  }
  if (list.paths.empty()) refuse(folder, "no file in this folder ends in .p");
  std::ranges::sort(list.paths);
  return list;
}

ProblemList read_table(const std::string& path) {
  Meter meter;
  const std::vector<std::string> lines =
      lines_of(decode(OpenFile(path).read_all(kMostInputBytes, 0, meter)));
  const std::vector<std::string> headings = split(lines.empty() ? "" : lines[0], '\t');
  const std::size_t column = std::ranges::find(headings, "problem") - headings.begin();
  if (column == headings.size())
    refuse(path + ":1:1",
           "expected a first line with the column `problem`, and tabs between columns");
  const fs::path folder = fs::path(path).parent_path();
  ProblemList list{{}, folder.empty() ? "." : folder};
  for (std::size_t i = 1; i < lines.size(); ++i) {
    if (lines[i].find_first_not_of('\t') == std::string::npos) continue;
    const std::vector<std::string> cells = split(lines[i], '\t');
    if (cells.size() <= column || cells[column].empty())
      refuse(path + ':' + std::to_string(i + 1) + ":1", "this line names no problem");
    list.paths.push_back(cells[column] == "-" ? fs::path(list.library) / "-"
                                              : folder / cells[column]);
  }
  return list;
}

}  // namespace

ProblemList read_problem_list(const std::string& path, const std::string& library) {
  try {
    return fs::is_directory(path) ? read_folder(path, library) : read_table(path);
  } catch (const UnreadableFile& error) {
    refuse(path, error.what());
  } catch (const fs::filesystem_error& error) {
    refuse(path, error.code().message());
  }
}

}  // namespace pride
