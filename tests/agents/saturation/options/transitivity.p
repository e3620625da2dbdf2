% Needs: drop_transitivity=true
fof(left, axiom, ![X]: r(X,f(X))).
fof(right, axiom, ![X]: r(X,g(X))).
fof(transitive, axiom, ![X,Y,Z]: ((r(X,Y) & r(Y,Z)) => r(X,Z))).
fof(start, axiom, p(zero)).
fof(step, axiom, ![X]: (p(X) => q(s(X)))).
fof(next, axiom, ![X]: (q(X) => p(s(X)))).
fof(goal, conjecture, p(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(zero)))))))))))))))))))))))))))))))).
