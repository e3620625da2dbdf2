% Status   : Theorem
% Three children have mud on their foreheads, and each sees the others. Their father says that one
% at least is muddy. Twice they all say that they do not know if they are. Then Ann knows.
tff(spec, logic, $$pal == []).

tff(ann_sees, axiom, (bob => [#ann] bob) & (~ bob => [#ann] ~ bob)
                   & (cy => [#ann] cy) & (~ cy => [#ann] ~ cy)).
tff(bob_sees, axiom, (ann => [#bob] ann) & (~ ann => [#bob] ~ ann)
                   & (cy => [#bob] cy) & (~ cy => [#bob] ~ cy)).
tff(cy_sees, axiom, (ann => [#cy] ann) & (~ ann => [#cy] ~ ann)
                  & (bob => [#cy] bob) & (~ bob => [#cy] ~ bob)).

tff(ann_knows, conjecture,
    {$$announce($$formula := (ann | bob | cy))} @ (
      {$$announce($$formula := (~ [#ann] ann & ~ [#bob] bob & ~ [#cy] cy))} @ (
        {$$announce($$formula := (~ [#ann] ann & ~ [#bob] bob & ~ [#cy] cy))} @ (
          {$$knows(#ann)} @ (ann))))).
