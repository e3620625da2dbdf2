% Unifying one literal with the negation of another finds Cantor's diagonal set.
% Base: apply_equations=replace selection=none unification_depth=5 unifiers=4
% Needs: factor_across_signs=true
thf(goal, conjecture, ~ ?[F: $i > $i > $o]: ![S: $i > $o]: ?[X: $i]: ((F @ X) = S)).
