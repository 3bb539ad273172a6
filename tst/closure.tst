#@local bySetters, known
#@local G, C, H, rs, groups, oracles, n, states, x, mat, place
gap> START_TEST("closure.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> oracles := CLOSURES_Oracles;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# Known orders
gap> Size(TwoClosure(PrimitiveGroup(119, 1)));
394813440
gap> Size(TwoClosure(Group((1, 2, 3), (1, 2)(4, 5))));
12
gap> Size(TwoClosure(Group((1, 2)(3, 4), (3, 4)(5, 6))));
8
gap> Size(TwoClosure(Group((1, 4)(2, 5), (1, 3, 5)(2, 4, 6))));
24

# The domain is the moved points
gap> TwoClosure(Group((3, 4, 5), (4, 5, 6)));
Sym( [ 3 .. 6 ] )
gap> TwoClosure(Group((3, 4, 5), (4, 5, 6)) : method := "search");
Sym( [ 3 .. 6 ] )
gap> C := TwoClosure(Group((3, 70000, 10 ^ 6)));;
gap> [Size(C), MovedPoints(C), (3, 10 ^ 6, 70000) in C, (3, 70000) in C];
[ 3, [ 3, 70000, 1000000 ], true, false ]
gap> TwoClosure(Group((1, 2)(3, 70000) * (3, 70000))) = Group((1, 2));
true

# Trivial groups, and odd lists of generators
gap> List([Group(()), Group([], ()), Group((), ())],
>         G -> [IsTrivial(TwoClosure(G)), IsTwoClosed(G), () in TwoClosure(G)]);
[ [ true, true, true ], [ true, true, true ], [ true, true, true ] ]
gap> Size(TwoClosure(Group((), (1, 2, 3, 4), (), (1, 2, 3, 4))));
4
gap> Size(TwoClosure(Group(AsList(AlternatingGroup(6)))));
720
gap> Size(TwoClosure(Group(GeneratorsWithMemory([(1, 2, 3), (1, 2)(4, 5)]))));
12

# Hundreds of orbits and generators
gap> G := Group(List([1 .. 299], i -> (2 * i - 1, 2 * i)(2 * i + 1, 2 * i + 2)));;
gap> C := TwoClosure(G);;
gap> [Size(C) = 2 ^ 300, IsSubgroup(C, G), (1, 2) in C, (1, 3)(2, 4) in C];
[ true, true, true, false ]
gap> [HasStabChainMutable(C), IsTwoClosed(G), IsTwoClosed(C)];
[ false, false, true ]

# The library's closures and counts
gap> List([2 .. 10], oracles.transitiveCounts);
[ [ 2, 1, 1, 2 ], [ 3, 2, 2, 9 ], [ 4, 5, 4, 64 ], [ 5, 5, 3, 375 ],
  [ 6, 16, 8, 3330 ], [ 7, 7, 4, 20202 ], [ 8, 50, 21, 294256 ],
  [ 9, 34, 12, 3279699 ], [ 10, 45, 13, 25752310 ] ]
gap> List([11 .. 16], oracles.transitiveCounts);
[ [ 11, 8, 4, 199584088 ], [ 12, 301, 59, 2888900724 ],
  [ 13, 9, 6, 24908083408 ], [ 14, 63, 16, 349434806028 ],
  [ 15, 104, 24, 5230944270585 ], [ 16, 1954, 206, 272062186134640 ] ]
gap> Filtered(AllTransitiveGroups(NrMovedPoints, [2 .. 12]),
>             G -> not oracles.agreesWithLibrary(G));
[  ]
gap> Filtered(AllPrimitiveGroups(NrMovedPoints, [13 .. 36]),
>             G -> not oracles.agreesWithLibrary(G));
[  ]

# nauty, on random groups, on gadgets and on strongly regular graphs
gap> Filtered(List([1 .. 300], i -> groups.random(rs, Random(rs, 4, 30))),
>             G -> not oracles.agreesWithNauty(G));
[  ]
gap> Filtered(List([3 .. 10], m -> groups.gadgets(rs, m, QuoInt(m, 2) + 2)),
>             G -> not oracles.agreesWithNauty(G));
[  ]
gap> H := AllTransitiveGroups(NrMovedPoints, [2 .. 9], Size, [2 .. 32]);;
gap> Filtered(List([1 .. 40], i -> groups.shuffled(rs, groups.subdirect(rs,
>                  List([1 .. Random(rs, 1, 3)], j -> Random(rs, H)), 12, Random(rs, 2, 4)))),
>             G -> not oracles.agreesWithNauty(G));
[  ]
gap> Filtered([[45, 1], [49, 20], [50, 1], [56, 1], [77, 1], [100, 1]],
>   id -> not oracles.agreesWithNauty(
>     groups.shuffled(rs, PrimitiveGroup(id[1], id[2]))));
[  ]

# Gadgets on which a search takes exponential time. The whole cycle space is closed
gap> SetInfoLevel(InfoClosures, 1);
gap> Size(TwoClosure(groups.gadgets(rs, 100, 30))) = 2 ^ 101;
#I  TwoClosure: degree 800, by linear algebra for an abelian group
true
gap> SetInfoLevel(InfoClosures, 0);
gap> List([40, 70], count -> IsTwoClosed(groups.gadgets(rs, 40, count)));
[ false, true ]

# Relabelling commutes with the closure
gap> ForAll([1 .. 50], function(i)
>   G := groups.random(rs, 120);
>   x := groups.perm(rs, 150);
>   C := TwoClosure(G);
>   H := TwoClosure(Group(OnTuples(GeneratorsOfGroup(G), x)));
>   return Size(C) = Size(H) and IsSubgroup(H, C ^ x);
> end);
true

# Membership by 2-orbits, and by a chain after many tests
gap> ForAll([1 .. 30], function(i)
>   G := groups.random(rs, 5);
>   n := Maximum(1, Minimum(6, LargestMovedPoint(G)));
>   mat := oracles.twoOrbits(G, 8);
>   return ForAll(SymmetricGroup(n),
>                 g -> (g in TwoClosure(G)) = oracles.carries(g, mat, mat));
> end);
true

# GAP's random sources are left alone
gap> G := groups.bare(PrimitiveGroup(119, 1));;
gap> states := List([GlobalMersenneTwister, GlobalRandomSource], State);;
gap> IsTwoClosed(G);
false
gap> states = List([GlobalMersenneTwister, GlobalRandomSource], State);
true

# The result lies where the library's does, on each route
gap> C := TwoClosure(Group((1, 2, 3, 4, 5), (2, 5)(3, 4)));;
gap> [Parent(C), IndexInParent(C)];
[ Sym( [ 1 .. 5 ] ), 12 ]
gap> place := C -> [HasParent(C), Parent(C), Index(Parent(C), C)];;
gap> Filtered(AllTransitiveGroups(NrMovedPoints, [2 .. 7]), G -> ForAny([fail, "search"],
>   m -> place(TwoClosure(groups.bare(G) : method := m)) <> place(TwoClosurePermGroup(G))));
[  ]
gap> G := Action(DirectProduct(SymmetricGroup(3), SymmetricGroup(4)),
>                Cartesian([1 .. 3], [4 .. 7]), OnTuples);;
gap> place(TwoClosure(groups.bare(G) : method := "structure")) = place(TwoClosurePermGroup(G));
true
gap> G := TrivialSubgroup(SymmetricGroup(3));;
gap> List([TwoClosure, TwoClosurePermGroup], closure -> IsIdenticalObj(closure(G), G));
[ true, true ]

# The library's result stores nothing more, but for the chain that ours builds on demand
gap> G := Group((1, 2, 3, 4, 5), (2, 5)(3, 4));;
gap> Difference(KnownAttributesOfObject(TwoClosurePermGroup(groups.bare(G))),
>               KnownAttributesOfObject(TwoClosure(G)));
[ "StabChainMutable" ]

# It knows what a group would that learned the same from setters, and has a parent of its own
gap> bySetters := function(C)
>   G := GroupWithGenerators(GeneratorsOfGroup(C), ());
>   SetSize(G, Size(C));
>   SetIsTwoClosed(G, true);
>   SetParent(G, SymmetricGroup(MovedPoints(G)));
>   return G;
> end;;
gap> known := G -> [KnownPropertiesOfObject(G), KnownTruePropertiesOfObject(G),
>                   CanComputeSizeAnySubgroup(G), IsMutable(GeneratorsOfGroup(G)), One(G)];;
gap> Filtered(List([Group((1, 2, 3)), Group((1, 2, 3, 4)), Group((1, 2, 3), (4, 5, 6)),
>                   Group((1, 2, 3, 4, 5), (2, 5)(3, 4))], TwoClosure),
>             C -> known(C) <> known(bySetters(C)));
[  ]
gap> C := TwoClosure(Group((2, 4, 6)));;
gap> SetName(Parent(C), "named");
gap> [Parent(C), Parent(TwoClosure(Group((2, 4, 6))))];
[ named, Sym( [ 2, 4 .. 6 ] ) ]

# An option that is meant for another function is an error only outside the library's names
gap> CallFuncList(G -> Size(TwoClosure(G)), [Group((1, 2, 3))] : method := "fast");
#I  TwoClosure: <method> is ignored, since it is neither "search" nor "structure" but the string "fast"
3
gap> Size(TwoClosure(Group((1, 2, 3)) : method := 0.5));
#I  TwoClosure: <method> is ignored, since it is neither "search" nor "structure" but a float
3
gap> IsTwoClosed(Group((1, 2, 3)) : method := "guess");
Error, IsTwoClosed: <method> must be "search" or "structure" (not the string "guess")
gap> CLOSURES_Processes.dropOptions();
gap> STOP_TEST("closure.tst");
