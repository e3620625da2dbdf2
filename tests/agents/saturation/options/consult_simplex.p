% Ground inequalities are decided without chaining.
% Base: arithmetic=normalise
% Needs: consult_simplex=true
tff(goal, conjecture, ![X: $int, Y: $int, Z: $int]: (($less(X,Y) & $less(Y,Z)) => $less(X,Z))).
