# Superschemes.
#
# An object holds its `arity`, a `group`, the `orbits` of that on tuples, and the
# number of the part of each in `parts`. The orbits hold the group as the kernel
# takes it and, once they are needed, the least `tuples` and the `lengths` of the orbits
# of their points.

BindGlobal("CLOSURES_SuperschemeType",
  NewType(NewFamily("SuperschemesFamily", IsSuperscheme), IsSuperscheme and IsAttributeStoringRep));

# The limit on the length of the tuples. The 12! tuples of 12 points can be numbered in 32 bits.
BindGlobal("CLOSURES_MaxTupleLength", 12);

BindGlobal("CLOSURES_RequireTupleLength", function(caller, m)
  if not (IsInt(m) and m in [1 .. CLOSURES_MaxTupleLength]) then
    CLOSURES_BadArgument(caller, "m",
                         StringFormatted("an integer from 1 to {}", CLOSURES_MaxTupleLength), m);
  fi;
end);

BindGlobal("CLOSURES_TupleOrbits", function(caller, G, n, m)
  local sized, orbits;
  sized := [[1 .. n], CLOSURES_Generators(G), CLOSURES_Size(caller, G)];
  CLOSURES_Claim(caller, (100 * m + 400) * QuoInt(Factorial(m) * Binomial(n, m), sized[3]));
  orbits := CLOSURES_Call(caller, "tupleOrbits", sized, m);
  orbits.sized := sized;
  return orbits;
end);

BindGlobal("CLOSURES_Listed", function(caller, S)
  if not IsBound(S!.orbits.tuples) then
    S!.orbits := CLOSURES_TupleOrbits(caller, S!.group, Degree(S), S!.arity);
  fi;
  return S!.orbits;
end);

# <keys> numbered from 1 as they first occur.
BindGlobal("CLOSURES_Numbered", function(keys)
  local sorted, numbers, count;
  sorted := Set(keys);
  numbers := [];
  count := 0;
  return List(keys, function(key)
    key := PositionSorted(sorted, key);
    if not IsBound(numbers[key]) then
      count := count + 1;
      numbers[key] := count;
    fi;
    return numbers[key];
  end);
end);

BindGlobal("CLOSURES_Superscheme", {G, m, orbits, keys} -> Objectify(CLOSURES_SuperschemeType,
  rec(group := G, arity := m, orbits := orbits, parts := CLOSURES_Numbered(keys))));

BindGlobal("CLOSURES_PartsOfTuples", {caller, S, tuples} ->
  S!.parts{CLOSURES_Call(caller, "tuplePositions", S!.orbits.sized, S!.arity, tuples)});

BindGlobal("CLOSURES_Without", {tuple, i} -> tuple{Difference([1 .. Length(tuple)], [i])});

InstallGlobalFunction(Superscheme, function(G, rest...)
  local n, orbits, mat, S;
  if IsCoherentConfiguration(G) and IsEmpty(rest) and IsHomogeneousConfiguration(G) then
    orbits := CLOSURES_TupleOrbits("Superscheme", AutomorphismGroup(G), Degree(G), 3);
    mat := RelationMatrix(G);
    S := CLOSURES_Superscheme(AutomorphismGroup(G), 3, orbits,
                              List(orbits.tuples, t -> [mat[t[1]]{t{[2, 3]}}, mat[t[2]][t[3]]]));
    SetAutomorphismGroup(S, AutomorphismGroup(G));
    return S;
  elif IsCoherentConfiguration(G) or not Length(rest) in [1, 2] then
    ErrorNoReturn("Superscheme: the arguments must be a permutation group <G> and <m>, ",
                  "or an association scheme <X>");
  fi;
  CLOSURES_RequirePermGroup("Superscheme", "G", G);
  CLOSURES_RequireTupleLength("Superscheme", rest[1]);
  n := Concatenation(rest, [CLOSURES_Degree(G)])[2];
  CLOSURES_RequireDegree("Superscheme", n, Maximum(1, LargestMovedPoint(G)));
  orbits := CLOSURES_TupleOrbits("Superscheme", G, n, rest[1]);
  return CLOSURES_Superscheme(G, rest[1], orbits, [1 .. Length(orbits.tuples)]);
end);

InstallMethod(Degree, [IsSuperscheme], S -> Length(S!.orbits.sized[1]));

InstallMethod(String, [IsSuperscheme], S -> StringFormatted(
  "<superscheme of degree {} and arity {} with {} parts>",
  Degree(S), S!.arity, MaximumList(S!.parts, 0)));

InstallMethod(\=, [IsSuperscheme, IsSuperscheme], function(S, T)
  local orbits;
  if [Degree(S), S!.arity, SuperschemeParts(S)] <> [Degree(T), T!.arity, SuperschemeParts(T)] then
    return false;
  fi;
  orbits := CLOSURES_TupleOrbits("=", CLOSURES_Exactly(
    {} -> Intersection(List([S!.group, T!.group], CLOSURES_ReliableGroup))), Degree(S), S!.arity);
  return CLOSURES_PartsOfTuples("=", S, orbits.tuples)
         = CLOSURES_PartsOfTuples("=", T, orbits.tuples);
end);

InstallMethod(SuperschemeParts, [IsSuperscheme], function(S)
  local orbits, parts, i;
  orbits := CLOSURES_Listed("SuperschemeParts", S);
  parts := [];
  for i in [1 .. Length(S!.parts)] do
    if not IsBound(parts[S!.parts[i]]) then
      parts[S!.parts[i]] := rec(size := 0, tuple := orbits.tuples[i]);
    fi;
    parts[S!.parts[i]].size := parts[S!.parts[i]].size + Product(orbits.lengths[i]);
  od;
  return parts;
end);

InstallGlobalFunction(SuperschemePartOfTuple, function(S, tuple)
  local caller, points;
  caller := "SuperschemePartOfTuple";
  if not IsSuperscheme(S) then
    CLOSURES_BadArgument(caller, "S", "a superscheme", S);
  fi;
  points := CLOSURES_Numbers(tuple, 1, Degree(S));
  if points = fail or Length(points) <> S!.arity or not IsDuplicateFreeList(points) then
    CLOSURES_BadArgument(caller, "tuple",
      StringFormatted("{} distinct points from 1 to {}", S!.arity, Degree(S)), tuple);
  fi;
  return CLOSURES_PartsOfTuples(caller, S, [points])[1];
end);

# The `orbits` one level down, and for each the parts above it with their `counts`.
BindGlobal("CLOSURES_Above", function(caller, S)
  local m, listed, orbits, counts, i, at;
  m := S!.arity;
  listed := CLOSURES_Listed(caller, S);
  orbits := CLOSURES_TupleOrbits(caller, S!.group, Degree(S), m - 1);
  counts := List(orbits.tuples, t -> []);
  for i in [1 .. Length(S!.parts)] do
    at := PositionSorted(orbits.tuples, listed.tuples[i]{[1 .. m - 1]});
    Append(counts[at], ListWithIdenticalEntries(listed.lengths[i][m], S!.parts[i]));
  od;
  return rec(orbits := orbits, counts := List(counts, Collected));
end);

InstallMethod(ProjectedSuperscheme, [IsSuperscheme], function(S)
  local above, keys;
  if S!.arity = 1 then
    ErrorNoReturn("ProjectedSuperscheme: <S> must have arity at least 2");
  elif not IsBound(S!.orbits.tuples) and not IsEmpty(S!.parts)
      and Last(S!.parts) = Length(S!.parts) then
    # Each orbit is a part, so the same holds one level down, and the longer tuples are not listed.
    return Superscheme(S!.group, S!.arity - 1, Degree(S));
  fi;
  above := CLOSURES_Above("ProjectedSuperscheme", S);
  keys := List(above.counts, counts -> List(counts, pair -> pair[1]));
  if IsEmpty(S!.parts) then
    keys := [1 .. Length(keys)];
  fi;
  return CLOSURES_Superscheme(S!.group, S!.arity - 1, above.orbits, keys);
end);

InstallMethod(InducedSuperscheme, [IsSuperscheme], function(S)
  local m, orbits;
  m := S!.arity + 1;
  orbits := CLOSURES_TupleOrbits("InducedSuperscheme", S!.group, Degree(S), m);
  return CLOSURES_Superscheme(S!.group, m, orbits, TransposedMat(List([1 .. m], i ->
    CLOSURES_PartsOfTuples("InducedSuperscheme", S,
                           List(orbits.tuples, t -> CLOSURES_Without(t, i))))));
end);

InstallMethod(SatisfiesSuperschemeAxioms, [IsSuperscheme], function(S)
  local caller, counts;
  caller := "SatisfiesSuperschemeAxioms";
  if S!.arity = 1 then
    return true;
  fi;
  counts := Set(CLOSURES_Above(caller, S).counts);
  return IsDuplicateFreeList(List(Concatenation(counts), pair -> pair[1]))
    and ForAll([2 .. S!.arity], i -> S!.parts = CLOSURES_Numbered(
      CLOSURES_PartsOfTuples(caller, S,
        List(CLOSURES_Listed(caller, S).tuples, t -> Permuted(t, (i - 1, i))))))
    and SatisfiesSuperschemeAxioms(ProjectedSuperscheme(S));
end);

# The constructions all give partitions that the coordinates permute.
InstallOtherMethod(AutomorphismGroup, [IsSuperscheme], function(S)
  if IsEmpty(S!.parts) then
    return SymmetricGroup(Degree(S));
  elif IsDuplicateFreeList(S!.parts) and NrMovedPoints(S!.group) = Degree(S) then
    return CLOSURES_KClosure(S!.group, S!.arity);
  fi;
  return CLOSURES_Group(CLOSURES_Call("AutomorphismGroup", "partAutomorphisms",
                                      S!.orbits.sized, S!.arity, S!.parts));
end);

InstallMethod(SuperschemeExtensions, [IsSuperscheme], function(S)
  local caller, m, n, lower, orbits, places, cells, positions, i;
  caller := "SuperschemeExtensions";
  m := S!.arity;
  n := Degree(S) + 1;
  if m < 3 or m > n or not SatisfiesSuperschemeAxioms(S)
      or Length(SuperschemeParts(ProjectedSuperscheme(ProjectedSuperscheme(S)))) <> 1 then
    ErrorNoReturn(caller, ": <S> must satisfy the axioms, have an arity m from 3 to its ",
                  "degree + 1, and have one part of (m - 2)-tuples");
  fi;
  lower := ProjectedSuperscheme(S);
  orbits := CLOSURES_TupleOrbits(caller, S!.group, n, m);
  places := List(orbits.tuples, t -> Position(Concatenation(t, [n]), n));
  cells := [];
  for i in [1 .. m + 1] do
    positions := Positions(places, i);
    cells{positions} := List(CLOSURES_PartsOfTuples(caller, [lower, S][1 + QuoInt(i, m + 1)],
      List(orbits.tuples{positions}, t -> CLOSURES_Without(t, i))), part -> [i, part]);
  od;
  return List(CLOSURES_Call(caller, "extensions", orbits.sized, m, CLOSURES_Numbered(cells)),
              parts -> CLOSURES_Superscheme(S!.group, m, orbits, parts));
end);
