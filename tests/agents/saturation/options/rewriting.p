% The equations are a program, which rewriting runs.
% Base: order=lpo precedence=late
% Needs: rewriting=true
include('multiplication.ax').
tff(goal, conjecture,
    times(s(s(s(s(s(z))))), s(s(s(s(z))))) = times(s(s(s(s(z)))), s(s(s(s(s(z))))))).
