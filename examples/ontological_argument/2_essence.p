% Status   : Theorem
% Being godlike is an essence of any godlike being.
include('axioms.ax').

thf(godlike_essence, conjecture-global, ![X: $i]: ((godlike @ X) => (essence @ godlike @ X))).
