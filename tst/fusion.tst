#@local cyclic, C, mathon
gap> START_TEST("fusion.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;

# The numbers of Schur rings over Z_n: to 24 by exhaustive search, 30 by COCO, and
# the larger ones from Misseldine, arXiv:1508.03757
gap> cyclic := n -> OrbitalConfiguration(CyclicGroup(IsPermGroup, n));;
gap> List(Concatenation([1 .. 24], [27, 30, 32, 49, 64, 81]), n -> Length(FusionsOfConfiguration(cyclic(n))));
[ 1, 1, 2, 3, 3, 7, 4, 10, 7, 10, 4, 32, 6, 13, 21, 37, 5, 42, 6, 47, 27, 13, 4, 172, 25, 147, 151, 21, 657, 92 ]

# Thin schemes with many relations that are not symmetric, against COCO's sub, which leaves out
# the two extremes
gap> List([[16, 3], [18, 3], [20, 1], [20, 3], [21, 1], [24, 3], [24, 4], [27, 3], [27, 4], [28, 1]],
>         id -> Length(FusionsOfConfiguration(CayleyConfiguration(SmallGroup(id)))) - 2);
[ 647, 231, 137, 152, 141, 385, 1079, 1267, 448, 287 ]

# Schur rings over the four-group, and schemes on 5 points from the discrete configuration
gap> C := OrbitalConfiguration(Group((1, 2)(3, 4), (1, 3)(2, 4)));;
gap> List([fail, "color", "algebraic"], x -> Length(FusionsOfConfiguration(C : upTo := x)));
[ 5, 3, 3 ]
gap> Collected(List(FusionsOfConfiguration(OrbitalConfiguration(Group(()), 5)), Length));
[ [ 2, 1 ], [ 3, 6 ], [ 5, 6 ] ]

# A fusion at degree 10^4 has no matrix
gap> C := FusedConfiguration(CyclotomicScheme(GF(10009), 4), [[0], [1], [2], [3], [4]]);;
gap> C := FusedConfiguration(C, FusionsOfConfiguration(C : rank := 3)[1]);;
gap> [Size(AutomorphismGroup(C)), StronglyRegularParameters(C)];
[ 50085036, [ 10009, 5004, 2501, 2502 ] ]

# A power map of Mathon's scheme permutes relations of different valencies. The count must not
# depend on their numbers; rust/core/tests/fusions.rs confirms it by exhaustive search
gap> mathon := function(a, b)
>   local vectors;
>   vectors := Filtered(Elements(GF(8) ^ 2), v -> not IsZero(v));
>   return CoherentConfiguration(List(vectors, u -> List(vectors, function(v)
>     if u = v then
>       return 0;
>     elif IsZero(Determinant([u, v])) then
>       return 3;
>     elif IsOne(Determinant([u, v])) then
>       return a;
>     fi;
>     return b;
>   end)));
> end;;
gap> C := OrbitalConfiguration(Group((1, 2)(3, 4), (1, 3)(2, 4)));;
gap> List([mathon(1, 2), mathon(2, 1)], M -> Length(FusionsOfConfiguration(DirectProductOfConfigurations(M, C))));
[ 304, 304 ]

# Bad input
gap> FusedConfiguration(cyclic(5), [[1, 2]]);
Error, FusedConfiguration: <partition> is no fusion; with its classes as relations, the transposition axiom fails: relation 1 holds [1, 2] and [1, 3], whose transposes lie in different relations
gap> FusionsOfConfiguration(rec(transposed := [0, 1], numbers := [[0, 0, 0, 1]]));
Error, FusionsOfConfiguration: <X> has wrong intersection numbers: relation 1 has no valency
gap> STOP_TEST("fusion.tst");
