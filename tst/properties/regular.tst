#@local regular, rs, small
gap> START_TEST("properties/regular.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/regular.g");;
gap> regular := CLOSURES_Regular;; rs := RandomSource(IsMersenneTwister, 1);;

# Against all classes of subgroups, on shuffled points
gap> small := {degrees, most} -> AllTransitiveGroups(NrMovedPoints, degrees, Size, [1 .. most]);;
gap> Filtered(Concatenation(small([2 .. 9], 32), small(12, 24)),
>             G -> not regular.agrees(CLOSURES_Groups.shuffled(rs, G)));
[  ]

# A symmetric group has one class for each group of that order, and an alternating group as many
# as the holomorphs tell
gap> List([4, 6, 8, 9, 12], n -> regular.countByAscent(SymmetricGroup(n)) = NrSmallGroups(n));
[ true, true, true, true, true ]
gap> Filtered([3 .. 10], n -> regular.countByAscent(AlternatingGroup(n))
>                             <> regular.count(AlternatingGroup(n)));
[  ]

# In a wreath product of symmetric groups, one for each group with a subgroup of the size of a block
gap> Filtered([[2, 4], [4, 2], [3, 4], [4, 3], [2, 6]],
>             pair -> not CallFuncList(regular.agreesOnWreath, pair));
[  ]

# The published numbers of skew braces
gap> List([4, 6, 8, 9, 10, 12], regular.skewBraces);
[ 4, 6, 47, 4, 6, 38 ]

# A simple group, acting from both sides, has the two sides and the products of A4 and C5
gap> SortedList(List(RegularSubgroupsUpToConjugacy(regular.primitive(60, 3600)), IdGroup));
[ [ 60, 5 ], [ 60, 5 ], [ 60, 9 ], [ 60, 9 ] ]
gap> STOP_TEST("properties/regular.tst");
