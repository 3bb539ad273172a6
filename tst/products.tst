#@local G, classes, A, B, cover, isTuple, tuple, groups, table
gap> START_TEST("products.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;

# Products of classes in sporadic groups
gap> PositionsProperty([
>   [MathieuGroup(11), [165, 165], 4500], [MathieuGroup(11), [165, 165, 165], 7920],
>   [MathieuGroup(12), [396, 396], 26896], [MathieuGroup(12), [396, 495], 47520],
>   [MathieuGroup(12), [495, 495], 36180], [MathieuGroup(12), [396, 396, 396], 93280],
>   [MathieuGroup(12), [396, 396, 396, 396], 95040],
>   [MathieuGroup(12), [495, 495, 495], 95040], [PrimitiveGroup(266, 1), [1463, 1463], 175560],
>   [PrimitiveGroup(100, 1), [315, 315], 27448], [PrimitiveGroup(100, 1), [315, 2520], 189000],
>   [PrimitiveGroup(100, 1), [2520, 2520], 529200],
>   [PrimitiveGroup(100, 1), [315, 315, 315], 466648],
>   [PrimitiveGroup(100, 1), [315, 315, 315, 315], 604800],
>   [PrimitiveGroup(100, 1), [2520, 2520, 2520], 604800]], function(case)
>   G := case[1];
>   classes := List(InvolutionClassRepresentatives(G), t -> t ^ G);
>   classes := List(case[2], size -> First(classes, c -> Size(c) = size));
>   return Sum(ClassProductSupport(G, classes), Size) <> case[3];
> end);
[  ]
gap> G := SymmetricGroup(5);;
gap> Irr(G);;
gap> List(ClassProductSupport(G, [(1, 2), (1, 2)]), Size);
[ 1, 15, 20 ]

# Long classes, where random elements come first. A 7-cycle is not conjugate to its inverse
gap> G := groups.bare(AlternatingGroup(8));;
gap> table := CharacterTable(groups.bare(G));;
gap> A := ConjugacyClasses(table);;
gap> B := PositionsProperty(A, c -> Size(c) > 2000);;
gap> Filtered(Concatenation(UnorderedTuples(B, 2), [B, []]), pair ->
>   Set(ClassProductSupport(G, List(A{pair}, Representative)),
>       c -> PositionProperty(A, d -> Representative(c) in d)) <> ClassProductSupport(table, pair));
[  ]

# The paper's scan for M12, and a cover for J1, multiplied out on a base
gap> G := MathieuGroup(12);;
gap> A := (G.2 ^ 2) ^ G;;
gap> B := G.3 ^ G;;
gap> List([[A, B], [B, B], [A, A]], p -> Length(ClassProductCover(G, p[1], p[2] : method := "scan")));
[ 351, 348, 165 ]
gap> G := PrimitiveGroup(266, 1);;
gap> A := AllInvolutions(G);;
gap> cover := ClassProductCover(G, A, A);;
gap> [Length(cover) <= 559, IsSubset(A, cover), Length(Union(List(cover,
>   a -> List(A, b -> OnTuples(OnTuples(BaseOfGroup(G), a), b)))))];
[ true, true, 175560 ]

# The least lengths of generating tuples in simple groups
gap> isTuple := {G, tuple, n} -> Length(tuple) = n and IsOne(Product(tuple, One(G)))
>   and ForAll(tuple, t -> Order(t) = 2) and Size(Subgroup(G, tuple)) = Size(G);;
gap> PositionsProperty([
>   [AlternatingGroup(5), 5], [AlternatingGroup(6), 5], [AlternatingGroup(7), 6],
>   [AlternatingGroup(8), 6], [AlternatingGroup(9), 5], [PSL(2, 7), 6], [PSL(2, 8), 5],
>   [PSL(2, 11), 5], [PSL(3, 3), 6], [PSU(3, 3), 7], [MathieuGroup(11), 6],
>   [MathieuGroup(12), 5], [PrimitiveGroup(266, 1), 5], [PrimitiveGroup(100, 1), 5],
>   [MathieuGroup(22), 6], [MathieuGroup(23), 6], [MathieuGroup(24), 5],
>   [PrimitiveGroup(100, 3), 5], [PrimitiveGroup(275, 1), 6], [PrimitiveGroup(276, 3), 5]],
>   case -> not isTuple(case[1], GeneratingInvolutionsWithProductOne(case[1]), case[2]));
[  ]

# Scott's bound is the least length for these groups, but for A8
gap> List([AlternatingGroup(5), AlternatingGroup(7), AlternatingGroup(8), PSL(2, 7), PSU(3, 3),
>          MathieuGroup(11)], G -> LowerBoundForGeneratingInvolutionsWithProductOne(CharacterTable(G)));
[ 5, 6, 5, 6, 7, 6 ]

# The exhaustive search finds what the random attempts find
gap> G := AlternatingGroup(7);;
gap> List([5, 6], function(n)
>   tuple := CLOSURES_ExhaustiveTuple("", G, InvolutionClassRepresentatives(G), n);
>   return tuple <> fail and isTuple(G, tuple, n);
> end);
[ false, true ]

# Bad input
gap> ClassProductSupport(G, [(1, 2)]);
Error, ClassProductSupport: <classes> must hold only classes or elements of <G>
gap> GeneratingInvolutionsWithProductOne(G, -1);
Error, GeneratingInvolutionsWithProductOne: <n> must be an integer from 0 to 10^6 (not the integer -1)
gap> ClassProductSupport(CharacterTable(G), [2, 10]);
Error, ClassProductSupport: <classes> must be a list of class positions from 1 to 9 (not the list [ 2, 10 ])
gap> ClassProductSupport(CharacterTable(SymmetricGroup(3)) mod 2, [1]);
Error, ClassProductSupport: <G> must be a finite group or an ordinary character table (not a character table)
gap> LowerBoundForGeneratingInvolutionsWithProductOne(G);
Error, LowerBoundForGeneratingInvolutionsWithProductOne: <table> must be an ordinary character table (not a permutation group)
gap> CLOSURES_Calls.mishandled(["ClassProductSupport", CharacterTable(SymmetricGroup(3)), [2, 3]]);
[  ]
gap> STOP_TEST("products.tst");
