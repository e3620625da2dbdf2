% The equations point the right way only if the operations are above the numerals.
% Base: rewriting=true order=lpo precedence=early
% Needs: precedence=late
include('multiplication.ax').
tff(goal, conjecture,
    times(s(s(s(s(s(z))))), s(s(s(s(z))))) = times(s(s(s(s(z)))), s(s(s(s(s(z))))))).
