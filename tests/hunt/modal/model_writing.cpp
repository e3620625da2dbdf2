#include "tests/hunt/modal/writing.hpp"

namespace pride::hunt::modal {
namespace {

using namespace std::string_literals;
using Facts = std::vector<std::string>;

constexpr std::array kTypes{"$i", "(world > $o)", "($i > $i)", "(world > $i > $o)", "[$i,$i]"};
constexpr std::array kExistence{"exists_i", "exists_o", "exists_i_i", "exists_i_o", "exists_pair"};

std::string world(Value number) { return "world_" + std::to_string(number + 1); }
std::string individual(Value number) { return "i_" + std::to_string(number + 1); }

std::string fact(bool holds, const std::string& atom) { return (holds ? "(" : "~ (") + atom + ')'; }

class ModelWriter {
 public:
  ModelWriter(const Logic& logic, const Structure& structure)
      : logic_(logic), structure_(structure) {}

  std::string write() && {
    declare("world", "$tType");
    write_sort("world", structure_.worlds(), world);
    write_sort("$i", structure_.count(kIndividual), individual);
    interpret("current_world", "world", {"(current_world = world_1)"});
    for (std::size_t relation = 0; relation < logic_.systems.size(); ++relation)
      write_relation(relation);
    if (logic_.family == Family::kCarmoJones) write_obligation();
    for (const Sort sort : kSorts) {
      if (logic_.domains[sort] != Domains::kConstant) write_existence(sort);
    }
    for (const std::size_t symbol : logic_.symbols) write_symbol(symbol);
    return std::move(text_);
  }

 private:
  void declare(const std::string& name, const std::string& type) {
    text_ += "thf(type, type, " + name + ": " + type + ").\n";
  }

  void interpret(const std::string& name, const std::string& type, const Facts& facts) {
    declare(name, type);
    text_ += "thf(mapping, interpretation-mappings, $true";
    for (const std::string& part : facts) text_ += "\n  & " + part;
    text_ += ").\n";
  }

  void write_sort(const std::string& type, Value size, std::string (*name)(Value)) {
    std::string cases;
    for (Value element = 0; element < size; ++element) {
      declare(name(element), type);
      cases += (element == 0 ? "(X = " : " | (X = ") + name(element) + ')';
    }
    text_ += "thf(domain, interpretation-domains, ![X: " + type + "]: (" + cases + ")).\n";
  }

  void write_relation(std::size_t relation) {
    std::string name = std::array{"accessible", "accessible_a", "accessible_1"}[relation];
    if (logic_.family == Family::kAqvist) name = "as_good";
    if (logic_.family == Family::kCarmoJones) name = relation == 0 ? "actual" : "potential";
    Facts facts;
    for (Value from = 0; from < structure_.worlds(); ++from) {
      for (Value to = 0; to < structure_.worlds(); ++to)
        facts.push_back(fact(has(structure_.successors(relation, from), to),
                             name + " @ " + world(from) + " @ " + world(to)));
    }
    interpret(name, "world > world > $o", facts);
  }

  void write_obligation() {
    Facts facts;
    for (Value context = 0; context < structure_.count(kFormula); ++context) {
      for (Value duty = 0; duty < structure_.count(kFormula); ++duty)
        facts.push_back(fact(structure_.is_obligatory(context, duty),
                             "ob @ " + term(kFormula, context) + " @ " + term(kFormula, duty)));
    }
    interpret("ob", "(world > $o) > (world > $o) > $o", facts);
  }

  void write_existence(Sort sort) {
    Facts facts;
    for (Value at = 0; at < structure_.worlds(); ++at) {
      for (Value value = 0; value < structure_.count(sort); ++value)
        facts.push_back(fact(has(structure_.domain(sort, at), value),
                             kExistence[sort] + (" @ " + world(at)) + " @ " + term(sort, value)));
    }
    interpret(kExistence[sort], "world > "s + kTypes[sort] + " > $o", facts);
  }

  void write_symbol(std::size_t index) {
    const Symbol& symbol = kSymbols[index];
    const bool is_flexible = logic_.is_flexible[index];
    Facts facts;
    for (Value at = 0; at < (is_flexible ? structure_.worlds() : 1); ++at) {
      for (const std::vector<Value>& arguments : structure_.all_arguments(symbol)) {
        std::string left = std::string(symbol.name) + (is_flexible ? " @ " + world(at) : "");
        for (std::size_t i = 0; i < arguments.size(); ++i)
          left += " @ " + term(symbol.arguments[i], arguments[i]);
        const Value result = structure_.entry(index, at, arguments);
        facts.push_back(symbol.result == kFormula
                            ? fact(result != 0, left)
                            : "((" + left + ") = " + individual(result) + ')');
      }
    }
    std::string type = is_flexible ? "world > " : "";
    for (const Sort argument : symbol.arguments) type += kTypes[argument] + " > "s;
    interpret(std::string(symbol.name), type + (symbol.result == kFormula ? "$o" : "$i"), facts);
  }

  std::string term(Sort sort, Value value) const {
    const Value size = structure_.count(kIndividual);
    if (sort == kIndividual) return individual(value);
    if (sort == kPair)
      return '[' + individual(value / size) + ", " + individual(value % size) + ']';
    if (sort == kFunction) {
      std::string body = individual(structure_.applied(sort, value, 0));
      for (Value x = 1; x < size; ++x)
        body = "$ite(X = " + individual(x) + ", " + individual(structure_.applied(sort, value, x)) +
               ", " + body + ')';
      return "(^[X: $i]: " + body + ')';
    }
    const bool is_formula = sort == kFormula;
    std::string body = "$false";
    for (Value bit = 0; value >> bit != 0; ++bit) {
      if (!has(value, bit)) continue;
      body += is_formula
                  ? " | (W = " + world(bit) + ')'
                  : " | ((W = " + world(bit / size) + ") & (X = " + individual(bit % size) + "))";
    }
    return (is_formula ? "(^[W: world]: (" : "(^[W: world, X: $i]: (") + body + "))";
  }

  const Logic& logic_;
  const Structure& structure_;
  std::string text_;
};

}  // namespace

std::string write_model(const Logic& logic, const Structure& structure) {
  return ModelWriter(logic, structure).write();
}

}  // namespace pride::hunt::modal
