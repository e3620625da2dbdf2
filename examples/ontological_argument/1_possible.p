% Status   : Theorem
% Possibly, there is a godlike being.
include('axioms.ax').

thf(possible, conjecture, <.> ?[X: $i]: (godlike @ X)).
