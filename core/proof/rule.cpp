#include "core/proof/rule.hpp"

namespace pride {

std::string_view name_of(Rule rule) {
  switch (rule) {
    case Rule::kInput: return "input";
    case Rule::kDefinition: return "definition";
    case Rule::kExistence: return "existence";
    case Rule::kChoice: return "choice";
    case Rule::kDescription: return "description";
    case Rule::kTuple: return "tuple";
    case Rule::kTautology: return "tautology";
    case Rule::kMating: return "mating";
    case Rule::kConfrontation: return "confrontation";
    case Rule::kArithmetic: return "arithmetic";
    case Rule::kArithmeticDefinition: return "arithmetic_definition";
    case Rule::kIntegerInduction: return "integer_induction";
    case Rule::kCopy: return "copy";
    case Rule::kNegateConjecture: return "negate_conjecture";
    case Rule::kSkolemize: return "skolemize";
    case Rule::kDropQuantifier: return "drop_quantifier";
    case Rule::kFunctionalExtensionality: return "functional_extensionality";
    case Rule::kPositiveExtensionality: return "positive_extensionality";
    case Rule::kSimplify: return "simplify";
    case Rule::kMiniscope: return "miniscope";
    case Rule::kDistinctValues: return "distinct_values";
    case Rule::kDistinct: return "distinct";
    case Rule::kPosition: return "position";
    case Rule::kExpandDistinct: return "expand_distinct";
    case Rule::kEvaluate: return "evaluate";
    case Rule::kNormalise: return "normalise";
    case Rule::kChaining: return "chaining";
    case Rule::kVariableElimination: return "variable_elimination";
    case Rule::kUnfold: return "unfold";
    case Rule::kRewrite: return "rewrite";
    case Rule::kClausify: return "clausify";
    case Rule::kBooleanExtensionality: return "boolean_extensionality";
    case Rule::kName: return "name";
    case Rule::kExtract: return "extract";
    case Rule::kBooleanCases: return "boolean_cases";
    case Rule::kParamodulation: return "paramodulation";
    case Rule::kResolution: return "resolution";
    case Rule::kFactoring: return "factoring";
    case Rule::kEqualityResolution: return "equality_resolution";
    case Rule::kDecompose: return "decompose";
    case Rule::kTrivial: return "trivial";
    case Rule::kUnitCut: return "unit_cut";
    case Rule::kSubsumptionResolution: return "subsumption_resolution";
    case Rule::kCondense: return "condense";
    case Rule::kInstantiate: return "instantiate";
    case Rule::kPrimitiveSubstitution: return "primitive_substitution";
    case Rule::kLeibnizEquality: return "leibniz_equality";
    case Rule::kAndrewsEquality: return "andrews_equality";
    case Rule::kFunctionSynthesis: return "function_synthesis";
    case Rule::kInjectivity: return "injectivity";
    case Rule::kUnification: return "unification";
    case Rule::kMonomorphise: return "monomorphise";
    case Rule::kCases: return "cases";
    case Rule::kInduction: return "induction";
    case Rule::kComponent: return "component";
    case Rule::kSplit: return "split";
    case Rule::kPropositionalRefutation: return "propositional_refutation";
    case Rule::kDischarge: return "discharge";
    case Rule::kExternal: return "external";
  }
  return {};
}

}  // namespace pride
