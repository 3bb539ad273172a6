#@local source, schemes, agrees
gap> START_TEST("properties/relationgraphs.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/graphs.g");;
gap> source := RandomSource(IsMersenneTwister, 23);;

# A graph that keeps the group of its configuration behaves like the graph of its plain matrix. Some
# of these have twins, several components, loops, or more automorphisms than the configuration.
gap> schemes := [JohnsonConfiguration(6, 3), JohnsonConfiguration(7, 3), HammingConfiguration(4, 2),
>   HammingConfiguration(2, 4), GrassmannConfiguration(4, 2, 2),
>   CayleyConfiguration(DihedralGroup(12)), CayleyConfiguration(CyclicGroup(12)),
>   OrbitalConfiguration(Group((1, 2, 3, 4, 5, 6, 7, 8)(9, 10, 11, 12)(13, 14)))];;
gap> agrees := function(X)
>   local n, relations, mat, order, g, A, B, marked, plain, form;
>   n := Degree(X);
>   relations := Filtered([0 .. Length(Valencies(X)) - 1], _ -> Random(source, [true, false]));
>   mat := List(RelationMatrix(X), row -> List(row, r -> Number(relations, s -> s = r)));
>   order := CLOSURES_Oracles.nautyOrder(mat);
>   g := FLOYDS_ALGORITHM(source, n, false);
>   A := RelationGraph(X, relations);
>   B := A ^ (PermList(g) ^ -1);
>   # A graph with new colors keeps the generators, but lists its arcs.
>   marked := ColoredGraph(RelationGraph(X, relations), ListWithIdenticalEntries(n, 1));
>   plain := ColoredGraph(mat : labels);
>   form := CLOSURES_Graphs.form;
>   return ForAll([[A, mat], [B, mat{g}{g}], [marked, mat]], case ->
>       CLOSURES_Oracles.isAutomorphismGroup(AutomorphismGroup(case[1]), case[2], order))
>     and (A = B) = (mat = mat{g}{g})
>     and CLOSURES_Oracles.carries(IsomorphismOfColoredGraphs(A, B), mat, mat{g}{g})
>     and A = plain and form(A) = form(B) and form(B) = form(plain);
> end;;
gap> Filtered(schemes, X -> not ForAll([1 .. 6], _ -> agrees(X)));
[  ]

# The algebraic automorphisms of a regular group's scheme are the automorphisms of the group
gap> Filtered([DihedralGroup(32), QuaternionGroup(16), AbelianGroup([2, 4, 4]), SymmetricGroup(4),
>              ExtraspecialGroup(27, 3), ExtraspecialGroup(27, 9), ExtraspecialGroup(32, "-")],
>   G -> Size(AlgebraicAutomorphismGroup(CayleyConfiguration(G))) <> Size(AutomorphismGroup(G)));
[  ]
gap> STOP_TEST("properties/relationgraphs.tst");
