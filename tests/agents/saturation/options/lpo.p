% KBO cannot orient an equation that copies a variable.
% Base: rewriting=true precedence=late
% Needs: order=lpo
include('multiplication.ax').
tff(goal, conjecture,
    times(s(s(s(s(s(z))))), s(s(s(s(z))))) = times(s(s(s(s(z)))), s(s(s(s(s(z))))))).
