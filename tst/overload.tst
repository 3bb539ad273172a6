#@local bare, searches, new, calls, G, closure, A, counts
gap> START_TEST("overload.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> bare := CLOSURES_Groups.bare;;

# The value of <func>, and whether a search of the kernel ran for it
gap> searches := function(func)
>   local usual, ran, value;
>   usual := CLOSURES_CallInside;
>   ran := false;
>   MakeReadWriteGlobal("CLOSURES_CallInside");
>   ASS_GVAR("CLOSURES_CallInside", function(arguments...)
>     ran := true;
>     return CallFuncList(usual, arguments);
>   end);
>   value := func();
>   ASS_GVAR("CLOSURES_CallInside", usual);
>   MakeReadOnlyGlobal("CLOSURES_CallInside");
>   return [value, ran];
> end;;

# A call of each operation, in a group that <new> gives
gap> calls := function(new)
>   local x, H, swap, results;
>   x := new().1;
>   H := Group(x ^ new().2, x);
>   swap := (1, 2);
>   results := List([
>     {} -> Size(Stabilizer(new(), [1, 2, 7, 9], OnSets)),
>     {} -> Size(Stabilizer(new(), Combinations([1 .. 9], 4), [1, 2, 7, 9], OnSets)),
>     {} -> OnSets([1, 2, 7], RepresentativeAction(new(), [1, 2, 7], OnSets([1, 2, 7], x), OnSets)),
>     {} -> Size(Centralizer(new(), x)), {} -> Size(Centralizer(new(), H)),
>     {} -> Size(Normalizer(new(), Group(x))), {} -> IsConjugate(new(), x, x ^ swap),
>     {} -> IsConjugate(new(), H, H ^ swap), {} -> Size(Intersection(new(), bare(new()) ^ swap)),
>     {} -> Size(Intersection(RightCoset(new(), swap), RightCoset(bare(new()) ^ swap, swap)))],
>     searches);
>   return rec(values := List(results, pair -> pair[1]), ran := Set(results, pair -> pair[2]));
> end;;
gap> G := Action(SymmetricGroup(7), Combinations([1 .. 7], 2), OnSets);;
gap> counts := calls({} -> bare(G));;
gap> counts.ran;
[ false ]

# By default, the groups of the package are served, in any position
gap> calls({} -> Closures.Intersection(G, G)).ran;
[ true ]
gap> closure := TwoClosure(bare(G));;
gap> List([{} -> Size(Normalizer(SymmetricGroup(21), closure)),
>          {} -> Size(Centralizer(SymmetricGroup(23), closure)),
>          {} -> Size(Intersection(bare(G) ^ (1, 2), closure)),
>          {} -> IsConjugate(SymmetricGroup(21), bare(G) ^ (1, 2), closure),
>          {} -> Size(Stabilizer(AlternatingGroup(21), OrbitalConfiguration(G)))], searches);
[ [ 5040, true ], [ 2, true ], [ 48, true ], [ true, true ], [ 2520, true ] ]

# With Overload, all groups are served and the answers stay. The option `method` has no effect
gap> Closures.Overload(true);
gap> calls({} -> bare(G)) = rec(values := counts.values, ran := [true]);
true
gap> calls({} -> bare(G) : method := "structure") = calls({} -> bare(G) : method := 1);
true

# A small answer prints as before
gap> Intersection(Group((1, 2), (3, 4)), Group((3, 4), (5, 6)));
Group([ (3,4) ])

# Other actions and objects, other acting elements, and easy calls are left to GAP
gap> G := MathieuGroup(12);; Size(G);;
gap> List([{} -> Size(Stabilizer(G, [1 .. 12] mod 2, Permuted)),
>   {} -> Size(Stabilizer(G, Transformation([1, 1]))),
>   {} -> Size(Stabilizer(G, [1, 2], GeneratorsOfGroup(G), [(), (), ()], OnSets)),
>   {} -> Size(Stabilizer(G, 1)), {} -> RepresentativeAction(G, [1, 1], [1, 2], OnTuples),
>   {} -> Size(Stabilizer(SymmetricGroup(5), [1, 2], OnSets))], searches);
[ [ 120, false ], [ 720, false ], [ 95040, false ], [ 7920, false ], [ fail, false ], [ 12, false ] ]
gap> A := GroupWithMemory(GeneratorsOfGroup(G));;
gap> searches({} -> IsObjWithMemory(RepresentativeAction(A, 1, 2)));
[ true, false ]

# A point stabilizer in a group whose chain would be huge
gap> G := bare(WreathProduct(SymmetricGroup(60), SymmetricGroup(60)));;
gap> searches({} -> Size(Stabilizer(G, 1)) * 3600 = Factorial(60) ^ 61);
[ true, true ]

# Algorithms of the library that rest on these operations; A000638 and the Atlas
gap> Length(ConjugacyClassesSubgroups(bare(SymmetricGroup(6))));
56
gap> [NrConjugacyClasses(bare(MathieuGroup(12))), Size(SylowSubgroup(bare(MathieuGroup(24)), 2))];
[ 15, 1024 ]

# The default comes back
gap> Closures.Overload(false);
gap> calls({} -> bare(closure)).ran;
[ false ]
gap> STOP_TEST("overload.tst");
