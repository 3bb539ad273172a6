#@local rs, groups, oracles, tools, C, g, H, make, D
gap> START_TEST("properties/circulant.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> oracles := CLOSURES_Oracles;;
gap> tools := CLOSURES_Circulants;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# Every Schur ring of small order, and random digraphs
gap> Concatenation(List([1 .. CLOSURES_SweepSize(24, 16)], oracles.badSchurRings));
[  ]
gap> Filtered(List(Concatenation([25 .. CLOSURES_SweepSize(72, 36)], [81, 90, 96, 100]), n -> [n, groups.connectionSet(rs, n)]),
>             pair -> not oracles.circulantAgreesWithNauty(pair[1], pair[2]));
[  ]

# Full cycles on shuffled points, against the conjugacy classes
gap> Filtered(AllTransitiveGroups(NrMovedPoints, CLOSURES_SweepSize([4, 6, 8, 9, 12], [4, 6, 8, 9]), IsTwoClosed, true), function(G)
>   g := groups.perm(rs, NrMovedPoints(G));
>   C := CoherentConfiguration(RelationMatrix(OrbitalConfiguration(G) ^ g));
>   H := RegularCyclicSubgroup(C);
>   return IsCirculant(C) <> ForAny(ConjugacyClasses(G),
>                                   c -> CycleLength(Representative(c), 1) = Degree(C))
>     or (H <> fail and not (IsTransitive(H, [1 .. Degree(C)]) and IsSubgroup(G ^ g, H)));
> end);
[  ]

# Both groups, their bases and isomorphisms, against the search. With weak hashes that search takes
# exponential time from about 30 points on
gap> Filtered(List([1 .. CLOSURES_SweepSize(40, 12)], i -> Random(rs,
>            CLOSURES_SweepSize([8, 16, 24, 27, 32, 36, 40, 45, 48, 50, 60, 64, 72], [8, 12, 16, 18, 20]))),
>             n -> not tools.agrees(rs, n, tools.random(rs, n)));
[  ]
gap> Filtered([1 .. CLOSURES_SweepSize(7, 4)], k -> not tools.agrees(rs, 2 ^ k, tools.cosets(k))
>   or Size(AutomorphismGroup(CirculantScheme(2 ^ k, tools.cosets(k)))) <> tools.cosetsOrder(k));
[  ]

# The method "structure" serves every circulant scheme, also where no full cycle is at hand
gap> Filtered([6, 8, 9, 10, 12, 15, 16, 18], n -> ForAny([1 .. 4], function(i)
>   C := CirculantScheme(n, tools.random(rs, n));
>   make := {} -> CoherentConfiguration(RelationMatrix(C ^ groups.perm(rs, n)));
>   D := [make(), make(), make(), make()];
>   H := Stabilizer(groups.bare(AutomorphismGroup(C)), 1);
>   repeat
>     g := groups.element(rs, AutomorphismGroup(C));
>     if CycleLength(g, 1) < n or Size(H) = 1 then
>       H := ClosureGroup(H, g);
>     fi;
>   until IsTransitive(H, [1 .. n]) or Random(rs, 1, 50) = 1;
>   return not IsCirculant(D[1])
>     or Set(D{[1, 2]}, X -> Size(ColorAutomorphismGroup(X : method := "structure")))
>        <> [Size(ColorAutomorphismGroup(C : method := "search"))]
>     or Size(AutomorphismGroup(D[3] : method := "structure")) <> Size(AutomorphismGroup(C))
>     or tools.induced(D[3], D[4], IsomorphismOfConfigurations(D[3], D[4] : method := "structure")) = fail
>     or (IsTransitive(H, [1 .. n]) and AutomorphismGroup(C)
>         <> AutomorphismGroup(OrbitalConfiguration(H) : method := "structure"));
> end));
[  ]
gap> STOP_TEST("properties/circulant.tst");
