#@local isRing, G, rings
gap> START_TEST("properties/schur.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;

# Each result is a Schur ring by the definition, also where the least element is not the identity
gap> isRing := {G, sets} -> sets[1] = [One(G)] and SortedList(Concatenation(sets)) = AsSet(G)
>   and ForAll(sets, S -> Set(S, Inverse) in sets and ForAll(sets, function(T)
>     local products;
>     products := ListX(S, T, \*);
>     return ForAll(sets, U -> Length(Set(U, u -> Number(products, x -> x = u))) = 1);
>   end));;
gap> ForAll([DihedralGroup(12), SL(2, 3), AlternatingGroup(4), TrivialGroup()],
>           G -> ForAll(SchurRingsOfGroup(G), sets -> isRing(G, sets)));
true

# All partitions of the smallest groups, up to their automorphisms
gap> Filtered(AllSmallGroups([1 .. 8]), G -> Length(SchurRingsOfGroup(G)) <> Length(OrbitsDomain(
>   AutomorphismGroup(G), Filtered(List(PartitionsSet(AsSet(G){[2 .. Size(G)]}),
>     sets -> Concatenation([[One(G)]], sets)), sets -> isRing(G, sets)), OnSetsDisjointSets)));
[  ]

# The options prune as they would filter
gap> G := AbelianGroup([4, 4]);;
gap> rings := SchurRingsOfGroup(G);;
gap> SchurRingsOfGroup(G : rank := [3, 4]) = Filtered(rings, sets -> Length(sets) in [3, 4]);
true
gap> SchurRingsOfGroup(G : primitive)
>    = Filtered(rings, sets -> ForAll(sets{[2 .. Length(sets)]}, S -> Group(S) = G));
true
gap> STOP_TEST("properties/schur.tst");
