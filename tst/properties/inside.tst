#@local inside, rs, sweep, burnside, onPairs, agrees, forms
gap> START_TEST("properties/inside.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/inside.g");;
gap> inside := CLOSURES_Inside;;
gap> sweep := function(count, faults)
>   return Concatenation(List([1 .. count], seed -> faults(RandomSource(IsMersenneTwister, seed))));
> end;;

# Each function on each kind of object, by the definition
gap> sweep(40, rs -> inside.faultsByDefinition(rs, 200));
[  ]

# GAP's backtrack search, on random groups up to degree 40
gap> sweep(30, rs -> inside.faultsByLibrary(rs, 40, 3));
[  ]
gap> sweep(30, rs -> inside.faultsOnSubgroup(rs, 40));
[  ]
gap> rs := RandomSource(IsMersenneTwister, 1);;
gap> Filtered(List([1 .. 30], i -> inside.group(rs, 16)),
>             H -> not inside.hasLibraryNormalizer(H, inside.degree(H)));
[  ]

# The route for solvable groups agrees with the search
gap> sweep(15, rs -> inside.faultsOfMethods(rs, 30));
[  ]

# Sets have as many canonical images as Burnside's lemma counts orbits
gap> burnside := {G, k} -> inside.nrOrbitsOnSets(CLOSURES_Groups.bare(G), k) = Length(Set(
>      Combinations(MovedPoints(G), k), set -> Closures.CanonicalImage(G, set, OnSets)));;
gap> onPairs := G -> Action(G, Combinations(MovedPoints(G), 2), OnSets);;
gap> List([[MathieuGroup(12), 6], [onPairs(SymmetricGroup(6)), 4], [PSL(2, 13), 4],
>   [DihedralGroup(IsPermGroup, 24), 5], [SylowSubgroup(SymmetricGroup(12), 2), 5],
>   [WreathProduct(AlternatingGroup(4), SymmetricGroup(3)), 4],
>   [Action(DirectProduct(SymmetricGroup(3), SymmetricGroup(4)),
>           Cartesian([1 .. 3], [4 .. 7]), OnTuples), 6]],
>   case -> burnside(CLOSURES_Groups.shuffled(rs, case[1]), case[2]));
[ true, true, true, true, true, true, true ]

# Alternating groups, which are searched as symmetric ones: alone, on pairs, and in a product
gap> List([[onPairs(AlternatingGroup(8)), 3],
>          [DirectProduct(AlternatingGroup(8), AlternatingGroup(8)), 2]],
>   case -> burnside(CLOSURES_Groups.shuffled(rs, case[1]), case[2]));
[ true, true ]
gap> agrees := function(G, all)
>   local x, y, H, K, g, isConjugate;
>   x := Random(rs, all) ^ Random(rs, 1, 2);
>   y := x ^ Random(rs, all);
>   H := Group(x, Random(rs, Centralizer(all, x)));
>   K := H ^ Random(rs, all);
>   g := Closures.RepresentativeAction(G, x, y);
>   isConjugate := IsConjugate(G, x, y);
>   return ((g = fail and not isConjugate) or (g in G and x ^ g = y))
>     and isConjugate = (Closures.CanonicalImage(G, x) = Closures.CanonicalImage(G, y))
>     and Closures.CanonicalPerm(G, x) in G
>     and Closures.Centralizer(G, x) = Centralizer(G, x)
>     and Closures.Normalizer(G, H) = Normalizer(G, H)
>     and Closures.IsConjugate(G, H, K) = IsConjugate(G, H, K);
> end;;
gap> ForAll([1 .. 40], i -> agrees(AlternatingGroup(8 + i mod 2), SymmetricGroup(8 + i mod 2)));
true
gap> ForAll([1 .. 10], i -> agrees(DirectProduct(AlternatingGroup(8), AlternatingGroup(9)),
>                                  DirectProduct(SymmetricGroup(8), SymmetricGroup(9))));
true
gap> Length(Set([1 .. 40], i -> Closures.CanonicalImage(
>      WreathProduct(AlternatingGroup(8), SymmetricGroup(2)),
>      ListPerm(Random(rs, DirectProduct(SymmetricGroup(8), SymmetricGroup(8))), 16), OnTuples)));
4

# Answers do not depend on what a group knows of itself, such as the tree of a closure
gap> forms := G -> [G, CLOSURES_Groups.bare(G), inside.regenerated(rs, G)];;
gap> Filtered(Concatenation([SymmetricGroup([2 .. 9]), AlternatingGroup(9), SymmetricGroup(2)],
>                           List([1 .. 15], i -> TwoClosure(inside.group(rs, 30)))),
>   G -> ForAny(inside.objects(rs, G, 4), pair ->
>     Length(Set(forms(G), H -> [Closures.CanonicalImage(H, pair[1], pair[2]),
>                                Size(Closures.Stabilizer(H, pair[1], pair[2]))])) > 1));
[  ]
gap> STOP_TEST("properties/inside.tst");
