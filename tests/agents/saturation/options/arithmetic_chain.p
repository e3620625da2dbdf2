% An inequality is chained with the instance of another.
% Needs: arithmetic=chain
tff(f_type, type, f: $int > $int).
tff(grows, axiom, ![X: $int]: $less(X,f(X))).
tff(goal, conjecture, ![X: $int]: $less($sum(X,1),f(f(X)))).
