#@local rs, groups, C, all, fused, holds, numbers
gap> START_TEST("properties/fusion.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# All partitions, and each option as a filter
gap> Filtered(List([1 .. 150], i -> OrbitalConfiguration(groups.random(rs, 12))), function(C)
>   if Rank(C) > 8 then
>     return false;
>   fi;
>   all := FusionsOfConfiguration(C);
>   fused := List(all, f -> FusedConfiguration(C, f));
>   holds := property -> all{PositionsProperty(fused, property)};
>   return Set(all) <> CLOSURES_Oracles.fusions(RelationMatrix(C))
>     or FusionsOfConfiguration(C : symmetric) <> holds(IsSymmetric)
>     or FusionsOfConfiguration(C : primitive) <> holds(IsPrimitive)
>     or FusionsOfConfiguration(C : rank := [3, 5]) <> holds(D -> Rank(D) in [3, 5])
>     or FusionsOfConfiguration(C : antisymmetric) <> holds(D -> ForAll([1 .. Rank(D) - 1],
>          i -> IntersectionNumber(D, i, i, 0) = 0));
> end);
[  ]

# One fusion for each orbit, against the orbits of the whole list
gap> Filtered(AllSmallGroups([12, 16, 18, 21]), function(G)
>   C := CayleyConfiguration(G);
>   all := OrbitsDomain(AlgebraicAutomorphismGroup(C), FusionsOfConfiguration(C) + 1, OnSetsDisjointSets);
>   return SortedList(List(FusionsOfConfiguration(C : upTo := "algebraic"),
>     f -> PositionProperty(all, orbit -> f + 1 in orbit))) <> [1 .. Length(all)];
> end);
[  ]

# Zeros that a record lists change nothing
gap> numbers := rec(transposed := [0 .. 3], numbers := List(Tuples([0 .. 3], 2),
>      t -> [t[1], t[2], (t[1] + t[2]) mod 2 + 2 * ((QuoInt(t[1], 2) + QuoInt(t[2], 2)) mod 2), 1]));;
gap> Append(numbers.numbers, [[1, 1, 2, 0]]);
gap> List([fail, "algebraic"], x -> Length(FusionsOfConfiguration(numbers : upTo := x)));
[ 5, 3 ]
gap> STOP_TEST("properties/fusion.tst");
