#@local regular, rs
gap> START_TEST("extended/regular.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/regular.g");;
gap> regular := CLOSURES_Regular;; rs := RandomSource(IsMersenneTwister, 1);;

# Against all classes of subgroups, on shuffled points
gap> Filtered(Concatenation(AllTransitiveGroups(NrMovedPoints, [8 .. 15], Size, [1 .. 300]),
>                           AllTransitiveGroups(NrMovedPoints, [16, 18, 20, 24], Size, [1 .. 48])),
>             G -> not regular.agrees(CLOSURES_Groups.shuffled(rs, G)));
[  ]

# Wreath products of symmetric groups
gap> Filtered([[4, 4], [4, 6], [4, 8], [6, 6], [4, 12], [2, 30], [5, 12]],
>             pair -> not CallFuncList(regular.agreesOnWreath, pair));
[  ]

# The numbers of groups, and the published numbers of skew braces
gap> Filtered(Union([2 .. 48], [60, 72, 120]),
>             n -> regular.countByAscent(SymmetricGroup(n)) <> NrSmallGroups(n));
[  ]
gap> List([16, 18, 24, 27, 36, 60], regular.skewBraces);
[ 1605, 49, 855, 101, 400, 418 ]
gap> STOP_TEST("extended/regular.tst");
