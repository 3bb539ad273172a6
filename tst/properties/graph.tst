#@local form, source, isCanonical, layers, labels, A, B, g
gap> START_TEST("properties/graph.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/graphs.g");;
gap> form := CLOSURES_Graphs.form;;
gap> source := RandomSource(IsMersenneTwister, 14);;

# The numbers of graphs and digraphs, A000088 and A000273 in the OEIS
gap> List([1 .. 5], n -> CLOSURES_Graphs.countFormsOfAll(n, false));
[ 1, 2, 4, 11, 34 ]
gap> List([1 .. 4], n -> CLOSURES_Graphs.countFormsOfAll(n, true));
[ 1, 3, 16, 218 ]
gap> List(["nauty geng -q 6", "nauty geng -q 7"], CLOSURES_Graphs.countForms);
[ 156, 1044 ]

# Random colored digraphs with loops
gap> Filtered(List([1 .. 100], i -> CLOSURES_Graphs.random(source)),
>             case -> not CLOSURES_Graphs.agreesWithNauty(source, case));
[  ]

# Digraphs that fall apart, on several levels, once their vertices are told apart
gap> Filtered(List([1 .. 60], i -> CLOSURES_Graphs.nested(source, 1 + i mod 3)),
>             case -> not CLOSURES_Graphs.agreesWithNauty(source, case));
[  ]

# A form depends neither on the names of the vertices nor on whether the group is known
gap> isCanonical := function(A)
>   local copies;
>   copies := List([1 .. 3], _ -> CLOSURES_Graphs.shuffled(source, A));
>   AutomorphismGroup(copies[1]);
>   return ForAll(copies, B -> form(B) = form(A));
> end;;
gap> Filtered(CLOSURES_Graphs.ofScript(
>      "nauty geng -qc -d3 -D3 12; nauty geng -qc -d4 -D4 9"), A -> not isCanonical(A));
[  ]
gap> Filtered(List([1 .. 6], i -> ColoredGraph(CLOSURES_Groups.latinSquareGraph(source, 5, i))),
>             A -> not isCanonical(A));
[  ]

# Four layers of <n> vertices. A circulant with the <labels> joins the first two, and three random
# matchings join those to the other two. If the weights of the labels add up to 0, refinement by
# hashes leaves vertices of different valencies in one cell.
gap> layers := function(n, labels)
>   local mat, join, x, i, images;
>   mat := NullMat(4 * n, 4 * n);
>   join := function(x, y, label) mat[x][y] := label; mat[y][x] := label; end;
>   for x in [1 .. n] do
>     for i in [1 .. Length(labels)] do
>       join(x, n + 1 + (x + i) mod n, labels[i]);
>     od;
>   od;
>   for i in [1 .. 3] do
>     repeat
>       images := 2 * n + FLOYDS_ALGORITHM(source, 2 * n, false);
>     until ForAll([1 .. 2 * n], x -> mat[x][images[x]] = 0);
>     Perform([1 .. 2 * n], function(x) join(x, images[x], 1); end);
>   od;
>   return ColoredGraph(mat);
> end;;

# These weights add up to 0 in 32 bits
gap> labels := Concatenation(ListN([2 .. 17], [2, 1, 5, 1, 2, 1, 1, 2, 5, 1, 3, 2, 1, 1, 5, 5],
>                                  {label, count} -> ListWithIdenticalEntries(count, label)));;
gap> A := layers(60, labels);;
gap> B := A ^ (1, 240);;
gap> g := IsomorphismOfColoredGraphs(A, B);;
gap> IsPerm(g) and A ^ g = B and isCanonical(A);
true

# Any weight, taken four times, is 0 in two bits
gap> Filtered([[6, 4], [9, 8], [16, 8], [32, 8]],
>             pair -> not isCanonical(layers(pair[1], ListWithIdenticalEntries(pair[2], 2))));
[  ]

# The largest color that the kernel holds is a color like any other
gap> List([0, 2 ^ 32 - 1], color -> RelationMatrix(CoherentClosure(ColoredGraph([], [color, color]))));
[ [ [ 0, 1 ], [ 1, 0 ] ], [ [ 0, 1 ], [ 1, 0 ] ] ]
gap> STOP_TEST("properties/graph.tst");
