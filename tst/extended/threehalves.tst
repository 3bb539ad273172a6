#@local rs, groups, oracles, samples, isomorphismsAgree, C, D
gap> START_TEST("extended/threehalves.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> oracles := CLOSURES_Oracles;;
gap> rs := RandomSource(IsMersenneTwister, 3);;

# Order 13^4, by the search
gap> Filtered(Filtered(groups.read("nearfields.g"), record -> not record.isComplete),
>   record -> record.orders <> SortedList(List(groups.ofNearField(record),
>     G -> [Size(G), Size(TwoClosure(groups.bare(G) : method := "search"))] / 13 ^ 4)));
[  ]

# Subgroups of Dickson, semilinear and Passman groups. Those with a small
# stabilizer fit many field structures, and 191 is 3 modulo 4.
gap> samples := List([[173, 2], [191, 2], [37, 3], [243, 2]], function(pair)
>   C := DicksonNearField(pair[1], pair[2]);
>   return NearFieldAffineGroup(C, NearFieldMultiplicativeGroup(C));
> end);;
gap> Append(samples, List([2 ^ 15, 2 ^ 16, 3 ^ 10, 181 ^ 2, 31 ^ 3], AffineSemilinearGroup));
gap> Append(samples, List([173, 179, 243], PassmanGroup));
gap> samples := Concatenation(List(samples, G -> List([1 .. 12],
>   i -> groups.affineSubgroup(rs, G, DivisorsInt(NrMovedPoints(G) - 1){[1, 1, 1, 2, 3, 4]}))));;
gap> Append(samples, List([[87, 1], [87, 29], [43, 1], [4, 1]], e -> NearFieldAffineGroup(
>   DicksonNearField(173, 2), [Z(173 ^ 2) ^ (2 * e[1]), Z(173 ^ 2) ^ (87 * 43 / e[2])])));
gap> samples := List(Filtered(samples, G -> IsThreeHalvesTransitive(G)
>   and Rank(OrbitalConfiguration(G)) > 2), G -> groups.shuffled(rs, G));;
gap> [Length(samples) > 70, PositionsProperty(samples, G -> not oracles.routesAgree(G))];
[ true, [  ] ]

# ISO: isomorphisms are checked on shuffled copies
gap> isomorphismsAgree := function(G)
>   local g;
>   C := OrbitalConfiguration(Action(G, MovedPoints(G)));
>   D := C ^ groups.perm(rs, Degree(C));
>   g := IsomorphismOfConfigurations(C, D : method := "structure");
>   return C ^ IsomorphismOfConfigurations(C, D, () : method := "structure") = D
>     and IsSubgroup(AutomorphismGroup(D),
>                    Group(OnTuples(GeneratorsOfGroup(AutomorphismGroup(C)), g)));
> end;;
gap> PositionsProperty(samples{[1, 5 .. 69]}, G -> not isomorphismsAgree(G));
[  ]
gap> STOP_TEST("extended/threehalves.tst");
