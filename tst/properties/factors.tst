#@local rs, groups, sizeOn, isOnUnion, isOnGrid, verdict, all
gap> START_TEST("properties/factors.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# Direct products by their definitions
gap> sizeOn := {G, orbits} -> Size(Action(G, Union(orbits)));;
gap> isOnUnion := function(G)
>   local orbits;
>   orbits := Set(Orbits(G, MovedPoints(G)), Set);
>   return ForAny(Difference(Combinations(orbits), [[], orbits]),
>                 part -> sizeOn(G, part) * sizeOn(G, Difference(orbits, part)) = Size(G));
> end;;
gap> isOnGrid := G -> IsTransitive(G) and ForAny(Combinations(Set(AllBlocks(G), Set), 2),
>   pair -> Product(pair, Length) = NrMovedPoints(G) and Length(Intersection(pair)) = 1
>     and Product(pair, block -> Size(Action(G, Orbit(G, block, OnSets), OnSets))) = Size(G));;

# The two routes of the method "structure" apply exactly to those, and agree with the search
gap> verdict := function(route, applies, G)
>   local k, C;
>   k := Random(rs, 2, 3);
>   C := route("KClosure", groups.bare(G), k);
>   if C = fail then
>     return [applies(G), "not taken"];
>   fi;
>   return [applies(G), Size(C) = Size(groups.bare(C))
>     and groups.bare(C) = KClosure(G, k : method := "search")
>     and IsTrivial(Stabilizer(groups.bare(C), BaseOfGroup(C), OnTuples))];
> end;;
gap> all := Filtered(List([1 .. 60], i -> groups.random(rs, 14)), IsNonTrivial);;
gap> Append(all, [Group((1, 2)(3, 4), (3, 4)(5, 6)), Group((1, 2)(3, 4), (1, 2)(3, 4)(5, 6))]);
gap> Set(all, G -> verdict(CLOSURES_ByDisjointProduct, isOnUnion, G));
[ [ true, true ], [ false, "not taken" ] ]
gap> all := Concatenation(AllTransitiveGroups(NrMovedPoints, [4, 6, 8, 9]),
>                         List([1 .. 60], i -> TransitiveGroup(12, i)));;
gap> Set(all, G -> verdict(CLOSURES_ByCartesianProduct, isOnGrid, groups.shuffled(rs, G)));
[ [ true, true ], [ false, "not taken" ] ]
gap> STOP_TEST("properties/factors.tst");
