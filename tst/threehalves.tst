#@local rs, groups, oracles, G, F, z, C, D, g, x, gens
gap> START_TEST("threehalves.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> oracles := CLOSURES_Oracles;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# Recognition by the definition, and the routes at small degrees
gap> Filtered(Concatenation(AllTransitiveGroups(NrMovedPoints, [2 .. 10]),
>                           AllPrimitiveGroups(NrMovedPoints, [21, 25, 28, 49])), function(G)
>   x := Set(OrbitLengths(Stabilizer(G, 1), [2 .. NrMovedPoints(G)]));
>   return IsThreeHalvesTransitive(G) <> (Length(x) = 1 and x[1] > 1)
>     or (IsThreeHalvesTransitive(G) and not oracles.routesAgree(G));
> end);
[  ]
gap> List([Group(()), Group((1, 2, 3)(4, 5, 6), (1, 2)(4, 5))], IsThreeHalvesTransitive);
[ false, false ]
gap> List([AffineSemilinearGroup(2), AffineSemilinearGroup(64), PassmanGroup(3), PassmanGroup(9)],
>         G -> Size(groups.bare(G)) / Size(G));
[ 1, 1, 1, 1 ]

# Each route above degree 13^4
gap> SetInfoLevel(InfoClosures, 1);
gap> F := DicksonNearField(173, 2);;
gap> z := Z(173 ^ 2);;
gap> G := groups.shuffled(rs, NearFieldAffineGroup(F, [z ^ 86, z ^ 43]));;
gap> Size(TwoClosure(G)) / 173 ^ 2;
#I  TwoClosure: degree 29929, by embedding in a semilinear group
1392
gap> gens := GeneratorsOfGroup(PassmanGroup(173));;
gap> C := TwoClosure(Group(gens[1], gens[2] * gens[3], gens[4]));;
#I  TwoClosure: degree 29929, by embedding in a Passman group
gap> [Size(C) / 173 ^ 2, gens[2] in C];
[ 688, true ]
gap> IsTwoClosed(groups.paley(100049));
#I  TwoClosure: degree 100049, by the theorem on Frobenius groups
true
gap> SetInfoLevel(InfoClosures, 0);
gap> oracles.routesAgree(G);
true

# Isomorphisms above degree 13^4
gap> C := CyclotomicScheme(GF(2 ^ 16), 3);;
gap> Size(ColorAutomorphismGroup(C : method := "structure")) = 2 ^ 16 * 65535 * 16;
true
gap> D := C ^ groups.perm(rs, 2 ^ 16);;
gap> C ^ IsomorphismOfConfigurations(C, D, () : method := "structure") = D;
true
gap> C := CyclotomicScheme(GF(100049), 4);;
gap> List([[0, 1, 2, 3, 4], [0, 2, 1, 3, 4]],
>         psi -> IsomorphismOfConfigurations(C, C, psi) = fail);
[ false, true ]

# The normalizers of a Passman group, and of the quaternion group in GL(2, p)
gap> z := Z(173);;
gap> G := CLOSURES_AffineGroup("", [[[0, -1], [1, 0]] * z ^ 0, [[1, 0], [0, -1]] * z ^ 43], 8);;
gap> List([PassmanGroup(173), G], function(G)
>   C := OrbitalConfiguration(G);
>   g := IsomorphismOfConfigurations(C, C ^ (1, 2, 3));
>   return [Size(ColorAutomorphismGroup(C)) / 173 ^ 2,
>           Number(GeneratorsOfGroup(G), x -> not (x ^ g) ^ (1, 3, 2) in TwoClosure(G))];
> end) = [[2 * 172 ^ 2, 0], [24 * 172, 0]];
true

# IMBED
gap> ForAll([1 .. 20], function(i)
>   gens := GeneratorsOfGroup(groups.transitive(rs, 12));
>   g := groups.perm(rs, 12);
>   return ConjugatorOfGenerators(gens, OnTuples(gens, g), 1, 1 ^ g) = g;
> end);
true
gap> ConjugatorOfGenerators([(1, 2, 3, 4)], [(1, 2)], 1, 1);
fail
gap> ConjugatorOfGenerators([(1, 2)], [(1, 2)(3, 4)], 1, 1);
fail
gap> ConjugatorOfGenerators([(1, 2)(3, 4)], [(1, 2)(3, 4)], 1, 1);
Error, ConjugatorOfGenerators: <gens> must move only the orbit of <a>

# Outside the theorems
gap> TwoClosure(PrimitiveGroup(10, 1) : method := "structure");
Error, TwoClosure: the method "structure" does not apply to <G>
gap> CLOSURES_Processes.dropOptions();
gap> ColorAutomorphismGroup(OrbitalConfiguration(Group((1, 2)), 3) : method := "structure");
Error, ColorAutomorphismGroup: the method "structure" needs a circulant scheme, or the scheme of a 3/2-transitive group
gap> CLOSURES_Processes.dropOptions();
gap> PassmanGroup(8);
Error, PassmanGroup: <q> must be an odd prime power below 2^14 (not the integer 8)
gap> STOP_TEST("threehalves.tst");
