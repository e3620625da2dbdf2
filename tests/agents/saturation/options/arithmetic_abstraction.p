% A sum is matched with a constant by solving an equation.
% Base: arithmetic=normalise
% Needs: arithmetic_abstraction=true
tff(p_type, type, p: $int > $o).
tff(successors, axiom, ![X: $int]: p($sum(X,1))).
tff(goal, conjecture, ![X: $int]: p(X)).
