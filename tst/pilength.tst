#@local least, isCertificate, G
gap> START_TEST("pilength.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;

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
gap> Filtered(AllSmallGroups(Difference([1 .. 60], [32, 48]), IsSolvableGroup, true), G ->
>   ForAny(Combinations(PrimeDivisors(Size(G))), pi ->
>     ProizPiLength(G, pi) <> least(G, pi, HasAbelianFactorGroup)
>     or PiLength(G, pi) <> least(G, pi, ReturnTrue)
>     or not isCertificate(G, pi, DerivedPiSeries(G, pi))));
[  ]

# The paper's examples, and where its program goes wrong
gap> ProizPiLength(SmallGroup(150, 5), [5, 3, 2]);
3
gap> G := DirectProduct(AlternatingGroup(5), Image(IsomorphismPermGroup(SmallGroup(203, 1))));;
gap> [DerivedPiLength(G, [29, 7]), PiLength(G, [29, 7]), ProizPiLength(G, 2), PiLength(G, 2)];
[ 2, 1, fail, fail ]
gap> List([4, 6, 8, 10, 11], i -> ProizPiLength(SmallGroup(24, i), 2));
[ 2, 2, 2, 2, 2 ]
gap> isCertificate(GL(2, 3), [2], DerivedPiSeries(GL(2, 3), 2));
true

# Bad input
gap> ProizPiLength(G, [2, 4]);
Error, ProizPiLength: <pi> must be a prime or a list of primes (not the list [ 2, 4 ])
gap> IsPiSolvable(G, -3);
Error, IsPiSolvable: <pi> must be a prime or a list of primes (not the integer -3)
gap> STOP_TEST("pilength.tst");
