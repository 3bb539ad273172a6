#@local groups, rs, stable, agrees, random, board, graph, shrikhande, squares, C, S, condition
gap> START_TEST("properties/weisfeiler.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# The algorithm by its definition, on all tuples
gap> stable := function(mat, m)
>   local n, tuples, colors, count, place;
>   n := Length(mat);
>   tuples := Tuples([1 .. n], m);
>   place := t -> (t - 1) * List([1 .. m], i -> n ^ (m - i)) + 1;
>   colors := CLOSURES_Numbered(List(tuples, t -> [mat{t}{t}, List(t, x -> Position(t, x))]));
>   repeat
>     count := Maximum(colors);
>     colors := CLOSURES_Numbered(List(tuples, t -> [colors[place(t)], SortedList(List([1 .. n],
>       function(z)
>         if m = 1 then
>           return [mat[t[1]][z], mat[z][t[1]], z = t[1], colors[z]];
>         fi;
>         return List([1 .. m], i -> colors[place(t) + (z - t[i]) * n ^ (m - i)]);
>       end))]));
>   until Maximum(colors) = count;
>   return CLOSURES_Numbered(colors{PositionsProperty(tuples, IsDuplicateFreeList)});
> end;;
gap> agrees := function(mat, m)
>   local S;
>   S := WeisfeilerLemanSuperscheme(mat, m : labels);
>   return stable(mat, m)
>     = CLOSURES_PartsOfTuples("test", S, Arrangements([1 .. Length(mat)], m));
> end;;
gap> random := function(most)
>   local C, labels;
>   C := OrbitalConfiguration(groups.random(rs, most));
>   labels := List([1 .. Rank(C)], _ -> Random(rs, 0, 1));
>   return List(RelationMatrix(C), row -> labels{row + 1});
> end;;
gap> ForAll([[1, 20], [2, 12], [3, 7], [4, 5]],
>           pair -> ForAll([1 .. 10], _ -> agrees(random(pair[2]), pair[1])));
true

# The Shrikhande graph and the rook's graph
gap> board := Tuples([0 .. 3], 2);;
gap> graph := steps -> List(board, v -> List(board,
>      w -> SignInt(Number([v - w, w - v], step -> step mod 4 in steps))));;
gap> shrikhande := graph([[0, 1], [1, 0], [1, 1]]);;
gap> List([shrikhande, graph([[0, 1], [0, 2], [1, 0], [2, 0]])],
>         x -> Length(SuperschemeParts(ProjectedSuperscheme(WeisfeilerLemanSuperscheme(x, 3)))));
[ 3, 2 ]
gap> agrees(shrikhande, 2) and agrees(shrikhande, 3);
true

# With fewer known automorphisms, the stable classes hold many orbits
gap> C := CoherentClosure(shrikhande);;
gap> S := WeisfeilerLemanSuperscheme(C, 3);;
gap> ForAll([[[], 1], [[First(AutomorphismGroup(C), g -> Order(g) = 3)], 3]], function(pair)
>   local sized, parts;
>   sized := Concatenation([[1 .. 16]], pair);
>   parts := CLOSURES_Call("test", "stableParts", CLOSURES_Rows(C), sized, 3);
>   return S = CLOSURES_Superscheme(Group(pair[1], ()), 3, rec(sized := sized), parts);
> end);
true

# The vertex condition by counting. The graphs of Latin squares are strongly regular.
gap> condition := function(C, t)
>   local mat, points, counts;
>   mat := RelationMatrix(C);
>   points := [1 .. Degree(C)];
>   counts := pair -> Collected(List(Tuples(points, t - 2),
>     rest -> mat{Concatenation(pair, rest)}{Concatenation(pair, rest)}));
>   return Rank(C) = Length(Set(Orbits(AutomorphismGroup(C), Tuples(points, 2), OnTuples),
>                               orbit -> counts(orbit[1])));
> end;;
gap> squares := List([1 .. 4], i -> CoherentClosure(groups.latinSquareGraph(rs, 5, i)));;
gap> ForAll(Concatenation([C, PointExtension(C, 1)], squares),
>           C -> SatisfiesVertexCondition(C, 4) = condition(C, 4));
true
gap> List([3, 4, 100], t -> SatisfiesVertexCondition(C, t));
[ true, false, false ]
gap> C := CoherentClosure(graph([[0, 1], [0, 2], [1, 0], [2, 0]]));;
gap> CLOSURES_Call("test", "vertexCondition", CLOSURES_Rows(C), [[1 .. 16], [], 1], 5);
true
gap> STOP_TEST("properties/weisfeiler.tst");
