#@local found, expected, rs, shuffled, ids, direct
gap> START_TEST("extensions.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;

# Point stabilizers on shuffled points give their group back. Only 7:3 has two extensions
gap> rs := RandomSource(IsMersenneTwister, 16);;
gap> shuffled := G -> Group(OnTuples(GeneratorsOfGroup(G),
>                                    Random(rs, SymmetricGroup(LargestMovedPoint(G)))));;
gap> ids := groups -> SortedList(List(groups,
>                                     K -> PrimitiveIdentification(Group(GeneratorsOfGroup(K)))));;
gap> Filtered(AllPrimitiveGroups(NrMovedPoints, [9 .. 33], Transitivity, [2 .. 5]), K ->
>   ids(TransitiveExtensions(shuffled(Stabilizer(K, NrMovedPoints(K))))) <> ids([K]));
[  ]
gap> List(TransitiveExtensions(shuffled(Stabilizer(PrimitiveGroup(65, 6), 65))),
>         K -> Size(Group(GeneratorsOfGroup(K))));
[ 29120 ]

# The direct search agrees with the route through superschemes
gap> Filtered(AllTransitiveGroups(NrMovedPoints, [4 .. 10]), function(G)
>   G := shuffled(G);
>   return ids(TransitiveExtensions(G)) <> ids(TransitiveExtensions(G : method := "search"));
> end);
[  ]

# It agrees with the near-fields on regular groups, whose normalizers are large
gap> direct := G -> List(CLOSURES_Call("test", "extensionSwaps", [[1 .. Size(G) + 1],
>   GeneratorsOfGroup(G), Size(G)], fail), swap -> ClosureGroup(G, swap));;
gap> Filtered(List(AllSmallGroups([4 .. 15]), G -> shuffled(Action(G, AsSet(G), OnRight))),
>             G -> ids(direct(G)) <> ids(TransitiveExtensions(G)));
[  ]

# It agrees with the table of extensions of superschemes: each extension lies in one of their
# groups, and each such group of the right order whose orbits are the parts is one
gap> PositionsProperty(CLOSURES_Groups.read("extensions.g"), function(case)
>   found := TransitiveExtensions(case[1]);
>   expected := Size(case[1]) * (case[2] + 1);
>   return (found <> [] and not ForAny(case[5], details -> details[1] mod expected = 0))
>     or (found = [] and ForAny(case[5], details -> details[1] = expected and details[2]));
> end);
[  ]

# A7 lies inside the automorphism group of its extension
gap> List(TransitiveExtensions(Stabilizer(PrimitiveGroup(15, 1), 15) : method := "search"), Size);
[ 2520 ]

# Bad input
gap> TransitiveExtensions(Group((1, 2), (3, 4)));
Error, TransitiveExtensions: <G> must be transitive on [1 .. 4]
gap> STOP_TEST("extensions.tst");
