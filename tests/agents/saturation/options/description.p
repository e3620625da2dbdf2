% The element that is equal to a is a.
% Needs: choice=true
thf(a_type, type, a: $i).
thf(goal, conjecture, (@-[X: $i]: (X = a)) = a).
