% Status   : CounterSatisfiable
% Pegasus is a winged horse, and still there need be none. With `$$negative`, only what exists is a
% horse, and the conjecture follows.
tff(spec, logic, $$free == [$$variant == $$positive]).

tff(myth, axiom, horse(pegasus) & winged(pegasus)).
tff(zoology, conjecture, ?[X]: (horse(X) & winged(X))).
