# Single relations of a configuration, and sets of them.

BindGlobal("CLOSURES_RequirePoint", function(caller, name, X, a)
  if not (IsInt(a) and 1 <= a and a <= X!.degree) then
    CLOSURES_BadArgument(caller, name, Concatenation("a point from 1 to ", String(X!.degree)), a);
  fi;
end);

# A kernel call would cost as much as a whole row. So the pair is carried to a stored row here,
# along shallow Schreier trees that <X> keeps.
InstallGlobalFunction(RelationOfPair, function(X, a, b)
  local caller, paths, up, at;
  caller := "RelationOfPair";
  CLOSURES_RequireConfiguration(caller, "X", X);
  CLOSURES_RequirePoint(caller, "a", X, a);
  CLOSURES_RequirePoint(caller, "b", X, b);
  if not IsBound(X!.pathsToRows) then
    X!.pathsToRows := CLOSURES_Call(caller, "pathsToRows", CLOSURES_Rows(X));
  fi;
  paths := X!.pathsToRows;
  while paths.steps[a] <> 0 do
    up := paths.ups[paths.steps[a]];
    a := a ^ up;
    b := b ^ up;
  od;
  at := 4 * (paths.orbits[a] * X!.degree + b);
  return List(X!.rows{[at - 3 .. at]}, IntChar) * paths.weights;
end);

InstallGlobalFunction(TransposedRelation, function(X, r)
  CLOSURES_RequireConfiguration("TransposedRelation", "X", X);
  CLOSURES_RequireRelation("TransposedRelation", "r", X, r);
  return CLOSURES_Relations(X).transposed[r + 1];
end);

InstallMethod(AdjacencyMatrices, [IsCoherentConfiguration], function(X)
  local n, relations, mats, a, b;
  n := X!.degree;
  CLOSURES_Claim("AdjacencyMatrices", 8 * (X!.rank + 1) * n * (n + 4));
  relations := RelationMatrix(X);
  mats := List([1 .. X!.rank], r -> NullMat(n, n));
  for a in [1 .. n] do
    for b in [1 .. n] do
      mats[relations[a][b] + 1][a][b] := 1;
    od;
  od;
  return MakeImmutable(mats);
end);

InstallGlobalFunction(RelationGraph, function(X, relations)
  local caller, reply, parts;
  caller := "RelationGraph";
  CLOSURES_RequireConfiguration(caller, "X", X);
  relations := CLOSURES_RequireRelationSet(caller, "relations", X, relations);
  reply := CLOSURES_Call(caller, "relationGraph", CLOSURES_Rows(X), relations);
  if IsBound(reply.rows) then
    return CLOSURES_GraphOfRows(reply);
  fi;
  parts := CLOSURES_GraphParts(X!.degree, reply.form);
  parts.generators := X!.generators;
  return CLOSURES_ColoredGraph(parts);
end);

InstallMethod(ComplexProduct, [IsCoherentConfiguration, IsObject, IsObject], function(X, R, S)
  local caller, transposes;
  caller := "ComplexProduct";
  R := CLOSURES_RequireRelationSet(caller, "R", X, R);
  S := CLOSURES_RequireRelationSet(caller, "S", X, S);
  if Length(R) <= Length(S) then
    return CLOSURES_Call(caller, "complexProduct", CLOSURES_Rows(X), R, S);
  fi;
  # The kernel builds a row for each relation on the left, so the shorter list goes there.
  transposes := set -> Set(set, r -> CLOSURES_Relations(X).transposed[r + 1]);
  return transposes(
    CLOSURES_Call(caller, "complexProduct", CLOSURES_Rows(X), transposes(S), transposes(R)));
end);

InstallMethod(ThinRadicalOfConfiguration, [IsCoherentConfiguration], X -> Filtered(
  [0 .. X!.rank - 1],
  r -> Valencies(X)[r + 1] = 1 and Valencies(X)[TransposedRelation(X, r) + 1] = 1));

InstallMethod(ThinResidueOfConfiguration, [IsCoherentConfiguration],
              X -> CLOSURES_Call("ThinResidueOfConfiguration", "thinResidue", CLOSURES_Rows(X)));
