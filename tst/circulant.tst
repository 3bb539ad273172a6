#@local rs, groups, oracles, C, G, g, H
gap> START_TEST("circulant.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> oracles := CLOSURES_Oracles;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# Every Schur ring of small order, and random digraphs
gap> Concatenation(List([1 .. 24], oracles.badSchurRings));
[  ]
gap> Filtered(List(Concatenation([25 .. 72], [81, 90, 96, 100]), n -> [n, groups.connectionSet(rs, n)]),
>             pair -> not oracles.circulantAgreesWithNauty(pair[1], pair[2]));
[  ]

# Full cycles on shuffled points, against the conjugacy classes
gap> Filtered(AllTransitiveGroups(NrMovedPoints, [4, 6, 8, 9, 12], IsTwoClosed, true), function(G)
>   g := groups.perm(rs, NrMovedPoints(G));
>   C := CoherentConfiguration(RelationMatrix(OrbitalConfiguration(G) ^ g));
>   H := RegularCyclicSubgroup(C);
>   return IsCirculant(C) <> ForAny(ConjugacyClasses(G),
>                                   c -> CycleLength(Representative(c), 1) = Degree(C))
>     or (H <> fail and not (IsTransitive(H, [1 .. Degree(C)]) and IsSubgroup(G ^ g, H)));
> end);
[  ]

# The 2-closure where a generator is a full cycle
gap> G := Group(PermList([1 .. 625] mod 625 + 1), PermList(126 * [0 .. 624] mod 625 + 1));;
gap> SetInfoLevel(InfoClosures, 1);
gap> Size(TwoClosure(G)) = Size(TwoClosure(groups.bare(G) : method := "search"));
#I  TwoClosure: degree 625, by the algorithm for circulant schemes
#I  TwoClosure: degree 625, by backtrack search
true
gap> SetInfoLevel(InfoClosures, 0);

# Isomorphic digraphs that no multiplier relates
gap> C := CirculantScheme(8, [[1, 2, 5]]);;
gap> g := IsomorphismOfConfigurations(C, CirculantScheme(8, [[1, 5, 6]]), [0, 1, 5, 3, 4, 2]);;
gap> ForAll([0 .. 7], x -> Set([1, 2, 5], s -> (((x + s) mod 8 + 1) ^ g - (x + 1) ^ g) mod 8) = [1, 5, 6]);
true
gap> ColorAutomorphismGroup(C) = Normalizer(SymmetricGroup(8), groups.bare(AutomorphismGroup(C)));
true

# A large generalized wreath product: the four cosets of <4> move by 2^15 independently
gap> C := CirculantScheme(2 ^ 16, [[4], [1, 1 + 2 ^ 15]]);;
gap> [Size(AutomorphismGroup(C)), HasIsSolvableGroup(AutomorphismGroup(C))];
[ 524288, true ]

# Bad input
gap> CirculantScheme(8, [1, 2]);
Error, CirculantScheme: <sets> must be a list of lists of integers (not the list [ 1, 2 ])
gap> PrimitiveFlags(OrbitalConfiguration(Group((1, 2)), 3));
Error, PrimitiveFlags: <X> must be circulant, of degree at most 2^25
gap> STOP_TEST("circulant.tst");
