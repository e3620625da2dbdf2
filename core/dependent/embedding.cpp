#include "core/dependent/embedding.hpp"

#include <algorithm>

#include "core/dependent/elaborator.hpp"
#include "core/specification/logic_option.hpp"

namespace pride::dependent {
namespace {

constexpr std::string_view kLogicName = "$$dhol";

bool is_declaration(const Statement& statement) { return statement.role->is_word("type"); }

bool has_term_parameter(Syntax type) {
  const auto is_term = [](Syntax variable) {
    return variable->arity == 0 || !is_universe(variable->child(0));
  };
  return (type->form == Form::kForallTypes && std::ranges::any_of(type->variables(), is_term)) ||
         std::ranges::any_of(type->children(), has_term_parameter);
}

bool is_made_of_universes(Syntax kind) {
  if (kind->form != Form::kArrow && kind->form != Form::kProduct) return is_universe(kind);
  return std::ranges::all_of(kind->children(), is_made_of_universes);
}

Syntax result_of(Syntax type) {
  while (type->form == Form::kArrow || type->form == Form::kForallTypes) type = type->body();
  return type;
}

// Whether `$tType` stands anywhere but as the result of a declaration.
bool has_type_parameter(Syntax node, bool is_result) {
  if (is_universe(node)) return !is_result;
  const Syntaxes children = node->children();
  return std::ranges::any_of(children, [&](const Syntax& child) {
    return has_type_parameter(child, is_result && &child == &children.back());
  });
}

bool is_polymorphic(const Statement& statement) {
  return has_type_parameter(statement.formula, is_declaration(statement));
}

bool names_the_logic(const SyntaxTree& tree, Syntax specification) {
  if (specification->form != Form::kIdentical) return specification->is_word(kLogicName);
  if (!specification->child(0)->is_word(kLogicName)) return false;
  if (Syntax keys = specification->child(1); keys->form != Form::kList || keys->arity > 0)
    tree.fail(Status::kInputError, keys->at, "`$$dhol` takes no keys");
  return true;
}

bool is_in_the_logic(SyntaxTree& tree, std::string_view option, Meter& meter) {
  if (!option.empty()) {
    return option.find(kLogicName) != std::string_view::npos &&
           names_the_logic(tree, read_logic_option(tree, option, meter).formula);
  }
  const std::vector<Statement>& statements = tree.statements();
  const auto first = std::ranges::find_if(statements, is_specification);
  if (first == statements.end()) return std::ranges::any_of(statements, declares_dependent_type);
  if (!names_the_logic(tree, first->formula)) return false;
  const auto second = std::find_if(first + 1, statements.end(), is_specification);
  if (second != statements.end())
    tree.fail(Status::kInputError, second->role->at, "the logic is specified twice");
  return true;
}

// Puts first what is well-typed without a proof, so that an obligation can use it wherever the
// problem states it.
class Embedding {
 public:
  Embedding(SyntaxTree& tree, Meter& meter)
      : tree_(tree),
        file_(tree.add_file(kEmbeddingFile, "")),
        builder_(tree, meter),
        erasure_(builder_, std::ranges::any_of(tree.statements(), is_polymorphic)),
        elaborator_(builder_, erasure_) {}

  Erased run() {
    if (Syntax axiom = erasure_.axiom_of_codes())
      unconditional_.push_back(made_up("whole_is_all", {}, "axiom", axiom));
    for (const Statement& statement : tree_.statements()) {
      if (!is_specification(statement)) take(statement);
    }
    Erased erased{{}, {}, erasure_.families()};
    std::vector<Statement>& statements = erased.statements;
    for (Syntax typing : erasure_.typings())
      statements.push_back(made_up("type", typing->child(0)->text, "type", typing));
    statements.insert(statements.end(), unconditional_.begin(), unconditional_.end());
    for (const Pending& assumption : assumptions_) {
      add_obligations(assumption, erased);
      if (assumption.erased.formula != nullptr) statements.push_back(assumption.erased);
    }
    for (const Pending& conjecture : conjectures_) add_obligations(conjecture, erased);
    add_induction_instances(statements);
    // The equations that type checking needs are often those that the proof needs.
    for (const Obligation& obligation : erased.obligations)
      statements.emplace_back(obligation.conjecture).role = builder_.word("lemma");
    for (const Pending& conjecture : conjectures_) statements.push_back(conjecture.erased);
    return erased;
  }

 private:
  struct Pending {
    Statement erased;
    std::vector<Demand> demands;
  };

  void take(const Statement& statement) {
    if (statement.role->is_word("question"))
      tree_.fail(Status::kInappropriate, statement.role->at,
                 "a question is not supported with dependent types");
    if (statement.dialect < Dialect::kTff)
      tree_.fail(Status::kInappropriate, statement.name->at,
                 "a problem with dependent types must be in THF or TFF");
    Elaborated result = is_declaration(statement) ? elaborator_.declare(statement.formula)
                                                  : elaborator_.formula(statement.formula);
    for (Syntax axiom : result.choice_axioms)
      unconditional_.push_back(made_up("choice_in", statement.name->text, "axiom", axiom));
    Statement erased = is_declaration(statement)
                           ? made_up("typing", statement.formula->child(0)->text, "axiom", nullptr)
                           : statement;
    erased.formula = result.formula;
    erased.dialect = Dialect::kThf;
    if (statement.role->is_word("conjecture")) {
      conjectures_.push_back({erased, std::move(result.demands)});
    } else if (result.is_conditional) {
      assumptions_.push_back({erased, std::move(result.demands)});
    } else if (erased.formula != nullptr) {
      unconditional_.push_back(erased);
    }
  }

  void add_obligations(const Pending& pending, Erased& erased) {
    for (const Demand& demand : pending.demands) {
      builder_.point_at(demand.at);
      erased.obligations.push_back(
          {made_up("obligation_of", pending.erased.name->text, "conjecture", demand.formula),
           erased.statements.size(), demand.at, demand.claim, demand.lacks_assumption});
    }
  }

  // An instance has the name of its axiom, so proofs and cores cite that.
  void add_induction_instances(std::vector<Statement>& statements) {
    for (std::size_t i = 0, end = statements.size(); i < end; ++i) {
      for (const Pending& conjecture : conjectures_) {
        Statement twin = statements[i];
        for (Syntax instance : induction_instances(builder_, erasure_, elaborator_.universals(),
                                                   twin.formula, conjecture.erased.formula)) {
          twin.formula = instance;
          statements.push_back(twin);
        }
      }
    }
  }

  Statement made_up(std::string_view stem, std::string_view subject, std::string_view role,
                    Syntax formula) {
    return {.file = file_,
            .name = builder_.word(builder_.fresh(stem, subject)),
            .role = builder_.word(role),
            .formula = formula};
  }

  SyntaxTree& tree_;
  std::uint32_t file_;
  Builder builder_;
  Erasure erasure_;
  Elaborator elaborator_;
  std::vector<Statement> unconditional_;
  std::vector<Pending> assumptions_;
  std::vector<Pending> conjectures_;
};

}  // namespace

std::string Obligation::describe(const SyntaxTree& tree, std::string_view verdict) const {
  const std::string cause = "type checking needs that " + claim + std::string(verdict);
  for (std::uint32_t file = 0; file < tree.file_count(); ++file) {
    if (tree.file(file).contains(at)) return tree.file(file).describe(at, cause);
  }
  return harmless(cause);
}

std::vector<Statement> Erased::problem_of(const Obligation& obligation) const {
  std::vector<Statement> problem(statements.data(), statements.data() + obligation.premises);
  problem.push_back(obligation.conjecture);
  return problem;
}

bool declares_dependent_type(const Statement& statement) {
  if (!is_declaration(statement) || statement.formula->form != Form::kColon) return false;
  Syntax type = statement.formula->child(1);
  return is_universe(result_of(type)) ? !is_made_of_universes(type) : has_term_parameter(type);
}

std::optional<Erased> erase_dependent_types(SyntaxTree& tree, std::string_view specification,
                                            Meter& meter) {
  if (!is_in_the_logic(tree, specification, meter)) return std::nullopt;
  return Embedding(tree, meter).run();
}

}  // namespace pride::dependent
