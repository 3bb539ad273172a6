#@local rs, groups, tools, C, G, g, H
gap> START_TEST("circulant.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> tools := CLOSURES_Circulants;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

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

# Layers that are not affine. The twist leaves a scheme that is not Schurian.
gap> tools.agrees(rs, 225, tools.linked(3, 2, 5, 2, 2, 1));
true
gap> C := List([1, 3], twist -> CirculantScheme(4225, tools.linked(5, 2, 13, 2, 4, twist)));;
gap> List(C, IsSchurian);
[ true, false ]
gap> List(C, X -> Size(AutomorphismGroup(X)))
>    = List([1, 3], t -> tools.linkedOrder(5, 2, 13, 2, 4, t));
true
gap> IsomorphismOfConfigurations(C[1], C[2]);
fail

# A Schur ring of the least order that is not Schurian
gap> H := [[2, 34, 38, 70], [3, 9, 27, 33, 51, 57], [4, 32, 40, 68], [6, 66], [8, 28, 44, 64]];;
gap> [IsSchurian(CirculantScheme(72, H)), tools.agrees(rs, 72, H)];
[ false, true ]

# The route of isomorphisms, also between schemes with the same valencies and orders
gap> C := CirculantScheme(2 ^ 12, tools.cosets(12));;
gap> H := List([2, 4], unit -> CirculantScheme(217, [List([0 .. 2],
>   i -> ChineseRem([7, 31], [unit ^ i, 5 ^ i]))]));;
gap> SetInfoLevel(InfoClosures, 1);
gap> Size(ColorAutomorphismGroup(C)) / tools.cosetsOrder(12);
#I  AutomorphismGroup: degree 4096, by the algorithm for circulant schemes
#I  ColorAutomorphismGroup: degree 4096, by the algorithm for circulant schemes
1024
gap> [IsomorphismOfConfigurations(H[1], H[2]),
>     IsomorphismOfConfigurations(H[1], H[2] : method := "search")];
#I  AutomorphismGroup: degree 217, by the algorithm for circulant schemes
#I  AutomorphismGroup: degree 217, by the algorithm for circulant schemes
#I  IsomorphismOfConfigurations: degree 217, by the algorithm for circulant schemes
#I  IsomorphismOfConfigurations: degree 217, by backtrack search
[ fail, fail ]
gap> SetInfoLevel(InfoClosures, 0);

# A primitive scheme of composite degree
gap> IsCirculant(CyclotomicScheme(GF(2 ^ 14), 3));
false

# Bad input
gap> C := CoherentConfiguration(RelationMatrix(CayleyConfiguration(SymmetricGroup(3))));;
gap> AutomorphismGroup(C : method := "structure");
Error, AutomorphismGroup: the method "structure" needs a circulant scheme, or a known 3/2-transitive group of automorphisms
gap> CLOSURES_Processes.dropOptions();
gap> CirculantScheme(8, [1, 2]);
Error, CirculantScheme: <sets> must be a list of lists of integers (not the list [ 1, 2 ])
gap> PrimitiveFlags(OrbitalConfiguration(Group((1, 2)), 3));
Error, PrimitiveFlags: <X> must be circulant, of degree at most 2^25
gap> STOP_TEST("circulant.tst");
