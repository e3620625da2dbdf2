% Cutting takes all the literals at once, and inferences take a turn for each.
% Needs: unit_cutting=true
include('flood.ax').
fof(apart, axiom, ![X]: f(X) != g(X)).
fof(some, axiom,
    f(a) = g(a) | f(b) = g(b) | f(c) = g(c) | f(d) = g(d)
  | f(e) = g(e) | f(h) = g(h) | f(i) = g(i) | f(j) = g(j)
  | f(k) = g(k) | f(l) = g(l) | f(m) = g(m) | f(n) = g(n)).
