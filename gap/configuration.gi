# Coherent configurations: the objects and their parameters.
#
# An object holds its `degree` and `rank`, the `generators` of a group of
# automorphisms, and the `rows` of the least points of that group's orbits,
# packed into a string. It may hold a `group` whose 2-orbits the relations are,
# and a `recipe`, a function that gives a short text for Print.

BindGlobal("CLOSURES_ConfigurationType",
  NewType(NewFamily("CoherentConfigurationsFamily", IsCoherentConfiguration,
                    CanEasilySortElements, CanEasilySortElements),
          IsCoherentConfiguration and IsAttributeStoringRep));

BindGlobal("CLOSURES_Configuration",
           description -> Objectify(CLOSURES_ConfigurationType, description));

# <X> as the kernel takes it.
BindGlobal("CLOSURES_Rows", X -> [X!.degree, X!.generators, X!.rows]);

InstallGlobalFunction(CoherentConfiguration, function(mat)
  mat := CLOSURES_NumberMatrix("CoherentConfiguration", "mat", mat);
  return CLOSURES_Configuration(
    CLOSURES_Call("CoherentConfiguration", "checked", [Length(mat), [], mat]));
end);

InstallGlobalFunction(OrbitalConfiguration, function(G, rest...)
  local caller, gens, n, X;
  caller := "OrbitalConfiguration";
  CLOSURES_RequirePermGroup(caller, "G", G);
  gens := CLOSURES_Generators(G);
  n := CLOSURES_Optional(caller, rest, CLOSURES_Degree(G));
  CLOSURES_RequireDegree(caller, n, Maximum(1, LargestMovedPoint(gens)));
  CLOSURES_Claim(caller, 4 * n * (n - NrMovedPoints(gens)));
  X := CLOSURES_Configuration(
    CLOSURES_Call(caller, "orbitals", n, gens, CLOSURES_KnownSize(G)));
  X!.group := G;
  X!.recipe := {} -> Concatenation("OrbitalConfiguration( Group( ",
                                   String(gens), ", () ), ", String(n), " )");
  SetIsSchurian(X, true);
  return X;
end);

InstallMethod(Degree, [IsCoherentConfiguration], X -> X!.degree);

InstallMethod(Rank, [IsCoherentConfiguration], X -> X!.rank);

InstallMethod(RelationMatrix, [IsCoherentConfiguration],
              X -> CLOSURES_Call("RelationMatrix", "matrix", CLOSURES_Rows(X)));

InstallMethod(ViewString, [IsCoherentConfiguration], function(X)
  local kind;
  kind := "coherent configuration";
  if IsHomogeneousConfiguration(X) then
    kind := "association scheme";
  fi;
  return Concatenation("<", kind, " of degree ", String(X!.degree),
                       " and rank ", String(X!.rank), ">");
end);

InstallMethod(String, [IsCoherentConfiguration], function(X)
  if IsBound(X!.recipe) then
    return X!.recipe();
  fi;
  return Concatenation("CoherentConfiguration( ", String(RelationMatrix(X)),
                       " )");
end);

InstallMethod(DisplayString, [IsCoherentConfiguration], function(X)
  local width;
  width := Length(String(X!.rank - 1));
  return Concatenation(List(RelationMatrix(X), row -> Concatenation(
    JoinStringsWithSeparator(List(row, i -> String(i, width)), " "), "\n")));
end);

# Negative, zero or positive.
BindGlobal("CLOSURES_Compare", function(caller, X, Y)
  if X!.degree <> Y!.degree then
    return X!.degree - Y!.degree;
  elif X!.rank <> Y!.rank then
    return X!.rank - Y!.rank;
  fi;
  return CLOSURES_Call(caller, "compare", CLOSURES_Rows(X), CLOSURES_Rows(Y)) - 1;
end);

InstallMethod(\=, [IsCoherentConfiguration, IsCoherentConfiguration],
              {X, Y} -> CLOSURES_Compare("=", X, Y) = 0);

InstallMethod(\<, [IsCoherentConfiguration, IsCoherentConfiguration],
              {X, Y} -> CLOSURES_Compare("<", X, Y) < 0);

InstallOtherMethod(\^, [IsCoherentConfiguration, IsPerm], function(X, g)
  local Y;
  g := CLOSURES_PlainElement(g);
  if LargestMovedPoint(g) > X!.degree then
    ErrorNoReturn("^: <g> must move only the points of <X>, which are 1 to ",
                  X!.degree);
  fi;
  Y := CLOSURES_Configuration(
    CLOSURES_Call("^", "relabeled", CLOSURES_Rows(X), g));
  if IsBound(X!.recipe) then
    Y!.recipe := {} -> Concatenation("( ", X!.recipe(), " ^ ", String(g), " )");
  fi;
  return Y;
end);

InstallMethod(Fibers, [IsCoherentConfiguration],
              X -> CLOSURES_Call("Fibers", "fibers", CLOSURES_Rows(X)));

InstallMethod(IsHomogeneousConfiguration, [IsCoherentConfiguration],
              X -> Length(Fibers(X)) = 1);

InstallMethod(CLOSURES_Relations, [IsCoherentConfiguration],
              X -> CLOSURES_Call("Valencies", "relations", CLOSURES_Rows(X)));

InstallMethod(Valencies, [IsCoherentConfiguration],
              X -> CLOSURES_Relations(X).valencies);

InstallMethod(IsSymmetric, [IsCoherentConfiguration],
              X -> CLOSURES_Relations(X).transposed = [0 .. X!.rank - 1]);

InstallOtherMethod(IsCommutative, [IsCoherentConfiguration],
  X -> CLOSURES_Call("IsCommutative", "isCommutative", CLOSURES_Rows(X)));

# For each relation k, the lists of all i, j and non-zero p(i, j; k), sorted.
BindGlobal("CLOSURES_IntersectionNumbers", {caller, X, relations} ->
  CLOSURES_Call(caller, "intersectionNumbers", CLOSURES_Rows(X), relations));

# About so many intersection numbers are kept with a configuration, which takes 16 MB.
BindGlobal("CLOSURES_KeptIntersectionNumbers", CLOSURES_Threshold(10 ^ 6, 0));

InstallMethod(IntersectionNumber,
[IsCoherentConfiguration, IsObject, IsObject, IsObject],
function(X, i, j, k)
  local caller, block, lists, at;
  caller := "IntersectionNumber";
  CLOSURES_RequireRelation(caller, "i", X, i);
  CLOSURES_RequireRelation(caller, "j", X, j);
  CLOSURES_RequireRelation(caller, "k", X, k);
  # The numbers of one block of relations are kept.
  if not (IsBound(X!.block) and k in X!.block.relations) then
    at := QuoInt(CLOSURES_KeptIntersectionNumbers(), Minimum(X!.degree, X!.rank ^ 2)) + 1;
    block := [k - k mod at .. Minimum(k - k mod at + at, X!.rank) - 1];
    X!.block := rec(relations := block, lists := List(
      CLOSURES_IntersectionNumbers(caller, X, block),
      lists -> [X!.rank * lists[1] + lists[2], lists[3]]));
  fi;
  lists := X!.block.lists[k - X!.block.relations[1] + 1];
  at := POSITION_SORTED_LIST(lists[1], X!.rank * i + j);
  if at <= Length(lists[1]) and lists[1][at] = X!.rank * i + j then
    return lists[2][at];
  fi;
  return 0;
end);

InstallMethod(IntersectionMatrices, [IsCoherentConfiguration], function(X)
  local caller, r, mats, all, k, at;
  caller := "IntersectionMatrices";
  r := X!.rank;
  CLOSURES_Claim(caller, 8 * r ^ 3);
  mats := List([1 .. r], i -> NullMat(r, r));
  all := CLOSURES_IntersectionNumbers(caller, X, [0 .. r - 1]);
  for k in [1 .. r] do
    for at in [1 .. Length(all[k][1])] do
      mats[all[k][1][at] + 1][all[k][2][at] + 1][k] := all[k][3][at];
    od;
  od;
  return mats;
end);

InstallOtherMethod(DotString, [IsCoherentConfiguration, IsObject],
function(X, s)
  local relations, nodes, all, text, node, at;
  CLOSURES_RequireRelation("DotString", "s", X, s);
  relations := CLOSURES_Relations(X);
  nodes := Positions(relations.sources, relations.sources[s + 1]) - 1;
  all := CLOSURES_IntersectionNumbers("DotString", X, nodes);
  text := "digraph {\n  rankdir = LR;\n";
  for node in [1 .. Length(nodes)] do
    Append(text, Concatenation("  ", String(nodes[node]), " [label = \"",
      String(nodes[node]), ": ", String(Valencies(X)[nodes[node] + 1]),
      "\"];\n"));
    for at in Positions(all[node][2], relations.transposed[s + 1]) do
      Append(text, Concatenation("  ", String(nodes[node]), " -> ",
        String(all[node][1][at]), " [label = ", String(all[node][3][at]),
        "];\n"));
    od;
  od;
  return Concatenation(text, "}\n");
end);

InstallMethod(DotString, [IsCoherentConfiguration], function(X)
  local relations;
  relations := CLOSURES_Relations(X);
  return DotString(X, Minimum(List([0 .. X!.rank - 1],
    i -> [relations.sources[i + 1] <> i, relations.valencies[i + 1], i]))[3]);
end);

InstallMethod(ParabolicsOfConfiguration, [IsCoherentConfiguration], function(X)
  local parabolics;
  parabolics := CLOSURES_Call("ParabolicsOfConfiguration", "parabolics",
                              CLOSURES_Rows(X));
  StableSortBy(parabolics, Length);
  return parabolics;
end);

InstallOtherMethod(IsPrimitive, [IsCoherentConfiguration],
  X -> CLOSURES_Call("IsPrimitive", "isPrimitive", CLOSURES_Rows(X)));

InstallGlobalFunction(QuotientConfiguration, function(X, parabolic)
  local caller, numbers;
  caller := "QuotientConfiguration";
  CLOSURES_RequireConfiguration(caller, "X", X);
  numbers := CLOSURES_RequireRelationSet(caller, "parabolic", X, parabolic);
  return CLOSURES_Configuration(
    CLOSURES_Call(caller, "quotient", CLOSURES_Rows(X), numbers));
end);

InstallGlobalFunction(RestrictedConfiguration, function(X, points)
  local caller;
  caller := "RestrictedConfiguration";
  CLOSURES_RequireConfiguration(caller, "X", X);
  points := CLOSURES_RequireDistinctPoints(caller, X, points);
  return CLOSURES_Configuration(
    CLOSURES_Call(caller, "restriction", CLOSURES_Rows(X), points));
end);
