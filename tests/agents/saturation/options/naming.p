% Multiplied out, the first axiom has 65,536 clauses.
% Needs: naming=8
fof(wide, axiom,
    (p(a) & q(a)) | (p(b) & q(b)) | (p(c) & q(c)) | (p(d) & q(d))
  | (p(e) & q(e)) | (p(f) & q(f)) | (p(g) & q(g)) | (p(h) & q(h))
  | (p(i) & q(i)) | (p(j) & q(j)) | (p(k) & q(k)) | (p(l) & q(l))
  | (p(m) & q(m)) | (p(n) & q(n)) | (p(o) & q(o)) | (p(r) & q(r))).
fof(goal, conjecture, ?[X]: p(X)).
