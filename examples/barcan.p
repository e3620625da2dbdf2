% Status   : Theorem
% The Barcan formula and its converse. The first needs domains that never grow, and the second
% domains that never shrink, so together they hold for constant domains alone.
tff(spec, logic, $modal == [$domains == $constant, $modalities == $modal_system_K]).

tff(material_type, type, material: $i > $o).

tff(barcan, conjecture, (![X]: [.] material(X)) => [.] ![X]: material(X)).
tff(converse_barcan, conjecture, ([.] ![X]: material(X)) => ![X]: [.] material(X)).
