% Six pigeons do not fit into five holes.
% Needs: splitting=true
fof(pigeons, axiom, next(p1, p2) & next(p2, p3) & next(p3, p4) & next(p4, p5) & next(p5, p6)).
fof(next, axiom, ![X, Y]: (next(X, Y) => (pigeon(X) & pigeon(Y) & before(X, Y)))).
fof(before, axiom, ![X, Y, Z]: ((next(X, Y) & before(Y, Z)) => before(X, Z))).
fof(housed, axiom, ![X]: (pigeon(X) =>
    (in(X, h1) | in(X, h2) | in(X, h3) | in(X, h4) | in(X, h5)))).
fof(goal, conjecture, ?[X, Y, H]: (before(X, Y) & in(X, H) & in(Y, H))).
