#include "core/dependent/family.hpp"

#include <ostream>

#include "core/check/evaluator.hpp"
#include "core/check/rejection.hpp"
#include "core/dependent/builder.hpp"
#include "core/output/value_text.hpp"
#include "core/text/joining.hpp"
#include "core/typing/type_checker.hpp"

namespace pride::dependent {
namespace {

// Nobody reads more, and the tables of the model say the same.
constexpr std::size_t kMostInstances = 1000;

class FamilyLister {
 public:
  FamilyLister(const Family& family, std::span<const Family> families, const SyntaxTree& tree,
               const ElementTerms& elements, const Model& model)
      : family_(family),
        families_(families),
        elements_(elements),
        domains_(model.domains),
        reader_(tree, elements.bank()),
        evaluator_(model, elements.bank()) {}

  std::vector<std::string> list() {
    try {
      add_instances(family_.parameters, std::string(family_.name));
    } catch (const check::Rejection&) {
      // No formula depends on the family.
    } catch (const Overrun&) {
      // An index is too large to write out.
    }
    return std::move(lines_);
  }

 private:
  void add_instances(Syntaxes parameters, const std::string& instance) {
    if (parameters.empty()) return add_instance(instance);
    if (is_universe(parameters[0]->child(0))) return add_for_each_type(parameters, instance);
    Type type = reader_.type(parameters[0]->child(0), values_);
    if (!has_domains(type) || domains_.cells(type) > Domains::kMostCells) return;
    for (std::uint64_t rank = 0; rank < domains_.count(type) && ++tried_ <= kMostInstances;
         ++rank) {
      Cells cells;
      domains_.append_value(type, rank, cells);
      values_.terms.emplace_back(parameters[0]->text, elements_.value(type, cells));
      add_instances(parameters.subspan(1), instance + " @ " + value_text(elements_, type, cells));
      values_.terms.pop_back();
    }
  }

  void add_for_each_type(Syntaxes parameters, const std::string& instance) {
    for (Type sort : domains_.sorts()) {
      const std::string& name = elements_.bank().signature().constructor(sort->index).name;
      if (!sort->args.empty() || is_family(name) || ++tried_ > kMostInstances) continue;
      values_.types.emplace_back(parameters[0]->text, sort);
      add_instances(parameters.subspan(1), instance + " @ " + name);
      values_.types.pop_back();
    }
  }

  void add_instance(const std::string& instance) {
    if (family_.has_instance != nullptr && !evaluator_.holds(read(family_.has_instance))) return;
    Term predicate = read(family_.members);
    const Cells is_member = evaluator_.value_of(predicate);
    std::vector<std::string> members;
    for (Element element = 0; element < is_member.size(); ++element) {
      if (is_member[element] != 0)
        members.push_back(elements_.name(predicate->type->domain(), element));
    }
    lines_.push_back(instance + ": " + (members.empty() ? "empty" : joined(members, ", ")));
  }

  bool has_domains(Type type) const {
    if (!type->is_function()) return domains_.size(type) > 0;
    return has_domains(type->domain()) && has_domains(type->range());
  }
  bool is_family(std::string_view name) const {
    return std::ranges::count(families_, name, &Family::name) > 0;
  }
  Term read(Syntax node) { return reader_.term(node, Dialect::kThf, values_); }

  const Family& family_;
  std::span<const Family> families_;
  const ElementTerms& elements_;
  const Domains& domains_;
  TypeChecker reader_;
  check::Evaluator evaluator_;
  NamedVariables values_;
  std::size_t tried_ = 0;
  std::vector<std::string> lines_;
};

}  // namespace

void print_families(std::ostream& out, std::span<const Family> families, const SyntaxTree& tree,
                    const ElementTerms& elements, std::string_view prefix) {
  if (families.empty()) return;
  Model model = elements.model();
  elements.add_constants_to(model);
  for (const Family& family : families) {
    for (const std::string& line : FamilyLister(family, families, tree, elements, model).list())
      out << prefix << "type " << harmless(line) << '\n';
  }
}

}  // namespace pride::dependent
