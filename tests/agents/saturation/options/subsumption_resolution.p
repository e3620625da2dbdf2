% Cutting takes all the literals at once, and inferences take a turn for each.
% Needs: subsumption_resolution=true
include('flood.ax').
fof(step, axiom, ![X]: (p(X) => q(z))).
fof(some, axiom,
    p(a) | p(b) | p(c) | p(d) | p(e) | p(f)
  | p(g) | p(h) | p(i) | p(j) | p(k) | p(l) | q(z)).
fof(rule, axiom, ![X]: (q(X) => r(X))).
fof(goal, conjecture, r(z)).
