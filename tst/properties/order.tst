#@local rs, groups, orders, onSets
gap> START_TEST("properties/order.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/orders.g");;
gap> groups := CLOSURES_Groups;; orders := CLOSURES_Orders;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# GAP's libraries; the extended tests go on to degrees 16 and 1000
gap> Filtered(AllTransitiveGroups(NrMovedPoints, [2 .. 10]), G -> not orders.agree(G));
[  ]
gap> Filtered(AllPrimitiveGroups(NrMovedPoints, [11 .. 50]), G -> not orders.agree(G));
[  ]

# Random groups, mostly intransitive or imprimitive
gap> Filtered(List([1 .. 100], i -> groups.random(rs, Random(rs, 4, 60))), G -> not orders.agree(G));
[  ]
gap> Filtered(List([1 .. 40], i -> groups.subdirect(rs, [groups.transitive(rs, Random(rs, 2, 8))],
>                                                    Random(rs, 2, 12), Random(rs, 1, 4))),
>             G -> not orders.agree(G));
[  ]
gap> Filtered(List([1 .. 80], i -> orders.withTurns(rs, Random(rs, [2, 3, 5, 7]),
>                                                    groups.transitive(rs, Random(rs, 3, 8)))),
>             G -> not orders.agree(G));
[  ]
gap> Filtered(List([1 .. 15], i -> orders.randomSubgroup(rs, WreathProduct(
>          groups.transitive(rs, Random(rs, 2, 12)), PrimitiveGroup(Random(rs, 5, 11), 1)), 3)),
>             G -> not orders.agree(G));
[  ]
gap> onSets := {G, k} -> Action(G, Combinations(MovedPoints(G), k), OnSets);;
gap> Filtered(List([1 .. 12], i -> orders.randomSubgroup(rs,
>                    onSets(groups.transitive(rs, Random(rs, 8, 12)), Random(rs, 2, 3)), 3)),
>             G -> not orders.agree(G));
[  ]
gap> Filtered(List([1 .. 12], i -> orders.randomSubgroup(rs, WreathProductProductAction(
>          groups.transitive(rs, Random(rs, 5, 7)), groups.transitive(rs, Random(rs, 2, 3))), 3)),
>             G -> not orders.agree(G));
[  ]
gap> STOP_TEST("properties/order.tst");
