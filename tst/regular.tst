#@local regular, G, found
gap> START_TEST("regular.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/regular.g");;
gap> regular := CLOSURES_Regular;;

# The trivial group, an intransitive one, a regular one, and points that are not the first
gap> List(RegularSubgroupsUpToConjugacy(Group(())), Size);
[ 1 ]
gap> RegularSubgroupsUpToConjugacy(Group((1, 2), (3, 4)));
[  ]
gap> RegularSubgroupsUpToConjugacy(Group((2, 5, 7))) = [Group((2, 5, 7))];
true
gap> ForAll([SymmetricGroup([3, 5, 8, 70]), AlternatingGroup([2, 4, 6, 9]),
>            Group((3, 5, 8, 70), (3, 8))], regular.agrees);
true

# The subgroups know their parent and their size
gap> G := MathieuGroup(12);; found := RegularSubgroupsUpToConjugacy(G);;
gap> ForAll(found, R -> IsIdenticalObj(Parent(R), G) and HasSize(R) and IsSubset(G, R));
true

# The groups of the Petersen, Hall-Janko and Higman-Sims graphs, and of cubes
gap> regular.count(regular.johnson(5, 2));
0
gap> List([1209600, 88704000], size -> regular.count(regular.primitive(100, size)));
[ 2, 4 ]
gap> List([2 .. 5], length -> regular.count(regular.hamming(length, 2)));
[ 2, 4, 14, 45 ]

# Groups that are not solvable: a simple one on pairs of points, and one with a center
gap> G := WreathProduct(SymmetricGroup(2), SymmetricGroup(30));;
gap> Number(RegularSubgroupsUpToConjugacy(G), IsPerfectGroup);
1
gap> G := regular.holomorph(SL(2, 5));;
gap> Number(RegularSubgroupsUpToConjugacy(G), IsPerfectGroup);
2

# Errors
gap> RegularSubgroupsUpToConjugacy(3);
Error, RegularSubgroupsUpToConjugacy: <G> must be a permutation group (not the integer 3)
gap> RegularSubgroupsUpToConjugacy(Group(PermList(Concatenation([2 .. 10 ^ 6 + 1], [1]))));
Error, RegularSubgroupsUpToConjugacy: <G> must move at most 10^6 points
gap> RegularSubgroupsUpToConjugacy(SymmetricGroup(512));
Error, RegularSubgroupsUpToConjugacy: <G> must not be symmetric or alternating of degree 512, since there are more than a million groups of that order
gap> STOP_TEST("regular.tst");
