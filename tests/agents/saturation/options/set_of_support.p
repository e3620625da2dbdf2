% The axioms never meet each other.
% Needs: support=ordered
include('flood.ax').
fof(step, axiom, ![X]: (p(X) => p(s(X)))).
fof(goal, conjecture, p(z) => p(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(z)))))))))))))))))))))).
