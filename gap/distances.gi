# The parameters of distance-regular and strongly regular graphs.

# The kernel stores the edges of a graph, or those of its complement if they are fewer. The result
# tells which in `isComplement`. If all components of the stored graph are distance-regular with
# one intersection array, the result has that `array` and the number of the `vertices` in each.
BindGlobal("CLOSURES_StoredDistances", function(caller, A)
  local layers, b, c, sizes, i;
  if A!.labels <> fail then
    ErrorNoReturn(caller, ": <A> must have only the labels 0 and 1 (not ", CLOSURES_Describe(
      First(A!.labels, x -> not (IsIdenticalObj(x, 0) or IsIdenticalObj(x, 1)))), ")");
  fi;
  layers := CLOSURES_Call(caller, "graphLayers", CLOSURES_Form(caller, A),
                          CLOSURES_KnownGraphAutomorphisms(A));
  if layers = fail then
    return fail;
  fi;
  b := layers.farther{[1 .. Length(layers.farther) - 1]};
  c := layers.nearer{[2 .. Length(layers.nearer)]};
  sizes := [1];
  for i in [1 .. Length(b)] do
    Add(sizes, sizes[i] * b[i] / c[i]);
  od;
  return rec(array := [b, c], vertices := Sum(sizes),
             isComplement := CLOSURES_Call(caller, "graphSummary", A!.form).background = 1);
end);

# The parameters of a strongly regular graph on <n> vertices with such a record, or `fail`. The
# stored graph is then connected of diameter 2, or it is two or more cliques of one size.
BindGlobal("CLOSURES_ParametersOfDistances", function(n, stored)
  local b, c, k, lambda, mu;
  b := stored.array[1];
  c := stored.array[2];
  if Length(b) = 2 and stored.vertices = n then
    k := b[1];
    lambda := k - b[2] - 1;
    mu := c[2];
  elif Length(b) = 1 and stored.vertices < n then
    k := b[1];
    lambda := k - 1;
    mu := 0;
  else
    return fail;
  fi;
  if stored.isComplement then
    return [n, n - k - 1, n - 2 - 2 * k + mu, n - 2 * k + lambda];
  fi;
  return [n, k, lambda, mu];
end);

InstallOtherMethod(IntersectionArray, [IsColoredGraph], function(A)
  local n, stored, parameters, k;
  n := A!.degree;
  stored := CLOSURES_StoredDistances("IntersectionArray", A);
  if stored = fail or (not stored.isComplement and stored.vertices < n) then
    return fail;
  elif not stored.isComplement then
    return stored.array;
  elif stored.vertices = 1 then
    return [[n - 1], [1]];
  fi;
  # In a regular graph with more than half of all edges, two non-adjacent vertices have a common
  # neighbor. So the diameter is 2, and distance-regular means strongly regular.
  parameters := CLOSURES_ParametersOfDistances(n, stored);
  if parameters = fail then
    return fail;
  fi;
  k := parameters[2];
  return [[k, k - parameters[3] - 1], [1, parameters[4]]];
end);

InstallGlobalFunction(StronglyRegularParameters, function(X, rest...)
  local caller, stored, others, s;
  caller := "StronglyRegularParameters";
  if IsColoredGraph(X) then
    if not IsEmpty(rest) then
      ErrorNoReturn(caller, ": a colored graph takes no second argument");
    fi;
    stored := CLOSURES_StoredDistances(caller, X);
    if stored = fail then
      return fail;
    fi;
    return CLOSURES_ParametersOfDistances(X!.degree, stored);
  elif not IsCoherentConfiguration(X) then
    CLOSURES_BadArgument(caller, "X", "a coherent configuration or a colored graph", X);
  elif X!.rank <> 3 or not IsSymmetric(X) then
    return fail;
  fi;
  others := Difference([0 .. 2], CLOSURES_Relations(X).sources);
  s := CLOSURES_Optional(caller, rest, others[PositionMinimum(Valencies(X){others + 1})]);
  if not s in others then
    CLOSURES_BadArgument(caller, "s", "a relation off the diagonal", s);
  fi;
  return [X!.degree, Valencies(X)[s + 1], IntersectionNumber(X, s, s, s),
          IntersectionNumber(X, s, s, Sum(others) - s)];
end);
