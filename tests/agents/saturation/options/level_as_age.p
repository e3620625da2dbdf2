% The flood starts late, because it is far from the goal.
% Base: pick_oldest=0 pick_shallowest=1
% Needs: level_as_age=true
include('flood.ax').
fof(step, axiom, ![X]: (p(X) => p(s(X)))).
fof(goal, conjecture, p(z) => p(s(s(s(s(s(s(s(s(s(s(z)))))))))))).
