# Krein numbers, and the orderings in which a scheme is polynomial.

# What the Krein numbers are computed from: the eigenmatrices `P` and `Q`, and the `degree`. With
# <isModular> they are residues modulo the `prime` of the spectrum.
BindGlobal("CLOSURES_Eigenmatrices", function(spectrum, isModular)
  local P, Q, n;
  n := Sum(spectrum.multiplicities);
  if isModular then
    P := spectrum.residues;
    Q := CLOSURES_DualValues(P, spectrum.multiplicityResidues, spectrum.transposed)
         mod spectrum.prime;
  else
    P := spectrum.characters;
    Q := CLOSURES_DualValues(P, spectrum.multiplicities, spectrum.transposed);
  fi;
  return rec(P := P, Q := TransposedMat(Q), degree := n);
end);

# The Krein numbers q(i, j; k) for the idempotents k in <range>, times the degree. All three count
# from 1 here. The rows of `pair.Q` are the columns of the second eigenmatrix.
BindGlobal("CLOSURES_KreinRow",
           {pair, i, j, range} -> pair.P{range} * ListN(pair.Q[i], pair.Q[j], \*));

InstallGlobalFunction(KreinNumber, function(X, i, j, k)
  local caller, spectrum, P, m, name;
  caller := "KreinNumber";
  spectrum := CLOSURES_Spectrum(caller, X, true);
  P := spectrum.characters;
  m := spectrum.multiplicities;
  for name in [["i", i], ["j", j], ["k", k]] do
    if not (IsInt(name[2]) and name[2] in [0 .. Length(P) - 1]) then
      CLOSURES_BadArgument(caller, name[1],
                           StringFormatted("an integer from 0 to {}", Length(P) - 1), name[2]);
    fi;
  od;
  return m[i + 1] * m[j + 1] / Sum(m) * Sum([1 .. Length(P)],
    r -> P[i + 1][r] * P[j + 1][r] * P[k + 1][spectrum.transposed[r] + 1] / P[1][r] ^ 2);
end);

CLOSURES_InstallSpectral(KreinMatrices, function(caller, X)
  local pair, all, mats, i, j;
  pair := CLOSURES_Eigenmatrices(CLOSURES_Spectrum(caller, X, true), false);
  all := [1 .. Length(pair.P)];
  CLOSURES_Claim(caller, 2 * GAPInfo.BytesPerVariable * Length(all) ^ 3);
  mats := List(all, _ -> []);
  for i in all do
    for j in [1 .. i] do
      mats[i][j] := CLOSURES_KreinRow(pair, i, j, all) / pair.degree;
      mats[j][i] := mats[i][j];
    od;
  od;
  return mats;
end);

# The ordering of <count> positions that starts with <start> and <second>, and in which multiplying
# by <second> leads from each position to just one new one; or `fail`. <support> gives the positions
# that occur in a product.
BindGlobal("CLOSURES_PolynomialOrdering", function(count, start, second, support)
  local ordering, new;
  ordering := [start, second];
  while Length(ordering) < count do
    new := Difference(support(second, Last(ordering)), ordering);
    if Length(new) <> 1 then
      return fail;
    fi;
    Add(ordering, new[1]);
  od;
  return ordering;
end);

BindGlobal("CLOSURES_PolynomialOrderings", function(count, start, support)
  if count = 1 then
    return [[0]];
  fi;
  return Filtered(List(Difference([0 .. count - 1], [start]),
    second -> CLOSURES_PolynomialOrdering(count, start, second, support)), IsList);
end);

# The array of an ordering, where <number>(i, j, k) is the coefficient of k in the product of i and
# j.
BindGlobal("CLOSURES_ArrayOfOrderings", function(orderings, number)
  local path, steps;
  if IsEmpty(orderings) then
    return fail;
  fi;
  path := orderings[1];
  steps := [1 .. Length(path) - 1];
  return [List(steps, i -> number(path[2], path[i + 1], path[i])),
          List(steps, i -> number(path[2], path[i], path[i + 1]))];
end);

# The `orderings` of a symmetric scheme by distance, and a function for its intersection `number`s.
BindGlobal("CLOSURES_Metric", function(caller, X)
  local tensor, r, products, entry, diagonal;
  if IsCoherentConfiguration(X) and not IsSymmetric(X) then
    return rec(orderings := [], number := fail);
  fi;
  tensor := CLOSURES_Tensor(caller, X);
  r := Length(tensor.transposed);
  if IsRecord(X) then
    CLOSURES_Call(caller, "checkedNumbers", [tensor.transposed, tensor.numbers]);
  fi;
  if tensor.transposed <> [0 .. r - 1] then
    return rec(orderings := [], number := fail);
  fi;
  products := List([1 .. r], _ -> List([1 .. r], _ -> []));
  for entry in Filtered(tensor.numbers, entry -> entry[4] > 0) do
    Add(products[entry[1] + 1][entry[2] + 1], entry{[3, 4]});
  od;
  diagonal := First([0 .. r - 1], i -> ForAll([1 .. r], j -> products[i + 1][j] = [[j - 1, 1]]));
  return rec(orderings := CLOSURES_PolynomialOrderings(r, diagonal,
                            {i, j} -> List(products[i + 1][j + 1], term -> term[1])),
             number := {i, j, k} -> First(products[i + 1][j + 1], term -> term[1] = k)[2]);
end);

CLOSURES_InstallSpectral(PPolynomialOrderings, {caller, X} -> CLOSURES_Metric(caller, X).orderings);

CLOSURES_InstallSpectral(IntersectionArray, function(caller, X)
  local metric;
  metric := CLOSURES_Metric(caller, X);
  return CLOSURES_ArrayOfOrderings(metric.orderings, metric.number);
end);

# The same for the idempotents and the Krein numbers.
BindGlobal("CLOSURES_Cometric", function(caller, X)
  local spectrum, r, exact, modular, support;
  if IsCoherentConfiguration(X) and not IsSymmetric(X) then
    return rec(orderings := [], number := fail);
  fi;
  spectrum := CLOSURES_Spectrum(caller, X, false);
  r := Length(spectrum.transposed);
  if spectrum.transposed <> [0 .. r - 1] then
    return rec(orderings := [], number := fail);
  fi;
  exact := CLOSURES_Eigenmatrices(spectrum, false);
  modular := CLOSURES_Eigenmatrices(spectrum, true);
  # A number with a non-zero residue is not zero. The Krein matrices of a symmetric scheme have
  # symmetric supports, so four such numbers in a row hold two new positions and end the ordering.
  support := function(i, j)
    local seen;
    seen := PositionsProperty(CLOSURES_KreinRow(modular, i + 1, j + 1, [1 .. r]),
                              x -> x mod spectrum.prime <> 0) - 1;
    if Length(seen) > 3 then
      return seen;
    fi;
    return PositionsProperty(CLOSURES_KreinRow(exact, i + 1, j + 1, [1 .. r]), x -> x <> 0) - 1;
  end;
  return rec(orderings := CLOSURES_PolynomialOrderings(r, 0, support),
    number := {i, j, k} -> CLOSURES_KreinRow(exact, i + 1, j + 1, [k + 1])[1] / exact.degree);
end);

CLOSURES_InstallSpectral(QPolynomialOrderings,
                         {caller, X} -> CLOSURES_Cometric(caller, X).orderings);

CLOSURES_InstallSpectral(KreinArray, function(caller, X)
  local cometric;
  cometric := CLOSURES_Cometric(caller, X);
  return CLOSURES_ArrayOfOrderings(cometric.orderings, cometric.number);
end);
