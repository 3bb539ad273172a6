gap> START_TEST("properties/total.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/total.g");;

# The reduction against the exhaustive search, and the two sources of subgroups against each other
gap> Filtered(Concatenation(IdsOfAllSmallGroups([2 .. 15]), [[16, 3], [16, 13], [18, 4], [24, 12]]),
>             id -> not CLOSURES_Total.agrees(SmallGroup(id)));
[  ]
gap> Filtered([[16, 11], [24, 3], [32, 49], [36, 10], [60, 5], [72, 40]],
>      id -> CLOSURES_Total.fromAbove(SmallGroup(id)) <> TotalClosureNumber(SmallGroup(id)));
[  ]
gap> STOP_TEST("properties/total.tst");
