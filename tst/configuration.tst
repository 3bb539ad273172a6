#@local C, groups, printed
gap> START_TEST("configuration.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;

# The example on 8 points in Miyamoto's section 1
gap> C := OrbitalConfiguration(Group((5, 6)(7, 8), (1, 3, 2, 4)(5, 8, 6, 7),
>                                    (1, 6, 2, 5)(3, 8, 4, 7)));
<association scheme of degree 8 and rank 6>
gap> Display(C);
0 1 2 3 4 4 5 5
1 0 3 2 4 4 5 5
3 2 0 1 5 5 4 4
2 3 1 0 5 5 4 4
4 4 5 5 0 1 2 3
4 4 5 5 1 0 3 2
5 5 4 4 3 2 0 1
5 5 4 4 2 3 1 0
gap> [IsSymmetric(C), Size(AutomorphismGroup(CoherentConfiguration(RelationMatrix(C))))];
[ false, 16 ]

# No matrix at a large degree
gap> C := OrbitalConfiguration(groups.paley(100049));
<association scheme of degree 100049 and rank 3>
gap> [Valencies(C), IntersectionMatrices(C)[2][2], IsPrimitive(C), IsCommutative(C)];
[ [ 1, 50024, 50024 ], [ 50024, 25011, 25012 ], true, true ]
gap> SetClosuresMemoryLimit(2 ^ 30);
gap> RelationMatrix(C);
Error, RelationMatrix: this computation needs more than the memory limit of 1073741824 bytes
gap> OrbitalConfiguration(Group((1, 2)), 10 ^ 6);
Error, OrbitalConfiguration: this computation needs more than the memory limit of 1073741824 bytes
gap> SetClosuresMemoryLimit(0);

# What is printed reads back
gap> printed := function(obj)
>   local text;
>   text := "";
>   PrintTo(OutputTextString(text, true), obj);
>   return text;
> end;;
gap> C := OrbitalConfiguration(Group((1, 2, 3, 4)), 5);;
gap> ForAll([C, (C ^ (1, 5)) ^ (2, 3), OrbitalConfiguration(Group([], ())),
>            CoherentConfiguration([[1, 0], [0, 1]])],
>           C -> EvalString(printed(C)) = C);
true

# Quotients and restrictions
gap> C := OrbitalConfiguration(WreathProduct(Group((1, 2, 3)), SymmetricGroup(4)));;
gap> QuotientConfiguration(C, [0, 1, 2]) = OrbitalConfiguration(SymmetricGroup(4));
true
gap> RelationMatrix(RestrictedConfiguration(C, [6, 5, 4]));
[ [ 0, 2, 1 ], [ 1, 0, 2 ], [ 2, 1, 0 ] ]
gap> QuotientConfiguration(C, [0, 1]);
Error, QuotientConfiguration: <parabolic> must be an equivalence, but it lacks the relation 2
gap> QuotientConfiguration(C, [9]);
Error, QuotientConfiguration: <parabolic> must be a list of relations from 0 to 3 (not the list [ 9 ])
gap> RestrictedConfiguration(C, [1, 1]);
Error, RestrictedConfiguration: <points> must be non-empty and without repeats (not the list [ 1, 1 ])
gap> RestrictedConfiguration(C, [1, 2]);
Error, RestrictedConfiguration: the restriction to <points> is not coherent: the regularity axiom fails: relation 0 holds [1, 1] and [2, 2], which are joined by 1 and 0 paths through the relations 1 and 2

# Each axiom
gap> CoherentConfiguration([[0, 0], [0, 0]]);
Error, CoherentConfiguration: <mat> is not coherent: the diagonal axiom fails: relation 0 holds both [1, 1] and [1, 2]
gap> CoherentConfiguration([[0, 1, 1], [1, 0, 2], [2, 2, 0]]);
Error, CoherentConfiguration: <mat> is not coherent: the transposition axiom fails: relation 1 holds [1, 2] and [1, 3], whose transposes lie in different relations
gap> CoherentConfiguration([[0, 1, 2], [1, 0, 1], [2, 1, 0]]);
Error, CoherentConfiguration: <mat> is not coherent: the regularity axiom fails: relation 0 holds [1, 1] and [2, 2], which are joined by 1 and 2 paths through the relations 1 and 1
gap> CoherentConfiguration([[1, 4000000000], [4000000000, 1]]);
Error, CoherentConfiguration: <mat> is not coherent: the relations must count from 0 without gaps, but 0 is missing

# Other bad input
gap> CoherentConfiguration([]);
Error, CoherentConfiguration: <mat> must be a square matrix with at least one row (not the list [ ])
gap> CoherentConfiguration([[0, 1], [1]]);
Error, CoherentConfiguration: <mat> must be square, but row 2 is not a list of 2 entries
gap> CoherentConfiguration([[0, 1], [-1, 0]]);
Error, CoherentConfiguration: <mat>[2][1] must be a relation number from 0 (not the integer -1)
gap> OrbitalConfiguration(Group((1, 5)), 4);
Error, OrbitalConfiguration: <n> must be an integer from 5 to 2^28 (not the integer 4)
gap> IntersectionNumber(C, 0, 4, 0);
Error, IntersectionNumber: <j> must be a relation from 0 to 3 (not the integer 4)
gap> C ^ (1, 13);
Error, ^: <g> must move only the points of <X>, which are 1 to 12
gap> STOP_TEST("configuration.tst");
