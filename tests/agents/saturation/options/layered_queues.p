% One queue is kept for the goal's descendants.
% Base: pick_lightest=1
% Needs: pick_support=1
include('flood.ax').
fof(step, axiom, ![X]: (p(X) => p(s(X)))).
fof(goal, conjecture, p(z) => p(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(z)))))))))))))))))))))).
