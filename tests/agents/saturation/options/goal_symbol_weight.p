% The steps towards the goal are large, but made of its symbols.
% Base: pick_oldest=0 pick_relevant=1
% Needs: goal_symbol_weight=1
include('flood.ax').
fof(step, axiom, ![X]: (p(X) => p(s(X)))).
fof(goal, conjecture, p(z) => p(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(z)))))))))))))))))))))).
