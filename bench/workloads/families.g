# Further kinds of groups for timing 2-closures.
#
# Each is a name and a function that makes the group.
local groups, onSets, onCosets, regular, subspaces, diagonal, subdirect, sylow;

groups := CLOSURES_Groups;
onSets := {G, k} -> Action(G, Combinations(MovedPoints(G), k), OnSets);
onCosets := {G, H} -> Action(G, RightTransversal(G, H), OnRight);
regular := G -> Action(G, AsSet(G), OnRight);
sylow := {p, n} -> SylowSubgroup(SymmetricGroup(n), p);

# The orbit of the span of the first <k> basis vectors. It is totally isotropic for GAP's
# symplectic and unitary forms.
subspaces := {G, k} -> Action(G, Orbit(G, One(G){[1 .. k]}, OnSubspacesByCanonicalBasis),
                              OnSubspacesByCanonicalBasis);

# The <k>-th power of <T> on the cosets of the diagonal.
diagonal := function(T, k)
  local D;
  D := DirectProduct(ListWithIdenticalEntries(k, T));
  return onCosets(D, Subgroup(D, List(GeneratorsOfGroup(T),
    t -> Product([1 .. k], i -> t ^ Embedding(D, i)))));
end;

subdirect := {T, count, generators} ->
  groups.subdirect(RandomSource(IsMersenneTwister, 1), [T], count, generators);

return [
  ["psl7-2-lines", {} -> subspaces(SL(7, 2), 2)],
  ["psl6-2-planes", {} -> subspaces(SL(6, 2), 3)],
  ["psl4-7-lines", {} -> subspaces(SL(4, 7), 2)],
  ["psp4-13-lines", {} -> subspaces(Sp(4, 13), 2)],
  ["psp8-2-solids", {} -> subspaces(Sp(8, 2), 4)],
  ["psp8-3-points", {} -> subspaces(Sp(8, 3), 1)],
  ["psu5-3-points", {} -> subspaces(SU(5, 3), 1)],
  ["psu6-2-planes", {} -> subspaces(SU(6, 2), 3)],
  ["diagonal-a7", {} -> diagonal(AlternatingGroup(7), 2)],
  ["diagonal-psl2-17", {} -> diagonal(PSL(2, 17), 2)],
  ["diagonal-a5^3", {} -> diagonal(AlternatingGroup(5), 3)],
  ["product-m11^3", {} -> WreathProductProductAction(MathieuGroup(11), Group((1, 2, 3)))],
  ["product-psl2-49^2", {} -> WreathProductProductAction(PSL(2, 49), SymmetricGroup(2))],
  ["product-2^11", {} -> WreathProductProductAction(SymmetricGroup(2), MathieuGroup(11))],
  ["cosets-psl2-31", {} -> CallFuncList(G -> onCosets(G, SylowSubgroup(G, 5)), [PSL(2, 31)])],
  ["cosets-m12", {} -> CallFuncList(G -> onCosets(G, SylowSubgroup(G, 3)), [MathieuGroup(12)])],
  ["cosets-a8", {} -> onCosets(AlternatingGroup(8), Group((1, 2, 3, 4, 5, 6, 7)))],
  ["sylow2-s64-pairs", {} -> onSets(sylow(2, 64), 2)],
  ["sylow3-s81-pairs", {} -> onSets(sylow(3, 81), 2)],
  ["sylow2-a256", {} -> SylowSubgroup(AlternatingGroup(256), 2)],
  ["sylow3-gl7-3", {} -> SylowSubgroup(PSL(7, 3), 3)],
  ["regular-2^11", {} -> regular(ElementaryAbelianGroup(2048))],
  ["subdirect-s3^200", {} -> subdirect(SymmetricGroup(3), 200, 8)],
  ["subdirect-d8^200", {} -> subdirect(DihedralGroup(IsPermGroup, 8), 200, 5)],
  ["subdirect-c3^500", {} -> subdirect(Group((1, 2, 3)), 500, 6)],
  ["subdirect-a5^100", {} -> subdirect(AlternatingGroup(5), 100, 2)],
  ["subdirect-s4^150", {} -> subdirect(SymmetricGroup(4), 150, 3)],
  ["gadgets-200", {} -> groups.gadgets(RandomSource(IsMersenneTwister, 1), 200, 10)]];
