#@local least, isCertificate, G, rs, agree, parabolic
gap> START_TEST("properties/pilength.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# The least count over all subnormal series
gap> least := function(G, pi, isAllowed)
>   local counts, N, primes;
>   if IsTrivial(G) then
>     return 0;
>   fi;
>   counts := [infinity];
>   for N in Filtered(NormalSubgroups(G), N -> Size(N) < Size(G)) do
>     primes := PrimeDivisors(Index(G, N));
>     if IsEmpty(Intersection(primes, pi)) then
>       Add(counts, least(N, pi, isAllowed));
>     elif IsSubset(pi, primes) and isAllowed(G, N) then
>       Add(counts, 1 + least(N, pi, isAllowed));
>     fi;
>   od;
>   return Minimum(counts);
> end;;
gap> isCertificate := {G, pi, series} -> series[1] = G and IsTrivial(Last(series))
>   and ProizPiLength(G, pi) = Number([2 .. Length(series)], i -> IsNormal(series[i - 1], series[i])
>     and HasAbelianFactorGroup(series[i - 1], series[i])
>     and IsSubset(pi, PrimeDivisors(Index(series[i - 1], series[i]))));;
gap> Filtered(AllSmallGroups(Difference([1 .. CLOSURES_SweepSize(60, 24)], [32, 48]), IsSolvableGroup, true), G ->
>   ForAny(Combinations(PrimeDivisors(Size(G))), pi ->
>     ProizPiLength(G, pi) <> least(G, pi, HasAbelianFactorGroup)
>     or PiLength(G, pi) <> least(G, pi, ReturnTrue)
>     or not isCertificate(G, pi, DerivedPiSeries(G, pi))));
[  ]
gap> isCertificate(GL(2, 3), [2], DerivedPiSeries(GL(2, 3), 2));
true

# Permutation groups against pc groups
gap> agree := {G, H} -> ForAll(Combinations(PrimeDivisors(Size(H))), pi ->
>   [ProizPiLength(G, pi), PiLength(G, pi)] = [ProizPiLength(H, pi), PiLength(H, pi)]);;
gap> G := WreathProduct(SymmetricGroup(4), Group((1, 2, 3, 4, 5), (2, 3, 5, 4)));;
gap> Filtered(List([1 .. CLOSURES_SweepSize(5, 2)], i -> Group(Random(rs, G) ^ i, Random(rs, G))),
>             H -> not agree(CLOSURES_Groups.bare(H), Image(IsomorphismPcGroup(H))));
[  ]

# Reducible matrix groups, with a chain of matrices, against their action on all vectors
gap> parabolic := function(q, blocks)
>   local d, g;
>   d := Length(blocks);
>   repeat
>     g := List([1 .. d], i -> List([1 .. d],
>       j -> Random(rs, GF(q)) * Number([j], _ -> blocks[j] <= blocks[i])));
>   until RankMat(g) = d;
>   return g;
> end;;
gap> ForAll([[3, [1, 2, 2, 3]], [4, [1, 2, 3]], [2, [1, 1, 1, 2, 3]], [5, [1, 2, 2]]], function(shape)
>   local x, gens, model, top;
>   x := parabolic(shape[1], 0 * shape[2]);
>   gens := List([1, 2], _ -> parabolic(shape[1], shape[2]) ^ x);
>   G := Action(Group(gens), AsSet(GF(shape[1]) ^ Length(x)));
>   model := CLOSURES_TriangularModel(CLOSURES_Triangulated(Group(gens)), IdFunc);
>   top := rec(generators := model.generators, seeds := model.generators, size := model.size());
>   return top.size = Size(G) and agree(Group(gens), G)
>     and ForAll(Combinations(PrimeDivisors(Size(G))), function(pi)
>       local series;
>       series := CLOSURES_PiSeries(model, top, pi, CLOSURES_DerivedTerm);
>       return (series = fail and not IsPiSolvable(G, pi))
>         or List(series.terms, K -> K.size) = List(DerivedPiSeries(G, pi), Size);
>     end);
> end);
true
gap> STOP_TEST("properties/pilength.tst");
