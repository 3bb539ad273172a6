#@local groups, rs, board, triangle, C, D, G
gap> START_TEST("symmetry.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/configurations.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# Thin schemes against their groups. Small inputs are tested in properties/symmetry.tst
gap> CLOSURES_Configurations.checkThinSchemes(rs, [16, 27, 32]);
[ true, true, true ]

# A discrete configuration
gap> C := OrbitalConfiguration(Group(()), 200);;
gap> Size(ColorAutomorphismGroup(C)) = Factorial(200)
>    and CLOSURES_Configurations.isCarried(IsomorphismOfConfigurations(C, C ^ (1, 2, 3)),
>                                          C, C ^ (1, 2, 3));
true

# The affine plane of order 7: every permutation of the 8 directions is an
# algebraic automorphism, and those of PGL(2, 7) are induced
gap> board := Tuples(AsSet(GF(7)), 2);;
gap> C := CoherentClosure(List(board, v -> List(board, w -> Set(GF(7), c -> c * (v - w)))) : labels);;
gap> [Size(AlgebraicAutomorphismGroup(C)), Size(ColorAutomorphismGroup(C))]
>    = [Factorial(8), 49 * Size(GL(2, 7))];
true

# The 2-closure, also without a matrix
gap> G := groups.paley(10009);;
gap> C := OrbitalConfiguration(G);;
gap> IsIdenticalObj(AutomorphismGroup(C), TwoClosure(G));
true
gap> Size(ColorAutomorphismGroup(C)) = 10009 * 10008;
true
gap> D := C ^ groups.perm(rs, 10009);;
gap> C ^ IsomorphismOfConfigurations(C, D, ()) = D;
true

# Bad input
gap> triangle := OrbitalConfiguration(Group((1, 2, 3)));;
gap> IsomorphismOfConfigurations(triangle, 1);
Error, IsomorphismOfConfigurations: <Y> must be a coherent configuration (not the integer 1)
gap> IsomorphismOfConfigurations(triangle, triangle, [0, 1, 1]);
Error, IsomorphismOfConfigurations: <psi> must be a permutation of the relations, or a list of distinct relations (not the list [ 0, 1, 1 ])
gap> IsomorphismOfConfigurations(triangle, triangle, [0, 1]);
Error, IsomorphismOfConfigurations: <psi> must give an image to each of the 3 relations
gap> STOP_TEST("symmetry.tst");
