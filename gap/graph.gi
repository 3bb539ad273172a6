# Colored graphs.
#
# An object holds its `degree`, the `generators` of some automorphisms, and its `form`: a string
# that only the kernel reads, and that is the same for equal graphs. The form holds numbers for
# labels. Where all labels are integers from 0 to 2^32 - 1, they are their own numbers and `labels`
# is `fail`. Otherwise `labels` is the set of those that occur, and the numbers count through it
# from 0. The same goes for `colors`.

BindGlobal("CLOSURES_ColoredGraphType",
  NewType(NewFamily("ColoredGraphsFamily", IsColoredGraph,
                    CanEasilySortElements, CanEasilySortElements),
          IsColoredGraph and IsAttributeStoringRep));

# The components of a graph whose labels and colors are their own numbers.
BindGlobal("CLOSURES_GraphParts", {degree, form} ->
  rec(degree := degree, form := form, generators := [], labels := fail, colors := fail));

BindGlobal("CLOSURES_ColoredGraph", parts -> Objectify(CLOSURES_ColoredGraphType, parts));

# A graph with many arcs that comes from a configuration holds `rows` instead: its labels, packed by
# its `generators`, as the kernel takes them. It has no colors, and gets its form on demand.
BindGlobal("CLOSURES_GraphOfRows", packed -> CLOSURES_ColoredGraph(rec(
  degree := packed.degree, generators := packed.generators, labels := fail, colors := fail,
  rows := [packed.degree, packed.generators, packed.rows])));

BindGlobal("CLOSURES_Form", function(caller, A)
  if not IsBound(A!.form) then
    A!.form := CLOSURES_Call(caller, "graphOfRows", A!.rows, []);
  fi;
  return A!.form;
end);

BindGlobal("CLOSURES_KnownGraphAutomorphisms", function(A)
  if HasAutomorphismGroup(A) then
    return CLOSURES_Generators(AutomorphismGroup(A));
  fi;
  return A!.generators;
end);

# In these three readers, <marks> are the numbers of the colors, or empty if all are 0.
BindGlobal("CLOSURES_GraphPartsOfMatrix", function(caller, name, mat, marks)
  local labeling, row, bits, parts;
  labeling := CLOSURES_LabelingOfMatrix(caller, name, mat);
  if not IsEmpty(marks) then
    CLOSURES_RequireInputDegree(caller, name, labeling.degree, Length(marks));
  fi;
  if IsList(labeling.labels) and ForAll(labeling.labels, x -> IsBool(x) and x <> fail) then
    row := labeling.row;
    bits := List(labeling.labels, x -> Position([false, true], x) - 1);
    labeling.row := x -> bits{row(x) + 1};
    labeling.labels := fail;
  fi;
  parts := CLOSURES_GraphParts(labeling.degree,
    CLOSURES_Call(caller, "graphOfRows", CLOSURES_RowsOfLabeling(caller, labeling), marks));
  parts.labels := Immutable(labeling.labels);
  return parts;
end);

BindGlobal("CLOSURES_GraphPartsOfNeighbors", function(caller, n, neighbors, marks)
  local lists;
  CLOSURES_RequireInputDegree(caller, "x", n, fail);
  if not IsEmpty(marks) then
    CLOSURES_RequireInputDegree(caller, "x", n, Length(marks));
  fi;
  lists := List([1 .. n], v -> CLOSURES_Numbers(neighbors(v), 1, n));
  if fail in lists then
    ErrorNoReturn(caller, ": the neighbors of vertex ", Position(lists, fail),
                  " in <x> must be vertices from 1 to ", n);
  fi;
  return CLOSURES_GraphParts(n, CLOSURES_Call(caller, "graphOfNeighbors", lists, marks));
end);

BindGlobal("CLOSURES_GraphPartsOfRelations", function(caller, relations, n, marks)
  local least, ends, reply, parts;
  least := 1;
  ends := List([1 .. Length(relations)], function(i)
    local pairs, flat, pair;
    pairs := relations[i];
    if not IsList(pairs) then
      least := Maximum(least, DegreeOfBinaryRelation(pairs));
      pairs := Concatenation(List([1 .. DegreeOfBinaryRelation(pairs)],
                                  x -> List(Successors(pairs)[x], y -> [x, y])));
    fi;
    flat := EmptyPlist(2 * Length(pairs));
    for pair in pairs do
      Append(flat, pair);
    od;
    least := Maximum(least, MaximumList(flat, 1));
    return flat;
  end);
  if n = fail then
    n := least;
  fi;
  CLOSURES_RequireDegree(caller, n, least);
  reply := CLOSURES_Call(caller, "graphOfRelations", n, ends, marks);
  parts := CLOSURES_GraphParts(n, reply.form);
  if reply.sets <> fail then
    parts.labels := Immutable(List(reply.sets, function(set)
      if Length(set) <= 1 then
        return Sum(set);
      fi;
      return set;
    end));
  fi;
  return parts;
end);

# The colored graph of a record from CLOSURES_InputWithColors.
BindGlobal("CLOSURES_ColoredGraphOfInput", function(caller, input)
  local x, marks, colors, parts;
  x := input.x;
  marks := [];
  colors := fail;
  if IsList(input.colors) then
    marks := CLOSURES_Numbers(input.colors, 0, CLOSURES_MaxLabel);
    if marks = fail then
      colors := Immutable(CLOSURES_SortedLabels(caller, "colors", input.colors));
      marks := List([1 .. input.degree], v -> PositionSorted(colors, input.colors[v]) - 1);
    fi;
  fi;
  if IsColoredGraph(x) then
    CLOSURES_RequireInputDegree(caller, "x", x!.degree, input.degree);
    if IsEmpty(marks) then
      return x;
    fi;
    parts := CLOSURES_GraphParts(x!.degree,
      CLOSURES_Call(caller, "recoloredGraph", CLOSURES_Form(caller, x), marks));
    parts.labels := x!.labels;
    parts.generators := x!.generators;
  else
    parts := CLOSURES_ReadInput(caller, "x", x, input.degree, rec(
      matrix := {_, name, mat} -> CLOSURES_GraphPartsOfMatrix(caller, name, mat, marks),
      relations := {_, list, n} -> CLOSURES_GraphPartsOfRelations(caller, list, n, marks),
      graph := function(n, generators, neighbors)
        local parts;
        parts := CLOSURES_GraphPartsOfNeighbors(caller, n, neighbors, marks);
        parts.generators := Filtered(generators, g -> LargestMovedPoint(g) <= n);
        return parts;
      end));
  fi;
  parts.colors := colors;
  # The colors may break the symmetries that came with the input.
  if not IsEmpty(parts.generators) then
    parts.generators := CLOSURES_Call(caller, "graphAutomorphismsAmong", parts.form,
                                      parts.generators);
  fi;
  return CLOSURES_ColoredGraph(parts);
end);

InstallGlobalFunction(ColoredGraph, {x, rest...} ->
  CLOSURES_ColoredGraphOfInput("ColoredGraph", CLOSURES_InputWithColors("ColoredGraph", x, rest)));

InstallMethod(Degree, [IsColoredGraph], A -> A!.degree);

# What the numbers in the form of <A> stand for. The sorts come first, since GAP refuses to
# compare some objects of different sorts.
BindGlobal("CLOSURES_Legend", A -> List([A!.labels, A!.colors], function(set)
  if set = fail then
    return [];
  fi;
  return [CLOSURES_SortsOfLabels(rec(labels := set)), set];
end));

BindGlobal("CLOSURES_AreEqualGraphs", function(caller, A, B)
  if A!.degree <> B!.degree then
    return false;
  elif IsBound(A!.rows) and IsBound(B!.rows) and not (IsBound(A!.form) and IsBound(B!.form)) then
    # The kernel answers 0 for less, 1 for equal and 2 for greater.
    return CLOSURES_Call(caller, "compare", A!.rows, B!.rows) = 1;
  fi;
  return CLOSURES_Form(caller, A) = CLOSURES_Form(caller, B)
    and CLOSURES_Legend(A) = CLOSURES_Legend(B);
end);

InstallMethod(\=, [IsColoredGraph, IsColoredGraph], {A, B} -> CLOSURES_AreEqualGraphs("=", A, B));

InstallMethod(\<, [IsColoredGraph, IsColoredGraph], function(A, B)
  if A!.degree <> B!.degree then
    return A!.degree < B!.degree;
  elif CLOSURES_Form("<", A) <> CLOSURES_Form("<", B) then
    return A!.form < B!.form;
  fi;
  return CLOSURES_Legend(A) < CLOSURES_Legend(B);
end);

BindGlobal("CLOSURES_RelabeledGraph", function(caller, A, g)
  if IsBound(A!.rows) then
    return CLOSURES_GraphOfRows(CLOSURES_Call(caller, "relabeled", A!.rows, g));
  fi;
  return CLOSURES_ColoredGraph(rec(degree := A!.degree, labels := A!.labels, colors := A!.colors,
    form := CLOSURES_Call(caller, "relabeledGraph", A!.form, g),
    generators := OnTuples(A!.generators, g)));
end);

InstallOtherMethod(\^, [IsColoredGraph, IsPerm], function(A, g)
  g := CLOSURES_PlainElement(g);
  if LargestMovedPoint(g) > A!.degree then
    ErrorNoReturn("^: <g> must move only the vertices of <A>, which are 1 to ", A!.degree);
  fi;
  return CLOSURES_RelabeledGraph("^", A, g);
end);

# What some <numbers> stand for, by the `labels` or `colors` of a graph.
BindGlobal("CLOSURES_Decoded", function(numbers, set)
  if set = fail then
    return numbers;
  fi;
  return set{numbers + 1};
end);

BindGlobal("CLOSURES_LabelMatrix", {caller, A} ->
  List(CLOSURES_Call(caller, "graphMatrix", CLOSURES_Form(caller, A)),
       row -> CLOSURES_Decoded(row, A!.labels)));

# The colors of the vertices, or `fail` if all are 0.
BindGlobal("CLOSURES_VertexColors", function(caller, A)
  if IsBound(A!.rows)
      or (A!.colors = fail and not CLOSURES_Call(caller, "graphSummary", A!.form).hasColors) then
    return fail;
  fi;
  return CLOSURES_Decoded(CLOSURES_Call(caller, "graphColors", A!.form), A!.colors);
end);

# A list of relations with the labels of <A>, or `fail` if there is none or the matrix is shorter.
BindGlobal("CLOSURES_RelationsOfGraph", function(caller, A)
  local isSet, pairs, labels, count, relations, at, i;
  isSet := x -> IsPlistRep(x) and Length(x) > 1 and ForAll(x, IsPosInt) and IsSSortedList(x);
  if CLOSURES_Call(caller, "graphSummary", CLOSURES_Form(caller, A)).background <> 0
      or (A!.labels <> fail and not (IsIdenticalObj(A!.labels[1], 0)
          and ForAll(A!.labels{[2 .. Length(A!.labels)]}, x -> IsPosInt(x) or isSet(x)))) then
    return fail;
  fi;
  pairs := CLOSURES_Call(caller, "graphPairs", A!.form);
  labels := CLOSURES_Decoded(pairs[3], A!.labels);
  count := MaximumList(Flat(labels), 0);
  if count > A!.degree ^ 2 then
    return fail;
  fi;
  CLOSURES_Claim(caller, 64 * count);
  relations := List([1 .. count], i -> []);
  for at in [1 .. Length(labels)] do
    for i in Flat([labels[at]]) do
      Add(relations[i], [pairs[1][at], pairs[2][at]]);
    od;
  od;
  return relations;
end);

InstallMethod(ViewString, [IsColoredGraph],
              A -> Concatenation("<colored graph of degree ", String(A!.degree), ">"));

InstallMethod(String, [IsColoredGraph], function(A)
  local x, second, option;
  x := CLOSURES_RelationsOfGraph("String", A);
  second := CLOSURES_VertexColors("String", A);
  option := "";
  if x = fail then
    x := CLOSURES_LabelMatrix("String", A);
    if ForAll(x, CLOSURES_IsRelation) then
      option := " : labels";
    fi;
  fi;
  if second = fail then
    second := A!.degree;
  fi;
  # Inside a list, a string keeps its quotes.
  x := String([x, second]);
  return Concatenation("ColoredGraph( ", x{[3 .. Length(x) - 2]}, option, " )");
end);

InstallMethod(DisplayString, [IsColoredGraph], function(A)
  local rows, width, lines, colors;
  rows := List(CLOSURES_LabelMatrix("Display", A), row -> List([1 .. A!.degree],
                                                               y -> String(row[y])));
  width := Maximum(List(rows, row -> Maximum(List(row, Length))));
  lines := List(rows, row -> JoinStringsWithSeparator(List(row, x -> String(x, width)), " "));
  colors := CLOSURES_VertexColors("Display", A);
  if colors <> fail then
    Add(lines, Concatenation("colors: ", JoinStringsWithSeparator(List(colors, String), " ")));
  fi;
  return Concatenation(JoinStringsWithSeparator(lines, "\n"), "\n");
end);

# The group of a graph, from the <reply> of the kernel.
BindGlobal("CLOSURES_GroupOfGraph", function(degree, reply)
  Info(InfoClosures, 1, "AutomorphismGroup: a graph of degree ", degree, ", by ", reply.route);
  return CLOSURES_TwoClosedGroup(CLOSURES_Group(reply.group), [], fail);
end);

BindGlobal("CLOSURES_GroupOfGraphForm", {degree, form, known} -> CLOSURES_GroupOfGraph(degree,
  CLOSURES_Call("AutomorphismGroup", "graphAutomorphisms", form, known)));

InstallOtherMethod(AutomorphismGroup, [IsColoredGraph], function(A)
  if IsBound(A!.rows) then
    return CLOSURES_GroupOfGraph(A!.degree,
      CLOSURES_Call("AutomorphismGroup", "graphAutomorphismsOfRows", A!.rows));
  fi;
  return CLOSURES_GroupOfGraphForm(A!.degree, A!.form, A!.generators);
end);

BindGlobal("CLOSURES_CanonicalLabelingOfGraph", function(caller, A)
  if not HasCanonicalLabelingOfColoredGraph(A) then
    SetCanonicalLabelingOfColoredGraph(A, CLOSURES_Call(caller, "graphCanonicalLabeling",
      CLOSURES_Form(caller, A), CLOSURES_KnownGraphAutomorphisms(A)));
  fi;
  return CanonicalLabelingOfColoredGraph(A);
end);

InstallMethod(CanonicalLabelingOfColoredGraph, [IsColoredGraph],
              A -> CLOSURES_CanonicalLabelingOfGraph("CanonicalLabelingOfColoredGraph", A));

InstallGlobalFunction(IsomorphismOfColoredGraphs, function(A, B)
  local caller, g;
  caller := "IsomorphismOfColoredGraphs";
  CLOSURES_RequireColoredGraph(caller, "A", A);
  CLOSURES_RequireColoredGraph(caller, "B", B);
  if CLOSURES_AreEqualGraphs(caller, A, B) then
    return ();
  elif CLOSURES_Legend(A) <> CLOSURES_Legend(B)
      or not CLOSURES_Call(caller, "graphsResemble", CLOSURES_Form(caller, A),
                           CLOSURES_Form(caller, B)) then
    return fail;
  fi;
  # This map carries <A> to <B> just if the canonical forms are equal.
  g := CLOSURES_CanonicalLabelingOfGraph(caller, A) / CLOSURES_CanonicalLabelingOfGraph(caller, B);
  if CLOSURES_AreEqualGraphs(caller, CLOSURES_RelabeledGraph(caller, A, g), B) then
    return g;
  fi;
  return fail;
end);

BindGlobal("CLOSURES_ClosureOfColoredGraph", function(caller, input)
  local A, closure;
  A := CLOSURES_ColoredGraphOfInput(caller, input);
  closure := CLOSURES_Call(caller, "closureOfGraph", CLOSURES_Form(caller, A), A!.generators,
                           CLOSURES_Flag(caller, "certify", true));
  if CLOSURES_Call(caller, "graphSummary", A!.form).isSparse then
    closure.graph := A!.form;
  fi;
  return CLOSURES_Configuration(closure);
end);

InstallOtherMethod(AutomorphismGroup, "for the coherent closure of a sparse graph",
[IsCoherentConfiguration], 1,
function(X)
  local G;
  if not IsBound(X!.graph) or CLOSURES_Method("AutomorphismGroup") <> "automatic" then
    TryNextMethod();
  fi;
  G := CLOSURES_GroupOfGraphForm(X!.degree, X!.graph, X!.generators);
  CLOSURES_NoteSolvability(X, G);
  return G;
end);
