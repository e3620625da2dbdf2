% With the quantifier moved in, the Skolem term is a constant and there is no flood.
% Needs: miniscope=true
fof(leaf, axiom, tree(leaf)).
fof(fork, axiom, ![X, Y]: ?[Z]: ((tree(X) & tree(Y)) => tree(Z))).
fof(step, axiom, ![X]: (p(X) => p(s(X)))).
fof(goal, conjecture, p(z) => p(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(z)))))))))))))))))))))).
