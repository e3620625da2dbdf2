#include "core/evaluation/shapes.hpp"

#include "core/term/theory.hpp"

namespace pride::evaluation {
namespace {

constexpr int kMostNumbers = 64;
constexpr int kMostElements = 8;
constexpr std::size_t kDeepestType = 8;
constexpr std::size_t kMostNodes = 200;

// Of one random value.
struct Drawing {
  Value draw(Type type, std::size_t size);

  Shapes& catalogue;
  Machine& machine;
  std::mt19937_64& random;
  std::size_t nodes = 0;
};

// Values that are equal by chance matter as much as large ones, so the fields get little of the
// size unless they recur.
Value Drawing::draw(Type type, std::size_t size) {
  constexpr std::size_t kResults = 4;
  constexpr std::size_t kFieldSize = 3;
  machine.bank().meter().tick(6);
  // The size alone would not end a recursion through a function or another datatype.
  if (++nodes > kMostNodes) size = 0;
  const std::vector<Shape>& shapes = catalogue.of(type);
  if (shapes.empty()) return Values::kUndefined;
  std::vector<Value> parts;
  if (type->is_function()) {
    while (parts.size() < kResults) parts.push_back(draw(type->range(), random() % kFieldSize));
    return machine.values.make(Kind::kTable, static_cast<std::int64_t>(random() % 1024), parts);
  }
  const auto recurs = [&](const Shape& shape) { return std::ranges::count(shape.fields, type); };
  const auto fits = [&](const Shape& shape) {
    return shape.least_size <= shapes[0].least_size + 2 * size + (shape.fields.empty() ? 1 : 0) &&
           (size > 0 || recurs(shape) == 0);
  };
  std::vector<const Shape*> choices;
  for (const Shape& shape : shapes) {
    if (size > 0 && recurs(shape) > 0) choices.push_back(&shape);
  }
  if (choices.empty() || shapes.size() > 2 + random() % 8) {
    for (const Shape& shape : shapes) {
      if (fits(shape)) choices.push_back(&shape);
    }
  }
  const Shape& shape = *choices[random() % choices.size()];
  const std::size_t branches = recurs(shape);
  const std::size_t rest = size - std::min<std::size_t>(size, 1);
  for (Type field : shape.fields) {
    const std::size_t share = field != type  ? random() % (1 + (branches > 0 ? kFieldSize : rest))
                              : branches > 1 ? random() % (1 + rest * 2 / 3)
                                             : rest;
    parts.push_back(draw(field, size == 0 ? 0 : std::min(share, field == type ? rest : size + 1)));
  }
  return machine.values.make(shape.kind, shape.tag, parts);
}

}  // namespace

const std::vector<Shape>& Shapes::of(Type type) {
  if (const auto known = shapes_.find(type); known != shapes_.end()) return known->second;
  std::vector<Shape> shapes = list(type);
  for (Shape& shape : shapes) {
    std::vector<Type> path{type};
    if (!shape.fields.empty()) shape.least_size = measure(shape.fields, path);
  }
  std::ranges::stable_sort(shapes, {}, &Shape::least_size);
  if (!shapes.empty() && shapes[0].least_size >= kEndless) shapes.clear();
  // Now that the type has its own least size, a recursive field can count with that.
  for (Shape& shape : shapes) {
    if (shape.least_size < kEndless) continue;
    shape.least_size = 1;
    for (Type field : shape.fields) {
      std::vector<Type> path;
      shape.least_size += measure(field, path);
    }
  }
  return shapes_[type] = std::move(shapes);
}

std::vector<Shape> Shapes::list(Type type) {
  std::vector<Shape> shapes;
  if (type->is_bool()) return {{Kind::kData, logic::kFalse}, {Kind::kData, logic::kTrue}};
  if (type->is_function()) return {{Kind::kConstant, 0, {type->range()}}};
  if (type->is(constructor::kInteger)) {
    for (int number = 0; number < kMostNumbers; ++number) {
      shapes.push_back({Kind::kInteger, number, {}, 1 + static_cast<std::size_t>(number)});
      shapes.push_back({Kind::kInteger, -1 - number, {}, 3 + 2 * static_cast<std::size_t>(number)});
    }
    return shapes;
  }
  if (is_numeric(type)) return {};
  for (Term constructor : machine_.program().constructors_of(machine_.bank(), type)) {
    const Type declared = machine_.bank().signature().symbol(constructor->index()).type;
    std::vector<Type> fields = constructor->type->domains();
    fields.resize(declared->arity);
    shapes.push_back({Kind::kData, constructor->index(), std::move(fields)});
  }
  for (int element = 0; shapes.empty() || shapes[0].kind == Kind::kElement; ++element) {
    if (element == kMostElements) break;
    shapes.push_back({Kind::kElement, element, {}, 1 + static_cast<std::size_t>(element)});
  }
  return shapes;
}

// The size of the smallest value that has no part of a type on the path.
std::size_t Shapes::measure(Type type, std::vector<Type>& path) {
  if (path.size() > kDeepestType || std::ranges::count(path, type) > 0) return kEndless;
  machine_.bank().meter().tick(20);
  std::size_t least = kEndless;
  path.push_back(type);
  for (const Shape& shape : list(type)) {
    least = std::min(least, measure(shape.fields, path));
    if (least == 1) break;
  }
  path.pop_back();
  return least;
}

std::size_t Shapes::measure(Types fields, std::vector<Type>& path) {
  std::size_t size = 1;
  for (Type field : fields) size += measure(field, path);
  return std::min(size, kEndless);
}

Value Shapes::draw(Type type, std::size_t size, std::mt19937_64& random) {
  return Drawing{*this, machine_, random}.draw(type, size);
}

}  // namespace pride::evaluation
