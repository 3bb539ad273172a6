#@local rs, groups, G, classes, table, pair, cover, A, B, isTuple, lengths, states, tuple
gap> START_TEST("properties/products.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# Each route against GAP's class multiplication coefficients, on random groups
gap> Filtered([1 .. CLOSURES_SweepSize(20, 6)], function(i)
>   local all, places, expected, involutions;
>   repeat
>     G := groups.bare(groups.random(rs, 14));
>   until Size(G) <= 20000 and NrConjugacyClasses(G) <= 30;
>   classes := CLOSURES_Classes("", G);
>   table := CharacterTable(G);
>   all := [1 .. NrConjugacyClasses(G)];
>   places := IdentificationOfConjugacyClasses(table);
>   expected := pair -> Filtered(all,
>     k -> ClassMultiplicationCoefficient(table, pair[1], pair[2], k) > 0);
>   involutions := Positions(OrdersClassRepresentatives(table), 2);
>   pair := [Random(rs, all), Random(rs, all)];
>   return Set(ClassProductSupport(groups.bare(G), classes.representatives{places{pair}}),
>              c -> classes.position(Representative(c))) <> Set(places{expected(pair)})
>     or ClassProductSupport(table, pair) <> expected(pair)
>     or CLOSURES_ProductByListing(classes, places[pair[1]], places[pair[2]])
>        <> Set(places{expected(pair)})
>     or not IsSubset(Union(places{expected(pair)}, [places[1]],
>                           CLOSURES_UnseenClasses(classes, [places[pair[1]]], places[pair[2]])), all)
>     or ForAny(UnorderedTuples(involutions, 2), pair -> Set(places{expected(pair)})
>          <> CLOSURES_ProductOfInvolutions(classes, places[pair[1]], places[pair[2]]));
> end);
[  ]

# Covers of random classes and lists, multiplied out
gap> Filtered([1 .. CLOSURES_SweepSize(60, 12)], function(i)
>   repeat
>     G := groups.random(rs, 12);
>   until Size(G) <= 1000;
>   pair := List([1, 2], j -> AsList(groups.element(rs, G) ^ G));
>   if i mod 3 = 0 then
>     pair[1] := List([1 .. Random(rs, 0, 30)], j -> groups.element(rs, G));
>   fi;
>   cover := ClassProductCover(G, pair[1], pair[2]);
>   return not IsSubset(pair[1], cover) or SetX(cover, pair[2], \*) <> SetX(pair[1], pair[2], \*)
>     or Length(cover) > Length(ClassProductCover(G, pair[1], pair[2] : method := "scan"));
> end);
[  ]

# Products of classes, by multiplying out and by character theory
gap> Filtered([SmallGroup(24, 12), SmallGroup(21, 1), SL(2, 3), PSL(2, 7)], G ->
>   ForAny(Tuples(ConjugacyClasses(G), 2), pair -> Union(List(ClassProductSupport(G, pair), AsSet))
>     <> SetX(AsSet(pair[1]), AsSet(pair[2]), \*)));
[  ]

# Generating tuples against a walk through all pairs of a subgroup and a product
gap> isTuple := {G, tuple, n} -> Length(tuple) = n and IsOne(Product(tuple, One(G)))
>   and ForAll(tuple, t -> Order(t) = 2) and Size(Subgroup(G, tuple)) = Size(G);;
gap> lengths := function(G)
>   local elements, table, involutions, join, joins, subgroups;
>   elements := AsSet(G);
>   table := MultiplicationTable(elements);
>   involutions := PositionsProperty(elements, g -> Order(g) = 2);
>   subgroups := [TrivialSubgroup(G)];
>   joins := [];
>   for A in subgroups do
>     B := List(involutions, t -> ClosureGroup(A, elements[t]));
>     Append(subgroups, Filtered(DuplicateFreeList(B), H -> not H in subgroups));
>     Add(joins, List(B, H -> Position(subgroups, H)));
>   od;
>   states := [[1, Position(elements, One(G))]];
>   return Filtered([0 .. 8], function(n)
>     join := [Position(subgroups, G), Position(elements, One(G))] in states;
>     states := SetX(states, [1 .. Length(involutions)],
>                    {s, i} -> [joins[s[1]][i], table[s[2]][involutions[i]]]);
>     return join;
>   end);
> end;;
gap> Filtered(AllSmallGroups(Difference([1 .. CLOSURES_SweepSize(60, 24)], [32, 48])), function(G)
>   classes := lengths(G);
>   tuple := GeneratingInvolutionsWithProductOne(G);
>   cover := LowerBoundForGeneratingInvolutionsWithProductOne(CharacterTable(G));
>   return (cover = infinity) <> (tuple = fail) or (tuple <> fail and cover > Length(tuple))
>     or (tuple = fail) <> IsEmpty(classes) or (tuple <> fail and not isTuple(G, tuple, classes[1]))
>     or ForAny([0 .. 8], function(n)
>       tuple := GeneratingInvolutionsWithProductOne(G, n);
>       return (tuple <> fail) <> (n in classes) or (tuple <> fail and not isTuple(G, tuple, n));
>     end);
> end);
[  ]
gap> STOP_TEST("properties/products.tst");
