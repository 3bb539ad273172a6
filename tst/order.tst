#@local rs, groups, orders, onSets, sizesOf, wr, G
gap> START_TEST("order.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/orders.g");;
gap> groups := CLOSURES_Groups;; orders := CLOSURES_Orders;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

gap> onSets := {G, k} -> Action(G, Combinations(MovedPoints(G), k), OnSets);;

# Long bases and large degrees against the formulas, from the usual generators and from random ones
gap> sizesOf := G -> Set([G,
>   Group(CLOSURES_Call("Size", "randomElements", MovedPoints(G), GeneratorsOfGroup(G), 1))],
>   H -> orders.byKernel(groups.shuffled(rs, H)));;
gap> wr := WreathProduct;;
gap> PositionsProperty([[wr(SymmetricGroup(40), SymmetricGroup(25)), Factorial(40) ^ 25 * Factorial(25)],
>   [wr(AlternatingGroup(5), SymmetricGroup(100)), 60 ^ 100 * Factorial(100)],
>   [wr(Group((1, 2)), SymmetricGroup(300)), 2 ^ 300 * Factorial(300)],
>   [wr(SymmetricGroup(4), PSL(2, 101)), 24 ^ 102 * Size(SL(2, 101)) / 2],
>   [wr(TransitiveGroup(12, 100), groups.paley(101)), Size(TransitiveGroup(12, 100)) ^ 101 * 5050],
>   [wr(DihedralGroup(IsPermGroup, 14), groups.paley(211)), 14 ^ 211 * 211 * 105],
>   [onSets(AlternatingGroup(100), 2), Factorial(100) / 2], [AlternatingGroup(3000), Factorial(3000) / 2],
>   [WreathProductProductAction(AlternatingGroup(12), Group((1, 2, 3))), (Factorial(12) / 2) ^ 3 * 3],
>   [SylowSubgroup(AlternatingGroup(128), 2), 2 ^ 126], [PGL(2, 3533), 3533 ^ 3 - 3533],
>   [PSL(10, 2), Size(SL(10, 2))], [PSU(3, 7), Size(SU(3, 7))],
>   [SuzukiGroup(IsPermGroup, 32), 32 ^ 2 * 31 * 1025]], pair -> sizesOf(pair[1]) <> [pair[2]]);
[  ]

# No function waits for a chain of GAP, and the group learns its size
gap> Filtered([IsTwoClosed, ClosureArity, G -> KClosure(G, 4), G -> NrKOrbits(G, 3),
>              G -> ExtendedCentralizer(G, G.1), G -> NrInvertingInvolutions(G, G.1),
>              InvolutionClassRepresentatives, G -> Index(TwoClosure(G), G)], function(func)
>   G := groups.bare(PGL(2, 127));
>   func(G);
>   return HasStabChainMutable(G) or not HasSize(G) or Size(G) <> 127 ^ 3 - 127;
> end);
[  ]
gap> STOP_TEST("order.tst");
