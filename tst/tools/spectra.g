# What a character table of a configuration must satisfy, by the definitions.

CLOSURES_Spectra := rec();

# The table is right if the elements that it defines are orthogonal central idempotents, as many as
# the center has dimensions, whose traces are the degrees times the multiplicities.
CLOSURES_Spectra.isTable := function(X)
  local table, n, mat, all, adjacency, sizes, mats, idempotents;
  table := CharacterTableOfConfiguration(X);
  n := Degree(X);
  mat := RelationMatrix(X);
  all := [0 .. Rank(X) - 1];
  adjacency := List(all, r -> List(mat, row -> List(row, s -> Number([s], t -> t = r))));
  sizes := List(adjacency, A -> Sum(Sum(A)));
  idempotents := ListN(table.characters, table.multiplicities,
    {chi, m} -> m * Sum(all + 1, r -> chi[r] / sizes[r] * TransposedMat(adjacency[r])));
  mats := IntersectionMatrices(X);
  return Length(idempotents) = Length(NullspaceMat(List(all + 1,
           i -> Concatenation(List(all + 1, j -> mats[i][j] - mats[j][i])))))
    and Sum(idempotents) = IdentityMat(n)
    and ForAll(idempotents, e -> e * e = e and ForAll(adjacency, A -> A * e = e * A))
    and ListN(table.characters, idempotents,
              {chi, e} -> Sum(chi{Set([1 .. n], x -> mat[x][x] + 1)}) ^ 2
                          = RankMat(List(adjacency, A -> Concatenation(A * e))))
        = List(idempotents, ReturnTrue);
end;

# The orthogonality relations, which are quick at any rank.
CLOSURES_Spectra.isOrthogonal := function(X)
  local table, relations, sizes, gram;
  table := CharacterTableOfConfiguration(X);
  relations := CLOSURES_Relations(X);
  sizes := List(relations.sources, e -> Sum(Filtered([1 .. Rank(X)], r -> relations.sources[r] = e
    and relations.sources[relations.transposed[r] + 1] = e), r -> Valencies(X)[r]));
  sizes := ListN(sizes, Valencies(X), \*);
  gram := List(table.characters, chi -> ListN(ComplexConjugate(chi), sizes, \/))
          * TransposedMat(table.characters);
  return gram = DiagonalMat(ListN(table.characters, table.multiplicities,
                                  {chi, m} -> Sum(chi{Set(relations.sources) + 1}) / m));
end;

CLOSURES_Spectra.toFloat := x -> Sum(ListN(CoeffsCyc(x, Conductor(x)), [0 .. Conductor(x) - 1],
  {coefficient, j} -> coefficient * Cos(8 * Atan(1.) * j / Conductor(x))));

# The Krein numbers are real and not negative.
CLOSURES_Spectra.hasKreinCondition := X -> ForAll(Set(Flat(KreinMatrices(X))),
  q -> q = ComplexConjugate(q) and (q = 0 or CLOSURES_Spectra.toFloat(q) > 0.));

# The matrix of multiplication by the relation 1, for the intersection array {b; c}.
CLOSURES_Spectra.tridiagonal := function(b, c)
  local B, i;
  B := NullMat(Length(b) + 1, Length(b) + 1);
  for i in [1 .. Length(b)] do
    B[i + 1][i] := b[i];
    B[i][i + 1] := c[i];
  od;
  return B + DiagonalMat(b[1] - Sum(B));
end;

# The values of the distance polynomials of {b; c} at <x>, a number or a matrix.
CLOSURES_Spectra.distancePolynomials := function(b, c, x)
  local values, i;
  values := [One(x), x];
  for i in [2 .. Length(b)] do
    values[i + 1] := (values[i] * x - (b[1] - b[i] - c[i - 1]) * values[i] -
                      b[i - 1] * values[i - 1]) / c[i];
  od;
  return values;
end;

# The intersection numbers of {b; c}, or `fail` unless all are non-negative integers.
CLOSURES_Spectra.numbersOfArray := function(b, c)
  local mats;
  mats := CLOSURES_Spectra.distancePolynomials(b, c, CLOSURES_Spectra.tridiagonal(b, c));
  if not ForAll(Flat(mats), p -> IsInt(p) and p >= 0) then
    return fail;
  fi;
  return rec(transposed := [0 .. Length(b)], numbers := List(Tuples([0 .. Length(b)], 3),
             t -> Concatenation(t, [mats[t[1] + 1][t[2] + 1][t[3] + 1]])));
end;

# Whether the roots of a rational polynomial, whose factors have degree at most 4, are cyclotomic.
CLOSURES_Spectra.hasCyclotomicRoots := f -> ForAll(Factors(f),
  g -> Degree(g) <= 2 or IsAbelian(TransitiveGroup(Degree(g), GaloisType(g))));

# The message of the error that <func> raises on <X>, or `fail`.
CLOSURES_Spectra.refusal := function(func, X)
  local saved, message;
  saved := ERROR_OUTPUT;
  message := "";
  MakeReadWriteGlobal("ERROR_OUTPUT");
  ERROR_OUTPUT := OutputTextString(message, true);
  SetPrintFormattingStatus(ERROR_OUTPUT, false);
  if CALL_WITH_CATCH(func, [X])[1] then
    message := fail;
  fi;
  ERROR_OUTPUT := saved;
  MakeReadOnlyGlobal("ERROR_OUTPUT");
  return message;
end;

# Whether the spectral functions agree with the formulas for the array {b; c}: the three-term
# recurrence, Biggs's multiplicities, and the definitions of Q and of the Krein numbers.
CLOSURES_Spectra.agreesOnArray := function(b, c)
  local X, f, P, all, n, thetas, Q, krein, isChain;
  X := CLOSURES_Spectra.numbersOfArray(b, c);
  f := CharacteristicPolynomial(CLOSURES_Spectra.tridiagonal(b, c));
  if not CLOSURES_Spectra.hasCyclotomicRoots(f) then
    return PositionSublist(CLOSURES_Spectra.refusal(Multiplicities, X), "not cyclotomic") <> fail;
  fi;
  P := FirstEigenmatrix(X);
  all := [1 .. Length(P)];
  n := Sum(P[1]);
  thetas := P{all}[2];
  Q := TransposedMat(SecondEigenmatrix(X));
  krein := List(Q, x -> List(Q, y -> P * ListN(x, y, \*) / n));
  isChain := path -> ForAll(all, i -> ForAll(all,
    j -> i <= j or (krein[path[2] + 1][path[j] + 1][path[i] + 1] <> 0) = (i = j + 1)));
  return Length(P) = Length(b) + 1 and ForAll(thetas, x -> Value(f, x) = 0)
    and IsSSortedList(Reversed(List(thetas, CLOSURES_Spectra.toFloat)))
    and P = List(thetas, x -> CLOSURES_Spectra.distancePolynomials(b, c, x))
    and Set(ListN(Multiplicities(X), P, {m, row} -> m * (row * ListN(row, P[1], \/)))) = [n]
    and P * TransposedMat(Q) = n * IdentityMat(Length(P)) and KreinMatrices(X) = krein
    and KreinNumber(X, 1, 1, 2) = krein[2][2][3]
    and QPolynomialOrderings(X) = Filtered(List(PermutationsList([1 .. Length(b)]),
                                                rest -> Concatenation([0], rest)), isChain);
end;

# The arrays [b, c] of diameter <d> and valency <k> whose intersection numbers are non-negative
# integers. Most of them belong to no graph.
CLOSURES_Spectra.arrays := function(d, k)
  local isWhole;
  isWhole := {b, c} -> ForAll([2 .. d], i -> b[i] + c[i - 1] <= k
                                             and Product(b{[1 .. i]}) mod Product(c{[1 .. i]}) = 0);
  return ListX(List(UnorderedTuples([1 .. k - 1], d - 1), b -> Concatenation([k], Reversed(b))),
               List(UnorderedTuples([1 .. k], d - 1), c -> Concatenation([1], c)),
               {b, c} -> isWhole(b, c) and CLOSURES_Spectra.numbersOfArray(b, c) <> fail,
               {b, c} -> [b, c]);
end;
