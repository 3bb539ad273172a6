#@local groups, rs, keepers, found, expected
gap> START_TEST("properties/superscheme.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# The group of a partition of triples or quadruples, among all permutations
gap> keepers := function(S)
>   local tuples, parts;
>   tuples := Arrangements([1 .. Degree(S)], S!.arity);
>   parts := CLOSURES_PartsOfTuples("test", S, tuples);
>   return SubgroupProperty(SymmetricGroup(Degree(S)), g -> ForAll([1 .. Length(tuples)],
>     at -> parts[PositionSorted(tuples, OnTuples(tuples[at], g))] = parts[at]));
> end;;
gap> Filtered(AllTransitiveGroups(NrMovedPoints, [4 .. 6]), function(G)
>   local S;
>   G := G ^ groups.perm(rs, NrMovedPoints(G));
>   S := Superscheme(G, Minimum(Transitivity(G) + 2, NrMovedPoints(G)));
>   return ForAny(Concatenation([InducedSuperscheme(Superscheme(G, 2))], SuperschemeExtensions(S)),
>                 T -> AutomorphismGroup(T) <> keepers(T));
> end);
[  ]

# The triples of a graph have the automorphisms of the graph, though the search knows none
gap> Filtered(List([1 .. 40], _ -> OrbitalConfiguration(groups.random(rs, 10))), function(C)
>   local mat, orbits, S;
>   mat := RelationMatrix(C);
>   orbits := CLOSURES_TupleOrbits("test", Group(()), Degree(C), 3);
>   S := CLOSURES_Superscheme(Group(()), 3, orbits, List(orbits.tuples, t -> mat{t}{t}));
>   return Degree(C) >= 3 and not CLOSURES_Oracles.isAutomorphismGroup(AutomorphismGroup(S), mat,
>                                   CLOSURES_Oracles.nautyOrder(mat));
> end);
[  ]

# Transitive extensions against the library of 2-transitive groups
gap> Filtered(AllTransitiveGroups(NrMovedPoints, [2 .. 11]), function(G)
>   found := TransitiveExtensions(G);
>   expected := Filtered(AllPrimitiveGroups(NrMovedPoints, NrMovedPoints(G) + 1,
>                                           Size, Size(G) * (NrMovedPoints(G) + 1)),
>     K -> Transitivity(K) > 1
>          and TransitiveIdentification(Stabilizer(K, 1)) = TransitiveIdentification(G));
>   return SortedList(List(found, TransitiveIdentification))
>          <> Set(expected, TransitiveIdentification)
>     or ForAny(found, K -> Stabilizer(K, NrMovedPoints(G) + 1) <> G)
>     or (Size(G) = NrMovedPoints(G)
>         and Length(TransitiveExtensions(G : method := "search")) <> Length(found));
> end);
[  ]
gap> STOP_TEST("properties/superscheme.tst");
