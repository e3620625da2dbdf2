#include "strategies/options.hpp"

#include <type_traits>

namespace pride {
namespace {

template <class Field>
Option describe(std::string_view name, Field /*field*/, Option::Kind kind, double least,
                double most, std::string_view help) {
  using Value = std::remove_reference_t<std::invoke_result_t<Field, Strategy&>>;
  using Number = std::conditional_t<std::is_floating_point_v<Value>, double, int>;
  return {name,
          help,
          kind,
          least,
          most,
          {},
          [](const Strategy& strategy) {
            return static_cast<double>(static_cast<Number>(Field()(strategy)));
          },
          [](Strategy& strategy, double value) {
            Field()(strategy) = static_cast<Value>(static_cast<Number>(value));
          }};
}

Option toggle(std::string_view name, auto field, std::string_view help) {
  return describe(name, field, Option::Kind::kSwitch, 0, 1, help);
}

Option integer(std::string_view name, auto field, int least, int most, std::string_view help) {
  return describe(name, field, Option::Kind::kInteger, least, most, help);
}

Option real(std::string_view name, auto field, double least, double most, std::string_view help) {
  return describe(name, field, Option::Kind::kReal, least, most, help);
}

Option choice(std::string_view name, auto field, const std::vector<std::string_view>& choices,
              std::string_view help) {
  Option option = describe(name, field, Option::Kind::kChoice, 0,
                           static_cast<double>(choices.size() - 1), help);
  option.choices = choices;
  return option;
}

#define FIELD(member) ([](auto& strategy) -> auto& { return strategy.member; })

// clang-format off
std::vector<Option> common_options() {
  return {
    // Preprocessing
    choice("unfold", FIELD(preprocessing.unfolding), {"none", "logical", "predicates", "declared", "all"},
           "Definitions to unfold: connectives and quantifiers, predicates, all declared, or any"),
    toggle("miniscope", FIELD(preprocessing.miniscope), "Move quantifiers inwards"),
    toggle("eager_clausification", FIELD(preprocessing.clausify),
           "Clausify fully at once; otherwise one rule at a time, during the search"),
    integer("naming", FIELD(preprocessing.naming_threshold), 0, 1000,
            "Name a subformula that would give more clauses than this; 0 for never"),
    toggle("name_quantifiers", FIELD(preprocessing.name_quantifiers),
           "Name every quantified subformula, which suits modal logic"),
    toggle("extract_formulas", FIELD(preprocessing.extraction.formulas),
           "Name formulas that stand as arguments"),
    toggle("lift_lambdas", FIELD(preprocessing.extraction.lambdas), "Name lambda terms"),
    toggle("flatten_goal", FIELD(preprocessing.extraction.ground_terms),
           "Name the ground terms of the goal"),
    toggle("drop_pure", FIELD(drop_pure), "Drop clauses whose predicate has only one sign"),
    toggle("drop_transitivity", FIELD(drop_transitivity),
           "Drop clauses that make a relation transitive or Euclidean, as they flood a search"),
    integer("instances_per_clause", FIELD(instances_per_clause), 1, 200,
            "Most monomorphic instances of one clause"),
    toggle("shuffle", FIELD(shuffle), "Take the input clauses in a random order"),
    integer("seed", FIELD(seed), 0, 1'000'000, "Varies the random choices, along with --seed"),

    // Relevance
    choice("filter", FIELD(filter), {"sine", "mepo", "learned"},
           "How each axiom gets its relevance level"),
    integer("filter_depth", FIELD(filter_depth), 0, 100, "Highest level kept; 0 for all axioms"),
    integer("filter_size", FIELD(filter_size), 0, 100'000, "Most axioms kept; 0 for no limit"),
    real("filter_mass", FIELD(filter_mass), 0, 1,
         "Learned: stop at the axioms that have this part of all the likelihood of being needed"),
    real("tolerance", FIELD(tolerance), 1, 100, "SInE: how common a triggering symbol may be"),
    real("pass_mark", FIELD(pass_mark), 0, 1, "MePo: the share of relevant symbols needed at first"),
    toggle("keep_definitions", FIELD(keep_definitions),
           "Declared definitions that are not unfolded stay as axioms"),
    toggle("hypotheses_support", FIELD(hypotheses_support), "Hypotheses count as part of the goal"),

    // Higher-order rules
    choice("instances", FIELD(instances), {"off", "induction", "predicates", "all"},
           "Bind predicate variables to abstractions of the goal, or to the problem's predicates"),
    choice("function_variables", FIELD(function_variables), {"keep", "solve", "add_constant", "constant"},
           "In input clauses, bind those that a hypothesis defines; also make the others constant, "
           "in a copy or in place"),
    toggle("comprehension", FIELD(comprehension),
           "Build functions and relations from what the goal asks of them, if it is clausified lazily"),
    toggle("leibniz", FIELD(leibniz), "Replace Leibniz equalities"),
    toggle("choice", FIELD(choice), "Instantiate choice and description for the terms that occur"),

    // Guidance
    integer("pick_learned", FIELD(turns[queue::kLearned]), 0, 100,
            "Turns for the clause or instance that the model likes best; the cheapest instance has 4"),
    toggle("learned_share", FIELD(learned_share),
           "Pool the share with others that set this, for the model to deal out"),

    // Blackboard
    integer("import_size", FIELD(import_size), 0, 1000, "Import others' lemmas up to this size"),
  };
}

std::vector<Option> saturation_options() {
  return {
    // Input
    toggle("monomorphise", FIELD(monomorphise), "Replace polymorphic clauses by instances"),
    toggle("level_as_age", FIELD(level_as_age), "Less relevant axioms count as derived later"),
    choice("support", FIELD(support), {"off", "ordered", "unordered"},
           "Set of support: no inferences among axioms; unordered opens all their literals"),

    // Order and selection
    choice("order", FIELD(order), {"none", "kbo", "lpo"},
           "The term order; with none, it only orients rewriting"),
    choice("precedence", FIELD(precedence),
           {"rare", "frequent", "arity", "low_arity", "unary", "late", "early", "random"},
           "Which symbols are greatest"),
    choice("goal_symbols", FIELD(goal_symbols), {"any", "low", "high"},
           "Where the goal's symbols stand in the precedence"),
    choice("invented_symbols", FIELD(invented_symbols), {"any", "low", "high"},
           "Where Skolem symbols and names stand in the precedence"),
    choice("symbol_weights", FIELD(symbol_weights),
           {"uniform", "arity", "rare", "precedence", "random"}, "Which symbols are heavy in KBO"),
    toggle("predicates_first", FIELD(predicates_first), "Compare atoms by their predicate first"),
    choice("selection", FIELD(selection),
           {"none", "smallest", "largest", "complex", "specific", "avoid_positive", "maximal",
            "lookahead"}, "Which literal to select"),
    choice("selection_scope", FIELD(selection_scope),
           {"always", "unless_unique_maximum", "unless_rule", "any_sign"},
           "When to select a negative literal; any_sign may select a positive one"),

    // Clause selection
    integer("pick_oldest", FIELD(turns[queue::kOldest]), 0, 100, "Turns for the oldest clause"),
    integer("pick_shallowest", FIELD(turns[queue::kShallowest]), 0, 100,
            "Turns for the clause with the shortest derivation"),
    integer("pick_lightest", FIELD(turns[queue::kLightest]), 0, 100, "Turns for the smallest clause"),
    integer("pick_relevant", FIELD(turns[queue::kRelevant]), 0, 100,
            "Turns for the smallest clause when the goal's symbols are light"),
    integer("pick_support", FIELD(turns[queue::kSupport]), 0, 100,
            "Turns among the descendants of the goal"),
    integer("pick_negative", FIELD(turns[queue::kNegative]), 0, 100,
            "Turns among clauses with no positive literal"),
    integer("pick_ground", FIELD(turns[queue::kGround]), 0, 100, "Turns among ground clauses"),
    integer("pick_shortest", FIELD(turns[queue::kShortest]), 0, 100,
            "Turns among the clauses with fewest literals"),
    integer("pick_first_order", FIELD(turns[queue::kFirstOrder]), 0, 100,
            "Turns among clauses with no applied variable"),
    choice("input_first", FIELD(input_first), {"none", "units", "all"},
           "Input clauses that go before all others"),
    integer("variable_weight", FIELD(variable_weight), 1, 50, "Weight of a variable; a symbol has 10"),
    integer("goal_symbol_weight", FIELD(goal_symbol_weight), 1, 10, "Weight of a goal's symbol"),
    toggle("graded_symbols", FIELD(graded_symbols), "Symbols near the goal are lighter too"),
    toggle("goal_terms", FIELD(goal_terms), "A ground term of the goal weighs as one symbol"),
    toggle("shared_subterms", FIELD(shared_subterms), "A repeated subterm weighs as one symbol"),
    integer("diversity_weight", FIELD(diversity_weight), 0, 200, "Added for each distinct variable"),
    integer("literal_weight", FIELD(literal_weight), 0, 200, "Added for each literal"),
    integer("depth_weight", FIELD(depth_weight), 0, 200, "Added for each level of the derivation"),
    integer("weight_noise", FIELD(weight_noise), 0, 100,
            "Each symbol weighs up to this much more, at random"),
    real("lighter_side_factor", FIELD(lighter_side_factor), 0, 3,
         "Scales the lighter side of an equation"),
    real("positive_factor", FIELD(positive_factor), 0.1, 10, "Scales positive literals"),
    real("axiom_factor", FIELD(axiom_factor), 1, 20, "Scales clauses that the goal had no part in"),
    integer("guess_weight", FIELD(guess_weight), 0, 1000, "Added for each guess in the derivation"),

    // Simplification
    toggle("rewriting", FIELD(rewriting), "Rewrite with unit equations"),
    toggle("unit_cutting", FIELD(unit_cutting), "Cut literals that a unit equation refutes"),
    toggle("subsumption_resolution", FIELD(subsumption_resolution), "Cut literals with longer clauses"),
    toggle("pattern_subsumption", FIELD(pattern_subsumption),
           "Clauses with applied variables subsume too"),
    toggle("prime_overlaps", FIELD(prime_overlaps),
           "Skip an overlap if a part of the common instance can be rewritten"),
    toggle("condense", FIELD(condense), "Merge literals where that loses nothing"),
    toggle("simplify_logic", FIELD(simplify_logic), "Apply the laws of connectives inside terms"),
    toggle("splitting", FIELD(splitting), "Split clauses, and let a SAT solver choose the cases"),
    toggle("split_at_once", FIELD(split_at_once), "Ground clauses are split without waiting their turn"),
    toggle("learn_units", FIELD(learn_units), "Tell the SAT solver which ground units follow"),
    toggle("drop_ac_tautologies", FIELD(drop_ac_tautologies),
           "Drop equations that hold by associativity and commutativity"),
    toggle("joinability", FIELD(joinability),
           "Drop equations whose sides rewriting joins in each order of the variables"),
    toggle("unit_conflicts", FIELD(unit_conflicts), "A unit that ends the proof does not wait its turn"),

    // Unification
    integer("unification_depth", FIELD(unification.depth), 0, 64, "Most choices in one unifier"),
    integer("unifiers", FIELD(unification.unifiers), 1, 200, "Most unifiers for one inference"),
    integer("unification_attempts", FIELD(unification.attempts), 1, 100'000,
            "Most choices tried for one inference"),
    toggle("solve_flex_flex", FIELD(unification.solve_flex_flex),
           "Guess a unifier for two flex terms; otherwise keep them as a constraint"),
    toggle("abstraction", FIELD(unification.abstraction),
           "Keep clashing functional or Boolean arguments as constraints"),
    toggle("postpone", FIELD(unification.postpone), "Keep what is too deep to unify as constraints"),
    toggle("constraint_steps", FIELD(constraint_steps),
           "Decompose, imitate and project on constraints, as inferences"),

    // Higher-order rules
    toggle("below_binders", FIELD(reach.below_binders), "Paramodulate inside lambda terms"),
    toggle("below_variables", FIELD(reach.below_variables),
           "Paramodulate in the arguments of variables"),
    toggle("applied_variables", FIELD(reach.applied_variables),
           "Paramodulate from and into applied variables at any depth"),
    toggle("heads", FIELD(reach.heads), "Paramodulate into the head of an application"),
    choice("flex_atoms", FIELD(flex_atoms), {"last_resort", "with_rigid", "with_all"},
           "Resolve on flex atoms: if a clause has nothing else, against rigid atoms, against all"),
    toggle("factor_across_signs", FIELD(factor_across_signs),
           "Unify a flex atom with the negation of another literal, or of its equivalent"),
    toggle("keep_formulas", FIELD(keep_formulas), "Formulas take part in inferences unclausified too"),
    choice("apply_equations", FIELD(apply_equations), {"off", "add", "replace"},
           "Apply both sides of an equation between functions to a variable"),
    choice("apply_disequations", FIELD(apply_disequations), {"off", "add", "replace"},
           "Apply both sides of a disequation between functions to a witness"),
    toggle("positive_extensionality", FIELD(positive_extensionality), "From f X = g X, infer f = g"),
    choice("cases", FIELD(cases), {"none", "conditions", "formulas", "all"},
           "Boolean subterms to split on"),
    toggle("cases_replace", FIELD(cases_replace), "The two cases replace their clause"),
    integer("finite_types", FIELD(finite_types), 0, 3,
            "Instantiate exhaustively: 1 for $o, 2 for $o > $o too, 3 for $o > $o > $o too"),
    choice("primitives", FIELD(primitives),
           {"none", "constants", "negation", "equality", "connectives", "quantifiers", "any_type"},
           "Primitive substitution, up to this kind of logical constant"),
    integer("guess_depth", FIELD(guess_depth), 1, 255, "Most guesses in one derivation; 255 for any"),
    toggle("andrews", FIELD(andrews), "Replace Andrews equalities"),
    toggle("synthesis", FIELD(synthesis), "Bind function variables to definitions by cases"),
    toggle("injectivity", FIELD(injectivity), "Give injective functions a left inverse"),

    // Arithmetic
    choice("arithmetic", FIELD(arithmetic), {"evaluate", "normalise", "chain"},
           "Calculate with numbers only; also with polynomials; also infer with comparisons"),
    toggle("arithmetic_abstraction", FIELD(unification.arithmetic_abstraction),
           "Keep calculations that are arguments as constraints, instead of unifying them"),
    choice("split_disequations", FIELD(split_disequations), {"off", "add", "replace"},
           "When chaining, read a disequation between numbers as two inequalities"),
    toggle("consult_simplex", FIELD(consult_simplex),
           "With polynomials, drop the ground comparisons that contradict the ground units"),

    // Blackboard
    integer("publish_size", FIELD(publish_size), 0, 1000, "Publish derived units up to this size"),
    toggle("post_constraints", FIELD(post_constraints),
           "Hand hard constraints to the unification agent"),
    toggle("subgoals", FIELD(subgoals), "Work on the conjectures that agents post, and not on the goal"),
  };
}

std::vector<Option> instantiation_options() {
  return {
    toggle("merge_quantifiers", FIELD(instantiation.merge_quantifiers),
           "Instantiate nested universal quantifiers together"),
    integer("work_per_instance", FIELD(instantiation.work_per_instance), 100, 1'000'000,
            "A round adds one instance for each time it has worked this much"),
    integer("matching_effort", FIELD(instantiation.matching_effort), 100, 1'000'000,
            "Work that one trigger may take in a round, at first"),
    integer("guesses", FIELD(instantiation.guesses), 0, 100,
            "Terms enumerated for each function type in a round"),
    integer("generation_cost", FIELD(instantiation.generation_cost), 1, 100,
            "An instance's price for each instance that its terms came through"),
    integer("open_cost", FIELD(instantiation.open_cost), 0, 100,
            "Its price for each literal that the branch does not refute"),
    integer("novelty_cost", FIELD(instantiation.novelty_cost), 0, 100, "Its price for each new term"),
    integer("distance_cost", FIELD(instantiation.distance_cost), 0, 100,
            "Its price for each relevance level of its formula"),
    integer("use_cost", FIELD(instantiation.use_cost), 0, 100,
            "Its price for each doubling of its formula's instances"),
    integer("enumeration_cost", FIELD(instantiation.enumeration_cost), 0, 200,
            "Its price if a value was enumerated rather than matched"),
    integer("rank_cost", FIELD(instantiation.rank_cost), 0, 100,
            "Its price for each doubling of the enumerated values before it"),
    integer("abstraction_cost", FIELD(instantiation.abstraction_cost), 0, 200,
            "Its price for each applied variable that is matched"),
    integer("comparison_cost", FIELD(instantiation.comparison_cost), 0, 200,
            "The price of asking whether two functional arguments are equal"),
    integer("solving_cost", FIELD(instantiation.solving_cost), 0, 200,
            "An instance's price for each number that was solved for rather than matched"),
    integer("coincidence_cost", FIELD(instantiation.coincidence_cost), 0, 200,
            "Its price if only the numbers chosen for the branch satisfy it; 0 to leave it out"),
    integer("product_lemmas", FIELD(instantiation.product_lemmas), 0, 1000,
            "Most lemmas on products of unknowns that a round adds"),
    toggle("eager_theories", FIELD(instantiation.eager_theories),
           "Check equality and arithmetic after each decision of the SAT search, not at its end"),
    toggle("prune_matches", FIELD(instantiation.prune_matches),
           "Give up a partial match as soon as the branch satisfies one of its literals"),
    toggle("normalise_instances", FIELD(instantiation.normalise),
           "Put the polynomials and comparisons of ground clauses in their normal form"),
  };
}
// clang-format on

std::vector<Option> make_table() {
  std::vector<Option> table = common_options();
  const auto add = [&](std::string_view agent_kind, const std::vector<Option>& options) {
    for (const Option& option : options) table.emplace_back(option).agent_kind = agent_kind;
  };
  add("saturation", saturation_options());
  add("instantiation", instantiation_options());
  return table;
}

}  // namespace

std::span<const Option> strategy_options() {
  static const std::vector<Option> table = make_table();
  return table;
}

}  // namespace pride
