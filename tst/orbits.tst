#@local rs, groups, oracles, many, types, list, G, C, base, m
gap> START_TEST("orbits.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/orbits.g");;
gap> groups := CLOSURES_Groups;;
gap> oracles := CLOSURES_Oracles;;
gap> many := CLOSURES_ManyOrbits;;
gap> rs := RandomSource(IsMersenneTwister, 13);;

# Abelian groups take their own route, and learn their size
gap> SetInfoLevel(InfoClosures, 1);
gap> G := Group((1, 2)(3, 4), (3, 4)(5, 6));;
gap> [Size(TwoClosure(G)), HasSize(G), Size(G)];
#I  TwoClosure: degree 6, by linear algebra for an abelian group
[ 8, true, 4 ]
gap> Size(TwoClosure(Group((1, 2, 3, 4))));
#I  TwoClosure: degree 4, by linear algebra for an abelian group
4

# Near misses: only the first and the last generator do not commute
gap> Size(TwoClosure(Group((1, 2, 3, 4), (5, 6), (1, 3))));
#I  TwoClosure: degree 6, by reduction to fewer orbits
16
gap> SetInfoLevel(InfoClosures, 0);
gap> Filtered(List([1 .. 15], i -> groups.subdirect(rs,
>     [Random(rs, [DihedralGroup(IsPermGroup, 8), SymmetricGroup(3), AlternatingGroup(4),
>                  Image(RegularActionHomomorphism(SmallGroup(16, Random(rs, 3, 13))))])], 2, 3)),
>   H -> not oracles.agreesWithNauty(Group(H.1, (), H.2, (40, 41), H.3, (42, 43))));
[  ]
gap> Filtered(List([1 .. 60], i -> groups.subdirect(rs, [SymmetricGroup(4)], 2, 2)),
>   H -> not many.agreesWithSearch(Group(H.1, (9, 10), H.2)));
[  ]

# Mixed primes and exponents
gap> types := [[2], [4], [8], [2, 2], [2, 4], [3], [9], [3, 3], [6], [2, 6], [12], [25]];;
gap> list := List([1 .. 20], i -> many.abelian(rs, List([1 .. 3], j -> Random(rs, types)),
>                                              Random(rs, 2, 7), Random(rs, 1, 4)));;
gap> Filtered(list, G -> not (oracles.agreesWithNauty(G) and many.answersAsCopy(rs, G)));
[  ]
gap> list := List(Cartesian([[4, 4, 8], [2, 4, 8, 2], [9, 9, 3], [25, 5, 5], [6, 6, 12], [27, 9]],
>                           [3, 5, 8]),
>   case -> many.onCosets(rs, AbelianGroup(case[1]), case[2], 2));;
gap> Filtered(list, G -> not (many.agreesWithSearch(G) and many.answersAsCopy(rs, G)));
[  ]

# The base is irredundant
gap> ForAll(list, function(G)
>   C := Group(GeneratorsOfGroup(TwoClosure(G)), ());
>   base := BaseOfGroup(TwoClosure(G));
>   m := List([0 .. Length(base)], k -> Size(Stabilizer(C, base{[1 .. k]}, OnTuples)));
>   return IsDuplicateFree(m) and Last(m) = 1;
> end);
true

# More generators than a machine word holds
gap> List([[4], [3]], type -> many.agreesWithSearch(many.joined(rs, List([1 .. 12],
>   i -> List([1 .. 100], j -> CycleFromList([1 .. type[1]]) ^ (i * (j mod 7) + j * (i mod 5)))))));
[ true, true ]

# The tower, on orbits of 36 and of 32 points. The closures on the latter have the order 2^31
gap> C := many.affine(36, -1);;
gap> G := many.joined(rs, List([1 .. 8], i -> [C.2, C.1, C.1 ^ i, C.1 ^ (i * i)]));;
gap> SetInfoLevel(InfoClosures, 1);
gap> TwoClosure(G);;
#I  TwoClosure: degree 288, by a tower of solvable groups
gap> SetInfoLevel(InfoClosures, 0);
gap> many.agreesWithSearch(G) and many.answersAsCopy(rs, G);
true
gap> many.agreesWithSearch(groups.subdirect(rs, [SylowSubgroup(SymmetricGroup(32), 2)], 12, 3));
true

# Dihedral, Frobenius and extraspecial constituents, gadgets and coset actions
gap> types := [many.affine(20, -1), many.affine(21, 4), many.affine(25, 7), many.affine(19, 7),
>              many.regular(ExtraspecialGroup(27, 3)), many.regular(SL(2, 3))];;
gap> list := Concatenation(List(types, T -> groups.shuffled(rs, groups.subdirect(rs, [T], 14, 2))),
>   List([SymmetricGroup(3), many.affine(4, -1), AlternatingGroup(4)],
>        T -> many.gadgets(rs, T, 7, 12, 3)),
>   List([[96, 64], [128, 134], [162, 10]], id -> many.onCosets(rs, SmallGroup(id), 12, 1)));;
gap> Filtered(list, G -> not (many.agreesWithSearch(G) and many.answersAsCopy(rs, G)));
[  ]
gap> Filtered(List([1 .. 5], i -> many.gadgets(rs, SymmetricGroup(3), 6, 10, 3)),
>             G -> not oracles.agreesWithNauty(G));
[  ]

# A near miss: the closures on the orbits are not solvable
gap> C := WreathProduct(SymmetricGroup(5), Group((1, 2)));;
gap> G := many.joined(rs, List([1 .. 8], i ->
>   [C.1 ^ Random(rs, C), C.2 ^ Random(rs, C), Last(GeneratorsOfGroup(C))]));;
gap> oracles.agreesWithNauty(G);
true

#
gap> STOP_TEST("orbits.tst");
