// A sketch as text, and as a graph.
#include <map>
#include <ostream>

#include "core/output/dot.hpp"
#include "core/output/model_sketch.hpp"
#include "core/text/source.hpp"

namespace pride {
namespace {

using Rows = std::vector<ModelSketch::Row>;

std::vector<std::string> lines_of(const Rows& rows, std::size_t width) {
  std::vector<std::string> lines;
  for (const auto& [heading, items] : rows) {
    lines.push_back(heading + ':');
    for (const std::string& item : items) {
      const bool is_first = &item == items.data();
      if (!is_first) lines.back() += ',';
      if (!is_first && lines.back().size() + item.size() >= width) lines.emplace_back(" ");
      lines.back() += ' ' + item;
    }
  }
  return lines;
}

std::string title_of(const ModelSketch::World& world) {
  return world.name + (world.is_current ? " (current)" : "");
}

void print_block(std::ostream& out, const char* margin, const std::string& title,
                 const Rows& rows) {
  constexpr std::size_t kWidth = 92;
  out << margin << harmless(title) << '\n';
  for (const std::string& line : lines_of(rows, kWidth))
    out << margin << "  " << harmless(line) << '\n';
}

std::string label_of(const std::string& title, const Rows& rows) {
  constexpr std::size_t kWidth = 48;
  constexpr std::size_t kMostLines = 200;
  std::vector<std::string> lines = lines_of(rows, kWidth);
  if (lines.size() > kMostLines) {
    lines.resize(kMostLines);
    lines.back() = "...";
  }
  std::string label = dot_text(title) + "\\n";
  for (const std::string& line : lines) label += dot_text(line) + "\\l";
  return label;
}

}  // namespace

void print_sketch(std::ostream& out, const ModelSketch& sketch, const char* margin) {
  if (!sketch.everywhere.empty())
    print_block(out, margin, sketch.has_worlds ? "at all worlds" : "model", sketch.everywhere);
  for (std::size_t from = 0; from < sketch.worlds.size(); ++from) {
    Rows rows;
    for (const auto& [name, successors] : sketch.relations) {
      ModelSketch::Row& row = rows.emplace_back(ModelSketch::Row{name});
      for (const Element to : successors[from]) row.items.push_back(sketch.worlds[to].name);
      if (row.items.empty()) row.items = {"none"};
    }
    const ModelSketch::World& world = sketch.worlds[from];
    rows.insert(rows.end(), world.rows.begin(), world.rows.end());
    print_block(out, margin, title_of(world), rows);
  }
}

void draw_sketch(std::ostream& out, const ModelSketch& sketch) {
  out << "digraph model {\n  node [shape=box, style=rounded];\n";
  if (!sketch.everywhere.empty()) {
    out << "  everywhere [shape=note, style=solid, label=\""
        << label_of(sketch.worlds.empty() ? "model" : "at all worlds", sketch.everywhere)
        << "\"];\n";
  }
  for (std::size_t from = 0; from < sketch.worlds.size(); ++from) {
    const ModelSketch::World& world = sketch.worlds[from];
    out << "  w" << from + 1 << " [label=\"" << label_of(title_of(world), world.rows) << '"'
        << (world.is_current ? ", peripheries=2" : "") << "];\n";
    std::map<Element, std::string> labels;
    for (const auto& [name, successors] : sketch.relations) {
      for (const Element to : successors[from]) labels[to] += ' ' + dot_text(name) + "\\l";
    }
    for (const auto& [to, label] : labels) {
      out << "  w" << from + 1 << " -> w" << to + 1;
      if (sketch.relations.size() > 1) out << " [label=\"" << label << "\"]";
      out << ";\n";
    }
  }
  out << "}\n";
}

}  // namespace pride
