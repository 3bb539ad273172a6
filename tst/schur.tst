#@local isSchurian
gap> START_TEST("schur.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;

# Schur groups, against a test of every ring, and known cases
gap> isSchurian := {G, sets} -> IsSchurian(CayleyConfiguration(G, sets));;
gap> Filtered(AllSmallGroups([12, 16, 18]),
>             G -> IsSchurGroup(G) <> ForAll(SchurRingsOfGroup(G), sets -> isSchurian(G, sets)));
[  ]
gap> List([AbelianGroup([2, 2, 9]), DihedralGroup(34), AbelianGroup([6, 8]), CyclicGroup(72)], IsSchurGroup);
[ true, true, false, false ]

# Bad input
gap> SchurRingsOfGroup(SymmetricGroup(7));
Error, SchurRingsOfGroup: <G> must have order at most 4096 (not 5040)
gap> STOP_TEST("schur.tst");
