% In the shape that Sledgehammer gives to a TH0 prover.

% Could-be-implicit typings (2)
thf(ty_n_t__List__Olist_It__Nat__Onat_J, type,
    list_nat : $tType).
thf(ty_n_t__Nat__Onat, type,
    nat : $tType).

% Explicit typings (6)
thf(sy_c_List_Oappend_001t__Nat__Onat, type,
    append_nat : list_nat > list_nat > list_nat).
thf(sy_c_List_Olist_Omap_001t__Nat__Onat_001t__Nat__Onat, type,
    map_nat_nat : (nat > nat) > list_nat > list_nat).
thf(sy_c_List_Orev_001t__Nat__Onat, type,
    rev_nat : list_nat > list_nat).
thf(sy_c_Nat_OSuc, type,
    suc : nat > nat).
thf(sy_v_xs, type,
    xs : list_nat).
thf(sy_v_ys, type,
    ys : list_nat).

% Relevant facts (4)
thf(fact_0_rev__rev__ident, axiom,
    ((![Xs : list_nat]: ((rev_nat @ (rev_nat @ Xs)) = Xs)))). % rev_rev_ident
thf(fact_1_append__assoc, axiom,
    ((![Xs : list_nat, Ys : list_nat, Zs : list_nat]: ((append_nat @ (append_nat @ Xs @ Ys) @ Zs) = (append_nat @ Xs @ (append_nat @ Ys @ Zs)))))). % append_assoc
thf(fact_2_rev__map, axiom,
    ((![F : nat > nat, Xs : list_nat]: ((rev_nat @ (map_nat_nat @ F @ Xs)) = (map_nat_nat @ F @ (rev_nat @ Xs)))))). % rev_map
thf(fact_3_nat_Oinject, axiom,
    ((![X2 : nat, Y2 : nat]: (((suc @ X2) = (suc @ Y2)) = (X2 = Y2))))). % nat.inject

% Conjectures (2)
thf(conj_0, hypothesis,
    ((ys = (rev_nat @ xs)))).
thf(conj_1, conjecture,
    (((rev_nat @ (map_nat_nat @ (^[N : nat]: (suc @ (suc @ N))) @ ys)) = (map_nat_nat @ (^[N : nat]: (suc @ (suc @ N))) @ xs)))).
