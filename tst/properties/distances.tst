#@local rs, array, parameters, agrees, ofEdges, all, cayley, union, mat, cube
gap> START_TEST("distances.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> rs := RandomSource(IsMersenneTwister, 22);;

# The definitions, on the adjacency matrix
gap> array := function(mat)
>   local points, distance, counts;
>   points := [1 .. Length(mat)];
>   distance := List(points, function(x)
>     local row, queue, y, z;
>     row := List(points, y -> infinity);
>     row[x] := 0;
>     queue := [x];
>     for y in queue do
>       for z in Filtered(Positions(mat[y], 1), z -> row[z] = infinity) do
>         row[z] := row[y] + 1;
>         Add(queue, z);
>       od;
>     od;
>     return row;
>   end);
>   if infinity in distance[1] then
>     return fail;
>   fi;
>   counts := SetX(distance, points, {row, y} -> Concatenation([row[y]],
>     List([1, -1], step -> Number(Positions(mat[y], 1), z -> row[z] = row[y] + step))));
>   if Length(counts) <> Last(counts)[1] + 1 then
>     return fail;
>   fi;
>   return [counts{[1 .. Length(counts) - 1]}[2], counts{[2 .. Length(counts)]}[3]];
> end;;
gap> parameters := function(mat)
>   local n, square, values;
>   n := Length(mat);
>   square := mat ^ 2;
>   values := [Set(mat, Sum), [], []];
>   Perform(Combinations([1 .. n], 2), function(pair)
>     AddSet(values[3 - mat[pair[1]][pair[2]]], square[pair[1]][pair[2]]);
>   end);
>   if ForAny(values, set -> Length(set) <> 1) then
>     return fail;
>   fi;
>   return Concatenation([n], Concatenation(values));
> end;;

# A graph and its complement, shuffled, and with colors that must not matter
gap> agrees := mat -> ForAll([mat, 1 - mat - mat ^ 0], function(mat)
>   local n, A;
>   n := Length(mat);
>   A := ColoredGraph(mat, List(mat, row -> Random(rs, 0, 5) = 0));
>   return ForAll([A, ColoredGraph(mat) ^ CLOSURES_Groups.perm(rs, n)], A ->
>     [IntersectionArray(A), StronglyRegularParameters(A)] = [array(mat), parameters(mat)]);
> end);;

# All graphs on at most 4 vertices, and all circulant ones on at most 10
gap> ofEdges := function(n, edges)
>   return List([1 .. n], x -> List([1 .. n], y -> Number(edges, edge -> edge = Set([x, y]))));
> end;;
gap> all := Concatenation(List([1 .. 4],
>   n -> List(Combinations(Combinations([1 .. n], 2)), edges -> ofEdges(n, edges))));;
gap> cayley := {n, steps} -> List([1 .. n],
>   x -> List([1 .. n], y -> Number(steps, s -> (x - y) mod n in [s, n - s])));;
gap> Append(all, ListX([5 .. 10], n -> Combinations([1 .. QuoInt(n, 2)]), cayley));
gap> Filtered(all, mat -> not agrees(mat));
[  ]

# Components with different arrays, and a graph with few automorphisms
gap> union := mats -> CallFuncList(DirectSumMat, List(mats, pair -> cayley(pair[1], pair[2])));;
gap> List([[[3, [1]], [4, [1]]], [[3, [1]], [3, [1]], [6, [1]]], [[5, [1]], [5, [1]]],
>          [[4, [1, 2]], [6, [1, 3]]]], mats -> agrees(union(mats)));
[ true, true, true, true ]
gap> mat := List(CLOSURES_Groups.latinSquareGraph(rs, 7, 30),
>                row -> List(row, label -> Number([label], x -> x = 2)));;
gap> [agrees(mat), StronglyRegularParameters(ColoredGraph(mat))];
[ true, [ 49, 18, 7, 6 ] ]

# Hoffman's graph has the spectrum of the 4-cube, and looks like it from some vertices only
gap> mat := [[1, 1, 1, 1, 0, 0, 0, 0], [1, 1, 1, 0, 1, 0, 0, 0], [1, 0, 0, 1, 0, 1, 1, 0],
>   [0, 1, 0, 1, 0, 1, 0, 1], [0, 0, 1, 1, 0, 0, 1, 1], [1, 0, 0, 0, 1, 1, 1, 0],
>   [0, 1, 0, 0, 1, 1, 0, 1], [0, 0, 1, 0, 1, 0, 1, 1]];;
gap> mat := KroneckerProduct([[0, 1], [0, 0]], mat);;
gap> mat := mat + TransposedMat(mat);;
gap> cube := AdjacencyMatrices(HammingConfiguration(4, 2))[2];;
gap> [CharacteristicPolynomial(mat) = CharacteristicPolynomial(cube), agrees(mat), agrees(cube)];
[ true, true, true ]
gap> Set([2 .. 16], x -> IntersectionArray(ColoredGraph(mat) ^ (1, x)));
[ fail ]

# Each relation of a scheme answers for itself: J(7, 3), a strongly regular graph, the Odd graph O4
gap> List([1 .. 3], s -> IntersectionArray(RelationGraph(JohnsonConfiguration(7, 3), [s])));
[ [ [ 12, 6, 2 ], [ 1, 4, 9 ] ], [ [ 18, 8 ], [ 1, 9 ] ], [ [ 4, 3, 3 ], [ 1, 1, 2 ] ] ]
gap> StronglyRegularParameters(ColoredGraph([[[1, 2], [2, 1], [3, 4], [4, 3]]], 4));
[ 4, 1, 0, 0 ]

# Graphs that are not plain
gap> IntersectionArray(ColoredGraph([[0, 1, 0], [0, 0, 1], [1, 0, 0]]));
Error, IntersectionArray: <A> must be undirected (but has an arc in only one direction between 1 and 2)
gap> StronglyRegularParameters(ColoredGraph([[0, 1], [1, 1]]));
Error, StronglyRegularParameters: <A> must have no loops (but the vertex 2 has one)
gap> IntersectionArray(ColoredGraph([[0, 1, 2], [1, 0, 2], [2, 2, 0]]));
Error, IntersectionArray: <A> must have only the labels 0 and 1 (not 2 at the pair [ 1, 3 ])
gap> IntersectionArray(ColoredGraph([[0, 1, 1], [1, 0, 5], [1, 5, 0]]));
Error, IntersectionArray: <A> must have only the labels 0 and 1 (not 5 at the pair [ 2, 3 ])
gap> IntersectionArray(ColoredGraph([[0, -1], [-1, 0]]));
Error, IntersectionArray: <A> must have only the labels 0 and 1 (not the integer -1)
gap> StronglyRegularParameters(ColoredGraph([[0, 1], [1, 0]]), 1);
Error, StronglyRegularParameters: a colored graph takes no second argument
gap> StronglyRegularParameters([[0, 1], [1, 0]]);
Error, StronglyRegularParameters: <X> must be a coherent configuration or a colored graph (not a matrix)
gap> STOP_TEST("distances.tst");
