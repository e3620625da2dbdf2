// The rules that a proof can name. Unless its comment says otherwise, a rule's conclusion follows
// from the recorded instances of its premises by propositional and equational reasoning alone.
#pragma once

#include <cstdint>
#include <string_view>

namespace pride {

enum class Rule : std::uint8_t {
  // Leaves.
  kInput,
  kDefinition,   // `d X̄ = t` for a new `d`; the subject is `d X̄`
  kExistence,    // `¬ P X ∨ ∃ P`, for any term `P`
  kChoice,       // `¬ P X ∨ P (ε P)`
  kDescription,  // `¬ P X ∨ (∃y. P y ∧ y ≠ X) ∨ ι P = X`

  kTuple,  // tuples are equal only if their parts are, or all of their type are tuples
  // Leaves that hold by propositional and equational reasoning alone.
  kTautology,
  kMating,         // two atoms agree if some equations hold
  kConfrontation,  // an equation follows from others

  // Leaves of arithmetic.
  kArithmetic,            // a clause of comparisons for which `certify` finds a certificate
  kArithmeticDefinition,  // a clause that `definition_of` gives for a division or a rounding
  // `∃x. (∀y. 0 ≤ m y < m x ⇒ P y) ∧ ¬ P x` or else `P X`, for variables `P` and `m`.
  kIntegerInduction,

  // The same clause in another bank. Proofs skip it.
  kCopy,

  // Denies the conjunction of the premises. Their type variables are bound to new types.
  kNegateConjecture,
  // Replaces `∃ p` by `p s`, or `¬ ∀ p` by `¬ p s`. The subject is `s`: a symbol that stands for
  // this witness alone, applied to the free variables of `p`.
  kSkolemize,

  // Replaces `∀ p` by `p X`, or `¬ ∃ p` by `¬ p X`, for a run of quantifiers and new variables.
  kDropQuantifier,
  // Replaces `s = t` by `s X = t X`, or `s ≠ t` by `¬ ∀x. s x = t x`.
  kFunctionalExtensionality,
  // Replaces `s X = t X` by `s = t`, where `X` occurs nowhere else.
  kPositiveExtensionality,
  kSimplify,  // laws of the logical constants, under binders too
  kMiniscope,
  kDistinctValues,
  kDistinct,  // from `$distinct`, that two or more of its operands differ
  // From `$distinct`, `f t = n` for its operand number `n`. The subject is the new symbol `f`.
  kPosition,
  kExpandDistinct,  // replaces each `$distinct` by a formula, under binders too
  kEvaluate,        // ground arithmetic, under binders too
  // These follow from the instances of their premises by linear arithmetic.
  kNormalise,
  kChaining,
  kVariableElimination,
  // Replaces the constants that the other premises define, everywhere and at every type. A
  // definition has the shape `∀x̄. c x̄ = t`.
  kUnfold,
  // Replaces instances of the other premises' sides, in their order. Under a binder, the values
  // of their variables may have loose indices.
  kRewrite,

  kClausify,
  kBooleanExtensionality,
  kName,
  kExtract,
  kBooleanCases,
  kParamodulation,  // the subject is the subterm replaced
  kResolution,
  kFactoring,
  kEqualityResolution,
  kDecompose,
  kTrivial,
  kUnitCut,
  kSubsumptionResolution,
  kCondense,
  kInstantiate,
  kPrimitiveSubstitution,
  kLeibnizEquality,
  kAndrewsEquality,
  kFunctionSynthesis,
  kInjectivity,
  kUnification,
  kMonomorphise,
  kCases,
  kInduction,  // the first premise is the induction axiom

  // From a definition `d = ∀X̄. C`: the clause `C` assuming `d`, or for a ground atom `¬C`
  // assuming `¬d`.
  kComponent,
  // From a clause and the definitions of its variable-disjoint components, a clause with no
  // literals that assumes each of them false. The values that come with a definition are the
  // variables of the clause that it quantifies, in order.
  kSplit,
  // From clauses with assumptions only. Only the assumptions that it is given stay.
  kPropositionalRefutation,
  // From a clause with no literals that assumes `¬d`, and the definition of `d`, its meaning.
  kDischarge,

  // Another prover says that the premises contradict each other, and nothing here has confirmed it.
  // The subject is a constant named after that prover.
  kExternal,
};

std::string_view name_of(Rule rule);

}  // namespace pride
