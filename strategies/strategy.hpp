// Everything that makes one search differ from another. The option table describes each field.
#pragma once

#include <array>
#include <cstdint>
#include <memory>

#include "core/calculus/boolean_cases.hpp"
#include "core/calculus/paramodulation.hpp"
#include "core/calculus/primitive_substitution.hpp"
#include "core/preprocess/preprocessor.hpp"
#include "core/unify/huet.hpp"

namespace pride {

class Guide;

enum class Filter : std::uint8_t { kSine, kMepo, kLearned };
enum class Support : std::uint8_t { kOff, kOrdered, kUnordered };
enum class Order : std::uint8_t { kNone, kKbo, kLpo };
enum class Precedence : std::uint8_t {
  kRare,
  kFrequent,
  kArity,
  kLowArity,
  kUnary,
  kLate,
  kEarly,
  kRandom
};
enum class Placement : std::uint8_t { kAny, kLow, kHigh };
enum class SymbolWeights : std::uint8_t { kUniform, kArity, kRare, kPrecedence, kRandom };
enum class Selection : std::uint8_t {
  kNone,
  kSmallest,
  kLargest,
  kComplex,
  kSpecific,
  kAvoidPositive,
  kMaximal,
  kLookahead
};
enum class SelectionScope : std::uint8_t { kAlways, kUnlessUniqueMaximum, kUnlessRule, kAnySign };
enum class FlexAtoms : std::uint8_t { kLastResort, kWithRigid, kWithAll };
enum class Use : std::uint8_t { kOff, kAdd, kReplace };
enum class InputFirst : std::uint8_t { kNone, kUnits, kAll };
enum class Reckoning : std::uint8_t { kEvaluate, kNormalise, kChain };
enum class FunctionVariables : std::uint8_t { kKeep, kSolve, kAddConstant, kConstant };
enum class Instances : std::uint8_t { kOff, kInduction, kPredicates, kAll };

// The queues of passive clauses, which take turns.
namespace queue {
enum : std::size_t {
  kOldest,
  kShallowest,
  kLightest,
  kRelevant,
  kSupport,
  kNegative,
  kGround,
  kShortest,
  kFirstOrder,
  kLearned,
  kCount
};
}  // namespace queue

// The costs add up to the price of an instance, and the cheapest instances are made first.
struct InstantiationSetting {
  bool merge_quantifiers = true;
  bool normalise = true;
  bool eager_theories = false;
  bool prune_matches = false;

  int work_per_instance = 3000;
  int matching_effort = 2000;
  int guesses = 2;
  int generation_cost = 10;
  int open_cost = 5;
  int novelty_cost = 3;
  int distance_cost = 3;
  int use_cost = 3;
  int enumeration_cost = 15;
  int rank_cost = 4;
  int abstraction_cost = 15;
  int comparison_cost = 15;
  int solving_cost = 10;
  int coincidence_cost = 0;
  int product_lemmas = 8;
};

struct Strategy {
  PreprocessingSetting preprocessing;
  bool drop_pure = true;
  bool drop_transitivity = false;
  bool monomorphise = false;
  int instances_per_clause = 8;
  bool shuffle = false;
  int seed = 0;

  Filter filter = Filter::kSine;
  int filter_depth = 0;
  int filter_size = 0;
  double filter_mass = 1;
  double tolerance = 1.5;
  double pass_mark = 0.6;
  bool keep_definitions = true;
  bool level_as_age = false;
  Support support = Support::kOff;
  bool hypotheses_support = true;

  Order order = Order::kKbo;
  Precedence precedence = Precedence::kRare;
  Placement goal_symbols = Placement::kAny;
  Placement invented_symbols = Placement::kAny;
  SymbolWeights symbol_weights = SymbolWeights::kUniform;
  bool predicates_first = false;
  Selection selection = Selection::kComplex;
  SelectionScope selection_scope = SelectionScope::kAlways;

  std::array<int, queue::kCount> turns{1, 0, 2, 3, 0, 0, 0, 0, 0, 0};
  InputFirst input_first = InputFirst::kNone;
  int variable_weight = 7;
  int goal_symbol_weight = 4;
  bool graded_symbols = false;
  bool goal_terms = false;
  bool shared_subterms = false;
  int diversity_weight = 0;
  int literal_weight = 0;
  int depth_weight = 0;
  int weight_noise = 0;
  double lighter_side_factor = 1;
  double positive_factor = 1;
  double axiom_factor = 1;
  int guess_weight = 30;

  bool rewriting = true;
  bool unit_cutting = true;
  bool subsumption_resolution = true;
  bool pattern_subsumption = true;
  bool condense = false;
  bool simplify_logic = true;
  bool splitting = false;
  bool split_at_once = false;
  bool learn_units = true;
  bool drop_ac_tautologies = true;
  bool joinability = false;
  bool unit_conflicts = true;
  bool prime_overlaps = false;

  UnificationLimits unification;
  Reach reach;
  FlexAtoms flex_atoms = FlexAtoms::kWithRigid;
  bool factor_across_signs = true;
  bool constraint_steps = false;
  bool keep_formulas = false;
  Use apply_equations = Use::kAdd;
  Use apply_disequations = Use::kReplace;
  bool positive_extensionality = false;
  CaseScope cases = CaseScope::kFormulas;
  bool cases_replace = true;
  int finite_types = 0;
  Primitives primitives = Primitives::kConstants;
  int guess_depth = 1;
  Instances instances = Instances::kOff;
  FunctionVariables function_variables = FunctionVariables::kKeep;
  bool comprehension = true;
  bool leibniz = true;
  bool andrews = true;
  bool choice = true;
  bool synthesis = false;
  bool injectivity = true;

  Reckoning arithmetic = Reckoning::kEvaluate;
  Use split_disequations = Use::kAdd;
  bool consult_simplex = true;

  InstantiationSetting instantiation;

  int publish_size = 0;
  int import_size = 0;
  bool post_constraints = false;
  bool subgoals = false;
  bool learned_share = false;

  std::shared_ptr<const Guide> guide;  // null for the built-in one
};

}  // namespace pride
