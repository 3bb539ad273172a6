# Finite near-fields.
#
# A near-field holds its `prime`, its `dimension`, the `generators` of its
# multiplicative group, and a function `matrix` from a non-zero vector to the
# matrix with that first row. A Dickson near-field also holds its field's
# `basis`. An element holds its vector, as integers; its family holds the
# near-field.

BindGlobal("CLOSURES_NearFields", rec());

DeclareRepresentation("CLOSURES_IsNearFieldElementRep", IsPositionalObjectRep, []);

BindGlobal("CLOSURES_NearFieldOf", x -> FamilyObj(x)!.nearField);

BindGlobal("CLOSURES_Element", {F, vector} ->
  Objectify(F!.elementType, [Immutable(List(vector, Int) mod F!.prime)]));

# Less one, the point of a vector of integers.
BindGlobal("CLOSURES_NumberOfVector", {p, vector} -> ValuePol(vector, p));

# The near-field called <name>. <make> gives its components, the first time.
BindGlobal("CLOSURES_NearField", function(name, make)
  local family, F;
  if not IsBound(CLOSURES_NearFields.(name)) then
    family := NewFamily(name, IsNearFieldElement, CanEasilySortElements,
                        CanEasilySortElements);
    # SONATA has an immediate method that takes every near-field for one of its own.
    F := Objectify(NewType(CollectionsFamily(family), CLOSURES_IsNearField and IsWholeFamily
      and IsAttributeStoringRep and IsNoImmediateMethodsObject), make());
    F!.elementType := NewType(family,
                              IsNearFieldElement and CLOSURES_IsNearFieldElementRep);
    family!.nearField := F;
    SetCharacteristic(family, F!.prime);
    SetCharacteristic(F, F!.prime);
    SetName(F, name);
    SetSize(F, F!.prime ^ F!.dimension);
    SetIsFinite(F, true);
    SetIsNearField(F, true);
    SetRepresentative(F, CLOSURES_Element(F, IdentityMat(F!.dimension)[1]));
    SetOne(F, Representative(F));
    SetZero(F, Zero(Representative(F)));
    CLOSURES_NearFields.(name) := F;
  fi;
  return CLOSURES_NearFields.(name);
end);

# Which condition on a Dickson pair fails, or `fail`.
BindGlobal("CLOSURES_DicksonObstacle", function(caller, q, n)
  local rest;
  if not IsPosInt(q) then
    CLOSURES_BadArgument(caller, "q", "a positive integer", q);
  elif not IsPosInt(n) then
    CLOSURES_BadArgument(caller, "n", "a positive integer", n);
  elif not IsPrimePowerInt(q) then
    return "<q> is not a prime power";
  fi;
  rest := n;
  while GcdInt(rest, q - 1) > 1 do
    rest := rest / GcdInt(rest, q - 1);
  od;
  if rest > 1 then
    return Concatenation("the divisor ", String(rest), " of <n> is prime to <q> - 1");
  elif n mod 4 = 0 and q mod 4 <> 1 then
    return "4 divides <n> but not <q> - 1";
  fi;
  return fail;
end);

BindGlobal("CLOSURES_CountDickson", function(caller, q, n)
  local obstacle;
  obstacle := CLOSURES_DicksonObstacle(caller, q, n);
  if obstacle <> fail then
    ErrorNoReturn(caller, ": <q> and <n> are no Dickson pair: ", obstacle);
  fi;
  return Phi(n) / OrderMod(SmallestRootInt(q), n);
end);

InstallGlobalFunction(IsDicksonPair,
  {q, n} -> CLOSURES_DicksonObstacle("IsDicksonPair", q, n) = fail);

InstallGlobalFunction(NrDicksonNearFields,
  {q, n} -> CLOSURES_CountDickson("NrDicksonNearFields", q, n));

# The matrix of y -> y ^ <power> * <factor> in <basis>, over the prime field.
BindGlobal("CLOSURES_SemilinearMatrix", {basis, power, factor} ->
  ImmutableMatrix(Characteristic(factor),
    List(BasisVectors(basis), y -> Coefficients(basis, y ^ power * factor))));

BindGlobal("CLOSURES_DicksonComponents", function(q, n, i)
  local p, z, basis, e, coset, cosets;
  p := SmallestRootInt(q);
  z := Z(q ^ n);
  basis := Basis(GF(q ^ n));
  e := Filtered([1 .. n], e -> GcdInt(e, n) = 1
                and ForAll([1 .. n], j -> (e * p ^ j - 1) mod n + 1 >= e))[i];
  # The elements that act by the k-th power of y -> y ^ q form a coset of the
  # n-th powers.
  coset := x -> x ^ ((q ^ n - 1) / n);
  cosets := List([0 .. n - 1], k -> coset(z ^ (e * (q ^ k - 1) / (q - 1))));
  return rec(prime := p, dimension := Length(basis), basis := basis, isField := n = 1,
    generators := Set([CLOSURES_SemilinearMatrix(basis, 1, z ^ n),
                       CLOSURES_SemilinearMatrix(basis, q, z ^ e)]),
    matrix := function(vector)
      local x;
      x := vector * BasisVectors(basis);
      return CLOSURES_SemilinearMatrix(basis, q ^ (Position(cosets, coset(x)) - 1), x);
    end);
end);

InstallGlobalFunction(DicksonNearField, function(q, n, rest...)
  local caller, i, count;
  caller := "DicksonNearField";
  i := CLOSURES_Optional(caller, rest, 1);
  if IsPosInt(q) and IsPosInt(n) and q > 1
      and (n > Log2Int(CLOSURES_MaxDegree) or q > CLOSURES_MaxDegree
           or q ^ n > CLOSURES_MaxDegree) then
    ErrorNoReturn(caller, ": the order <q> ^ <n> must be at most 2^28");
  fi;
  count := CLOSURES_CountDickson(caller, q, n);
  if not (IsPosInt(i) and i <= count) then
    CLOSURES_BadArgument(caller, "i",
                         Concatenation("an integer from 1 to ", String(count)), i);
  fi;
  return CLOSURES_NearField(Concatenation("DicksonNearField( ",
    JoinStringsWithSeparator(List([q, n, i], String), ", "), " )"),
    {} -> CLOSURES_DicksonComponents(q, n, i));
end);

# The prime, and the generators beside [[0, -1], [1, 0]]: a matrix and a scalar.
BindGlobal("CLOSURES_Zassenhaus", Immutable([
  [5, [[1, -2], [-1, -2]], 1], [11, [[1, 5], [-5, -2]], 4],
  [7, [[1, 3], [-1, -2]], 1], [23, [[1, -6], [12, -2]], 2],
  [11, [[2, 4], [1, -3]], 1], [29, [[1, -7], [-12, -2]], 16],
  [59, [[9, 15], [-10, -10]], 4]]));

InstallGlobalFunction(ZassenhausNearField, function(i)
  if not (IsInt(i) and i in [1 .. Length(CLOSURES_Zassenhaus)]) then
    CLOSURES_BadArgument("ZassenhausNearField", "i", "an integer from 1 to 7", i);
  fi;
  return CLOSURES_NearField(Concatenation("ZassenhausNearField( ", String(i), " )"),
  function()
    local data, p, gens, matrices, mat;
    data := CLOSURES_Zassenhaus[i];
    p := data[1];
    gens := List([[[0, -1], [1, 0]], data[2], data[3] * IdentityMat(2)],
                 mat -> ImmutableMatrix(p, mat * Z(p) ^ 0));
    matrices := [];
    for mat in Orbit(Group(gens), One(gens[1]), OnRight) do
      matrices[CLOSURES_NumberOfVector(p, IntVecFFE(mat[1]))] := mat;
    od;
    return rec(prime := p, dimension := 2, isField := false,
               generators := Filtered(gens, g -> not IsOne(g)),
               matrix := vector -> matrices[CLOSURES_NumberOfVector(p, vector)]);
  end);
end);

InstallGlobalFunction(AllFiniteNearFields, function(order)
  local p, d, all, n;
  if not (IsPosInt(order) and order <= CLOSURES_MaxDegree) then
    CLOSURES_BadArgument("AllFiniteNearFields", "order", "an integer from 1 to 2^28", order);
  elif not IsPrimePowerInt(order) then
    return [];
  fi;
  p := SmallestRootInt(order);
  d := LogInt(order, p);
  all := [];
  for n in Filtered(DivisorsInt(d), n -> IsDicksonPair(p ^ (d / n), n)) do
    Append(all, List([1 .. NrDicksonNearFields(p ^ (d / n), n)],
                     i -> DicksonNearField(p ^ (d / n), n, i)));
  od;
  return Concatenation(all, List(PositionsProperty(CLOSURES_Zassenhaus,
    data -> data[1] ^ 2 = order), ZassenhausNearField));
end);

# The element for <x>, or `fail`.
BindGlobal("CLOSURES_ToElement", function(F, x)
  local isScalar;
  isScalar := c -> IsInt(c) or (IsFFE(c) and c in GF(F!.prime));
  if IsNearFieldElement(x) and x in F then
    return x;
  elif IsFFE(x) and IsBound(F!.basis) and x in UnderlyingLeftModule(F!.basis) then
    return CLOSURES_Element(F, Coefficients(F!.basis, x));
  elif CLOSURES_IsList(x) and Length(x) = F!.dimension and ForAll(x, isScalar) then
    return CLOSURES_Element(F, x);
  fi;
  return fail;
end);

InstallGlobalFunction(NearFieldElement, function(F, x)
  if not CLOSURES_IsNearField(F) then
    CLOSURES_BadArgument("NearFieldElement", "F", "a near-field", F);
  elif CLOSURES_ToElement(F, x) = fail then
    CLOSURES_BadArgument("NearFieldElement", "x", "a vector or a field element of <F>", x);
  fi;
  return CLOSURES_ToElement(F, x);
end);

InstallGlobalFunction(MatrixOfNearFieldElement, function(x)
  if not IsNearFieldElement(x) then
    CLOSURES_BadArgument("MatrixOfNearFieldElement", "x", "an element of a near-field", x);
  elif IsZero(x![1]) then
    return Zero(CLOSURES_NearFieldOf(x)!.generators[1]);
  fi;
  return CLOSURES_NearFieldOf(x)!.matrix(x![1]);
end);

InstallMethod(String, [IsNearFieldElement], x -> Concatenation("NearFieldElement( ",
  Name(CLOSURES_NearFieldOf(x)), ", ", String(x![1]), " )"));

InstallMethod(\=, IsIdenticalObj, [IsNearFieldElement, IsNearFieldElement],
              {x, y} -> x![1] = y![1]);

InstallMethod(\<, IsIdenticalObj, [IsNearFieldElement, IsNearFieldElement],
              {x, y} -> Reversed(x![1]) < Reversed(y![1]));

InstallMethod(\+,  # gaplint: disable=whitespace-op-plus
              IsIdenticalObj, [IsNearFieldElement, IsNearFieldElement],
              {x, y} -> CLOSURES_Element(CLOSURES_NearFieldOf(x), x![1] + y![1]));

InstallMethod(\*, IsIdenticalObj, [IsNearFieldElement, IsNearFieldElement],
  {x, y} -> CLOSURES_Element(CLOSURES_NearFieldOf(x), x![1] * MatrixOfNearFieldElement(y)));

InstallMethod(ZeroOp, [IsNearFieldElement],
              x -> CLOSURES_Element(CLOSURES_NearFieldOf(x), 0 * x![1]));

InstallMethod(AdditiveInverseOp, [IsNearFieldElement],
              x -> CLOSURES_Element(CLOSURES_NearFieldOf(x), -x![1]));

InstallMethod(OneOp, [IsNearFieldElement], x -> One(CLOSURES_NearFieldOf(x)));

InstallMethod(InverseOp, [IsNearFieldElement], function(x)
  if IsZero(x![1]) then
    return fail;
  fi;
  return CLOSURES_Element(CLOSURES_NearFieldOf(x), Inverse(MatrixOfNearFieldElement(x))[1]);
end);

InstallMethod(IsGeneratorsOfMagmaWithInverses, [IsNearFieldElementCollection],
              elements -> not ForAny(elements, IsZero));

InstallMethod(Enumerator, [CLOSURES_IsNearField], F -> EnumeratorByFunctions(F, rec(
  ElementNumber := function(list, position)
    if position > Size(F) then
      ErrorNoReturn("Enumerator: the near-field has only ", Size(F), " elements");
    fi;
    return CLOSURES_Element(F, List([1 .. F!.dimension],
                                    i -> QuoInt(position - 1, F!.prime ^ (i - 1))));
  end,
  NumberElement := function(list, x)
    if not x in F then
      return fail;
    fi;
    return CLOSURES_NumberOfVector(F!.prime, x![1]) + 1;
  end)));

InstallMethodWithRandomSource(Random, "for a random source and a near-field",
  [IsRandomSource, CLOSURES_IsNearField], {rs, F} -> Enumerator(F)[Random(rs, 1, Size(F))]);

InstallMethod(IsCommutative, [CLOSURES_IsNearField], F -> F!.isField);

# A faithful action of small degree for the multiplicative group <M> of a Dickson
# near-field: on the logarithms modulo each prime power in its order.
BindGlobal("CLOSURES_ActionOnLogarithms", function(F, M)
  local z, moduli, starts, logarithm, permutation, matrix, P;
  z := Z(Size(F));
  moduli := List(Collected(Factors(Size(F) - 1)), pair -> pair[1] ^ pair[2]);
  starts := List([1 .. Length(moduli)], i -> 1 + Sum(moduli{[1 .. i - 1]}));
  logarithm := vector -> LogFFE(vector * BasisVectors(F!.basis), z);
  permutation := function(mat)
    local shift, factor;
    if IsZero(mat[1]) or mat <> F!.matrix(mat[1]) then
      return fail;
    fi;
    shift := logarithm(mat[1]);
    factor := logarithm(Coefficients(F!.basis, z) * mat) - shift;
    return PermList(Concatenation(List([1 .. Length(moduli)],
      i -> ([0 .. moduli[i] - 1] * factor + shift) mod moduli[i] + starts[i])));
  end;
  matrix := g -> F!.matrix(Coefficients(F!.basis,
    z ^ ChineseRem(moduli, OnTuples(starts, g) - starts)));
  P := Group(List(GeneratorsOfGroup(M), permutation));
  SetSize(P, Size(M));
  return GroupHomomorphismByFunction(M, P, permutation, matrix);
end);

InstallMethod(NearFieldMultiplicativeGroup, [CLOSURES_IsNearField], function(F)
  local M;
  M := Group(F!.generators);
  SetSize(M, Size(F) - 1);
  if IsBound(F!.basis) then
    SetIsHandledByNiceMonomorphism(M, true);
    SetNiceMonomorphism(M, CLOSURES_ActionOnLogarithms(F, M));
  fi;
  return M;
end);

# The permutations of the vectors for the `linear` maps of <mats>, and the
# `translations` by a basis.
BindGlobal("CLOSURES_AffineGenerators", {caller, p, d, mats} ->
  CLOSURES_Call(caller, "affineGenerators", p ^ d, List([1 .. Length(mats)],
    i -> List([1 .. d], j -> CLOSURES_NumberOfVector(p, List(mats[i][j], Int))))));

# The matrices of generators of <K>.
BindGlobal("CLOSURES_BasisGroup", function(caller, F, K)
  if IsInt(K) and F!.isField then
    if K < 1 or (Size(F) - 1) mod K <> 0 then
      CLOSURES_BadArgument(caller, "K", Concatenation("a divisor of ", String(Size(F) - 1)), K);
    fi;
    K := [Z(Size(F)) ^ K];
  elif IsGroup(K) then
    K := GeneratorsOfGroup(K);
  elif not CLOSURES_IsList(K) then
    CLOSURES_BadArgument(caller, "K", "a subgroup of the multiplicative group", K);
  fi;
  return List(K, function(k)
    local x;
    k := CLOSURES_PlainElement(k);
    if IsMatrix(k) then
      x := CLOSURES_ToElement(F, k[1]);
    else
      x := CLOSURES_ToElement(F, k);
    fi;
    if x = fail or IsZero(x) or (IsMatrix(k) and k <> MatrixOfNearFieldElement(x)) then
      ErrorNoReturn(caller, ": <K> must lie in the multiplicative group of <F>");
    fi;
    return MatrixOfNearFieldElement(x);
  end);
end);

BindGlobal("CLOSURES_NearFieldAffineGroup", function(caller, F, K)
  local gens, G;
  if IsFFECollection(F) and IsField(F) and Size(F) <= CLOSURES_MaxDegree then
    F := DicksonNearField(Size(F), 1);
  elif not CLOSURES_IsNearField(F) then
    CLOSURES_BadArgument(caller, "F", "a near-field or a field of order at most 2^28", F);
  fi;
  gens := CLOSURES_AffineGenerators(caller, F!.prime, F!.dimension,
                                    CLOSURES_BasisGroup(caller, F, K));
  G := Group(Concatenation(gens.linear, gens.translations));
  SetSize(G, Size(F) * Length(OrbitPerms(gens.linear, 2)));
  return G;
end);

InstallGlobalFunction(NearFieldAffineGroup,
  {F, K} -> CLOSURES_NearFieldAffineGroup("NearFieldAffineGroup", F, K));

InstallMethod(CyclotomicScheme, [IsDomain, IsObject],
  {F, K} -> OrbitalConfiguration(CLOSURES_NearFieldAffineGroup("CyclotomicScheme", F, K)));
