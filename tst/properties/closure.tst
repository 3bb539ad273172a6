#@local rs, groups, oracles, draw, cases, bare, seeded, G, C, before, tamper
gap> START_TEST("properties/closure.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/expressions.g");;
gap> ReadPackage("closures", "tst/tools/orbits.g");;
gap> groups := CLOSURES_Groups;; oracles := CLOSURES_Oracles;; bare := groups.bare;;
gap> rs := RandomSource(IsMersenneTwister, 1);;
gap> draw := {seeds, low, high} -> List(seeds, i -> CLOSURES_Expressions.draw(i, low, high).group);;

# The default route and the search against nauty, and the order against GAP's
gap> PositionsProperty(draw([1 .. 120], 4, 40), G -> not oracles.agreesWithNauty(G));
[  ]
gap> PositionsProperty(draw([1 .. 20], 40, 120), G -> not oracles.agreesQuicklyWithNauty(G));
[  ]
gap> PositionsProperty(draw([1 .. 6], 120, 199), G -> not oracles.agreesQuicklyWithNauty(G));
[  ]

# Membership, random elements and stabilizers against GAP's, in a bare copy
gap> PositionsProperty(draw([121 .. 220], 4, 50), G -> not CLOSURES_ManyOrbits.answersAsCopy(rs, G));
[  ]

# The closures on triples and quadruples against the search
gap> PositionsProperty(draw([221 .. 300], 4, 30), G -> not CLOSURES_KGroups.agrees(rs, G, [3, 4]));
[  ]

# A random element depends on the seed, and not on what the closure was asked before
gap> seeded := C -> List([1 .. 3], i -> Random(RandomSource(IsMersenneTwister, i), C));;
gap> PositionsProperty(draw([301 .. 330], 10, 150), function(G)
>   C := TwoClosure(G);
>   before := seeded(C);
>   Perform([1 .. 60], i -> Random(rs, C) in C);
>   StabChain(C, rec(base := Reversed(MovedPoints(C))));
>   return seeded(C) <> before or seeded(TwoClosure(bare(G))) <> before;
> end);
[  ]

# What another version of the kernel stored is computed again
gap> tamper := function(data)
>   return Concatenation("closures 0.0.0", Reversed(data));
> end;;
gap> G := PrimitiveGroup(119, 1);;
gap> C := TwoClosure(bare(G));;
gap> before := [Size(ExtendedCentralizer(C, C.1)), Random(rs, C)];;
gap> CLOSURES_Closed(C).tree := tamper(CLOSURES_Closed(C).tree);;
gap> CLOSURES_StoredChain(C)[2] := tamper(CLOSURES_StoredChain(C)[2]);;
gap> [before[1] = Size(ExtendedCentralizer(C, C.1)), before[2] in C, (1, 2) in C];
[ true, true, false ]
gap> STOP_TEST("properties/closure.tst");
