#@local groups, spectra, rs, constituents, C, thin, arrays, X, values, numbers, isAssociative
gap> START_TEST("properties/spectra.tst");
gap> ReadPackage("closures", "tst/tools/load.g");;
gap> ReadPackage("closures", "tst/tools/spectra.g");;
gap> groups := CLOSURES_Groups;; spectra := CLOSURES_Spectra;;
gap> rs := RandomSource(IsMersenneTwister, 1);;

# By the definition, with several fibers too
gap> Filtered(List([1 .. 25], _ -> groups.random(rs, 8)),
>             G -> not spectra.isTable(OrbitalConfiguration(G)));
[  ]
gap> ForAll([1 .. 3], i -> spectra.isOrthogonal(CoherentClosure(groups.latinSquareGraph(rs, 6, i))));
true

# Degrees and multiplicities change places with those of the permutation character
gap> constituents := G -> SortedList(Filtered(List(Irr(G),
>      chi -> [ScalarProduct(chi, NaturalCharacter(G)), chi[1]]), pair -> pair[1] > 0));;
gap> Filtered(List([1 .. 25], _ -> groups.transitive(rs, Random(rs, 4, 12))), function(G)
>   C := OrbitalConfiguration(G);
>   return Size(G) <= 2000 and (not spectra.isOrthogonal(C) or constituents(G) <> SortedList(
>     ListN(CharacterTableOfConfiguration(C).characters, Multiplicities(C), {chi, m} -> [chi[1], m])));
> end);
[  ]

# A thin scheme has the characters of its group
gap> Filtered(AllSmallGroups([12, 16, 21, 27, 40, 55, 63]), function(G)
>   thin := CharacterTableOfConfiguration(OrbitalConfiguration(Action(G, AsSet(G), OnRight)));
>   return Set(thin.characters) <> Set(Irr(G), chi -> List(AsSet(G), g -> g ^ chi));
> end);
[  ]

# A cyclotomic scheme has the Gauss periods
gap> ForAll([[13, 4], [31, 6], [101, 20]], function(pair)
>   local p, cosets;
>   p := pair[1];
>   C := CirculantScheme(p, [List([1 .. (p - 1) / pair[2]], i -> Int(Z(p) ^ (i * pair[2])))]);
>   cosets := List([0 .. Rank(C) - 1], r -> Positions(RelationMatrix(C)[1], r) - 1);
>   return Set(FirstEigenmatrix(C))
>     = Set(cosets, a -> List(cosets, coset -> Sum(coset, x -> E(p) ^ (a[1] * x))))
>     and FirstEigenmatrix(C) * SecondEigenmatrix(C) = p * IdentityMat(Rank(C));
> end);
true

# The rows of a polygon fall with the eigenvalue, and it is polynomial in each step prime to 9
gap> C := OrbitalConfiguration(DihedralGroup(IsPermGroup, 18));;
gap> FirstEigenmatrix(C){[1 .. 5]}[2] = List([0 .. 4], j -> E(9) ^ j + E(9) ^ -j);
true
gap> [PPolynomialOrderings(C), IntersectionArray(C)];
[ [ [ 0, 1, 2, 3, 4 ], [ 0, 2, 4, 3, 1 ], [ 0, 4, 1, 3, 2 ] ], [ [ 2, 1, 1, 1 ], [ 1, 1, 1, 1 ] ] ]
gap> [QPolynomialOrderings(C), KreinArray(C), KreinMatrices(C)]
>    = [PPolynomialOrderings(C), IntersectionArray(C), IntersectionMatrices(C)];
true
gap> C := OrbitalConfiguration(Group((1, 2, 3, 4, 5, 6, 7), (2, 3, 5)(4, 7, 6)));;
gap> spectra.hasKreinCondition(C) and ForAll(Tuples([0 .. 2], 3),
>      t -> KreinNumber(C, t[1], t[2], t[3]) = KreinMatrices(C)[t[1] + 1][t[2] + 1][t[3] + 1]);
true
gap> [IntersectionArray(C), KreinArray(C)];
[ fail, fail ]

# The documented order of the rows, where real parts are equal without the values being conjugate
gap> values := chi -> List(Concatenation(List(chi, x -> [x + ComplexConjugate(x), E(4) * (ComplexConjugate(x) - x)])),
>                          x -> -spectra.toFloat(x));;
gap> Filtered([[12], [4, 5], [3, 8], [7]], function(orders)
>   C := CayleyConfiguration(AbelianGroup(orders));
>   return not IsSSortedList(List(FirstEigenmatrix(C), values));
> end);
[  ]
gap> Filtered(FusionsOfConfiguration(CirculantScheme(20, [[1]])), function(sets)
>   C := CirculantScheme(20, sets);
>   return not IsSSortedList(List(FirstEigenmatrix(C){[2 .. Rank(C)]}, values));
> end);
[  ]

# Strongly regular parameters (v, k, k - 1 - b, mu), feasible or not, by the closed formulas
gap> arrays := Concatenation(List([2 .. 12], k -> spectra.arrays(2, k)));;
gap> Filtered(arrays, function(array)
>   local k, mu, difference, v, root;
>   k := array[1][1];
>   mu := array[2][2];
>   difference := k - 1 - array[1][2] - mu;
>   v := 1 + k + k * array[1][2] / mu;
>   root := Sqrt(difference ^ 2 + 4 * (k - mu));
>   X := CallFuncList(spectra.numbersOfArray, array);
>   return FirstEigenmatrix(X){[2, 3]}[2] <> (difference + [root, -root]) / 2
>     or Multiplicities(X){[2, 3]} <> (v - 1 + [-1, 1] * (2 * k + (v - 1) * difference) * root / root ^ 2) / 2;
> end);
[  ]

# All spectral functions on intersection arrays, feasible or not
gap> arrays := Concatenation(List([[2, 5], [2, 7], [3, 3], [3, 4], [3, 5], [4, 3]],
>                                 pair -> CallFuncList(spectra.arrays, pair)));;
gap> Length(arrays) > 50;
true
gap> Filtered(arrays, array -> not CallFuncList(spectra.agreesOnArray, array));
[  ]

# Loops give numbers with the right sums. They are accepted just if they are a group's
gap> isAssociative := T -> ForAll(Tuples([1 .. Length(T)], 3), t -> T[T[t[1]][t[2]]][t[3]] = T[t[1]][T[t[2]][t[3]]]);;
gap> Set(Cartesian([2 .. 6], [false, true]), function(case)
>   local table, vectors, s;
>   vectors := AsSet(GF(3) ^ 2);
>   if case[2] then
>     # The Steiner loop of the affine plane of order 3
>     table := List([0 .. 9], i -> List([0 .. 9], function(j)
>       if i * j = 0 or i = j then
>         return AbsInt(i - j) + 1;
>       fi;
>       return Position(vectors, -vectors[i] - vectors[j]) + 1;
>     end));
>   else
>     table := MultiplicationTable(AsSet(SmallGroup(16, case[1])));
>   fi;
>   s := groups.perm(rs, Length(table));
>   numbers := rec(transposed := Permuted(List(table, row -> Position(row, 1) ^ s - 1), s),
>     numbers := List(Tuples([1 .. Length(table)], 2),
>                     t -> Concatenation(OnTuples([t[1], t[2], table[t[1]][t[2]]], s) - 1, [1])));
>   return [isAssociative(table), spectra.refusal(Multiplicities, numbers) = fail,
>           spectra.refusal(FusionsOfConfiguration, numbers : rank := 2) = fail];
> end);
[ [ true, true, true ], [ false, false, false ] ]
gap> STOP_TEST("properties/spectra.tst");
