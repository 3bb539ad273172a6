#@local rs, oracles
gap> START_TEST("extended/circulant.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> oracles := CLOSURES_Oracles;;
gap> rs := RandomSource(IsMersenneTwister, 2);;
gap> Concatenation(List([25 .. 36], oracles.badSchurRings));
[  ]
gap> Filtered(List(Concatenation([120, 125, 128, 144, 180, 216, 243, 256, 343, 360, 420, 480, 500],
>                                List([1 .. 30], i -> Random(rs, 100, 500))),
>                  n -> [n, CLOSURES_Groups.connectionSet(rs, n)]),
>             pair -> not oracles.circulantAgreesWithNauty(pair[1], pair[2]));
[  ]

# Orders alone, on many more
gap> Filtered(List([1 .. 1500], i -> Random(rs, [48, 64, 72, 81, 96, 100, 108, 144, 180, 200, 216])),
> function(n)
>   local sets;
>   sets := List([1 .. Random(rs, 1, 3)], i -> CLOSURES_Groups.connectionSet(rs, n));
>   return Size(AutomorphismGroup(CirculantScheme(n, sets) : method := "structure"))
>          <> Size(AutomorphismGroup(CirculantScheme(n, sets) : method := "search"));
> end);
[  ]
gap> STOP_TEST("extended/circulant.tst");
