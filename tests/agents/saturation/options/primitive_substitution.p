% The problem has no rigid atom that would suggest a relation.
% Needs: primitives=equality
thf(goal, conjecture, ?[R: $i > $i > $o]: ![X: $i]: (R @ X @ X)).
