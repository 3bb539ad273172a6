#@local bare, m24, s6, state, G, H, C, huge, A, X, x
gap> START_TEST("inside.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> bare := CLOSURES_Groups.bare;;
gap> m24 := bare(MathieuGroup(24));; s6 := SymmetricGroup(6);;

# An answer knows its size, a base and its parent, and no group gets a chain from GAP
gap> state := State(GlobalMersenneTwister);;
gap> H := Closures.Stabilizer(m24, [1 .. 5], OnSets);;
gap> [HasSize(H), Size(H), HasBaseOfGroup(H), IsIdenticalObj(Parent(H), m24)];
[ true, 5760, true, true ]
gap> [HasStabChainMutable(m24), HasStabChainMutable(H), state = State(GlobalMersenneTwister)];
[ false, false, true ]
gap> H := Closures.Stabilizer(s6, 3);
Sym( [ 1, 2, 4, 5, 6 ] )
gap> IsIdenticalObj(Parent(H), s6);
true

# What a group has kept from another version is prepared again
gap> CLOSURES_Prepared(m24)[2] := "0.0.0 and some bytes";;
gap> Size(Closures.Stabilizer(m24, [1 .. 4], OnSets));
23040

# A domain before the object, and lists that are not plain
gap> Size(Closures.Stabilizer(s6, [1 .. 6], 1));
120
gap> Size(Closures.Stabilizer(s6, Combinations([1 .. 6], 2), [1, 2], OnSets));
48
gap> 1 ^ Closures.RepresentativeAction(s6, Domain([1 .. 6]), 1, 4, \^);
4
gap> Size(Closures.Stabilizer(s6, Enumerator(Combinations([1 .. 3], 2)), OnSetsSets));
36
gap> Size(Closures.Stabilizer(s6, EnumeratorSorted(Group((1, 2, 3, 4, 5))), OnSets));
20
gap> Closures.CanonicalImage(s6, ["", [7]], OnTuplesSets);
[ [  ], [ 7 ] ]

# Trivial groups, empty objects, and objects that cannot match
gap> List([Group(()), SymmetricGroup(1), TrivialSubgroup(s6)], G -> [
>   Size(Closures.Stabilizer(G, [], OnSets)), Closures.RepresentativeAction(G, 1, 2),
>   Closures.CanonicalImage(G, [2, 5], OnSets), Size(Closures.Normalizer(G, G)),
>   Size(Closures.Normalizer(s6, G)), Size(Closures.Centralizer(s6, G)),
>   Size(Closures.Intersection(G, s6)), Size(Closures.Intersection(G, G)),
>   Closures.IsConjugate(G, G, G), Closures.IsConjugate(s6, G, s6)]);
[ [ 1, fail, [ 2, 5 ], 1, 720, 720, 1, 1, true, false ],
  [ 1, fail, [ 2, 5 ], 1, 720, 720, 1, 1, true, false ],
  [ 1, fail, [ 2, 5 ], 1, 720, 720, 1, 1, true, false ] ]
gap> List([[[1, 2], [1, 2, 3], OnSets], [[1, 1], [1, 2], OnTuples], [1, (1, 2), OnPoints],
>   [[[1], []], [[], [1]], OnTuplesTuples], [[[], [1]], [[1]], OnSetsSets], [[()], [1], OnSets],
>   [[1], [7], OnSets], [(1, 7), (1, 8), OnPoints]],
>   case -> Closures.RepresentativeAction(s6, case[1], case[2], case[3]));
[ fail, fail, fail, fail, fail, fail, fail, fail ]
gap> [Closures.Intersection([]), Closures.Intersection(), Closures.Intersection([s6]) = s6];
[ [  ], [  ], true ]

# Points of any size that the group fixes
gap> huge := [10 ^ 6, 2 ^ 28, 2 ^ 31, 2 ^ 31 + 1, 2 ^ 32 - 1, 2 ^ 32, 2 ^ 200];;
gap> Set(huge, far -> Size(Closures.Stabilizer(s6, [[1, far], [2, far], [3, far + 1]], OnSetsSets)));
[ 12 ]
gap> Set(huge, far -> [1 ^ Closures.RepresentativeAction(s6, [1, far], [5, far], OnSets),
>   Closures.RepresentativeAction(s6, [1, far], [5, far + 1], OnSets),
>   Closures.CanonicalImage(s6, [1, far], OnSets) = Closures.CanonicalImage(s6, [4, far], OnSets),
>   Closures.CanonicalImage(s6, [1, far], OnSets)[2] = far]);
[ [ 5, fail, true, true ] ]
gap> List([[70000, (1, 70000)], [(1, 70000), 70000], [70001, (1, 70000) * (1, 70000)]],
>         x -> Size(Closures.Stabilizer(s6, x, OnTuples)));
[ 120, 120, 720 ]

# Cosets, also with groups among them
gap> C := Closures.Intersection(RightCoset(s6, (6, 7)), SymmetricGroup([2 .. 7]), AlternatingGroup(7));;
gap> [IsRightCoset(C), Size(C), 6 ^ (Representative(C) ^ -1) <> 7, 7 ^ Representative(C)];
[ true, 60, false, 6 ]
gap> Closures.Intersection([RightCoset(s6, (6, 7)), RightCoset(s6, (5, 7))]);
[  ]

# Graphs keep their labels and colors, and configurations the numbers of their relations
gap> A := ColoredGraph([["a", "b"], ["b", "c"]]);;
gap> List([[["c", "b"], ["b", "a"]], [["d", "b"], ["b", "a"]], NullMat(3, 3)],
>         mat -> Closures.RepresentativeAction(SymmetricGroup(2), A, ColoredGraph(mat)));
[ (1,2), fail, fail ]
gap> X := OrbitalConfiguration(Group((1, 2, 3, 4, 5)));;
gap> List([SymmetricGroup(5), AlternatingGroup(5)], G -> [Size(Closures.Stabilizer(G, X)),
>         Closures.RepresentativeAction(G, X, X ^ (2, 3, 5, 4)) <> fail]);
[ [ 5, true ], [ 5, false ] ]

# Large inputs. In the first two, the arcs would take more than the memory limit
gap> SetClosuresMemoryLimit(10 ^ 8);
gap> G := CLOSURES_Groups.paley(10009);;
gap> X := OrbitalConfiguration(Group(G.1, G.2 ^ 12));;
gap> [Size(Closures.Stabilizer(G, X)), X ^ Closures.RepresentativeAction(G, X, X ^ G.2) = X ^ G.2];
[ 4173753, true ]
gap> Size(Closures.Stabilizer(DihedralGroup(IsPermGroup, 20018),
>                             RelationGraph(OrbitalConfiguration(G), [1])));
20018
gap> SetClosuresMemoryLimit(0);
gap> G := CLOSURES_Groups.paley(1009);;
gap> Closures.RepresentativeAction(G, OrbitalConfiguration(G), OrbitalConfiguration(G) ^ (1, 2));
fail
gap> X := JohnsonConfiguration(100, 2);;
gap> x := Filtered([1 .. 4950], y -> RelationOfPair(X, 1, y) = 1);;
gap> Size(Stabilizer(AutomorphismGroup(X), x, OnSets)) = 2 * Factorial(98);
true
gap> Size(Closures.Stabilizer(Group(PermList([1 .. 10 ^ 5] mod 10 ^ 5 + 1)), [4, 8 .. 10 ^ 5], OnSets));
25000

# The option `method`, and the line of InfoClosures
gap> SetInfoLevel(InfoClosures, 1);
gap> Size(Closures.Stabilizer(m24, [1 .. 5], OnSets : method := "search"));
#I  Closures.Stabilizer: degree 24, by backtrack search
5760
gap> SetInfoLevel(InfoClosures, 0);
gap> Closures.CanonicalImage(m24, [1 .. 5], OnSets : method := "structure");
Error, Closures.CanonicalImage: the method "structure" needs a solvable group, and an object that colors only points and pairs
gap> CLOSURES_Processes.dropOptions();
gap> Closures.Normalizer(m24, m24 : method := "fast");
Error, Closures.Normalizer: <method> must be "search" or "structure" (not the string "fast")
gap> CLOSURES_Processes.dropOptions();

# Errors
gap> Closures.Stabilizer(s6, (1, 2), OnRight);
Error, Closures.Stabilizer: <action> must be one of OnPoints, OnSets, OnTuples, OnPairs, OnSetsSets, OnSetsDisjointSets, OnSetsTuples, OnTuplesSets, OnTuplesTuples (not another function)
gap> Closures.Stabilizer(s6, [1, 2]);
Error, Closures.Stabilizer: <x> must be a point, a permutation, a permutation group, a colored graph or a coherent configuration (not the list [ 1, 2 ])
gap> Closures.Stabilizer(s6, [2, 1], OnSets);
Error, Closures.Stabilizer: <x> must be a set of points or permutations, but <x> is not strictly sorted
gap> Closures.RepresentativeAction(s6, [[1, 2]], [[1, 2], [3, 3]], OnSetsSets);
Error, Closures.RepresentativeAction: <y> must be a set of sets of points or permutations, but <y>[2] is not strictly sorted
gap> Closures.CanonicalPerm(s6, [[1], [2, 0]], OnTuplesTuples);
Error, Closures.CanonicalPerm: <x> must be a list of lists of points or permutations, but <x>[2][2] is the integer 0
gap> Closures.Stabilizer(s6, [1, 2, 3], OnPairs);
Error, Closures.Stabilizer: <x> must be a list of two points or permutations, but <x> has length 3
gap> Closures.Stabilizer(s6, [1 .. 2 ^ 29], OnSets);
Error, Closures.Stabilizer: <x> must be a set of points or permutations, but <x> is too long: all its lists together may have 2^28 entries
gap> Closures.Stabilizer(s6, ListWithIdenticalEntries(10 ^ 6, [1 .. 10 ^ 6]), OnTuplesSets);
Error, Closures.Stabilizer: <x> must be a list of sets of points or permutations, but <x> is too long: all its lists together may have 2^28 entries
gap> Closures.Stabilizer(s6);
Error, Closures.Stabilizer: too few arguments
gap> Closures.Stabilizer(s6, 1, OnPoints, 1);
Error, Closures.Stabilizer: too many arguments
gap> Closures.Stabilizer(s6, A);
Error, Closures.Stabilizer: <G> must move only the points of <x>, which are 1 to 2
gap> Closures.CanonicalImage(s6, s6);
Error, Closures.CanonicalImage: <x> must be a point, a permutation, a colored graph or a coherent configuration (not a permutation group)
gap> Closures.IsConjugate(s6, s6, (1, 2));
Error, Closures.IsConjugate: <y> must be of the same kind as <x> (not a permutation)
gap> Closures.Centralizer(s6, 1);
Error, Closures.Centralizer: <x> must be a permutation or a permutation group (not the integer 1)
gap> Closures.Intersection(s6, [1, 2]);
Error, Closures.Intersection: operand 2 must be a permutation group or a right coset of one (not the list [ 1, 2 ])
gap> Closures.Normalizer(DihedralGroup(8), s6);
Error, Closures.Normalizer: <G> must be a permutation group (not a pc group); if it is finite, use Image(IsomorphismPermGroup(<G>), <G>)
gap> Closures.Overload(fail);
Error, Closures.Overload: <bool> must be true or false (not the value 'fail')

# Large alternating groups need no chain, even where their first random elements mix badly
gap> ForAll([643, 837, 913], n -> Size(Closures.Normalizer(SymmetricGroup(n),
>                                      bare(AlternatingGroup(n)))) = Factorial(n));
true
gap> Size(Closures.Stabilizer(AlternatingGroup(5000), [1 .. 2500], OnSets))
>    = Factorial(2500) ^ 2 / 2;
true
gap> STOP_TEST("inside.tst");
