% SInE finds no way from the goal to the flood.
% Base: filter=sine
% Needs: filter_depth=2
include('flood.ax').
fof(step, axiom, ![X]: (p(X) => p(s(X)))).
fof(goal, conjecture, p(z) => p(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(z)))))))))))))))))))))).
