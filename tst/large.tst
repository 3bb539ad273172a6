#@local rs, groups, oracles, onSets, onGrid, routeOf, agrees, usable, G, C, H, cases, bare
gap> START_TEST("large.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;; oracles := CLOSURES_Oracles;; bare := groups.bare;;
gap> rs := RandomSource(IsMersenneTwister, 1);;
gap> onSets := {G, k} -> Action(G, Combinations(MovedPoints(G), k), OnSets);;
gap> onGrid := {A, B} -> Action(DirectProduct(A, B),
>      Cartesian(MovedPoints(A), LargestMovedPoint(A) + MovedPoints(B)), OnTuples);;
gap> routeOf := G -> CLOSURES_Call("TwoClosure", "closureOnPairs",
>                                  CLOSURES_GivenGroup("TwoClosure", bare(G)), false).route;;

# The route and whether its answer is that of nauty and the search, with an irredundant base
gap> agrees := function(G)
>   local base;
>   G := groups.shuffled(rs, G);
>   base := BaseOfGroup(TwoClosure(G));
>   return [routeOf(G), oracles.agreesWithNauty(G) and base = BaseStabChain(
>     StabChainOp(bare(TwoClosure(G)), rec(base := base, size := Size(TwoClosure(G)))))];
> end;;

# Subsets, also under a smaller group
gap> Set([onSets(AlternatingGroup(15), 2), onSets(SymmetricGroup(10), 3), onSets(MathieuGroup(23), 2),
>         onSets(AlternatingGroup(11), 3), onSets(MathieuGroup(24), 2)], agrees);
[ [ "recognizing an action on subsets", true ] ]

# Near misses have more suborbits than the Johnson scheme
gap> Set([onSets(PSL(2, 16), 2), onSets(MathieuGroup(11), 3), onSets(PSL(4, 2), 2)],
>        G -> agrees(G)[2] and routeOf(G) <> "recognizing an action on subsets");
[ true ]
gap> G := groups.shuffled(rs, onSets(MathieuGroup(24), 3));;
gap> [routeOf(G), Size(TwoClosure(G)) = Size(MathieuGroup(24))];
[ "backtrack search", true ]

# Grids, and subdirect products with the same suborbits or with more
gap> Set([onGrid(PSL(2, 7), PSL(2, 13)),
>         onGrid(SylowSubgroup(SymmetricGroup(16), 2), AlternatingGroup(9)),
>         DerivedSubgroup(onGrid(SymmetricGroup(11), WreathProduct(SymmetricGroup(5), SymmetricGroup(3)))),
>         onGrid(onGrid(AlternatingGroup(5), AlternatingGroup(5)), SymmetricGroup(5))], agrees);
[ [ "tensor decomposition", true ] ]
gap> agrees(Action(PSL(3, 3), Arrangements([1 .. 13], 2), OnTuples))[2];
true

# Product actions. Rotations and reflections have the same orbits on the subsets of a pentagon
gap> Set([WreathProductProductAction(PSL(2, 11), SymmetricGroup(2)),
>         WreathProductProductAction(AlternatingGroup(5), Group((1, 2, 3))),
>         WreathProductProductAction(DihedralGroup(IsPermGroup, 10), Group((1, 2, 3))),
>         WreathProductProductAction(SylowSubgroup(SymmetricGroup(16), 2), SymmetricGroup(2))], agrees);
[ [ "recognizing a product action", true ] ]
gap> G := groups.shuffled(rs, WreathProductProductAction(AlternatingGroup(5), Group((1, 2, 3, 4, 5))));;
gap> [routeOf(G), Size(TwoClosure(G)) = 120 ^ 5 * 10,
>     Size(TwoClosure(bare(G) : method := "search")) = 120 ^ 5 * 10];
[ "recognizing a product action", true, true ]

# Random subgroups of all three kinds, most of them near misses
gap> cases := Concatenation(List([1 .. 8], i -> [
>   onSets(groups.transitive(rs, Random(rs, 15, 16)), 2),
>   onGrid(PrimitiveGroup(12, Random(rs, 1, 6)), groups.transitive(rs, Random(rs, 9, 10))),
>   WreathProductProductAction(groups.transitive(rs, Random(rs, 10, 12)), SymmetricGroup(2))]));;
gap> cases := List(cases, G -> groups.shuffled(rs, Group(List([1 .. 4], i -> groups.element(rs, G)))));;
gap> Filtered(cases, G -> not oracles.agreesWithNauty(G));
[  ]
gap> IsSubset(Set(cases, routeOf), ["recognizing a product action", "tensor decomposition"]);
true

# A closure answers the next questions as GAP does for the bare group, and builds no chain
gap> usable := function(G)
>   local C, H, point, S, others;
>   C := TwoClosure(bare(G));
>   H := bare(C);
>   point := Random(rs, MovedPoints(G));
>   S := Stabilizer(C, point);
>   others := Concatenation(List([1 .. 3], function(_)
>     local g, x;
>     g := Random(rs, C);
>     x := groups.perm(rs, LargestMovedPoint(G) + 1);
>     return [g, g * (1 ^ x, 2 ^ x), x, g ^ x];
>   end));
>   return others[1] in H and ForAll(others, g -> (g in C) = (g in H))
>     and Size(S) = Size(bare(S)) and bare(S) = Stabilizer(H, point) and (others[1] in S) = (others[1] in bare(S))
>     and Index(C, bare(G)) = Size(H) / Size(G) and not HasStabChainMutable(C)
>     and SizeStabChain(StabChain(C)) = Size(H) and ForAll(others, g -> (g in C) = (g in H));
> end;;
gap> Filtered(Concatenation(cases{[1 .. 12]}, [onSets(AlternatingGroup(15), 2), PrimitiveGroup(119, 1),
>   WreathProduct(PSL(2, 7), DihedralGroup(IsPermGroup, 30)), groups.paley(101)]), G -> not usable(G));
[  ]
gap> Filtered(List([1 .. 150], i -> groups.random(rs, Random(rs, 6, 40))), G -> not IsTrivial(G)
>   and not IsNaturalSymmetricGroup(TwoClosure(G)) and not usable(G));
[  ]

# Random elements are spread evenly, and follow the random source
gap> G := Group((1, 2), (1, 3)(2, 4), (5, 6, 7));;
gap> H := Collected(List([1 .. 1200], i -> Random(rs, TwoClosure(bare(G)))));;
gap> [Length(H), ForAll(H, pair -> pair[2] in [25 .. 80])];
[ 24, true ]
gap> C := TwoClosure(onSets(AlternatingGroup(15), 2));;
gap> Length(Set([1, 1, 2], seed -> Random(RandomSource(IsMersenneTwister, seed), C)));
2

# With a long base, a proper subgroup is mostly seen without its size
gap> cases := List([1 .. 20], i -> groups.subdirect(rs, [groups.transitive(rs, Random(rs, 3, 6))], 40,
>                                                   Random(rs, [2, 3, 50])));;
gap> Filtered(cases, G -> IsTwoClosed(G) <> (Size(bare(G)) = Size(TwoClosure(G))));
[  ]
gap> Set(cases, HasSize);
[ true, false ]
gap> STOP_TEST("large.tst");
