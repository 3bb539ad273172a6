#@local numbers, isWitness, G, F
gap> START_TEST("total.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/total.g");;
gap> isWitness := {G, k, action} -> Source(action) = G and Size(G) = Size(CLOSURES_Groups.bare(Image(action)))
>   and GroupHomomorphismByImages(G, Image(action), GeneratorsOfGroup(G),
>         List(GeneratorsOfGroup(G), g -> Image(action, g))) <> fail
>   and Size(KClosure(Image(action), k : method := "search")) > Size(G);;

# [n, i, the least k for SmallGroup(n, i)], by an independent exhaustive search
gap> numbers := [
>   [2, 1, 2], [3, 1, 2], [4, 1, 2], [4, 2, 3], [5, 1, 2], [6, 1, 3], [6, 2, 2],
>   [7, 1, 2], [8, 1, 2], [8, 2, 3], [8, 3, 3], [8, 4, 2], [8, 5, 4], [9, 1, 2],
>   [9, 2, 3], [10, 1, 3], [10, 2, 2], [11, 1, 2], [12, 1, 3], [12, 2, 2], [12, 3, 3],
>   [12, 4, 4], [12, 5, 3], [14, 1, 3], [16, 4, 3], [16, 6, 3], [16, 7, 3], [16, 8, 3],
>   [16, 9, 2], [16, 12, 3], [16, 13, 3], [18, 1, 3], [18, 3, 3], [18, 4, 4], [20, 1, 3],
>   [20, 3, 3], [20, 4, 4], [24, 12, 4], [27, 3, 3], [60, 5, 4]];;
gap> Filtered(Cartesian(numbers, [fail, "search"]), function(pair)
>   G := SmallGroup(pair[1]{[1, 2]});
>   return TotalClosureNumber(G : method := pair[2]) <> pair[1][3]
>     or NonKClosedAction(G, pair[1][3] : method := pair[2]) <> fail
>     or not ForAll([1 .. pair[1][3] - 1],
>                   k -> isWitness(G, k, NonKClosedAction(G, k : method := pair[2])));
> end);
[  ]

# Values from an independent program, and from Freedman, Giudici and Praeger
gap> List([[32, 22], [32, 27], [32, 46], [32, 49], [48, 35], [48, 42], [48, 51]],
>         id -> TotalClosureNumber(SmallGroup(id)));
[ 5, 5, 5, 4, 5, 4, 6 ]
gap> List([5 .. 7], n -> TotalClosureNumber(AlternatingGroup(n)));
[ 4, 5, 6 ]

# A witness has a small degree, however the group is given
gap> G := Action(AlternatingGroup(6), Arrangements([1 .. 6], 2), OnTuples);;
gap> NrMovedPoints(Image(NonKClosedAction(G, 2)));
6

# The theorem on solvable groups against the search
gap> Filtered(AllSmallGroups([1 .. 40], IsAbelian, false),
>   G -> IsTotallyKClosed(G, 2 : method := "structure") <> IsTotallyKClosed(G, 2 : method := "search"));
[  ]

# Other kinds of groups
gap> F := FreeGroup(2);;
gap> ForAll([SL(2, 3), F / [F.1 ^ 2, F.2 ^ 2, (F.1 * F.2) ^ 4], F / [F.1 ^ 2, F.2 ^ 4, Comm(F.1, F.2)],
>            Group(DiagonalMat([-1, 1]), DiagonalMat([1, -1])), MathieuGroup(24)],
>           G -> isWitness(G, 2, NonKClosedAction(G, 2)));
true
gap> List([TrivialGroup(), AbelianGroup([6 ^ 20, 6 ^ 10, 3, 25])], TotalClosureNumber);
[ 1, 4 ]

# Bad input
gap> IsTotallyKClosed(F, 2);
Error, IsTotallyKClosed: <G> must be a finite group (not an infinite one)
gap> IsTotallyKClosed(SymmetricGroup(4), 3 : method := "structure");
Error, IsTotallyKClosed: the method "structure" needs an abelian group, or k = 2 and a solvable one
gap> CLOSURES_Processes.dropOptions();
gap> STOP_TEST("total.tst");
