#@local inside, sweep
gap> START_TEST("extended/inside.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/inside.g");;
gap> inside := CLOSURES_Inside;;
gap> sweep := {seeds, faults} ->
>      Concatenation(List(seeds, seed -> faults(RandomSource(IsMersenneTwister, seed))));;

# More of the random problems of tst/properties/inside.tst
gap> sweep([101 .. 400], rs -> inside.faultsByDefinition(rs, 1000));
[  ]
gap> sweep([101 .. 400], rs -> inside.faultsByLibrary(rs, 40, 12));
[  ]
gap> sweep([101 .. 400], rs -> inside.faultsOnSubgroup(rs, 40));
[  ]
gap> sweep([101 .. 400], rs -> inside.faultsOfMethods(rs, 40));
[  ]

# The degrees and numbers of the transitive groups whose normalizer is not that of GAP's library
gap> Concatenation(List([2 .. 16], n -> Filtered(List([1 .. NrTransitiveGroups(n)], i -> [n, i]),
>      id -> not inside.hasLibraryNormalizer(TransitiveGroup(n, id[2]), n))));
[  ]
gap> STOP_TEST("extended/inside.tst");
