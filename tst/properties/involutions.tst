#@local rs, groups, G, M, involutions, inverting, E, C, x
gap> START_TEST("properties/involutions.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# The definitions, on all groups of small order and on other kinds of groups
gap> M := FreeGroup(2);;
gap> Filtered(Concatenation(AllSmallGroups([1 .. CLOSURES_SweepSize(60, 21)]), [SL(2, 5), SymmetricGroup(5),
>                           M / [M.1 ^ 2, M.2 ^ 3, (M.1 * M.2) ^ 4]]), function(G)
>   involutions := Set(Filtered(G, g -> Order(g) = 2));
>   inverting := x -> Filtered(involutions, t -> x ^ t = x ^ -1);
>   return AllInvolutions(G) <> involutions
>     or SortedList(List(InvolutionClassRepresentatives(G), t -> Minimum(AsSet(t ^ G))))
>        <> Set(involutions, t -> Minimum(AsSet(t ^ G)))
>     or IsStronglyRealGroup(G) <> ForAll(G, x -> inverting(x) <> [])
>     or IsStronglyRealGroup(G) <> IsStronglyRealGroup(CharacterTable(G))
>     or ForAny([1, Random(rs, 1, NrConjugacyClasses(G))], i -> IsStronglyRealElement(CharacterTable(G), i)
>          = IsEmpty(inverting(Representative(ConjugacyClasses(CharacterTable(G))[i]))))
>     or ForAny(List(ConjugacyClasses(G), Representative), x ->
>          InvertingInvolutions(G, x) <> inverting(x)
>          or NrInvertingInvolutions(G, x) <> Length(inverting(x))
>          or not InvertingInvolution(G, x) in Concatenation(inverting(x), [fail])
>          or IsStronglyRealElement(G, x) = IsEmpty(inverting(x))
>          or AsSet(ECentralizer(G, x)) <> Set(Filtered(G, g -> x ^ g in [x, x ^ -1])));
> end);
[  ]

# GAP's backtrack search, on random groups
gap> Filtered([1 .. CLOSURES_SweepSize(300, 80)], function(i)
>   G := groups.random(rs, 40);
>   x := groups.element(rs, G);
>   C := Centralizer(G, x);
>   if IsConjugate(G, x, x ^ -1) then
>     C := ClosureGroup(C, RepresentativeAction(G, x, x ^ -1));
>   fi;
>   E := ExtendedCentralizer(G, x);
>   return Size(E) <> Size(C) or groups.bare(E) <> C;
> end);
[  ]
gap> STOP_TEST("properties/involutions.tst");
