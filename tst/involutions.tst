#@local rs, groups, G, E, C, x
gap> START_TEST("involutions.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# One kept chain serves many elements, on shuffled points. The wreath products have long bases
gap> Filtered([PrimitiveGroup(100, 1), PrimitiveGroup(81, 100), PSL(4, 3), MathieuGroup(24),
>              DirectProduct(PSL(2, 11), DihedralGroup(IsPermGroup, 24), MathieuGroup(11)),
>              WreathProduct(SymmetricGroup(4), PSL(2, 8)),
>              WreathProduct(SymmetricGroup(6), SymmetricGroup(3))], function(H)
>   G := groups.bare(H ^ groups.perm(rs, LargestMovedPoint(H) + 3));
>   return ForAny([1 .. 12], function(i)
>     x := groups.element(rs, G);
>     x := x ^ Random(rs, DivisorsInt(Order(x)));
>     E := ExtendedCentralizer(G, x);
>     return Size(E) <> Size(Centralizer(G, x)) * (1 + Number([x], x -> x ^ 2 <> () and IsConjugate(G, x, x ^ -1)))
>       or Size(groups.bare(E)) <> Size(E)
>       or not ForAll(GeneratorsOfGroup(E), g -> g in G and x ^ g in [x, x ^ -1]);
>   end);
> end);
[  ]

# The classes of sporadic groups
gap> PositionsProperty(groups.read("classes.g"), function(pair)
>   G := pair[1]();
>   return pair[2] <> SortedList(List(ConjugacyClasses(G), function(class)
>     x := Representative(class);
>     return [Order(x), Size(G) / Size(class), Size(ECentralizer(G, x)), NrInvertingInvolutions(G, x)];
>   end));
> end);
[  ]
gap> List([PrimitiveGroup(266, 1), PrimitiveGroup(100, 1), MathieuGroup(11), MathieuGroup(12),
>          MathieuGroup(22)], IsStronglyRealGroup);
[ true, true, false, false, false ]

# Every cycle type in a symmetric group on scattered points
gap> G := SymmetricGroup([2, 3, 5, 7, 11, 13, 17, 19]);;
gap> Filtered(List(ConjugacyClasses(G), c -> Representative(c) ^ Random(rs, G)), function(x)
>   E := ExtendedCentralizer(G, x);
>   C := ClosureGroup(Centralizer(G, x), RepresentativeAction(G, x, x ^ -1));
>   return Size(E) <> Size(C) or Group(GeneratorsOfGroup(E)) <> C;
> end);
[  ]

# Counting without listing
gap> G := SymmetricGroup(30);;
gap> NrInvertingInvolutions(G, ()) = Sum([1 .. 15], k -> Factorial(30) / (2 ^ k * Factorial(k) * Factorial(30 - 2 * k)));
true
gap> Length(InvolutionClassRepresentatives(G));
15
gap> AllInvolutions(G);
Error, AllInvolutions: the 606917269909048575 involutions do not fit in memory; NrInvertingInvolutions counts them, and InvertingInvolution finds one

# Bad input
gap> ExtendedCentralizer(AlternatingGroup(5), (1, 2));
Error, ExtendedCentralizer: <x> must be an element of <G>
gap> InvertingInvolutions(SL(2, 3), (1, 2));
Error, InvertingInvolutions: <x> must be an element of <G>
gap> IsStronglyRealElement(CharacterTable(SymmetricGroup(3)), 4);
Error, IsStronglyRealElement: <x> must be a class position from 1 to 3 (not the integer 4)
gap> ExtendedCentralizer(Group((1, 3)), (1, 2));
Error, ExtendedCentralizer: <x> must be an element of <G>
gap> STOP_TEST("involutions.tst");
