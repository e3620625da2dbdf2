% The pairs end with the types that are instantiated.
% Needs: monomorphise=true instances_per_clause=2
tff(pair_type, type, pair: ($tType * $tType) > $tType).
tff(both_type, type, both: !>[A: $tType, B: $tType]: ((A * B) > pair(A, B))).
tff(good_type, type, good: !>[A: $tType]: (A > $o)).
tff(pairs, axiom, ![A: $tType, B: $tType, X: A, Y: B]:
    ((good(A, X) & good(B, Y)) => good(pair(A, B), both(A, B, X, Y)))).
tff(step, axiom, ![X]: (good($i, X) => good($i, s(X)))).
tff(goal, conjecture, good($i, z) => good($i, s(s(s(s(s(s(s(s(z)))))))))).
