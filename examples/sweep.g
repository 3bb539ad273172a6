# A sweep over the library of transitive groups, in pieces that can run anywhere.
# examples/fork.g and examples/scscp-master.g spread it.

LoadPackage("closures", false);
LoadPackage("transgrp", false);

# A piece is [degree, residue, modulus]. Its answer is the numbers of the 2-closed
# groups in that residue class, which shares out the slow groups evenly.
TwoClosedInPiece := piece -> Filtered([1 .. NrTransitiveGroups(piece[1])],
  i -> i mod piece[3] = piece[2] and IsTwoClosed(TransitiveGroup(piece[1], i)));

PiecesOfDegree := {degree, count} -> List([0 .. count - 1], residue -> [degree, residue, count]);
