% Cantor's theorem: no function maps the individuals onto the sets of individuals.
% The prover has to invent the diagonal set, ^ [X: $i] : ~ ( F @ X @ X ).

thf(cantor, conjecture,
    ~ ( ? [F: $i > $i > $o] :
        ! [Set: $i > $o] :
        ? [X: $i] : ( ( F @ X ) = Set ) ) ).
