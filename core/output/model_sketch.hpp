// A model as people read it: for a modal or deontic problem, its worlds, how they are related, and
// what exists and holds at each.
#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "core/output/element_terms.hpp"
#include "core/term/world_names.hpp"

namespace pride {

struct ModelSketch {
  // One heading with its items, such as `holds` and atoms.
  struct Row {
    std::string heading;
    std::vector<std::string> items = {};
  };
  struct World {
    std::string name;
    bool is_current = false;
    std::vector<Row> rows = {};
  };
  struct Relation {
    std::string name;
    std::vector<std::vector<Element>> successors;  // by world
  };

  bool has_worlds = true;  // its logic has
  std::vector<Row> everywhere;
  std::vector<World> worlds;
  std::vector<Relation> relations;
};

ModelSketch sketch_model(const ElementTerms& elements, const WorldNames& names);

// Each line starts with the margin.
void print_sketch(std::ostream& out, const ModelSketch& sketch, const char* margin);
// As a Graphviz graph.
void draw_sketch(std::ostream& out, const ModelSketch& sketch);

}  // namespace pride
