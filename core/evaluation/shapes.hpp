// The ways to make a value of each type, and values that are drawn by chance.
#pragma once

#include <random>
#include <unordered_map>

#include "core/evaluation/machine.hpp"

namespace pride::evaluation {

struct Shape {
  Kind kind;
  std::int64_t tag;
  std::vector<Type> fields = {};
  std::size_t least_size = 1;  // of a value with this shape
};

class Shapes {
 public:
  static constexpr std::size_t kEndless = 1000;

  explicit Shapes(Machine& machine) : machine_(machine) {}

  // The smallest come first. None for a type that cannot be run. Those of the integers and of a
  // sort without constructors are only the first of endlessly many.
  const std::vector<Shape>& of(Type type);
  std::size_t least_size(Type type) { return of(type).empty() ? 1 : of(type)[0].least_size; }

  Value draw(Type type, std::size_t size, std::mt19937_64& random);

 private:
  std::vector<Shape> list(Type type);
  std::size_t measure(Type type, std::vector<Type>& path);
  std::size_t measure(Types fields, std::vector<Type>& path);

  Machine& machine_;
  std::unordered_map<Type, std::vector<Shape>> shapes_;
};

}  // namespace pride::evaluation
