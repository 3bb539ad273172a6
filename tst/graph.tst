#@local form, source, labeled, A, B, mat, arcs, graphs, gamma, X, n, cone
gap> START_TEST("graph.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/graphs.g");;
gap> form := CLOSURES_Graphs.form;;
gap> source := RandomSource(IsMersenneTwister, 14);;

# Copies of the Shrikhande graph and of the rook's graph, whose groups have the orders 192 and 1152,
# with one more vertex that is joined to all. One search through the whole graph would not finish.
gap> cone := function(shrikhandes, rooks)
>   local steps;
>   n := 16 * (shrikhandes + rooks) + 1;
>   steps := Concatenation(ListWithIdenticalEntries(shrikhandes, [[0, 1], [1, 0], [1, 1]]),
>                          ListWithIdenticalEntries(rooks, [[0, 1], [1, 0], [0, 2], [2, 0]]));
>   arcs := Concatenation(List([1 .. n - 1], x -> [x, n]),
>     ListX([1 .. shrikhandes + rooks], copy -> steps[copy], Tuples([0 .. 3], 2),
>           {copy, step, v} -> List([v, v + step], w -> 16 * copy - (w mod 4) * [4, 1])));
>   return CLOSURES_Graphs.shuffled(source, ColoredGraph([Union(arcs, List(arcs, Reversed))], n));
> end;;
gap> Size(AutomorphismGroup(cone(30, 20))) = 192 ^ 30 * Factorial(30) * 1152 ^ 20 * Factorial(20);
true
gap> List([cone(30, 20), cone(29, 21)], A -> form(A) = form(cone(30, 20)));
[ true, false ]

# Labels and colors are kept
gap> labeled := {a, b} -> ColoredGraph([[0, a, 0], [a, 0, b], [0, b, 0]]);;
gap> List([[5, 1], [2, 4], [1, 1], [1, "5"], [1, -5]],
>         pair -> IsomorphismOfColoredGraphs(labeled(1, 5), labeled(pair[1], pair[2])));
[ (1,3), fail, fail, fail, fail ]
gap> List([["b", "a"], ["a", "c"]],
>         pair -> IsomorphismOfColoredGraphs(labeled("a", "b"), labeled(pair[1], pair[2])));
[ (1,3), fail ]
gap> A := ColoredGraph(List([1 .. 6], x -> List([1 .. 6], y -> (x <= 2) <> (y <= 2))));;
gap> B := ColoredGraph(List([1 .. 6], x -> List([1 .. 6], y -> x <> y and x + y > 3)));;
gap> [IsomorphismOfColoredGraphs(A, B), IsomorphismOfColoredGraphs(A, labeled(1, 1))];
[ fail, fail ]
gap> List(["bba", "aab", "acc", [1, 2, 2]], colors -> IsomorphismOfColoredGraphs(
>      ColoredGraph(labeled(1, 1), "abb"), ColoredGraph(labeled(1, 1), colors)));
[ (1,3), fail, fail, fail ]
gap> ColoredGraph([[1]], [0]) = ColoredGraph([[0]], [1]);
false

# A hexagon and two triangles agree in all the cheap invariants
gap> graphs := List([(1, 2, 3, 4, 5, 6), (1, 2, 3)(4, 5, 6)],
>                   g -> ColoredGraph(PermutationMat(g, 6) + PermutationMat(g ^ -1, 6)));;
gap> IsomorphismOfColoredGraphs(graphs[1], graphs[2]);
fail

# Every digraph with loops on 3 vertices is one object in all its forms, whatever label prevails
gap> ForAll(Combinations(Tuples([1 .. 3], 2)), function(arcs)
>   local truth, successors;
>   truth := List([1 .. 3], x -> List([1 .. 3], y -> [x, y] in arcs));
>   successors := List(truth, row -> Positions(row, true));
>   return Length(Set([ColoredGraph([arcs], 3), ColoredGraph([Concatenation(arcs, arcs), []], 3),
>     ColoredGraph(truth), ColoredGraph([BinaryRelationOnPoints(successors)], [0, 0, 0]),
>     ColoredGraph(List(truth, row -> List(row, x -> Number([x], IdFunc))))])) = 1;
> end);
true
gap> ColoredGraph([[[1, 2], [2, 1]], [[2, 2], [1, 2]]], 2) = ColoredGraph([[0, [1, 2]], [1, 2]]);
true
gap> ColoredGraph([Tuples([1, 2], 2), [[1, 2]]], 2) = ColoredGraph([[1, [1, 2]], [1, 1]]);
true

# GRAPE. Its group is a start for the search, where the colors allow that
#@if TestPackageAvailability("grape") <> fail
gap> LoadPackage("grape", false);;
gap> gamma := JohnsonGraph(7, 2);;
gap> mat := CollapsedAdjacencyMat(Group(()), gamma);;
gap> A := ColoredGraph(gamma);;
gap> [A = ColoredGraph(mat), form(A) = form(ColoredGraph(mat)), Size(AutomorphismGroup(A))];
[ true, true, 5040 ]
gap> B := ColoredGraph(rec(graph := gamma, colourClasses := [[1], [2 .. 21]]));;
gap> B = ColoredGraph(A, Concatenation([1], ListWithIdenticalEntries(20, 2)));
true
gap> [Size(AutomorphismGroup(B)), Size(AutomorphismGroup(B ^ (1, 9)))];
[ 240, 240 ]
gap> gamma := EdgeOrbitsGraph(CyclicGroup(IsPermGroup, 13), [[1, 2], [1, 4], [1, 10]]);;
gap> List([gamma, ColoredGraph(gamma)], x -> Size(AutomorphismGroup(CoherentClosure(x))));
[ 39, 39 ]
#@fi

# The closure of a sparse graph has the same group on every route
gap> arcs := List([1 .. 12], x -> [x, (x + 2) mod 12 + 1]);;
gap> X := CoherentClosure([arcs]);;
gap> AutomorphismGroup(X) = AutomorphismGroup(CoherentClosure([arcs]) : method := "search");
true
gap> [Size(AutomorphismGroup(X)), HasIsTwoClosed(AutomorphismGroup(ColoredGraph([arcs])))];
[ 384, true ]

# Labels of all sorts are ordered, and read back from what is printed
gap> graphs := [labeled(1, 5), labeled(1, 500), labeled(-1, 5), labeled("a", [1, 2]),
>   labeled(3, [1, 2]), labeled([2, 1], 1), labeled(2 ^ 70, 1), ColoredGraph([], 4),
>   ColoredGraph([[1.5]]), ColoredGraph([[1 / 2]]), ColoredGraph([[Z(2)]]), ColoredGraph([["x"]]),
>   ColoredGraph([[[1, 2]]] : labels), ColoredGraph(["ab", "ba"], "xy"), ColoredGraph([[fail]]),
>   ColoredGraph([[0]], ["red"]), ColoredGraph([[0]], [2.5]), ColoredGraph([[0, 1], [1, 0]])];;
gap> Length(Set(graphs)) = Length(graphs);
true
gap> Filtered(graphs, A -> EvalString(String(A)) <> A);
[  ]

# A later change to the input does not reach the graph
gap> mat := [["a"]];; A := ColoredGraph(mat);; mat[1][1][1] := 'b';;
gap> A = ColoredGraph([["a"]]);
true

# Sparse graphs take little memory
gap> n := 10 ^ 5;;
gap> SetClosuresMemoryLimit(10 ^ 8);
gap> A := ColoredGraph([List([1 .. n - 1], x -> [x, x + 1])], n);;
gap> A ^ PermList([n, n - 1 .. 1]) = ColoredGraph([List([1 .. n - 1], x -> [x + 1, x])], n);
true
gap> CoherentClosure(A);
Error, CoherentClosure: this computation needs more than the memory limit of 100000000 bytes
gap> SetClosuresMemoryLimit(0);

# Bad input
gap> ColoredGraph([[0, 1], [1, 0]], [1, 2, 3]);
Error, ColoredGraph: <x> has 2 points, not 3
gap> ColoredGraph(labeled(1, 1), [1, 2]);
Error, ColoredGraph: <x> has 3 points, not 2
gap> ColoredGraph([[[1, 5], [2, 3]]], 4);
Error, ColoredGraph: <n> must be an integer from 5 to 2^28 (not the integer 4)
gap> labeled(1, 1) ^ (1, 4);
Error, ^: <g> must move only the vertices of <A>, which are 1 to 3
gap> IsomorphismOfColoredGraphs(labeled(1, 1), X);
Error, IsomorphismOfColoredGraphs: <B> must be a colored graph (not a coherent configuration)
gap> CanonicalLabelingOfColoredGraph(5);
Error, CanonicalLabelingOfColoredGraph: <A> must be a colored graph (not the integer 5)
gap> STOP_TEST("graph.tst");
