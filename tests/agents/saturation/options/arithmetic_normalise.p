% Equal polynomials become one term.
% Needs: arithmetic=normalise
tff(p_type, type, p: $int > $o).
tff(goal, conjecture, ![X: $int]: (p($sum(X,X)) => p($product(2,X)))).
