% The witness is one of the sixteen binary connectives.
% Needs: finite_types=3
thf(goal, conjecture, ?[F: $o > $o > $o]:
    (~(F @ $true @ $true) & (F @ $true @ $false) & (F @ $false @ $true) & ~(F @ $false @ $false))).
