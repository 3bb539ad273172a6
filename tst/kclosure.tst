#@local rs, groups, bruteClosure, G, H, k, C, agree, abelian
gap> START_TEST("kclosure.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# The definition, by GAP's backtrack search in the symmetric group
gap> bruteClosure := function(G, k)
>   local orbits;
>   orbits := List(Orbits(G, Tuples(MovedPoints(G), k), OnTuples), Set);
>   return SubgroupProperty(SymmetricGroup(MovedPoints(G)), g -> ForAll(orbits,
>     orbit -> ForAll(orbit, tuple -> OnTuples(tuple, g) in orbit)), G);
> end;;
gap> Filtered(Cartesian(List([1 .. 60], i -> groups.random(rs, Random(rs, 5, 8))), [1 .. 4]),
> function(pair)
>   G := pair[1];
>   k := pair[2];
>   C := bruteClosure(G, k);
>   return not (ForAll([KClosure(groups.bare(G), k), KClosure(G, k : method := "search")],
>                      H -> Size(H) = Size(C) and groups.bare(H) = C)
>     and IsKClosed(G, k) = (G = C) and IsKEquivalent(G, C, k)
>     and IsKEquivalent(G, C, k + 1) = IsSubgroup(KClosure(G, k + 1), C)
>     and KOrbitRepresentatives(G, k)
>         = Set(Orbits(G, Tuples(MovedPoints(G), k), OnTuples), Minimum)
>     and NrKOrbits(G, k) = Length(KOrbitRepresentatives(G, k)));
> end);
[  ]

# Burnside's count, and the Bell numbers
gap> NrKOrbits(MathieuGroup(11), 30) = Sum(ConjugacyClasses(MathieuGroup(11)),
>   c -> Size(c) * (11 - NrMovedPoints(Representative(c))) ^ 30) / 7920;
true
gap> NrKOrbits(SymmetricGroup(30), 30) = Bell(30);
true

# Arities
gap> List([11, 12, 24], n -> ClosureArity(MathieuGroup(n)));
[ 5, 6, 6 ]
gap> List([3 .. 9], n -> ClosureArity(AlternatingGroup(n) : method := "search"));
[ 2, 3, 4, 5, 6, 7, 8 ]
gap> List([Group(()), SymmetricGroup(9), AlternatingGroup(200)], ClosureArity);
[ 1, 1, 199 ]
gap> [Size(KClosure(MathieuGroup(12), 10 ^ 30)), Size(KClosure(Group(()), 3))];
[ 95040, 1 ]

# Long bases, where a chain is slow to reach the order
gap> ForAll([60 .. 70], n -> Size(KClosure(AlternatingGroup(n), 3)) = Factorial(n));
true

# Closures that do not normalize the group
gap> Size(KClosure(WreathProduct(MathieuGroup(12), Group((1, 2, 3))), 5)) = 3 * Factorial(12) ^ 3;
true
gap> Size(KClosure(OnePrimitiveGroup(NrMovedPoints, 16, Size, 16 * 2520), 3)) = Factorial(16);
true

# Each structural route against the search
gap> agree := G -> ForAll([2, 3], function(k)
>   C := KClosure(groups.bare(G), k : method := "structure");
>   H := KClosure(groups.bare(G), k : method := "search");
>   return Size(C) = Size(H) and groups.bare(C) = H and IsTrivial(
>     Stabilizer(groups.bare(C), BaseOfGroup(C), OnTuples));
> end);;
gap> ForAll([1 .. 15], function(i)
>   G := groups.transitive(rs, 6);
>   H := groups.transitive(rs, 5);
>   G := DirectProduct(G, H);
>   return agree(groups.shuffled(rs, G))
>     and agree(Action(G, Cartesian([1 .. 6], [7 .. 11]), OnTuples));
> end);
true
gap> ForAll([1 .. 15], function(i)
>   G := List([2, 3], p -> SylowSubgroup(SymmetricGroup(p ^ (5 - p)), p));
>   H := Action(DirectProduct(G), Union(Cartesian([1 .. 8], [9 .. 17]), List([1 .. 8], x -> [x])),
>               OnTuples);
>   H := Group(List([1 .. 3], j -> groups.element(rs, H)));
>   return IsPGroup(H) or agree(H);
> end);
true
gap> ForAll(Filtered(AllPrimitiveGroups(NrMovedPoints, [25, 49, 64], Transitivity, 1),
>                    IsThreeHalvesTransitive), agree);
true

# The two examples of chapter 3 of the thesis
gap> G := Group((1, 2, 3, 4)(5, 6, 7, 8)(9, 10, 11, 12)(13, 14, 15, 16),
>   (9, 10, 11, 12)(13, 14, 15, 16)(17, 18, 19, 20)(21, 22, 23, 24), (1, 3)(2, 4), (5, 7)(6, 8),
>   (9, 11)(10, 12), (13, 15)(14, 16), (17, 19)(18, 20));;
gap> H := Group((1, 2)(3, 4), (3, 4)(5, 6));;
gap> List([G, H], G -> [IsTwoClosed(G : method := "structure"), Size(ZelikovskyGroup(G)),
>                       IsSubgroup(G, ZelikovskyGroup(G)), Size(TwoClosure(G))]);
[ [ false, 64, true, 512 ], [ false, 8, false, 8 ] ]

# Theorem 2 and CYCLOSURE on random quasiregular groups
gap> abelian := List([1 .. 150], function(i)
>   G := DirectProduct(List([1 .. Random(rs, 2, 6)], j -> Random(rs, Concatenation(
>     List([2, 2, 3, 4, 4, 6, 8], n -> CyclicGroup(IsPermGroup, n)),
>     [TransitiveGroup(4, 2), TransitiveGroup(6, 2), TransitiveGroup(8, 5)]))));
>   return Group(List([1 .. Random(rs, 1, 4)], j -> groups.element(rs, G)));
> end);;
gap> Set(abelian, G -> [IsTwoClosed(groups.bare(G) : method := "structure"), IsTwoClosed(G)]);
[ [ true, true ], [ false, false ] ]

# Bad input
gap> KClosure(H, 0);
Error, KClosure: <k> must be a positive integer (not the integer 0)
gap> ZelikovskyGroup(SymmetricGroup(3));
Error, ZelikovskyGroup: <G> must be quasiregular
gap> SetClosuresMemoryLimit(2 ^ 30);
gap> KOrbitRepresentatives(MathieuGroup(24), 50);
Error, KOrbitRepresentatives: this computation needs more than the memory limit of 1073741824 bytes
gap> SetClosuresMemoryLimit(0);
gap> STOP_TEST("kclosure.tst");
