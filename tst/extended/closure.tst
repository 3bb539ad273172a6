#@local rs, groups, oracles
gap> START_TEST("extended/closure.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/expressions.g");;
gap> groups := CLOSURES_Groups;;
gap> oracles := CLOSURES_Oracles;;
gap> rs := RandomSource(IsMersenneTwister, 2);;

# The library
gap> List([17, 18], oracles.transitiveCounts);
[ [ 17, 10, 5, 2134124568576255 ], [ 18, 983, 93, 25628235668664174 ] ]
gap> Filtered(AllTransitiveGroups(NrMovedPoints, [13 .. 16]),
>             G -> not oracles.agreesWithLibrary(G));
[  ]
gap> Filtered(AllPrimitiveGroups(NrMovedPoints, [37 .. 100]),
>             G -> not oracles.agreesWithLibrary(G));
[  ]

# nauty
gap> Filtered(List([1 .. 3000], i -> groups.random(rs, Random(rs, 4, 48))),
>             G -> not oracles.agreesWithNauty(G));
[  ]
gap> Filtered(List([1 .. 100], i -> groups.gadgets(rs, Random(rs, 3, 16),
>                                                  Random(rs, 2, 8))),
>             G -> not oracles.agreesWithNauty(G));
[  ]
gap> Filtered(AllPrimitiveGroups(NrMovedPoints, [101 .. 175], Transitivity, 1),
>             G -> not oracles.agreesWithNauty(groups.shuffled(rs, G)));
[  ]
gap> Filtered([1001 .. 1400], seed -> not oracles.agreesQuicklyWithNauty(
>                                         CLOSURES_Expressions.draw(seed, 10, 199).group));
[  ]
gap> STOP_TEST("extended/closure.tst");
