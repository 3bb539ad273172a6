#@local rs, groups, F, obeysAxioms, x, y, z, elements, K
gap> START_TEST("nearfield.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> groups := CLOSURES_Groups;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# The axioms, on random elements
gap> obeysAxioms := F -> ForAll([1 .. 15], function(i)
>   x := Random(rs, F);
>   y := Random(rs, F);
>   z := Random(rs, F);
>   return (x + y) * z = x * z + y * z and (x * y) * z = x * (y * z)
>     and (x + y) + z = x + (z + y) and IsZero(x - x) and x * One(F) = x and One(F) * x = x
>     and IsZero(x * Zero(F)) and (IsZero(x) or (IsOne(x / x) and IsOne(x ^ -1 * x)))
>     and Enumerator(F)[Position(Enumerator(F), x)] = x and EvalString(String(x)) = x;
> end);;
gap> ForAll(Concatenation(List([2, 9, 25, 49, 64, 81, 121, 343, 529, 625, 841, 3481, 2 ^ 18,
>   13 ^ 4, 5 ^ 8, 997 ^ 2, 1000003], AllFiniteNearFields)), obeysAxioms);
true

# The matrices of the elements are the multiplicative group, and only in a
# field do they add up
gap> ForAll(Concatenation(List([9, 25, 49, 64, 625], AllFiniteNearFields)), function(F)
>   elements := List(AsSSortedList(F), MatrixOfNearFieldElement);
>   return Set(elements{[2 .. Size(F)]})
>          = AsSet(Group(GeneratorsOfGroup(NearFieldMultiplicativeGroup(F))))
>     and IsCommutative(F) = ForAll(elements, mat -> mat + elements[2] in elements);
> end);
true

# The near-fields of an order are the sharply 2-transitive groups of that degree
gap> Filtered([2 .. 400], n -> Length(AllFiniteNearFields(n))
>   <> Length(AllPrimitiveGroups(NrMovedPoints, n, Size, n * (n - 1), Transitivity, [2 .. 4])));
[  ]
gap> List([[3, 2], [4, 3], [7, 3], [5, 4], [13, 4], [11, 5], [4, 9], [2, 1]],
>         pair -> NrDicksonNearFields(pair[1], pair[2]));
[ 1, 1, 2, 2, 2, 4, 1, 1 ]

# The closures of V:K
gap> Filtered(Filtered(groups.read("nearfields.g"), record -> record.isComplete),
>   record -> record.orders <> SortedList(List(groups.ofNearField(record),
>     G -> [Size(G), Size(TwoClosure(groups.bare(G)))] / Size(record.field))));
[  ]

# The relations are the cosets of K, and K comes in several forms
gap> F := DicksonNearField(5, 2);;
gap> elements := AsSSortedList(F);;
gap> K := Group(elements[7]);;
gap> x := RelationMatrix(CyclotomicScheme(F, K));;
gap> ForAll(Tuples([1 .. 25], 2), p -> ForAll([1 .. 25], a ->
>   (x[p[1]][p[2]] = x[1][a]) = (elements[p[2]] - elements[p[1]] in elements[a] * AsSet(K))));
true
gap> Length(Set([3, Group(Z(16) ^ 3), [Z(16) ^ 6]], K -> CyclotomicScheme(GF(16), K)));
1

# Bad input
gap> DicksonNearField(6, 2);
Error, DicksonNearField: <q> and <n> are no Dickson pair: <q> is not a prime power
gap> DicksonNearField(5, 6);
Error, DicksonNearField: <q> and <n> are no Dickson pair: the divisor 3 of <n> is prime to <q> - 1
gap> NrDicksonNearFields(3, 4);
Error, NrDicksonNearFields: <q> and <n> are no Dickson pair: 4 divides <n> but not <q> - 1
gap> DicksonNearField(13, 4, 3);
Error, DicksonNearField: <i> must be an integer from 1 to 2 (not the integer 3)
gap> DicksonNearField(5, 2 ^ 70);
Error, DicksonNearField: the order <q> ^ <n> must be at most 2^28
gap> CyclotomicScheme(F, GL(2, 5));
Error, CyclotomicScheme: <K> must lie in the multiplicative group of <F>
gap> CyclotomicScheme(GF(13), 5);
Error, CyclotomicScheme: <K> must be a divisor of 12 (not the integer 5)

# SONATA's near-fields
#@if TestPackageAvailability("sonata") <> fail
gap> LoadPackage("sonata", false);;
gap> ForAll([[3, 2], [5, 2], [4, 3], [7, 3], [5, 4], [13, 4], [11, 5]],
>   pair -> NumberOfDicksonNearFields(pair[1], pair[2]) = NrDicksonNearFields(pair[1], pair[2]));
true
gap> ForAll(Cartesian([2 .. 30], [1 .. 12]), pair -> not IsPrimePowerInt(pair[1])
>   or IsPairOfDicksonNumbers(pair[1], pair[2]) = IsDicksonPair(pair[1], pair[2]));
true
#@fi
gap> STOP_TEST("nearfield.tst");
