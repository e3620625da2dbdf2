% One shared symbol lets SInE admit the flood, but is too little for MePo.
% Base: filter=sine filter_depth=3 tolerance=5 pass_mark=0.6
% Needs: filter=mepo
include('flood.ax').
fof(link, axiom, tree(graft(z, bark, root, twig))).
fof(step, axiom, ![X]: (p(X) => p(s(X)))).
fof(goal, conjecture, p(z) => p(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(s(z)))))))))))))))))))))).
