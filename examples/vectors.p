% Status   : Theorem
% Vectors carry their length in their type. The two sides of `append_cons` have the lengths
% `plus @ (succ @ M) @ N` and `succ @ (plus @ M @ N)`, so it takes `plus_succ` to see that the axiom
% is well-typed.
thf(nat_type, type, nat: $tType).
thf(zero_type, type, zero: nat).
thf(succ_type, type, succ: nat > nat).
thf(plus_type, type, plus: nat > nat > nat).
thf(plus_zero, axiom, ![N: nat]: ((plus @ zero @ N) = N)).
thf(plus_succ, axiom, ![M: nat, N: nat]: ((plus @ (succ @ M) @ N) = (succ @ (plus @ M @ N)))).

thf(item_type, type, item: $tType).
thf(vector_type, type, vector: nat > $tType).
thf(nil_type, type, nil: vector @ zero).
thf(cons_type, type, cons: !>[N: nat]: (item > (vector @ N) > (vector @ (succ @ N)))).
thf(head_type, type, head: !>[N: nat]: ((vector @ (succ @ N)) > item)).
thf(append_type, type,
    append: !>[M: nat, N: nat]: ((vector @ M) > (vector @ N) > (vector @ (plus @ M @ N)))).

thf(head_cons, axiom,
    ![N: nat, X: item, V: vector @ N]: ((head @ N @ (cons @ N @ X @ V)) = X)).
thf(nonempty_is_cons, axiom,
    ![N: nat, V: vector @ (succ @ N)]: ?[X: item, W: vector @ N]: (V = (cons @ N @ X @ W))).
thf(append_nil, axiom, ![N: nat, V: vector @ N]: ((append @ zero @ N @ nil @ V) = V)).
thf(append_cons, axiom,
    ![M: nat, N: nat, X: item, V: vector @ M, W: vector @ N]:
      ((append @ (succ @ M) @ N @ (cons @ M @ X @ V) @ W)
        = (cons @ (plus @ M @ N) @ X @ (append @ M @ N @ V @ W)))).

thf(append_keeps_head, conjecture,
    ![M: nat, N: nat, V: vector @ (succ @ M), W: vector @ N]:
      ((head @ (plus @ M @ N) @ (append @ (succ @ M) @ N @ V @ W)) = (head @ M @ V))).
