#@local groups, oracles, rs, board, scheme, rook, shrikhande, recolored, isCarried
#@local form, holds, sums, byGraph, squares
gap> START_TEST("properties/symmetry.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;
gap> oracles := CLOSURES_Oracles;;
gap> ReadPackage("closures", "tst/tools/configurations.g");;
gap> recolored := CLOSURES_Configurations.recolored;;
gap> isCarried := CLOSURES_Configurations.isCarried;;
gap> form := C -> C ^ CanonicalLabelingOfConfiguration(C);;

# The rook's graph and the Shrikhande graph
gap> board := Tuples([0 .. 3], 2);;
gap> scheme := steps -> CoherentClosure(List(board, v -> List(board,
>      w -> (v - w) mod 4 in steps or (w - v) mod 4 in steps)));;
gap> rook := scheme([[0, 1], [0, 2], [1, 0], [2, 0]]);;
gap> shrikhande := scheme([[0, 1], [1, 0], [1, 1]]);;
gap> List([rook, shrikhande], C -> [Rank(C), Size(AutomorphismGroup(C)), IsSchurian(C)]);
[ [ 3, 1152, true ], [ 3, 192, false ] ]
gap> AlgebraicIsomorphismOfConfigurations(rook, shrikhande);
()
gap> IsomorphismOfConfigurations(rook, shrikhande);
fail

# Against nauty and against shuffled copies
gap> holds := function(C)
>   local mat, psi, D;
>   mat := RelationMatrix(C);
>   psi := groups.perm(rs, Rank(C));
>   D := recolored(C ^ groups.perm(rs, Degree(C)), psi);
>   return oracles.isAutomorphismGroup(AutomorphismGroup(C), mat,
>                                      oracles.nautyOrder(mat))
>     and isCarried(IsomorphismOfConfigurations(C, D), C, D)
>     and recolored(C ^ IsomorphismOfConfigurations(C, D, psi), psi) = D
>     and form(recolored(D, psi ^ -1)) = form(C)
>     and CanonicalFormOfConfiguration(D) = CanonicalFormOfConfiguration(C)
>     and IsomorphismOfConfigurations(C, CanonicalFormOfConfiguration(C)) <> fail
>     and Size(ColorAutomorphismGroup(C)) = Size(ColorAutomorphismGroup(D))
>     and ForAll(GeneratorsOfGroup(ColorAutomorphismGroup(C)),
>                g -> isCarried(g, C, C))
>     and AlgebraicIsomorphismOfConfigurations(C, D) / psi
>         in AlgebraicAutomorphismGroup(C);
> end;;
gap> squares := List([1 .. 10], i -> CoherentClosure(groups.latinSquareGraph(rs, 6, i)));;
gap> ForAll(Concatenation([rook, shrikhande, PointExtension(shrikhande, 1)], squares), holds);
true
gap> ForAll([1 .. 40], i -> holds(OrbitalConfiguration(groups.random(rs, 12))));
true
gap> ForAll(Combinations(squares, 2), pair -> (form(pair[1]) = form(pair[2]))
>           = (IsomorphismOfConfigurations(pair[1], pair[2]) <> fail));
true

# Thin schemes against their groups
gap> CLOSURES_Configurations.checkThinSchemes(rs, [4 .. 10]);
[ true, true, true ]

# Direct sums and twin fibers, against nauty on a graph of the points, pairs and relations
gap> byGraph := function(C)
>   local n, mat, arcs;
>   n := Degree(C);
>   mat := RelationMatrix(C);
>   arcs := Concatenation(List(Tuples([1 .. n], 2), p -> [[p[1], n * p[1] + p[2]],
>     [n * p[1] + p[2], p[2]], [n * p[1] + p[2], n * (n + 1) + 1 + mat[p[1]][p[2]]]]));
>   mat := NullMat(n * (n + 1) + Rank(C), n * (n + 1) + Rank(C));
>   Perform(arcs, function(arc) mat[arc[1]][arc[2]] := 1; end);
>   Perform([1 .. n], function(x) mat[x][x] := 2; end);
>   return oracles.nautyOrder(mat);
> end;;
gap> sums := List([1 .. 25], function(_)
>   local parts, H;
>   parts := List([1, 2], _ -> Random(rs, [Group(()), Group((1, 2)), Group((1, 2, 3)),
>     Group((1, 2)(3, 4)), Group((1, 2, 3)(4, 5, 6), (1, 2)(4, 5)), Group((1, 2, 3), (1, 2)(4, 5)),
>     Group((1, 2, 3, 4)(5, 6)(7, 8)), Group((1, 2)(3, 4), (3, 4)(5, 6)(7, 8))]));
>   H := DirectProduct(parts{Random(rs, [[1, 2], [1, 1], [1]])});
>   return OrbitalConfiguration(H, Maximum(1, LargestMovedPoint(H) + Random(rs, 0, 2)));
> end);;
gap> ForAll(sums, function(C)
>   local K;
>   K := ColorAutomorphismGroup(C);
>   return holds(C) and Size(K) = byGraph(C) and Size(Group(GeneratorsOfGroup(K), ())) = Size(K)
>     and IsTrivial(Stabilizer(K, BaseOfGroup(K), OnTuples));
> end);
true
gap> STOP_TEST("properties/symmetry.tst");
