# 3/2-transitive groups.

InstallMethod(IsThreeHalvesTransitive, [IsPermGroup], function(G)
  local gens, points;
  gens := CLOSURES_Generators(G);
  points := CLOSURES_MovedPoints("IsThreeHalvesTransitive", gens);
  return not IsEmpty(points) and Length(OrbitPerms(gens, points[1])) = Length(points)
    and CLOSURES_Call("IsThreeHalvesTransitive", "isThreeHalvesTransitive",
                      points, gens, CLOSURES_KnownSize(G));
end);

# The affine group with these linear parts, whose stabilizer has <order>.
BindGlobal("CLOSURES_AffineGroup", function(caller, mats, order)
  local p, d, gens, G;
  p := Characteristic(mats[1]);
  d := Length(mats[1]);
  gens := CLOSURES_AffineGenerators(caller, p, d, mats);
  # The linear parts are irreducible, so one translation is enough.
  G := Group(Filtered(Concatenation(gens.linear, gens.translations{[1]}), g -> g <> ()));
  SetSize(G, p ^ d * order);
  return G;
end);

InstallGlobalFunction(AffineSemilinearGroup, function(q)
  local basis;
  if not (IsPosInt(q) and q <= CLOSURES_MaxDegree and IsPrimePowerInt(q)) then
    CLOSURES_BadArgument("AffineSemilinearGroup", "q", "a prime power up to 2^28", q);
  fi;
  basis := Basis(GF(q));
  return CLOSURES_AffineGroup("AffineSemilinearGroup",
    [CLOSURES_SemilinearMatrix(basis, 1, Z(q)),
     CLOSURES_SemilinearMatrix(basis, SmallestRootInt(q), Z(q) ^ 0)],
    (q - 1) * Length(basis));
end);

InstallGlobalFunction(PassmanGroup, function(q)
  local z;
  if not (IsPosInt(q) and q ^ 2 < CLOSURES_MaxDegree and IsOddInt(q) and IsPrimePowerInt(q)) then
    CLOSURES_BadArgument("PassmanGroup", "q", "an odd prime power below 2^14", q);
  fi;
  z := Z(q);
  return CLOSURES_AffineGroup("PassmanGroup",
    List([[[z, 0], [0, z ^ -1]], [[-1, 0], [0, 1]], [[0, 1], [1, 0]]],
         mat -> BlownUpMat(Basis(GF(q)), mat * z ^ 0)), 4 * (q - 1));
end);

InstallGlobalFunction(ConjugatorOfGenerators, function(gens, imgs, a, b)
  local caller, isPerms, orbit, image, x, i, y, conjugator;
  caller := "ConjugatorOfGenerators";
  isPerms := list -> CLOSURES_IsList(list) and ForAll(list, IsPerm);
  if not isPerms(gens) then
    CLOSURES_BadArgument(caller, "gens", "a list of permutations", gens);
  elif not isPerms(imgs) or Length(imgs) <> Length(gens) then
    CLOSURES_BadArgument(caller, "imgs", "a list of as many permutations as <gens>", imgs);
  elif not (IsPosInt(a) and a <= CLOSURES_MaxDegree) then
    CLOSURES_BadArgument(caller, "a", "a point from 1 to 2^28", a);
  elif not (IsPosInt(b) and b <= CLOSURES_MaxDegree) then
    CLOSURES_BadArgument(caller, "b", "a point from 1 to 2^28", b);
  fi;
  gens := CLOSURES_PlainPerms(gens);
  imgs := CLOSURES_PlainPerms(imgs);
  orbit := [a];
  image := [];
  image[a] := b;
  for x in orbit do
    for i in [1 .. Length(gens)] do
      y := x ^ gens[i];
      if not IsBound(image[y]) then
        image[y] := image[x] ^ imgs[i];
        Add(orbit, y);
      fi;
    od;
  od;
  if ForAny(MovedPoints(gens), x -> not IsBound(image[x])) then
    ErrorNoReturn(caller, ": <gens> must move only the orbit of <a>");
  elif not IsDuplicateFreeList(image{orbit}) then
    return fail;
  fi;
  conjugator := MappingPermListList(orbit, image{orbit});
  if ForAll([1 .. Length(gens)], i -> gens[i] ^ conjugator = imgs[i]) then
    return conjugator;
  fi;
  return fail;
end);
