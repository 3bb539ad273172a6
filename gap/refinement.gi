# The coherent closure and what stands on it.
#
# An input is first made a labeling: a record with the `kind` of the input in words, the
# `degree`, `generators` of automorphisms, a function `row` that gives the numbered labels
# at a point, and the sorted `labels` that the numbers from 0 stand for, or `fail` if they
# stand for themselves.

# The kernel holds a label or a color in 32 bits. Other labels are numbered first.
BindGlobal("CLOSURES_MaxLabel", CLOSURES_MaxNumber);

# Lists in a label may be nested so deep: beyond any real label, and within GAP's recursion limit.
BindGlobal("CLOSURES_MaxLabelDepth", 100);

BindGlobal("CLOSURES_Labeling", {kind, degree, generators, labels, row} ->
  rec(kind := kind, degree := degree, generators := generators, labels := labels, row := row));

# GAP compares huge ranges entry by entry without hearing Ctrl-C, and never ends on a list that
# holds itself. So lists may be nested only to a given <depth>.
DeclareGlobalName("CLOSURES_IsSortable");
BindGlobal("CLOSURES_IsSortable", function(x, depth)
  if IsPlistRep(x) then
    return depth > 0 and ForAll(x, y -> IsSmallIntRep(y) or CLOSURES_IsSortable(y, depth - 1));
  fi;
  return not (IsFloat(x) and IsNaN(x)) and not (IsRangeRep(x) and Length(x) > CLOSURES_MaxDegree);
end);

BindGlobal("CLOSURES_SortedLabels", function(caller, name, labels)
  local first;
  first := labels[1];
  if not ForAll(labels, x -> IsSmallIntRep(x) or CLOSURES_IsSortable(x, CLOSURES_MaxLabelDepth))
      or not (ForAll(labels, x -> IsFloat(x) = IsFloat(first))) then
    ErrorNoReturn(caller, ": the labels in <", name, "> cannot be sorted");
  fi;
  return Set(labels);
end);

BindGlobal("CLOSURES_LabelingOfMatrix", function(caller, name, mat)
  local numbers, labels;
  mat := CLOSURES_SquareMatrix(caller, name, mat);
  numbers := row -> CLOSURES_Numbers(row, 0, CLOSURES_MaxLabel);
  if ForAll(mat, row -> numbers(row) <> fail) then
    return CLOSURES_Labeling("a matrix", Length(mat), [], fail, x -> numbers(mat[x]));
  fi;
  labels := CLOSURES_SortedLabels(caller, name, Concatenation(
    List(mat, row -> CLOSURES_SortedLabels(caller, name, row))));
  return CLOSURES_Labeling("a matrix", Length(mat), [], labels, x -> List([1 .. Length(mat)],
    y -> PositionSorted(labels, mat[x][y]) - 1));
end);

# A label counts the arcs. Off the diagonal it is raised by half the range, to put loops first.
BindGlobal("CLOSURES_LabelingOfGraph", {n, generators, neighbors} ->
  CLOSURES_Labeling("a graph", n, generators, fail, function(x)
    local row, y;
    row := ListWithIdenticalEntries(n, (CLOSURES_MaxLabel + 1) / 2);
    row[x] := 0;
    for y in neighbors(x) do
      row[y] := row[y] + 1;
    od;
    return row;
  end));

BindGlobal("CLOSURES_IsPair", pair -> CLOSURES_IsList(pair) and Length(pair) = 2
                                      and IsPosInt(pair[1]) and IsPosInt(pair[2]));

BindGlobal("CLOSURES_IsRelation", r -> IsBinaryRelationOnPointsRep(r)
                                  or (CLOSURES_IsList(r) and ForAll(r, CLOSURES_IsPair)));

# A label is 0 on the diagonal or 1 off it, then the relations of the pair.
BindGlobal("CLOSURES_LabelingOfRelations", function(caller, relations, n)
  local least, pairs, arcs, labels, row, i, pair;
  least := 1;
  pairs := List(relations, function(r)
    if IsList(r) then
      least := Maximum(least, MaximumList(Concatenation(r), 1));
      return Set(r);
    fi;
    least := Maximum(least, DegreeOfBinaryRelation(r));
    return Union(List([1 .. DegreeOfBinaryRelation(r)],
                      x -> List(Successors(r)[x], y -> [x, y])));
  end);
  if n = fail then
    n := least;
  fi;
  CLOSURES_RequireDegree(caller, n, least);
  CLOSURES_Claim(caller, 24 * n ^ 2);
  arcs := List([1 .. n], x -> []);
  for i in [1 .. n] do
    arcs[i][i] := [0];
  od;
  for i in [1 .. Length(pairs)] do
    for pair in pairs[i] do
      row := arcs[pair[1]];
      if not IsBound(row[pair[2]]) then
        row[pair[2]] := [1];
      fi;
      Add(row[pair[2]], i);
    od;
  od;
  labels := Union(Concatenation(List(arcs, Set), [[[1]]]));
  return CLOSURES_Labeling("a list of relations", n, [], labels, function(x)
    local row, y;
    row := ListWithIdenticalEntries(n, PositionSorted(labels, [1]) - 1);
    for y in PositionsBound(arcs[x]) do
      row[y] := PositionSorted(labels, arcs[x][y]) - 1;
    od;
    return row;
  end);
end);

# An error unless an input with <degree> points has any, and <n> of them unless that is `fail`.
BindGlobal("CLOSURES_RequireInputDegree", function(caller, name, degree, n)
  if degree = 0 then
    ErrorNoReturn(caller, ": <", name, "> must have at least one point");
  elif n <> fail and n <> degree then
    ErrorNoReturn(caller, ": <", name, "> has ", degree, " points, not ", n);
  fi;
end);

# What the function of <readers> for the kind of the input <x> makes of it: a record with the
# `degree`. <n> is the degree that the user gave, or `fail`.
BindGlobal("CLOSURES_ReadInput", function(caller, name, x, n, readers)
  local isA, result;
  isA := category -> IsBoundGlobal(category) and ValueGlobal(category)(x);
  if isA("IsGraph") and IsRecord(x) then
    result := readers.graph(x.order, CLOSURES_Generators(x.group),
                            v -> ValueGlobal("Adjacency")(x, v));
  elif isA("IsDigraph") then
    x := ValueGlobal("OutNeighbours")(x);
    result := readers.graph(Length(x), [], v -> x[v]);
  elif IsMatrixObj(x) or CLOSURES_Flag(caller, "labels", false) then
    result := readers.matrix(caller, name, x);
  elif not CLOSURES_IsList(x) then
    CLOSURES_BadArgument(caller, name,
                         "a matrix, a list of relations or a graph", x);
  elif (IsEmpty(x) and n = fail) or not ForAll(x, CLOSURES_IsRelation) then
    result := readers.matrix(caller, name, x);
  elif n = fail and ForAll(x, r -> IsList(r) and Length(r) = Length(x)) then
    ErrorNoReturn(caller, ": <", name, "> may be a list of relations or a ",
      "matrix of pairs; give the degree, or the option 'labels'");
  else
    result := readers.relations(caller, x, n);
  fi;
  CLOSURES_RequireInputDegree(caller, name, result.degree, n);
  return result;
end);

BindGlobal("CLOSURES_LabelingOfInput", {caller, name, x, n} ->
  CLOSURES_ReadInput(caller, name, x, n, rec(graph := CLOSURES_LabelingOfGraph,
    matrix := CLOSURES_LabelingOfMatrix, relations := CLOSURES_LabelingOfRelations)));

# A labeling as the kernel takes it.
BindGlobal("CLOSURES_RowsOfLabeling", function(caller, labeling)
  local n, roots;
  n := labeling.degree;
  roots := Set(OrbitsPerms(labeling.generators, [1 .. n]), Minimum);
  CLOSURES_Claim(caller, 16 * n * Length(roots));
  return [n, labeling.generators, List(roots, labeling.row)];
end);

BindGlobal("CLOSURES_ColorsOfClasses", function(caller, classes, n)
  local colors, i;
  if not (CLOSURES_IsList(classes) and ForAll(classes, IsDenseList)
          and SortedList(Concatenation(classes)) = [1 .. n]) then
    CLOSURES_BadArgument(caller, "colourClasses", "a partition of the vertices",
                         classes);
  fi;
  colors := [];
  for i in [1 .. Length(classes)] do
    colors{classes[i]} := ListWithIdenticalEntries(Length(classes[i]), i);
  od;
  return colors;
end);

# The arguments <x>[, <n_or_colors>] as a record with the input `x`, its `degree` and its `colors`.
# The last two are `fail` unless they are given.
BindGlobal("CLOSURES_InputWithColors", function(caller, x, rest)
  local colors;
  colors := CLOSURES_Optional(caller, rest, fail);
  if IsRecord(x) and IsBound(x.graph) and IsBound(x.colourClasses)
      and IsRecord(x.graph) and IsBound(x.graph.order) and IsIdenticalObj(colors, fail) then
    colors := CLOSURES_ColorsOfClasses(caller, x.colourClasses, x.graph.order);
    x := x.graph;
  fi;
  if CLOSURES_IsList(colors) and not IsEmpty(colors) then
    return rec(x := x, degree := Length(colors), colors := colors);
  elif not (IsPosInt(colors) or IsIdenticalObj(colors, fail)) then
    CLOSURES_BadArgument(caller, "n_or_colors",
                         "the degree or a list of colors", colors);
  fi;
  return rec(x := x, degree := colors, colors := fail);
end);

# The closure of a sparse input keeps the stored `graph` of that input, which has the same
# automorphisms and is quicker to search.
BindGlobal("CLOSURES_CoherentClosureFor", function(caller, x, rest)
  local input, labeling, marks, sorted, rows, closure, graph;
  input := CLOSURES_InputWithColors(caller, x, rest);
  if IsColoredGraph(x) then
    return CLOSURES_ClosureOfColoredGraph(caller, input);
  fi;
  labeling := CLOSURES_LabelingOfInput(caller, "x", input.x, input.degree);
  marks := ListWithIdenticalEntries(labeling.degree, 0);
  if IsList(input.colors) then
    sorted := CLOSURES_SortedLabels(caller, "colors", input.colors);
    marks := List([1 .. input.degree], v -> PositionSorted(sorted, input.colors[v]));
    labeling.generators := Filtered(labeling.generators,
                                    g -> Permuted(marks, g) = marks);
  fi;
  rows := CLOSURES_RowsOfLabeling(caller, labeling);
  closure := CLOSURES_Call(caller, "coherentClosure", rows, marks,
                           CLOSURES_Flag(caller, "certify", true));
  graph := CLOSURES_Call(caller, "sparseGraphOfRows", rows, marks);
  if graph <> fail then
    closure.graph := graph;
  fi;
  return CLOSURES_Configuration(closure);
end);

InstallGlobalFunction(CoherentClosure,
                      {x, rest...} -> CLOSURES_CoherentClosureFor("CoherentClosure", x, rest));

# The sorts of the labels in a labeling. Labels of different sorts are never equal, although
# 1, 1., Z(2) and true may all be meant as an arc.
BindGlobal("CLOSURES_SortsOfLabels", function(labeling)
  if labeling.labels = fail then
    return [FamilyObj(0)!.NAME];
  fi;
  return Set(labeling.labels, function(label)
    if IsList(label) then
      return "list";
    elif IsFFE(label) then
      return String(Characteristic(label));
    fi;
    return FamilyObj(label)!.NAME;
  end);
end);

# An error unless the labels of the labelings <x> and <y> can be matched.
BindGlobal("CLOSURES_RequireOneKind", function(caller, x, y)
  if x.kind <> y.kind then
    ErrorNoReturn(caller, ": <x> and <y> must be of one kind (not ", x.kind, " and ", y.kind, ")");
  elif IsEmpty(Intersection(CLOSURES_SortsOfLabels(x), CLOSURES_SortsOfLabels(y))) then
    ErrorNoReturn(caller, ": <x> and <y> must have labels of one kind, such as integers in both");
  fi;
end);

InstallGlobalFunction(ExtendsToAlgebraicIsomorphism, function(x, y, rest...)
  local caller, n;
  caller := "ExtendsToAlgebraicIsomorphism";
  n := CLOSURES_Optional(caller, rest, fail);
  if n <> fail then
    CLOSURES_RequireDegree(caller, n, 1);
  fi;
  x := CLOSURES_LabelingOfInput(caller, "x", x, n);
  y := CLOSURES_LabelingOfInput(caller, "y", y, n);
  CLOSURES_RequireOneKind(caller, x, y);
  return x.degree = y.degree and x.labels = y.labels
    and CLOSURES_Call(caller, "extendsAlgebraically",
      CLOSURES_RowsOfLabeling(caller, x), CLOSURES_RowsOfLabeling(caller, y));
end);

InstallGlobalFunction(PointExtension, function(X, points)
  local known;
  CLOSURES_RequireConfiguration("PointExtension", "X", X);
  if IsInt(points) then
    points := [points];
  fi;
  known := X!.generators;
  if HasAutomorphismGroup(X) then
    known := GeneratorsOfGroup(AutomorphismGroup(X));
  fi;
  return CLOSURES_Configuration(CLOSURES_Call("PointExtension",
    "pointExtension", CLOSURES_Rows(X), known,
    CLOSURES_RequirePoints("PointExtension", X, points)));
end);

InstallMethod(BaseNumber, [IsCoherentConfiguration],
  X -> CLOSURES_Call("BaseNumber", "baseNumber", CLOSURES_Rows(X),
                     GeneratorsOfGroup(AutomorphismGroup(X))));
