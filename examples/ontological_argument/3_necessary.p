% Status   : Theorem
% Necessarily, there is a godlike being. The lemmas are the two earlier steps.
include('axioms.ax').

thf(possible, lemma-local, <.> ?[X: $i]: (godlike @ X)).
thf(godlike_essence, lemma, ![X: $i]: ((godlike @ X) => (essence @ godlike @ X))).

thf(necessary, conjecture, [.] ?[X: $i]: (godlike @ X)).
