#@local groups, oracles, rs, G, n, C, mat, g, naive, labels
gap> START_TEST("properties/configuration.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;
gap> oracles := CLOSURES_Oracles;;

# Matrices, parameters and relabelling, by the definitions
gap> ForAll([1 .. 60], function(i)
>   G := groups.random(rs, 12);
>   n := LargestMovedPoint(G) + 1;
>   C := OrbitalConfiguration(G, n);
>   mat := oracles.twoOrbits(G, n);
>   g := groups.perm(rs, n);
>   return RelationMatrix(C) = mat and C = CoherentConfiguration(mat)
>     and Fibers(C) = Set(Orbits(G, [1 .. n]), Set)
>     and oracles.carries(g, mat, RelationMatrix(C ^ g))
>     and (C ^ g = C) = oracles.carries(g, mat, mat)
>     and (C ^ g < C) = (RelationMatrix(C ^ g) < mat)
>     and ForAll([1 .. 20], function(j)
>       local x, y, z;
>       x := Random(rs, 1, n);
>       y := Random(rs, 1, n);
>       z := Random(rs, 1, n);
>       return Valencies(C)[mat[x][y] + 1] = Number(mat[x], k -> k = mat[x][y])
>         and IntersectionNumber(C, mat[x][z], mat[z][y], mat[x][y]) = Number(
>           [1 .. n], w -> mat[x][w] = mat[x][z] and mat[w][y] = mat[z][y]);
>     end);
> end);
true
gap> Filtered(AllTransitiveGroups(NrMovedPoints, [2 .. 10]), function(G)
>   C := OrbitalConfiguration(G);
>   return IsPrimitive(C) <> IsPrimitive(G)
>     or Length(ParabolicsOfConfiguration(C)) <> Length(AllBlocks(G)) + 2;
> end);
[  ]

# The coherent closure by its definition, and its numbering as the manual gives it
gap> naive := function(mat)
>   local n, pairs, colors, count;
>   n := Length(mat);
>   pairs := Tuples([1 .. n], 2);
>   colors := CLOSURES_Numbered(List(pairs, p -> [mat[p[1]][p[2]], mat[p[2]][p[1]], p[1] = p[2]]));
>   repeat
>     count := Maximum(colors);
>     mat := List([0 .. n - 1], x -> colors{n * x + [1 .. n]});
>     colors := CLOSURES_Numbered(List(pairs, p -> [mat[p[1]][p[2]],
>       SortedList(n ^ 2 * mat[p[1]] + mat{[1 .. n]}[p[2]])]));
>   until Maximum(colors) = count;
>   return colors;
> end;;
gap> Filtered([1 .. 60], function(_)
>   C := OrbitalConfiguration(groups.random(rs, 12));
>   labels := List([1 .. Rank(C)], _ -> Random(rs, [0, 0, 0, 1, 2]));
>   mat := List(RelationMatrix(C), row -> labels{row + 1});
>   C := CoherentClosure(mat : labels);
>   g := FLOYDS_ALGORITHM(rs, Degree(C), false);
>   labels := Concatenation(mat);
>   SortParallel(Concatenation(RelationMatrix(C)), labels);
>   return CLOSURES_Numbered(Concatenation(RelationMatrix(C))) <> naive(mat)
>     or not IsSortedList(labels)
>     or CoherentClosure(mat{g}{g} : labels) ^ PermList(g) <> C
>     or not ExtendsToAlgebraicIsomorphism(mat, mat{g}{g} : labels);
> end);
[  ]

# Graphs of Latin squares of one order have the same intersection numbers
gap> List([5, 6], order -> ExtendsToAlgebraicIsomorphism(
>      groups.latinSquareGraph(rs, 5, 3), groups.latinSquareGraph(rs, order, 0)));
[ true, false ]
gap> STOP_TEST("properties/configuration.tst");
