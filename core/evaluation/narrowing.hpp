// Looks for values that make a clause false. They start as holes, and a hole is filled only when
// the evaluation needs it, so one evaluation can rule out endlessly many values.
#pragma once

#include <optional>
#include <random>

#include "core/evaluation/shapes.hpp"

namespace pride::evaluation {

class Narrowing {
 public:
  enum class State : std::uint8_t { kSearching, kFound, kExhausted };
  // The shapes that fill the holes, by the order in which the holes arose. The first holes are the
  // variables, by index.
  struct Hole {
    Type type;
    const Shape* shape = nullptr;
    std::size_t first_field = 0;
  };

  // Goes through all values up to a size, which then grows. With a seed, it takes the shapes in a
  // random order and up to a large size instead, and starts afresh now and then.
  Narrowing(Machine& machine, Shapes& shapes, Literals clause, std::uint64_t seed = 0);

  // Makes one evaluation. After a find, it goes on to the next.
  State advance();
  // A hole that a find has left open can have any value.
  const std::vector<Hole>& holes() const { return holes_; }

 private:
  struct Choice {
    std::size_t hole;
    std::size_t holes_before;
    std::size_t size_before;
    std::vector<const Shape*> untried;  // the next is last
  };

  Value value_of(std::size_t hole);
  void open_choice(std::size_t hole);
  bool take_next();
  bool restart();

  Machine& machine_;
  Shapes& shapes_;
  std::vector<Literal> clause_;
  std::optional<std::mt19937_64> random_;
  std::vector<Hole> holes_;
  std::size_t variables_ = 0;
  std::vector<Choice> choices_;
  // Sizes count what a value has beyond the least of its type.
  std::size_t size_ = 0;
  std::size_t most_size_ = 0;
  std::size_t largest_number_ = 0;  // in a random search
  bool was_cut_ = false;
  std::size_t restarts_ = 0;
  std::size_t steps_left_ = ~std::size_t{0};
  bool has_found_ = false;
  std::vector<Value> parts_;
};

}  // namespace pride::evaluation
